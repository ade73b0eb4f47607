using System.Buffers;
using Setreason.Owl.Structure;

namespace Setreason.Owl.Functional;

/// <summary>
/// An assertion in the spelling that tools use: on one line, with single spaces, no escapes, and only names and a literal inside.
/// </summary>
internal ref struct FactLine
{
    private static readonly SearchValues<byte> IriStops = SearchValues.Create("<>\\\r\n"u8);
    private static readonly SearchValues<byte> StringStops = SearchValues.Create("\"\\\r\n"u8);

    private readonly ReadOnlySpan<byte> text;
    private bool isFaulty;

    /// <summary>Takes apart the assertion that the text starts with, if there is one.</summary>
    public FactLine(ReadOnlySpan<byte> text)
    {
        this.text = text;
        Form form = Skip("ObjectPropertyAssertion("u8) ? Form.ObjectPropertyAssertion
            : Skip("DataPropertyAssertion("u8) ? Form.DataPropertyAssertion
            : Skip("ClassAssertion("u8) ? Form.ClassAssertion
            : Form.Unknown;
        if (form == Form.Unknown)
        {
            return;
        }

        Predicate = TakeName(' ');
        Subject = TakeName(form == Form.ClassAssertion ? ')' : ' ');
        FillerOffset = Length;
        if (form == Form.ObjectPropertyAssertion)
        {
            Filler = TakeName(')');
        }
        else if (form == Form.DataPropertyAssertion)
        {
            Filler = TakeString();
            Datatype = Skip("^^"u8) ? TakeName(')') : default;
            isFaulty |= Datatype.IsEmpty && !Skip(")"u8);
        }

        Form = isFaulty ? Form.Unknown : form;
    }

    /// <summary><see cref="Form.Unknown"/> if the text is anything else, and then the parts mean nothing.</summary>
    public Form Form { get; }

    public ReadOnlySpan<byte> Predicate { get; }

    public ReadOnlySpan<byte> Subject { get; }

    /// <summary>A name as it is written, or the text between a literal's quotes.</summary>
    public ReadOnlySpan<byte> Filler { get; }

    public int FillerOffset { get; }

    public ReadOnlySpan<byte> Datatype { get; }

    public int Length { get; private set; }

    private bool Skip(ReadOnlySpan<byte> expected)
    {
        bool isThere = text[Length..].StartsWith(expected);
        Length += isThere ? expected.Length : 0;
        return isThere;
    }

    private ReadOnlySpan<byte> TakeName(char follower)
    {
        ReadOnlySpan<byte> rest = text[Length..];
        bool isFull = rest is [(byte)'<', ..];
        int length = isFull ? rest[1..].IndexOfAny(IriStops) + 2 : rest.IndexOfAny(FunctionalCursor.WordStops);
        if (length <= 0 || length >= rest.Length || rest[length] != follower
            || (isFull ? length <= 2 || rest[length - 1] != '>' : rest.StartsWith("_:"u8) || !rest[..length].Contains((byte)':')))
        {
            isFaulty = true;
            return default;
        }

        Length += length + 1;
        return rest[..length];
    }

    private ReadOnlySpan<byte> TakeString()
    {
        ReadOnlySpan<byte> rest = text[Length..];
        int length = rest is [(byte)'"', ..] ? rest[1..].IndexOfAny(StringStops) : -1;
        if (length < 0 || rest[length + 1] != '"')
        {
            isFaulty = true;
            return default;
        }

        Length += length + 2;
        return rest.Slice(1, length);
    }
}
