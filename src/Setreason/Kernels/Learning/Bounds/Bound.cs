namespace Setreason.Kernels;

/// <summary>An upper or a lower bound on the successors in a relation.</summary>
internal sealed class Bound(int count, Relation role, bool isInverse, int origin)
{
    public int Count => count;

    public Relation Role => role;

    public bool IsInverse => isInverse;

    public int Origin => origin;

    /// <summary>Set for a lower bound only.</summary>
    public Sets.LowerBound? Source { get; init; }

    public Relation? Guard { get; init; }

    public Relation? Filler { get; init; }

    /// <summary>For each element, those that this bound has made for it: its successors, or its nominals.</summary>
    public Dictionary<int, int[]> Made => field ??= [];

    public RowIndex.Cursor NeighboursOf(int element) => role.Neighbours(element, isInverse);

    public Fact Edge(int from, int to) => Fact.Edge(role, from, to, isInverse);
}
