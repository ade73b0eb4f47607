using System.Numerics;
using Setreason.Model;

namespace Setreason.Kernels;

/// <summary>Finds a pair's place among the rows of a relation, by open addressing. It stores places only, at four bytes a slot.</summary>
internal sealed class PairTable
{
    public const int PrefetchSize = 128;

    // A slot's low bits hold one more than a place, so that 0 is free. The rest are bits of the pair's hash, which spare
    // most visits to the rows. At most two thirds are taken.
    private uint[] slots = new uint[2];
    private uint placeMask = 1;

    /// <summary>-1 if absent.</summary>
    public int IndexOf(ReadOnlySpan<Row> rows, Row row) => (int)(SlotOf(rows, row, Hash(row)) & placeMask) - 1;

    /// <summary>Records the pair as the row after the given ones, unless it is among them.</summary>
    public bool TryAdd(ReadOnlySpan<Row> rows, Row row)
    {
        Reserve(rows, rows.Length + 1);
        ulong hash = Hash(row);
        ref uint slot = ref SlotOf(rows, row, hash);
        if (slot != 0)
        {
            return false;
        }

        slot = TagOf(hash) | (uint)(rows.Length + 1);
        return true;
    }

    /// <summary>
    /// Reads the slots that these pairs will need. Independent reads wait for memory together, where additions wait in turn.
    /// </summary>
    public void Prefetch(ReadOnlySpan<Row> coming)
    {
        uint[] table = slots;
        foreach (Row row in coming)
        {
            _ = Volatile.Read(ref table[HomeOf(Hash(row), table)]);
        }
    }

    public void Reserve(ReadOnlySpan<Row> rows, int count)
    {
        if (3L * count > 2L * slots.Length)
        {
            Rehash(rows, (int)Math.Max((3L * count / 2) + 2, 2L * slots.Length));
        }
    }

    private static ulong Hash(Row row)
    {
        ulong mixed = (((ulong)(uint)row.First << 32) | (uint)row.Second) * 0x9E3779B97F4A7C15UL;
        return (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93UL;
    }

    private static int HomeOf(ulong hash, uint[] table) => (int)(((hash >> 32) * (ulong)table.Length) >> 32);

    private uint TagOf(ulong hash) => (uint)hash & ~placeMask;

    private void Rehash(ReadOnlySpan<Row> rows, int size)
    {
        (slots, placeMask) = (HashSlots.Create<uint>(size), BitOperations.RoundUpToPowerOf2((uint)size) - 1);
        for (int index = 0; index < rows.Length; index++)
        {
            if (index % PrefetchSize == 0)
            {
                Prefetch(rows[index..Math.Min(rows.Length, index + PrefetchSize)]);
            }

            ulong hash = Hash(rows[index]);
            SlotOf(rows, rows[index], hash) = TagOf(hash) | (uint)(index + 1);
        }
    }

    private ref uint SlotOf(ReadOnlySpan<Row> rows, Row row, ulong hash)
    {
        (uint[] table, uint mask, uint tag) = (slots, placeMask, TagOf(hash));
        for (int index = HomeOf(hash, table); ; index = index + 1 == table.Length ? 0 : index + 1)
        {
            uint slot = table[index];
            if (slot == 0 || ((slot & ~mask) == tag && rows[(int)(slot & mask) - 1] == row))
            {
                return ref table[index];
            }
        }
    }
}
