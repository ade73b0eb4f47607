namespace Setreason.Model;

/// <summary>The assertions of one concept, role or data role name, as columns of the numbers of their arguments.</summary>
internal sealed class FactColumns(Construct predicate, string? source)
{
    public string? Source { get; } = source;

    public Construct Predicate { get; } = predicate;

    public ChunkedList<int> Subjects { get; } = [];

    /// <summary>Individuals for a role, literals for a data role, and empty for a concept.</summary>
    public ChunkedList<int> Fillers { get; } = [];

    /// <summary>Each row's place, as numbered by <see cref="FactStore"/>.</summary>
    public ChunkedList<int> Places { get; } = [];
}
