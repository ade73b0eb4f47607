using Setreason.Model;

namespace Setreason.Sets;

/// <summary>Positive ground literals of one set, as columns of element numbers. A row may repeat.</summary>
public sealed class FactTable
{
    private readonly ChunkedList<int> firsts;
    private readonly ChunkedList<int> seconds;
    private readonly int[]? elementOfSecond;

    /// <summary>Wraps the knowledge base's own columns. Those number literals by spelling, hence the map to values.</summary>
    internal FactTable(int set, ChunkedList<int> firsts, ChunkedList<int> seconds, int[]? elementOfSecond = null)
    {
        Set = set;
        this.firsts = firsts;
        this.seconds = seconds;
        this.elementOfSecond = elementOfSecond;
    }

    /// <summary>The number of the set.</summary>
    public int Set { get; }

    /// <summary>The number of rows.</summary>
    public int Count => firsts.Count;

    /// <summary>The literal in a row.</summary>
    public SetLiteral this[int row] =>
        (uint)row < (uint)Count ? SetLiteral.Ground(Set, First(row), Second(row)) : throw new ArgumentOutOfRangeException(nameof(row));

    internal int First(int row) => firsts[row];

    internal int Second(int row) => elementOfSecond is null ? seconds[row] : elementOfSecond[seconds[row]];
}
