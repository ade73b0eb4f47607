namespace Setreason.Attributed;

/// <summary>A case: the models in which some names are equal, and perhaps the domain has exactly these elements.</summary>
/// <param name="Merged">For each name that another stands for, that other.</param>
/// <param name="Spare">If given, the names in annotations are otherwise distinct, and there are this many elements beside them.</param>
internal sealed record World(ImmutableDictionary<IndividualTerm, IndividualTerm> Merged, int? Spare = null)
{
    public static World Any { get; } = new(ImmutableDictionary<IndividualTerm, IndividualTerm>.Empty);

    /// <summary>How many witnesses each tuple may choose among, where the unknown sets of many tuples can be compared.</summary>
    public int Colours { get; init; } = 1;

    public IndividualTerm RepresentativeOf(IndividualTerm name) => Merged.IsEmpty ? name : Merged.GetValueOrDefault(name, name);

    /// <param name="merges">Pairs of representatives: one that goes, and one that stays and stands for it.</param>
    public World Merge(IReadOnlyDictionary<IndividualTerm, IndividualTerm> merges) => new(Merged
        .SetItems(Merged.Where(entry => merges.ContainsKey(entry.Value))
            .Select(entry => KeyValuePair.Create(entry.Key, merges[entry.Value])))
        .AddRange(merges));

    public bool IsSameCase(World other) => Spare == other.Spare && Merged.Count == other.Merged.Count
        && Merged.All(entry => other.RepresentativeOf(entry.Key) == other.RepresentativeOf(entry.Value));
}
