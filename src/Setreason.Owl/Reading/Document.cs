using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Setreason.Owl.Reading;

/// <summary>One document of a load, as its reader sees it: the header to fill in, and the checked way to state what it holds.</summary>
internal sealed class Document(ReadSession session, string name, string? baseIri)
{
    private const string PlainLiteral = Namespaces.Rdf + "PlainLiteral";

    private static readonly ImmutableArray<Datatype> WithoutArithmetic =
    [
        Xsd.String, Xsd.PlainLiteral, Xsd.LangString, Xsd.AnyUri, Xsd.NormalizedString, Xsd.Token, Xsd.Language, Xsd.Name, Xsd.NCName,
        Xsd.NmToken, Xsd.HexBinary, Xsd.Base64Binary, Xsd.XmlLiteral, Xsd.Boolean, DataRange.Top,
    ];

    private readonly Dictionary<string, AnonymousIndividual> anonymous = [];

    public ReadSession Session { get; } = session;

    public Terms Terms { get; } = session.Terms;

    public Declarations Declarations { get; } = session.Declarations;

    public ReadLimits Limits { get; } = session.Limits;

    /// <summary>What messages and origins call it.</summary>
    public string Name { get; } = name;

    public string? BaseIri { get; } = baseIri;

    /// <summary>Whether it is read only to learn its ontology IRI and version IRI.</summary>
    public bool IsHeaderEnough { get; init; }

    /// <summary>Whether all of it is to follow from a premise, so that leaving a part out could turn a "no" into a "yes".</summary>
    public bool IsConclusion { get; init; }

    /// <summary>Null unless <see cref="ReadOptions.AnnotationsAsSets"/> is set, and then every assertion must go through it.</summary>
    public AnnotationsAsSets? Sets => Session.AnnotationsAsSets ? field ??= new AnnotationsAsSets(this) : null;

    public string? Iri { get; set; }

    public string? VersionIri { get; set; }

    public List<(string Iri, SourceLocation Origin)> Imports { get; } = [];

    public List<Annotation> Annotations { get; } = [];

    /// <summary>Each prefix, without its colon, and its namespace.</summary>
    public Dictionary<string, string> Prefixes { get; } = [];

    public void State(Axiom axiom, SourceLocation origin, params ImmutableArray<Annotation> annotations)
    {
        (axiom, annotations) = Sets?.Convert(axiom, annotations, origin) ?? (axiom, annotations);
        try
        {
            Session.Builder.State(axiom, origin, annotations);
        }
        catch (ArgumentException error)
        {
            throw new SyntaxException(origin, error.Message.Split(" (Parameter ")[0], error);
        }

        Declarations.Note(axiom);
    }

    public void Warn(SourceLocation origin, string message) => Session.Warn(origin, message);

    /// <summary>Declares a prefix in a syntax where it cannot be given another meaning later.</summary>
    public void DeclarePrefix(string prefix, string iri, SourceLocation origin)
    {
        if (!Prefixes.TryAdd(prefix, iri) && Prefixes[prefix] != iri)
        {
            throw new SyntaxException(origin, $"the prefix {Messages.Quote(prefix + ":")} already stands for <{Prefixes[prefix]}>");
        }
    }

    /// <summary>The IRI of a name with a declared or standard prefix. A name with no colon has the empty prefix.</summary>
    public string Expand(string name, SourceLocation origin)
    {
        int colon = name.IndexOf(':');
        string prefix = name[..Math.Max(colon, 0)];
        return (Prefixes.GetValueOrDefault(prefix) ?? Namespaces.OfStandardPrefix(prefix)) is { } start
            ? string.Concat(start, name.AsSpan(colon + 1))
            : throw new SyntaxException(origin, $"the prefix of {Messages.Quote(name)} is not declared");
    }

    /// <summary>The anonymous individual that a label stands for in this document, and in no other.</summary>
    public AnonymousIndividual Anonymous(string label) =>
        anonymous.TryGetValue(label, out AnonymousIndividual? known) ? known : anonymous[label] = Session.NewAnonymous(label);

