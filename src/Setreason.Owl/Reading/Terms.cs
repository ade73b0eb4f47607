namespace Setreason.Owl.Reading;

/// <summary>The one object for each name and literal in all the documents of a load. A name is never empty.</summary>
internal sealed class Terms
{
    private readonly Dictionary<string, Utf8Cache<Literal>> literalsByLanguage = [];
    private readonly Dictionary<Datatype, Utf8Cache<Literal>> literalsByDatatype = [];
    private (Datatype Datatype, Utf8Cache<Literal> Literals) latest;

    public Utf8Cache<ConceptName> Concepts { get; } = new(iri => new(iri), name => name.Iri);

    public Utf8Cache<RoleName> Roles { get; } = new(iri => new(iri), name => name.Iri);

    public Utf8Cache<DataRoleName> DataRoles { get; } = new(iri => new(iri), name => name.Iri);

    public Utf8Cache<Datatype> Datatypes { get; } = new(iri => new(iri), name => name.Iri);

    public Utf8Cache<AnnotationProperty> AnnotationProperties { get; } = new(iri => new(iri), name => name.Iri);

    public Utf8Cache<Individual> Individuals { get; } = new(iri => new(iri), name => name.Iri);

    public Utf8Cache<IriReference> References { get; } = new(iri => new(iri), name => name.Iri);

    public AnnotatedNames Annotated { get; } = new();

    /// <summary>Language tags, and any other short text that repeats.</summary>
    public Utf8Cache<string> Words { get; } = new(word => word, word => word);

    public Utf8Cache<Literal> LiteralsIn(string language)
    {
        return literalsByLanguage.TryGetValue(language, out Utf8Cache<Literal>? cache)
            ? cache
            : literalsByLanguage[language] = New(language);

        static Utf8Cache<Literal> New(string language) => new(text => Literal.Tagged(text, language), literal => literal.LexicalForm);
    }

    public Utf8Cache<Literal> LiteralsOf(Datatype datatype, out bool isFirst)
    {
        isFirst = false;
        if (!ReferenceEquals(datatype, latest.Datatype))
        {
            isFirst = !literalsByDatatype.TryGetValue(datatype, out Utf8Cache<Literal>? cache);
            latest = (datatype, cache ?? (literalsByDatatype[datatype] = New(datatype)));
        }

        return latest.Literals;

        static Utf8Cache<Literal> New(Datatype datatype) => new(text => new Literal(text, datatype), literal => literal.LexicalForm);
    }
}
