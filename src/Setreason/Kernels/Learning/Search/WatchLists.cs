using System.Numerics;
using System.Runtime.CompilerServices;

namespace Setreason.Kernels;

/// <param name="Clause">Complemented for a clause of two literals, which the watch then holds whole.</param>
/// <param name="Other">Another literal of the clause. While it is true, the clause need not be read.</param>
internal readonly record struct Watch(int Clause, Lit Other);

/// <summary>The watches of each literal, as blocks of one array, so that the collector has nothing to trace.</summary>
internal sealed class WatchLists
{
    // By the logarithm of its size, rounded down, a block that a list has outgrown. Its first cell names the next. Cell 0 is in no block.
    private readonly int[] freeBlocks = new int[32];
    private (int Start, int Count, int Capacity)[] blocks = [];
    private Watch[] cells = [];
    private int cellsTaken = 1;

    /// <summary>Replaced when it grows, with the same contents. Appending to one list moves no other.</summary>
    public Watch[] Cells => cells;

    public int CellsTaken => cellsTaken;

    public Span<Watch> this[Lit literal] => cells.AsSpan(blocks[literal.Code].Start, blocks[literal.Code].Count);

    public void Reach(int variable) => Arrays.Reach(ref blocks, (2 * variable) + 1);

    public ref (int Start, int Count, int Capacity) BlockOf(Lit literal) => ref blocks[literal.Code];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(Lit literal, Watch watch)
    {
        ref (int Start, int Count, int Capacity) block = ref blocks[literal.Code];
        if (block.Count == block.Capacity)
        {
            Grow(ref block);
        }

        cells[block.Start + block.Count++] = watch;
    }

    /// <summary>Lays the lists out afresh, in the order of their literals, so that those of one individual share cache lines.</summary>
    /// <param name="coming">
    /// By literal code, how many watches to leave room for. Each list gets one cell more, for a watch that moves.
    /// </param>
    public void Repack(int[] coming)
    {
        (Watch[] old, cellsTaken) = (cells, 1);
        int total = 1;
        for (int code = 0; code < coming.Length; code++)
        {
            total = checked(total + blocks[code].Count + coming[code] + 1);
        }

        cells = new Watch[checked(total + (total / 4))];
        Array.Clear(freeBlocks);
        for (int code = 0; code < coming.Length; code++)
        {
            ref (int Start, int Count, int Capacity) block = ref blocks[code];
            old.AsSpan(block.Start, block.Count).CopyTo(cells.AsSpan(cellsTaken));
            block = (cellsTaken, block.Count, block.Count + coming[code] + 1);
            cellsTaken += block.Capacity;
        }
    }

    private void Grow(ref (int Start, int Count, int Capacity) block)
    {
        int size = block.Capacity == 0 ? 0 : BitOperations.Log2((uint)block.Capacity) + 1, capacity = 1 << size, start = freeBlocks[size];
        if (start == 0)
        {
            start = cellsTaken;
            Arrays.Reach(ref cells, checked(cellsTaken += capacity));
        }
        else
        {
            freeBlocks[size] = cells[start].Clause;
        }

        if (block.Capacity > 0)
        {
            cells.AsSpan(block.Start, block.Count).CopyTo(cells.AsSpan(start));
            cells[block.Start] = new Watch(freeBlocks[size - 1], Lit.None);
            freeBlocks[size - 1] = block.Start;
        }

        block = (start, block.Count, capacity);
    }
}
