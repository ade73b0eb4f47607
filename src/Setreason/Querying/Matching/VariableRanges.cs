using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>What the variables of a query range over, apart from computed values.</summary>
internal sealed class VariableRanges(KnowledgeBase knowledgeBase, KnownElements elements)
{
    private readonly Dictionary<Type, Construct[]> namesByVariableType = [];

    public KnownElements Elements => elements;

    public IEnumerable<int> Individuals => Enumerable.Range(0, elements.IndividualCount).Concat(NewElements).Where(IsNamedIndividual);

    public IEnumerable<int> Values =>
        Enumerable.Range(elements.IndividualCount, elements.Count - elements.IndividualCount).Concat(NewElements).Where(IsValue);

    public bool HidesElements => Hidden.Count > 0;

    private IEnumerable<int> NewElements => Extra.Keys.Where(element => element >= elements.Count);

    private Signature? AddedNames { get; init; }

    private IReadOnlyDictionary<int, Construct> Extra { get; init; } = ImmutableDictionary<int, Construct>.Empty;

    private HashSet<int> Hidden { get; init; } = [];

    /// <summary>The ranges with more names, more elements, and fewer of the known ones.</summary>
    public VariableRanges Edit(Signature addedNames, Dictionary<int, Construct> extra, HashSet<int> hidden) =>
        new(knowledgeBase, elements) { AddedNames = addedNames, Extra = extra, Hidden = hidden };

    public bool IsNamedIndividual(int element) => AddedNames is null
        ? element < elements.IndividualCount && elements.KindOf(element) == ElementKind.Name
        : TermOf(element) is Individual;

    public bool IsValue(int element) =>
        AddedNames is null ? element >= elements.IndividualCount && element < elements.Count : TermOf(element) is Literal;

    /// <summary>Null for an element that is out of range.</summary>
    public Construct? TermOf(int element) =>
        AddedNames is not null && Extra.TryGetValue(element, out Construct? added) ? added
        : element < elements.Count && (Hidden.Count == 0 || !Hidden.Contains(element)) ? elements.TermOf(element)
        : null;

    /// <summary>The names that a variable in predicate position ranges over, in the order of their IRIs.</summary>
    public Construct[] NamesFor(Construct variable)
    {
        IEnumerable<IEntity> NamesIn(Signature? signature) => signature is null ? [] : variable switch
        {
            Concept => signature.Concepts,
            Role => signature.Roles,
            DataRole => signature.DataRoles,
            _ => signature.Datatypes,
        };

        lock (namesByVariableType)
        {
            if (!namesByVariableType.TryGetValue(variable.GetType(), out Construct[]? names))
            {
                namesByVariableType[variable.GetType()] = names =
                    [.. NamesIn(knowledgeBase.Signature).Union(NamesIn(AddedNames)).OrderBy(name => name.Iri, StringComparer.Ordinal)
                        .Cast<Construct>()];
            }

            return names;
        }
    }
}
