using Setreason.Owl.Input;
using Setreason.Owl.Manchester;
using Setreason.Owl.Queries;
using Setreason.Owl.Reading;

namespace Setreason.Owl;

/// <summary>Reads queries such as <c>Parent(?x) ^ hasChild(?x, ?y) ^ not Doctor(?y)</c>.</summary>
public static class QueryText
{
    /// <summary>The query that a text spells.</summary>
    /// <param name="text">Atoms joined by <c>^</c>.</param>
    /// <param name="ontology">Supplies the names, labels and prefixes.</param>
    /// <param name="sourceName">What messages call the text.</param>
    /// <param name="limits">The sizes past which the text is refused.</param>
    /// <exception cref="SyntaxException">The text is not a query, or has a name that the ontology lacks.</exception>
    /// <exception cref="LimitExceededException">The text is past a limit.</exception>
    public static Query Parse(string text, Ontology ontology, string sourceName = "query", ReadLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(ontology);
        var document = new Document(new ReadSession(limits ?? new ReadLimits(), CancellationToken.None), sourceName, baseIri: null);
        foreach ((string prefix, string iri) in ontology.Prefixes)
        {
            document.Prefixes[prefix] = iri;
        }

        using Stream bytes = OntologySource.FromText(text, sourceName).Open();
        var scanner = new Utf8Scanner(bytes, sourceName, document.Limits, CancellationToken.None);
        var scope = new QueryScope(ontology, document);
        var tokens = new TokenReader(Repetitions.SetApart(new Lexer(scanner, document.Terms).Tokens(), scope));
        return new QueryParser(tokens, scope, document).Query();
    }
}
