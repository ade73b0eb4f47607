using Setreason.Owl.Manchester;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Queries;

/// <summary>The names of a query, each of which the ontology has or OWL has built in.</summary>
internal sealed class QueryScope(Ontology ontology, Document document) : INameScope
{
    private const int MaxListed = 5;

    private static readonly ImmutableArray<EntityKinds> PredicateKinds =
        [EntityKinds.Concept, EntityKinds.Role, EntityKinds.DataRole, EntityKinds.Datatype];

    private readonly Signature signature = ontology.KnowledgeBase.Signature;
    private readonly Dictionary<(TokenKind, string, EntityKinds), string[]> matches = [];

    public EntityKinds KindsOf(Token name) =>
        PredicateKinds.Where(kind => Matches(name, kind).Length > 0).Aggregate(EntityKinds.None, (kinds, kind) => kinds | kind);

    public string Resolve(Token name, EntityKinds kind) => Matches(name, kind) switch
    {
        [var only] => only,
        [] => throw Unknown(name, kind),
        var several => throw new SyntaxException(
            name.Origin, $"{name.Quoted} is ambiguous. Write <{string.Join("> or <", several.Take(MaxListed))}>"),
    };

    public string Expand(Token name) => name.Kind == TokenKind.Iri ? name.Text : document.Expand(name.Text, name.Origin);

    public IndividualTerm Blank(Token blank) =>
        throw new SyntaxException(blank.Origin, "a variable cannot stand in an expression");

    public bool IsKnown(Token name) => KindsOf(name) != EntityKinds.None || Matches(name, EntityKinds.Individual).Length > 0;

    public bool IsDataRole(Token term) => term.IsName && KindsOf(term).HasFlag(EntityKinds.DataRole);

    /// <summary>
    /// The individual with the IRI of a class or property that is not one yet. Null unless the ontology already uses such a name as
    /// an individual, since elsewhere it is more likely a slip.
    /// </summary>
    public Individual? Pun(Token name)
    {
        if (name is not { IsName: true, IsLiteral: false } || Matches(name, EntityKinds.Individual).Length > 0)
        {
            return null;
        }

        EntityKinds kind = PredicateKinds.FirstOrDefault(kind => Matches(name, kind).Length > 0);
        return kind != EntityKinds.None && PredicateKinds.SelectMany(Entities).Any(entity => Exists(entity.Iri, EntityKinds.Individual))
            ? new Individual(Resolve(name, kind))
            : null;
    }

    /// <summary>The error for a name that no entity of these kinds has.</summary>
    public SyntaxException Unknown(Token name, params EntityKinds[] kinds)
    {
        EntityKinds[] others = [.. PredicateKinds.Append(EntityKinds.Individual).Where(kind => Matches(name, kind).Length > 0)];
        if (others.Length > 0)
        {
            return new(
                name.Origin, $"{name.Quoted} is {BuiltInNames.DescribeOne(others[0])}, where {BuiltInNames.DescribeOne(kinds[0])} belongs");
        }

        if (IsAnnotationProperty(name))
        {
            return new(name.Origin, $"{name.Quoted} is an annotation property, and nothing follows from annotations");
        }

        string advice = Nearest(name, [.. kinds.SelectMany(Entities)]) is { } near ? $". Did you mean {near}?" : "";
        return new(name.Origin, $"the ontology has no {string.Join(" or ", kinds.Select(BuiltInNames.Describe))} {name.Quoted}{advice}");
    }

    private static bool HasLocalName(IEntity entity, string name) =>
        entity.Iri.EndsWith(name, StringComparison.Ordinal) && entity.Name == name;

    private static IEntity Entity(string iri, EntityKinds kind) => kind switch
    {
        EntityKinds.Concept => new ConceptName(iri),
        EntityKinds.Role => new RoleName(iri),
        EntityKinds.DataRole => new DataRoleName(iri),
        EntityKinds.Datatype => new Datatype(iri),
        _ => new Individual(iri),
    };

    private IEnumerable<IEntity> Entities(EntityKinds kind) => kind switch
    {
        EntityKinds.Concept => signature.Concepts,
        EntityKinds.Role => signature.Roles,
        EntityKinds.DataRole => signature.DataRoles,
        EntityKinds.Datatype => signature.Datatypes,
        _ => signature.Individuals,
    };

    private string[] Matches(Token name, EntityKinds kind) =>
        matches.TryGetValue((name.Kind, name.Text, kind), out string[]? known)
            ? known
            : matches[(name.Kind, name.Text, kind)] = Search(name, kind);

    private string[] Search(Token name, EntityKinds kind)
    {
        if (LocalName(name) is not { } local)
        {
            return Expand(name) is var iri && Exists(iri, kind) ? [iri] : [];
        }

        IEnumerable<(string Iri, string Label)> labels = name.Kind == TokenKind.Label ? ontology.Labels.All : [];
        string[] found = [.. labels.Where(each => each.Label == local && Exists(each.Iri, kind)).Select(each => each.Iri).Distinct()];
        found = found.Length > 0 ? found : [.. Entities(kind).Where(entity => HasLocalName(entity, local)).Select(entity => entity.Iri)];
        return found.Length == 0 && BuiltInNames.OfBare(local) is { } builtIn && BuiltInNames.KindOf(builtIn) == kind ? [builtIn] : found;
    }

    /// <summary>The text of a name that has no namespace. With no empty prefix declared, <c>:ann</c> is one.</summary>
    private string? LocalName(Token name) =>
        name.IsBare ? name.Text
        : name is { Kind: TokenKind.Word, Text: [':', .. var local] } && !document.Prefixes.ContainsKey("") ? local
        : null;

    private bool Exists(string iri, EntityKinds kind) =>
        iri.Length > 0 && (BuiltInNames.KindOf(iri) == kind || signature.Contains(Entity(iri, kind)));

    private bool IsAnnotationProperty(Token name)
    {
        IEnumerable<AnnotationProperty> properties = ontology.Provenance.Names?.OfType<AnnotationProperty>() ?? [];
        if (LocalName(name) is { } local)
        {
            return properties.Any(property => property.Name == local);
        }

        string iri = Expand(name);
        return BuiltInNames.KindOf(iri) == EntityKinds.AnnotationProperty || properties.Any(property => property.Iri == iri);
    }

    private string? Nearest(Token name, IEntity[] entities)
    {
        if (LocalName(name) is not { } local)
        {
            // The namespace may be what is wrong, so the suggestion is in full.
            string? near = Spelling.Nearest(new Individual(Expand(name)).Name, entities.Select(entity => entity.Name));
            return near is null ? null : $"<{entities.First(entity => entity.Name == near).Iri}>";
        }

        HashSet<string> iris = [.. entities.Select(entity => entity.Iri)];
        IEnumerable<string> labels = ontology.Labels.All.Where(each => iris.Contains(each.Iri)).Select(each => each.Label);
        return Spelling.Nearest(local, entities.Select(entity => entity.Name).Concat(labels)) is { } nearest ? $"'{nearest}'" : null;
    }
}
