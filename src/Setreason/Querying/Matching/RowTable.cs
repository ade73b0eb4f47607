namespace Setreason.Querying;

/// <summary>Distinct rows of terms, in order and end to end. With no columns there is one row or none.</summary>
internal readonly record struct Rows(Construct[] Terms, int Count);

/// <summary>Rows of slots, end to end in one array.</summary>
internal sealed class RowTable(Slots slots, ReasonerLimits limits)
{
    private const int MaxIdleCells = 1024;
    private const int MaxOnStack = 64;

    private readonly int width = slots.Count;
    private int[] cells = [];

    public int Count { get; private set; }

    public Span<int> this[int row] => cells.AsSpan(row * width, width);

    public void Add(ReadOnlySpan<int> row)
    {
        if (++Count > limits.MaxDerivedFacts)
        {
            throw new LimitExceededException(
                nameof(limits.MaxDerivedFacts), limits.MaxDerivedFacts, "The query has too many candidate answers");
        }

        if (checked(Count * width) > cells.Length)
        {
            int[] grown = Scratch<int>.Borrow((int)Math.Min(2L * Count * width, Array.MaxLength));
            cells.CopyTo(grown, 0);
            Scratch<int>.Return(cells);
            cells = grown;
        }

        row.CopyTo(this[Count - 1]);
    }

    /// <summary>Drops the rows from this one on.</summary>
    public void Truncate(int count) => Count = count;

    /// <summary>Empties the table, and gives back the memory of a large one.</summary>
    public void Clear()
    {
        Count = 0;
        if (cells.Length > MaxIdleCells)
        {
            Scratch<int>.Return(cells);
            cells = [];
        }
    }

    /// <summary>The distinct rows of some columns, in order.</summary>
    public Rows Project(ImmutableArray<string> columns)
    {
        if (columns.IsEmpty || Count == 0)
        {
            return new Rows([], Math.Min(Count, 1));
        }

        Span<int> chosen = columns.Length <= MaxOnStack ? stackalloc int[columns.Length] : new int[columns.Length];
        for (int column = 0; column < chosen.Length; column++)
        {
            chosen[column] = slots.SlotOfColumn(columns[column]);
        }

        long[] borrowed = Count <= MaxOnStack ? [] : Scratch<long>.Borrow(Count);
        Span<long> order = Count <= MaxOnStack ? stackalloc long[Count] : borrowed.AsSpan(0, Count);
        for (int row = 0; row < order.Length; row++)
        {
            order[row] = row;
        }

        int distinct = SortDistinct(order, chosen);
        var terms = new Construct[distinct * chosen.Length];
        int length = 0;
        foreach (long entry in order[..distinct])
        {
            foreach (int slot in chosen)
            {
                terms[length++] = slots.Decode(slot, cells[((int)entry * width) + slot]);
            }
        }

        Scratch<long>.Return(borrowed);
        return new Rows(terms, distinct);
    }

    /// <summary>Sorts by the first slot, and each run of ties by the rest. Returns how many rows are left at the front.</summary>
    /// <param name="order">Row numbers in the low halves. The high halves are for keys, so that plain numbers are sorted.</param>
    /// <param name="chosen">The slots.</param>
    private int SortDistinct(Span<long> order, ReadOnlySpan<int> chosen)
    {
        if (order.Length == 1 || chosen.IsEmpty)
        {
            return 1;
        }

        foreach (ref long entry in order)
        {
            entry = ((long)cells[((int)entry * width) + chosen[0]] << 32) | (uint)entry;
        }

        order.Sort();
        int kept = 0;
        for (int start = 0, end; start < order.Length; start = end)
        {
            end = start + 1;
            while (end < order.Length && order[end] >> 32 == order[start] >> 32)
            {
                end++;
            }

            int distinct = SortDistinct(order[start..end], chosen[1..]);
            order.Slice(start, distinct).CopyTo(order[kept..]);
            kept += distinct;
        }

        return kept;
    }
}
