using System.Buffers;
using System.Text;
using System.Xml;
using Setreason.Owl.Input;
using Setreason.Owl.Reading;
using Setreason.Owl.Structure;

namespace Setreason.Owl.OwlXml;

/// <summary>Walks OWL/XML. The XML reader stays on the next element, or on the end of the one that was last entered.</summary>
internal sealed class OwlXmlCursor(Document document, XmlInput xml) : Cursor(document)
{
    private readonly XmlReader reader = xml.Reader;
    private readonly Stack<string?> bases = new([document.BaseIri]);
    private readonly ArrayBufferWriter<byte> nameBytes = new();
    private readonly TextPieces text = new();

    // The OWL API, and so Protégé, shortens an IRI by cutting the base off it, whatever is left. Resolving "/Person" or
    // "Person" by the standard would then give another name than the one that was saved.
    private bool appendsToBase;

    public override SourceLocation Location => xml.Location;

    protected override string NextText => Next == Form.End ? $"</{reader.Name}>" : reader.Name;

    protected override string EndText => "the end tag";

    private string? Base => reader.GetAttribute("xml:base") is { } own ? IriResolver.Resolve(bases.Peek(), own) : bases.Peek();

    public override void EnterOntology()
    {
        Next = FormOfElement();
        if (Next != Form.Ontology)
        {
            throw new SyntaxException(Location, $"OWL/XML starts with <Ontology> in the namespace {Namespaces.Owl}");
        }

        // Only that library declares the xml prefix, which XML has built in.
        appendsToBase = reader.GetAttribute("xmlns:xml") is not null && reader.GetAttribute("xml:base") is not null;
        Document.Iri = reader.GetAttribute("ontologyIRI") is { } iri ? Resolve(iri, Base) : null;
        Document.VersionIri = reader.GetAttribute("versionIRI") is { } version ? Resolve(version, Base) : null;
        Enter();
        while (Next == Form.Prefix)
        {
            Document.DeclarePrefix(Attribute("name").TrimEnd(':'), Resolve(Attribute("IRI"), Base), Location);
            SkipEmpty();
        }
    }

    public override string Import() => IriInText();

    public override T SortedName<T>(Utf8Cache<T> names) => Name(Next, names, "a name");

    public override IriReference Reference(string what) =>
        Document.Terms.References.Get(Next is Form.IRI or Form.AbbreviatedIRI ? IriInText() : throw Expected(what));

    public override AnonymousIndividual Anonymous()
    {
        string id = Attribute("nodeID");
        SkipEmpty();
        return Document.Anonymous(id.StartsWith("_:", StringComparison.Ordinal) ? id[2..] : id);
    }

    public override Literal Literal(bool isNote = false)
    {
        (SourceLocation origin, string? language) = (Location, reader.GetAttribute("xml:lang"));
        string? type = reader.GetAttribute("datatypeIRI") is { } iri ? Resolve(iri, Base) : null;

        // Unlike the other syntaxes, OWL/XML keeps the language of an rdf:PlainLiteral out of its text.
        Datatype? datatype = type is null or Namespaces.Rdf + "PlainLiteral" || !string.IsNullOrEmpty(language)
            ? null
            : Document.Terms.Datatypes.Get(type);
        return isNote ? Document.NoteLiteral(Text(), datatype, language, origin) : Document.Literal(Text(), datatype, language, origin);
    }

    public override Facet Facet()
    {
        string facet = Next == Form.FacetRestriction ? Resolve(Attribute("facet"), Base) : throw Expected(nameof(Form.FacetRestriction));
        Enter();
        return Leave(new Facet(facet, Next == Form.Literal ? Literal() : throw Expected("a literal")));
    }

    public override int EnterCardinality()
    {
        int count = Document.Cardinality(Attribute("cardinality"), Location);
        Enter();
        return count;
    }

    public override string EnterBuiltIn()
    {
        string iri = IriInAttribute();
        Enter();
        return iri;
    }

    public override (ImmutableArray<Role> Roles, ImmutableArray<DataRole> DataRoles) KeyParts(TermReader terms)
    {
        ImmutableArray<Construct> parts = terms.Many<Construct>(() => Next == Form.DataProperty ? terms.DataRole() : terms.Role());
        return ([.. parts.OfType<Role>()], [.. parts.OfType<DataRole>()]);
    }

    protected override ReadOnlySpan<byte> NextName(Form sort, string what)
    {
        nameBytes.ResetWrittenCount();
        Encoding.UTF8.GetBytes(Next == sort ? IriInAttribute() : throw Expected(what), nameBytes);
        return nameBytes.WrittenSpan;
    }

    protected override void MovePastName() => SkipEmpty();

    protected override void MoveInside()
    {
        bases.Push(Base);
        if (reader.IsEmptyElement)
        {
            Next = Form.End;
        }
        else
        {
            MoveOn();
        }
    }

    protected override void MovePastEnd()
    {
        bases.Pop();
        MoveOn();
    }

    private void SkipEmpty()
    {
        if (reader.IsEmptyElement)
        {
            MoveOn();
        }
        else
        {
            Enter();
            Leave();
        }
    }

    private void MoveOn()
    {
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    Next = FormOfElement();
                    return;
                case XmlNodeType.EndElement:
                    Next = Form.End;
                    return;
                case XmlNodeType.Text or XmlNodeType.CDATA when !string.IsNullOrWhiteSpace(reader.Value):
                    throw new SyntaxException(Location, $"the text {Messages.Quote(reader.Value.Trim())} stands where an element belongs");
            }
        }

        Next = Form.EndOfInput;
    }

    private Form FormOfElement() =>
        reader.NamespaceURI is Namespaces.Owl or "" && Keywords.Get(reader.LocalName).Form is var form && !Keyword.IsExtension(form)
            ? form
            : Form.Unknown;

    private string Attribute(string name) =>
        reader.GetAttribute(name) ?? throw new SyntaxException(Location, $"<{reader.Name}> has no '{name}' attribute");

    private string IriInAttribute() =>
        reader.GetAttribute("IRI") is null && reader.GetAttribute("abbreviatedIRI") is { } name
            ? Document.Expand(name, Location)
            : Resolve(Attribute("IRI"), Base);

    private string IriInText()
    {
        (Form form, SourceLocation origin, string? baseIri) = (Next, Location, Base);
        string name = Text().Trim();
        return form == Form.AbbreviatedIRI ? Document.Expand(name, origin) : Resolve(name, baseIri);
    }

    private string Resolve(string reference, string? baseIri)
    {
        string iri = appendsToBase && reference is not ['#', ..] && !IriResolver.IsAbsolute(reference)
            ? baseIri + reference
            : IriResolver.Resolve(baseIri, reference);
        return iri.Length > 0 ? iri : throw new SyntaxException(Location, "an IRI cannot be empty");
    }

    /// <summary>Reads an element that holds text only.</summary>
    private string Text()
    {
        text.Clear();
        bool isEmpty = reader.IsEmptyElement;
        while (!isEmpty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                throw new SyntaxException(Location, $"<{reader.Name}> stands where text belongs. Write '<' in text as &lt;");
            }

            if (reader.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
            {
                text.Append(reader.Value);
            }
        }

        MoveOn();
        return text.ToString();
    }
}
