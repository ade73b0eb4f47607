namespace Setreason.Owl.Structure;

/// <summary>A word where a keyword belongs, and the form that it names.</summary>
internal sealed class Keyword(string text)
{
    public string Text { get; } = text;

    public Form Form { get; } = text.All(char.IsAsciiLetter) && Enum.TryParse(text, out Form form) && form >= Form.Prefix
        ? form
        : Form.Unknown;

    public static bool IsExtension(Form form) => form >= Form.Rule;

    public static string? Nearest(string word) => Spelling.Nearest(
        word, Enum.GetValues<Form>().Where(form => form >= Form.Prefix).Select(form => form.ToString()));
}
