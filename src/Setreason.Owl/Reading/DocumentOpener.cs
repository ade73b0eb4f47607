using System.Xml;
using Setreason.Owl.Functional;
using Setreason.Owl.Input;
using Setreason.Owl.Manchester;
using Setreason.Owl.OwlXml;
using Setreason.Owl.Rdf;
using Setreason.Owl.Structure;
using Setreason.Owl.Wikidata;

namespace Setreason.Owl.Reading;

/// <summary>Opens a source, and has the reader for its syntax consume it.</summary>
internal static class DocumentOpener
{
    public static IDocumentReader Read(OntologySource source, Document document)
    {
        Stream raw = source.Open();
        using Stream? owned = source.LeaveOpen ? null : raw;
        (Stream decoded, long size) = Decoding.Open(raw, source);
        using Stream text = decoded;
        var scanner = new Utf8Scanner(text, document.Name, document.Limits, document.Session.CancellationToken);
        OntologySyntax? syntax = source.Syntax ?? SyntaxSniffer.OfText(scanner, source.Name);
        if (syntax is null or OntologySyntax.OwlXml or OntologySyntax.RdfXml)
        {
            using var xml = new XmlInput(scanner, document.Name, size, document.Limits);
            return ReadXml(xml, syntax, document);
        }

        IDocumentReader reader = syntax switch
        {
            OntologySyntax.Functional => new StructuralReader(new FunctionalCursor(document, scanner)),
            OntologySyntax.Manchester => new ManchesterReader(document, scanner),
            OntologySyntax.WikidataJson => new WikidataReader(document, scanner),
            _ => RdfSyntaxes.TextReader(document, scanner, syntax.Value),
        };
        reader.Read();
        return reader;
    }

    private static IDocumentReader ReadXml(XmlInput xml, OntologySyntax? syntax, Document document)
    {
        try
        {
            xml.MoveToRoot();
            IDocumentReader reader = (syntax ?? SyntaxSniffer.OfXml(xml)) == OntologySyntax.OwlXml
                ? new StructuralReader(new OwlXmlCursor(document, xml))
                : RdfSyntaxes.XmlReader(document, xml);
            reader.Read();
            return reader;
        }
        catch (XmlException error)
        {
            throw xml.Explain(error);
        }
    }
}
