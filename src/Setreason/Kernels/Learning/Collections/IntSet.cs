using System.Numerics;

namespace Setreason.Kernels;

/// <summary>A small set of non-negative integers that keeps their order of arrival.</summary>
internal sealed class IntSet
{
    // Up to this many, a scan of the members is as quick as a table.
    private const int MaxScanned = 16;

    private int[] members = [];

    // One more than a member, so that 0 is a free slot. At most half are taken.
    private int[] slots = [];

    public int Count { get; private set; }

    /// <summary>The <see cref="SketchOf"/> its members. A set whose sketch has other bits is no subset of this one.</summary>
    public ulong Sketch { get; private set; }

    public ReadOnlySpan<int> Members => members.AsSpan(0, Count);

    public ReadOnlyMemory<int> Memory => members.AsMemory(0, Count);

    public int this[int index] => members[index];

    public static ulong SketchOf(ReadOnlySpan<int> members)
    {
        ulong sketch = 0;
        foreach (int member in members)
        {
            sketch |= BitOf(member);
        }

        return sketch;
    }

    public bool Contains(int member) =>
        (Sketch & BitOf(member)) != 0 && (slots.Length == 0 ? Members.Contains(member) : SlotOf(member) != 0);

    public bool ContainsAll(int[] some)
    {
        foreach (int member in some)
        {
            if (!Contains(member))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>False if it was there already.</summary>
    public bool Add(int member)
    {
        if (Contains(member))
        {
            return false;
        }

        if (Count == members.Length)
        {
            Reserve(Count + 1);
        }

        members[Count++] = member;
        Sketch |= BitOf(member);
        if (slots.Length > 0)
        {
            SlotOf(member) = member + 1;
        }

        return true;
    }

    /// <summary>False if they were all there already.</summary>
    public bool AddAll(ReadOnlySpan<int> more)
    {
        int before = Count;
        if (Count == 0 && more.Length > members.Length)
        {
            Reserve(more.Length);
        }

        foreach (int member in more)
        {
            Add(member);
        }

        return Count > before;
    }

    /// <summary>The members and the others, each once.</summary>
    public int[] Union(int[] others)
    {
        int[] all = [.. Members, .. others];
        int count = Count;
        foreach (int other in others)
        {
            all[count] = other;
            count += all.AsSpan(0, count).Contains(other) ? 0 : 1;
        }

        Array.Resize(ref all, count);
        return all;
    }

    private static ulong BitOf(int member) => 1UL << (int)(((uint)member * 0x85EBCA6Bu) >> 26);

    private void Reserve(int count)
    {
        Array.Resize(ref members, (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(2, count)));
        if (members.Length <= MaxScanned)
        {
            return;
        }

        slots = new int[members.Length * 2];
        foreach (int member in Members)
        {
            SlotOf(member) = member + 1;
        }
    }

    private ref int SlotOf(int member)
    {
        int[] table = slots;
        int mask = table.Length - 1;
        int slot = (int)(((uint)member * 0x9E3779B1u) >> BitOperations.LeadingZeroCount((uint)mask));
        while (table[slot] != 0 && table[slot] != member + 1)
        {
            slot = (slot + 1) & mask;
        }

        return ref table[slot];
    }
}
