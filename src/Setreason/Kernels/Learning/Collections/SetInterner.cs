using System.Runtime.InteropServices;

namespace Setreason.Kernels;

/// <summary>Numbers distinct sets from 0. For one that it has seen, it neither sorts nor allocates.</summary>
internal sealed class SetInterner
{
    private const int MaxScanned = 32;

    private readonly Dictionary<ulong, int> newestByHash = [];
    private readonly List<(long[] Sorted, int SameHash)> sets = [];

    /// <param name="members">In any order, and none twice.</param>
    public int Intern(ReadOnlySpan<long> members)
    {
        ulong hash = 0;
        foreach (long member in members)
        {
            ulong mixed = (ulong)(member + 1) * 0x9E3779B97F4A7C15UL;
            hash += (mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9UL >> 7;
        }

        ref int newest = ref CollectionsMarshal.GetValueRefOrAddDefault(newestByHash, hash, out bool hashIsKnown);
        int older = hashIsKnown ? newest : -1;
        for (int id = older; id >= 0; id = sets[id].SameHash)
        {
            if (sets[id].Sorted.Length == members.Length && HasAll(sets[id].Sorted, members))
            {
                return id;
            }
        }

        long[] sorted = members.ToArray();
        Array.Sort(sorted);
        sets.Add((sorted, older));
        return newest = sets.Count - 1;
    }

    private static bool HasAll(long[] sorted, ReadOnlySpan<long> members)
    {
        foreach (long member in members)
        {
            if (sorted.Length <= MaxScanned ? !sorted.AsSpan().Contains(member) : sorted.AsSpan().BinarySearch(member) < 0)
            {
                return false;
            }
        }

        return true;
    }
}
