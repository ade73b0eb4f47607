using System.Text;
using System.Xml;

namespace Setreason.Owl.Input;

/// <summary>Tells a document's syntax from how it starts.</summary>
internal static class SyntaxSniffer
{
    private const int Lookahead = 1024;

    /// <summary>The syntax of a text document, or null for XML. It consumes leading white space and comments only.</summary>
    public static OntologySyntax? OfText(Utf8Scanner scanner, string name)
    {
        bool isEmpty = scanner.SkipTrivia() == Utf8Scanner.EndOfInput;
        OntologySyntax? byEnding = OfEnding(name);
        if (isEmpty && byEnding is not (OntologySyntax.Turtle or OntologySyntax.NTriples))
        {
            throw new SyntaxException(scanner.Location, "the document is empty");
        }

        scanner.Peek(Lookahead);
        string head = Encoding.UTF8.GetString(scanner.Rest[..Math.Min(scanner.Rest.Length, Lookahead)]);
        string word = string.Concat(head.TakeWhile(c => char.IsAsciiLetter(c) || c == '-'));
        string rest = head[word.Length..];
        return (word, rest) switch
        {
            ("", ['<', ..]) when IsTag(rest) => null,
            ("", ['{', ..]) => throw new SyntaxException(
                scanner.Location, "this looks like JSON. Setreason.DotNetRdf reads JSON-LD, and Wikidata's JSON is read on request"),
            ("format-version", [':', ..]) => throw new SyntaxException(scanner.Location, "this is the OBO format. Convert it to OWL first"),
            ("Prefix" or "Ontology" or "Import" or "Class" or "ObjectProperty" or "DataProperty" or "AnnotationProperty" or "Individual"
                or "Datatype", [':', ..]) when !IsSparqlPrefix(word, rest) => OntologySyntax.Manchester,
            (not "", _) when rest.TrimStart() is ['(', ..] || (word is "Ontology" or "Prefix" && byEnding == OntologySyntax.Functional) =>
                OntologySyntax.Functional,
            ("", ['<' or '_', ..]) when byEnding == OntologySyntax.NTriples => OntologySyntax.NTriples,
            ("", [] or ['<' or '_' or '@' or '[' or '(' or ':', ..]) => OntologySyntax.Turtle,
            _ when word.ToUpperInvariant() is "PREFIX" or "BASE" => OntologySyntax.Turtle,
            _ => byEnding is OntologySyntax.Functional or OntologySyntax.Manchester or OntologySyntax.Turtle or OntologySyntax.NTriples
                ? byEnding
                : throw new SyntaxException(
                    scanner.Location, $"no ontology syntax starts with {Messages.Quote(head.Split('\n', '\r')[0])}"),
        };
    }

    /// <summary>The syntax of an XML document whose reader is on the root element.</summary>
    public static OntologySyntax OfXml(XmlInput xml)
    {
        XmlReader root = xml.Reader;
        if (root.LocalName.Equals("html", StringComparison.OrdinalIgnoreCase))
        {
            throw new SyntaxException(xml.Location, "this is a web page, not an ontology");
        }

        // RDF/XML may leave out rdf:RDF and start with owl:Ontology, but then it declares the RDF namespace and uses it.
        bool isNode = root.GetAttribute("about", Namespaces.Rdf) is not null || root.GetAttribute("ID", Namespaces.Rdf) is not null;
        return root.LocalName == "Ontology" && !isNode ? OntologySyntax.OwlXml : OntologySyntax.RdfXml;
    }

    /// <summary>The syntax that a file's ending suggests, with or without <c>.gz</c> after it.</summary>
    public static OntologySyntax? OfEnding(string path) =>
        Path.GetExtension(IsGzip(path) ? path[..^3] : path).ToUpperInvariant() switch
        {
            ".OFN" or ".FSS" => OntologySyntax.Functional,
            ".OWX" or ".OWL" => OntologySyntax.OwlXml,
            ".OMN" => OntologySyntax.Manchester,
            ".RDF" or ".RDFS" => OntologySyntax.RdfXml,
            ".TTL" => OntologySyntax.Turtle,
            ".NT" => OntologySyntax.NTriples,
            _ => null,
        };

    public static bool IsGzip(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    // An IRI has no white space before its closing bracket, and a root element that declares a namespace has.
    private static bool IsTag(string text) =>
        text is [_, '?' or '!', ..]
        || text.Split('>')[0] is "<Ontology" or "<Ontology/" or "<rdf:RDF" or "<html"
        || (text.AsSpan().IndexOfAny(" \t\r\n>") is > 0 and int end && text[end] != '>' && !text.AsSpan(0, end).Contains('/'));

    // Turtle's "Prefix: <iri>" declares the empty prefix, where Manchester syntax has a prefix name first.
    private static bool IsSparqlPrefix(string word, string rest) => word == "Prefix" && rest[1..].TrimStart() is ['<', ..];
}
