using System.Numerics;
using Setreason.Model;

namespace Setreason.Kernels;

/// <summary>
/// A number for each small integer, 0 until it is set. It is a plain array while the keys are dense enough for that to
/// be no larger than a hash table. It is a mutable struct, to be kept in a field and never copied.
/// </summary>
internal struct IntMap()
{
    private const int MinCells = 8;

    // If sparse, pairs of one more than a key and its value, at most half of them taken. Otherwise the values, by key.
    private int[] cells = [];
    private bool isSparse;
    private int count;
    private int keyLimit;

    public readonly int this[int key] => isSparse ? cells[PlaceOf(cells, key) + 1] : (uint)key < (uint)cells.Length ? cells[key] : 0;

    /// <summary>The key's value, to be read or set at once.</summary>
    public ref int At(int key)
    {
        if (isSparse ? 4 * count >= cells.Length : key >= cells.Length)
        {
            Grow(key);
        }

        if (!isSparse)
        {
            return ref cells[key];
        }

        int place = PlaceOf(cells, key);
        if (cells[place] == 0)
        {
            cells[place] = key + 1;
            count++;
            keyLimit = Math.Max(keyLimit, key + 1);
        }

        return ref cells[place + 1];
    }

    private void Grow(int key)
    {
        (int[] old, bool wasSparse) = (cells, isSparse);
        count = wasSparse ? count : old.Length - old.AsSpan().Count(0);
        keyLimit = Math.Max(key + 1, wasSparse ? keyLimit : old.Length);
        long sparseSize = (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(MinCells, 4L * (count + 1)));
        isSparse = sparseSize < keyLimit;
        cells = HashSlots.Create<int>(isSparse ? (int)sparseSize : Math.Max(keyLimit, wasSparse ? 0 : 2 * old.Length));
        count = 0;
        for (int place = wasSparse ? 1 : 0; place < old.Length; place += wasSparse ? 2 : 1)
        {
            if (old[place] != 0)
            {
                At(wasSparse ? old[place - 1] - 1 : place) = old[place];
            }
        }
    }

    private static int PlaceOf(int[] table, int key)
    {
        int mask = table.Length - 2;
        int place = (int)(((uint)key * 0x9E3779B1u) >> BitOperations.LeadingZeroCount((uint)mask)) & mask;
        while (table[place] != 0 && table[place] != key + 1)
        {
            place = (place + 2) & mask;
        }

        return place;
    }
}
