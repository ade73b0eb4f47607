using Setreason.Owl.Reading;

namespace Setreason.Owl.Rdf;

internal enum NodeKind : byte
{
    Iri,
    Blank,
    Literal,
}

/// <summary>What a node is for, where its type says that it is no entity.</summary>
internal enum NodeUse : byte
{
    Ordinary,
    Variable,

    /// <summary>It stands for the ontology, an axiom or an annotation, so what is said of it annotates that.</summary>
    Carrier,
}

/// <summary>A term of one document's graph. Equal terms are one object, so the mapping keeps what it learns on the node.</summary>
internal sealed class Node
{
    public Node(int id, NodeKind kind, string text, Node? datatype = null, string? language = null)
    {
        (Id, Kind, Text, Datatype, Language) = (id, kind, text, datatype, language);
        if (kind == NodeKind.Iri && StandardNames.MayBeStandard(text))
        {
            Kinds = StandardNames.KindOf(text);
            IsKeyword = StandardNames.IsKeyword(text);
        }
    }

    public int Id { get; }

    public NodeKind Kind { get; }

    /// <summary>The IRI, the lexical form, or the label of a blank node, which may be empty.</summary>
    public string Text { get; }

    public Node? Datatype { get; }

    public string? Language { get; }

    public bool IsIri => Kind == NodeKind.Iri;

    public bool IsBlank => Kind == NodeKind.Blank;

    public bool IsLiteral => Kind == NodeKind.Literal;

    /// <inheritdoc cref="StandardNames.IsKeyword"/>
    public bool IsKeyword { get; }

    /// <summary>The IRI if it is a keyword, to switch on.</summary>
    public string? Keyword => IsKeyword ? Text : null;

    /// <summary>The latest triple with this subject, from which the store reaches the others; -1 if there is none.</summary>
    public int LastTriple { get; set; } = -1;

    /// <summary>What the node is known to name so far.</summary>
    public EntityKinds Kinds { get; set; }

    public bool IsUsedAsProperty { get; set; }

    public NodeUse Use { get; set; }

    /// <summary>The name, individual or literal that it was last taken for.</summary>
    public Construct? Meaning { get; set; }

    public bool Is(EntityKinds anyOf) => (Kinds & anyOf) != 0;

    public override string ToString() => Kind switch
    {
        NodeKind.Iri => StandardNames.Abbreviate(Text),
        NodeKind.Blank => Text.Length == 0 ? "[]" : $"_:{Text}",
        _ => Messages.Quote(Text),
    };
}