    /// <summary>The literal with this unescaped text. A language wins over a datatype, and with neither it is a string.</summary>
    public Literal Literal(string text, Datatype? datatype, string? language, SourceLocation origin)
    {
        CheckLiteralLength(text.Length, origin);
        if (text.Length > Limits.MaxNumberLength && datatype is not null
            && Xsd.IsBuiltIn(datatype) && !WithoutArithmetic.Contains(datatype))
        {
            throw new LimitExceededException(
                nameof(ReadLimits.MaxNumberLength), Limits.MaxNumberLength, $"a literal of {datatype.Name} is too long", origin);
        }

        if (string.IsNullOrEmpty(language) && datatype?.Iri == PlainLiteral)
        {
            int at = text.LastIndexOf('@');
            (text, datatype, language) = at < 0 ? (text, null, null) : (text[..at], (Datatype?)null, text[(at + 1)..]);
        }

        try
        {
            return Literals(datatype, language, origin).Get(text);
        }
        catch (Exception error) when (IsAboutLiteral(error))
        {
            throw Located(error, origin);
        }
    }

    /// <inheritdoc cref="Literal(string, Datatype?, string?, SourceLocation)"/>
    public Literal Literal(ReadOnlySpan<byte> text, Datatype? datatype, string? language, SourceLocation origin)
    {
        if (text.Length > Math.Min(Limits.MaxLiteralLength, Limits.MaxNumberLength) || datatype?.Iri == PlainLiteral)
        {
            return Literal(Encoding.UTF8.GetString(text), datatype, language, origin);
        }

        try
        {
            return Literals(datatype, language, origin).Get(text);
        }
        catch (Exception error) when (IsAboutLiteral(error))
        {
            throw Located(error, origin);
        }
    }

    /// <summary>The literal of an annotation. Nothing follows from it, so a faulty one is kept as plain text, with a warning.</summary>
    public Literal NoteLiteral(string text, Datatype? datatype, string? language, SourceLocation origin)
    {
        try
        {
            return Literal(text, datatype, language, origin);
        }
        catch (SyntaxException error) when (error.InnerException is InvalidLiteralException)
        {
            Warn(origin, $"{error.Cause} In an annotation, it is taken for plain text");
            return Literal(text, null, null, origin);
        }
    }

    public void CheckLiteralLength(int length, SourceLocation origin)
    {
        if (length > Limits.MaxLiteralLength)
        {
            throw new LimitExceededException(nameof(ReadLimits.MaxLiteralLength), Limits.MaxLiteralLength, "a literal is too long", origin);
        }
    }

    /// <summary>The number in a cardinality restriction.</summary>
    public int Cardinality(ReadOnlySpan<char> text, SourceLocation origin)
    {
        ReadOnlySpan<char> digits = text.Trim() is ['+', .. var rest] ? rest : text.Trim();
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            throw new SyntaxException(origin, $"a cardinality is a whole number from 0 up, and {Messages.Quote(text)} is not");
        }

        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count <= Limits.MaxCardinality
            ? count
            : throw new LimitExceededException(
                nameof(ReadLimits.MaxCardinality), Limits.MaxCardinality, $"the cardinality {Messages.Quote(digits)} is too large", origin);
    }

    /// <summary>Whether a reader may recurse to this depth: the limit allows it, and so does the thread's stack.</summary>
    public bool CanNest(int depth) => depth <= Limits.MaxNestingDepth && (depth < 8 || RuntimeHelpers.TryEnsureSufficientExecutionStack());

    /// <summary>The error for a depth that <see cref="CanNest"/> refused.</summary>
    public LimitExceededException TooDeep(int depth, SourceLocation origin) => new(
        nameof(ReadLimits.MaxNestingDepth),
        Limits.MaxNestingDepth,
        depth > Limits.MaxNestingDepth ? "the nesting is too deep" : "the nesting is too deep for this thread's stack",
        origin);

    private static bool IsAboutLiteral(Exception error) => error is InvalidLiteralException or LimitExceededException or ArgumentException;

    private static SetreasonException Located(Exception error, SourceLocation origin) => error is LimitExceededException limit
        ? new LimitExceededException(limit.LimitName, limit.Limit, limit.Cause, origin)
        : new SyntaxException(origin, error.Message.Split(" (Parameter ")[0], error);

    private Utf8Cache<Literal> Literals(Datatype? datatype, string? language, SourceLocation origin)
    {
        if (!string.IsNullOrEmpty(language))
        {
            return Terms.LiteralsIn(language);
        }

        Utf8Cache<Literal> literals = Terms.LiteralsOf(datatype ?? Xsd.String, out bool isFirst);
        if (isFirst && datatype is not null)
        {
            Session.LiteralDatatypes.Add((datatype, origin));
        }

        return literals;
    }
}
