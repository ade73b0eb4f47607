using System.Runtime.InteropServices;
using Setreason.Datatypes;
using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Two elements; in a set that holds no pairs, one element twice.</summary>
internal readonly record struct Row(int First, int Second)
{
    public int End(bool isSecond) => isSecond ? Second : First;
}

/// <summary>
/// The members that a set has had on any branch so far. Rows are never taken out, so each is joined with the rules once,
/// and backtracking undoes nothing here. A row with no variable is a fact of the trunk.
/// </summary>
internal sealed class Relation(int id, SetKind kind, ValueSet? values = null)
{
    private readonly PairTable? pairs = kind is SetKind.Role or SetKind.DataRole or SetKind.Path ? new() : null;
    private Row[] rows = [];
    private int[] memberRows = [];
    private BitSet members = new();
    private BitSet joinedMembers = new();
    private BitSet assertedMembers = new();
    private int asserted;
    private int assertedListed;
    private RowIndex? byFirst;
    private RowIndex? bySecond;
    private Dictionary<long, int>? pairVariables;
    private IntMap memberVariables = new();
    private int variableCount;
    private List<IRowListener>? listeners;

    /// <summary>Unique among the kernel's relations.</summary>
    public int Id => id;

    /// <summary>Its number in the clause set; null if it is the kernel's own.</summary>
    public int? Set { get; init; }

    public SetKind Kind => kind;

    /// <summary>Set for a range, which is tested and has no rows.</summary>
    public ValueSet? Values => values;

    public bool HoldsPairs => pairs is not null;

    public bool HasVariables => variableCount > 0;

    public int Count { get; private set; }

    /// <summary>The rows before this one have been joined, and only they are seen by other joins.</summary>
    public int Joined { get; private set; }

    public ReadOnlySpan<IRowListener> Listeners => CollectionsMarshal.AsSpan(listeners);

    public Row this[int index] => pairs is null ? new Row(memberRows[index], memberRows[index]) : rows[index];

    public void Listen(IRowListener listener) => (listeners ??= []).Add(listener);

    public void Reserve(int more)
    {
        if (pairs is null)
        {
            Arrays.Reach(ref memberRows, Count + more - 1);
            return;
        }

        Arrays.Reach(ref rows, Count + more - 1);
        pairs.Reserve(rows.AsSpan(0, Count), Count + more);
    }

    /// <summary>False if it was there already.</summary>
    public bool Add(Row row)
    {
        if (pairs is null && members.Add(row.First))
        {
            Arrays.Reach(ref memberRows, Count);
            memberRows[Count++] = row.First;
            return true;
        }

        if (pairs is not null && pairs.TryAdd(rows.AsSpan(0, Count), row))
        {
            Arrays.Reach(ref rows, Count);
            rows[Count++] = row;
            return true;
        }

        return false;
    }

    /// <summary>Adds rows, which should be at most <see cref="PairTable.PrefetchSize"/>.</summary>
    public void AddAll(ReadOnlySpan<Row> some)
    {
        pairs?.Prefetch(some);
        foreach (Row row in some)
        {
            Add(row);
        }
    }

    public bool Contains(Row row) => pairs is null ? members.Contains(row.First) : pairs.IndexOf(rows, row) >= 0;

    public bool HasJoined(Row row) => pairs is null ? joinedMembers.Contains(row.First) : (uint)pairs.IndexOf(rows, row) < (uint)Joined;

    /// <summary>Records that the rows so far are assertions.</summary>
    public void MarkAsserted() => asserted = Count;

    public bool IsAsserted(Row row)
    {
        if (pairs is not null)
        {
            return (uint)pairs.IndexOf(rows, row) < (uint)asserted;
        }

        for (; assertedListed < asserted; assertedListed++)
        {
            assertedMembers.Add(memberRows[assertedListed]);
        }

        return assertedMembers.Contains(row.First);
    }

    public void MarkJoined(int end)
    {
        for (int index = Joined; pairs is null && index < end; index++)
        {
            joinedMembers.Add(memberRows[index]);
        }

        Joined = end;
    }

    /// <summary>The far ends of the joined pairs that start, or if inverse end, at an element.</summary>
    public RowIndex.Cursor Neighbours(int element, bool isInverse) =>
        (isInverse ? bySecond ??= new RowIndex(true) : byFirst ??= new RowIndex(false)).Find(rows, Joined, element);

    public bool TryGetVariable(Row row, out int variable)
    {
        variable = 0;
        return HasVariables
            && (pairs is null ? (variable = memberVariables[row.First]) != 0 : pairVariables!.TryGetValue(Key(row), out variable));
    }

    public void SetVariable(Row row, int variable)
    {
        variableCount += TryGetVariable(row, out _) ? 0 : 1;
        if (pairs is null)
        {
            memberVariables.At(row.First) = variable;
        }
        else
        {
            (pairVariables ??= [])[Key(row)] = variable;
        }
    }

    public void RemoveVariable(Row row)
    {
        variableCount -= TryGetVariable(row, out _) ? 1 : 0;
        if (pairs is null)
        {
            memberVariables.At(row.First) = 0;
        }
        else
        {
            pairVariables!.Remove(Key(row));
        }
    }

    // A long hashes to the xor of its halves, so the plain pair would collide for every (x, x). An odd factor loses nothing.
    private static long Key(Row row) => (long)((((ulong)(uint)row.First << 32) | (uint)row.Second) * 0x9E3779B97F4A7C15UL);
}

/// <summary>Is told of the rows of a relation as they are joined.</summary>
internal interface IRowListener
{
    void OnJoined(Relation relation, int from, int to);
}
