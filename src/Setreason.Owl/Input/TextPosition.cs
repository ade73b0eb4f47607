using System.Text;

namespace Setreason.Owl.Input;

/// <summary>A line and a column that follow UTF-8 text piece by piece. LF, CR LF and CR each end a line.</summary>
internal struct TextPosition
{
    private int linesPassed;
    private int charactersPassed;
    private bool afterReturn;

    public readonly SourceLocation In(string source) => new(source, linesPassed + 1, charactersPassed + 1);

    public void StartLine() => (linesPassed, charactersPassed, afterReturn) = (linesPassed + 1, 0, false);

    public void Pass(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
        {
            return;
        }

        int lineStart = text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        if (lineStart > 0)
        {
            linesPassed += CountLineEnds(text[..lineStart]) - (afterReturn && text[0] == '\n' ? 1 : 0);
            charactersPassed = 0;
        }

        charactersPassed += CountCharacters(text[lineStart..]);
        afterReturn = text[^1] == '\r';
    }

    private static int CountLineEnds(ReadOnlySpan<byte> text)
    {
        int first = text.IndexOfAny((byte)'\n', (byte)'\r');
        if (first == text.Length - 1)
        {
            return 1;
        }

        text = text[first..];
        int returns = text.Count((byte)'\r');
        return text.Count((byte)'\n') + (returns == 0 ? 0 : returns - text.Count("\r\n"u8));
    }

    private static int CountCharacters(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty || Ascii.IsValid(text))
        {
            return text.Length;
        }

        int count = 0;
        foreach (byte b in text)
        {
            count += Utf8Scanner.IsContinuation(b) ? 0 : 1;
        }

        return count;
    }
}
