using Setreason.Owl.Reading;

namespace Setreason.Owl.Rdf;

/// <summary>Gives each distinct term of a document one node and one number.</summary>
internal sealed class NodeTable
{
    private readonly List<Node> nodes = [];
    private readonly Dictionary<(Node? Datatype, string? Language), Utf8Cache<Node>> literals = [];
    private ((Node?, string?) Key, Utf8Cache<Node> Cache) latest;
    private Node? unnamedDocument;

    public NodeTable()
    {
        Iris = new(iri => Add(NodeKind.Iri, iri), node => node.Text);
        Blanks = new(label => Add(NodeKind.Blank, label), node => node.Text);
        Strings = new(text => Add(NodeKind.Literal, text), node => node.Text);
    }

    public Utf8Cache<Node> Iris { get; }

    public Utf8Cache<Node> Blanks { get; }

    public Utf8Cache<Node> Strings { get; }

    public Node this[int id] => nodes[id];

    public Node NewBlank() => Add(NodeKind.Blank, "");

    /// <summary>The node for a reference. With no base, the empty reference is a blank node: the document has no name.</summary>
    public Node Resolve(string? baseIri, string reference) => Input.IriResolver.Resolve(baseIri, reference) is { Length: > 0 } iri
        ? Iris.Get(iri)
        : unnamedDocument ??= NewBlank();

    /// <summary>The literals with a datatype, with a language, or with neither.</summary>
    public Utf8Cache<Node> Literals(Node? datatype, string? language)
    {
        if (datatype is null ? string.IsNullOrEmpty(language) : datatype.Text == XsdIri.String)
        {
            return Strings;
        }

        (Node?, string?) key = (datatype, datatype is null ? language : null);
        if (latest.Key != key)
        {
            latest = (key, literals.TryGetValue(key, out Utf8Cache<Node>? cache) ? cache : literals[key] = NewLiterals(key));
        }

        return latest.Cache;
    }

    private Utf8Cache<Node> NewLiterals((Node? Datatype, string? Language) key) =>
        new(text => Add(NodeKind.Literal, text, key.Datatype, key.Language), node => node.Text);

    private Node Add(NodeKind kind, string text, Node? datatype = null, string? language = null)
    {
        var node = new Node(nodes.Count, kind, text, datatype, language);
        nodes.Add(node);
        return node;
    }
}
