using System.Text;

namespace Setreason.Owl.Input;

/// <summary>Joins the pieces in which an XML parser gives an element's text. Mostly there is one, which is then not copied.</summary>
internal sealed class TextPieces
{
    private string first = "";
    private StringBuilder? joined;

    /// <summary>Returns the length so far.</summary>
    public int Append(string piece) =>
        first.Length == 0 ? (first = piece).Length : (joined ??= new StringBuilder(first)).Append(piece).Length;

    public void Clear() => (first, joined) = ("", null);

    public override string ToString() => joined?.ToString() ?? first;
}
