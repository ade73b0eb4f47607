using System.Buffers;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Functional;

/// <summary>What each spelling of a form was read as, so that a predicate of many assertions is parsed once.</summary>
internal sealed class RepeatedForms
{
    private const int MaxLength = 4096;

    private static readonly SearchValues<byte> Marks = SearchValues.Create("()<\"#\\\r\n"u8);
    private static readonly SearchValues<byte> IriStops = SearchValues.Create(">\\\r\n"u8);
    private static readonly SearchValues<byte> StringStops = SearchValues.Create("\"\\\r\n"u8);

    private readonly Utf8Cache<Spelling> spellings = new(text => new Spelling(text), spelling => spelling.Text);

    /// <summary>The entry for the form that the text starts with. Null unless it is all there, on one line, with no escape.</summary>
    public Spelling? Find(ReadOnlySpan<byte> text, out int length)
    {
        length = LengthOfForm(text[..Math.Min(text.Length, MaxLength)]);
        return length > 0 ? spellings.Get(text[..length]) : null;
    }

    private static int LengthOfForm(ReadOnlySpan<byte> text)
    {
        int end = 0, depth = 0;
        while (text[end..].IndexOfAny(Marks) is >= 0 and var skipped)
        {
            end += skipped + 1;
            switch ((char)text[end - 1])
            {
                case '(':
                    depth++;
                    break;
                case ')' when --depth <= 0:
                    return end;
                case ')':
                    break;
                case '<' or '"':
                    int inside = text[end..].IndexOfAny(text[end - 1] == '<' ? IriStops : StringStops);
                    if (inside < 0 || text[end + inside] is not ((byte)'>' or (byte)'"'))
                    {
                        return 0;
                    }

                    end += inside + 1;
                    break;
                default:
                    return 0;
            }
        }

        return 0;
    }

    internal sealed class Spelling(string text)
    {
        public string Text { get; } = text;

        /// <summary>Null until the grammar has read it.</summary>
        public Construct? Meaning { get; set; }
    }
}
