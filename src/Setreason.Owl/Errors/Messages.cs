using System.Globalization;
using System.Text;

namespace Setreason.Owl;

/// <summary>The wording that errors and warnings share.</summary>
internal static class Messages
{
    private const int MaxQuoted = 80;

    public static string Located(SourceLocation origin, string cause) => origin.IsKnown ? $"{origin}: {Sentence(cause)}" : Sentence(cause);

    /// <summary>Ends a clause with a full stop, and spells out the control characters that input may have put in it.</summary>
    public static string Sentence(string clause)
    {
        var text = new StringBuilder();
        foreach (char c in clause)
        {
            _ = char.IsControl(c) ? text.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}") : text.Append(c);
        }

        return text.Append(clause is [.., '.' or '?'] ? "" : ".").ToString();
    }

    /// <summary>A piece of input in quotes, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length > MaxQuoted ? $"'{text[..MaxQuoted]}…'" : $"'{text}'";

    public static string Quote(ReadOnlySpan<byte> utf8) => Quote(Encoding.UTF8.GetString(utf8[..Math.Min(utf8.Length, 4 * MaxQuoted + 4)]));

    public static string NameOf(OntologySyntax syntax) => syntax switch
    {
        OntologySyntax.Functional => "functional syntax",
        OntologySyntax.OwlXml => "OWL/XML",
        OntologySyntax.Manchester => "Manchester syntax",
        OntologySyntax.RdfXml => "RDF/XML",
        OntologySyntax.NTriples => "N-Triples",
        OntologySyntax.WikidataJson => "Wikidata's JSON",
        _ => syntax.ToString(),
    };
}
