namespace Setreason.Kernels;

/// <summary>
/// A growing set of small integers. Members too far out for the words to be worth their memory are hashed instead, so many
/// small sets over a large domain stay small. It is a mutable struct, to be kept in a field and never copied.
/// </summary>
internal struct BitSet()
{
    private const int FreeWords = 128;
    private const int WordsPerMember = 16;

    private ulong[] words = [];
    private HashSet<int>? outliers;
    private int count;

    public readonly bool Contains(int member) => (uint)(member >> 6) < (uint)words.Length
        ? (words[member >> 6] & (1UL << member)) != 0
        : outliers is not null && outliers.Contains(member);

    /// <summary>False if it was there already.</summary>
    public bool Add(int member)
    {
        if (member >> 6 >= words.Length)
        {
            return AddBeyondWords(member);
        }

        ref ulong word = ref words[member >> 6];
        bool isNew = (word & (1UL << member)) == 0;
        word |= 1UL << member;
        count += isNew ? 1 : 0;
        return isNew;
    }

    private bool AddBeyondWords(int member)
    {
        if (member >> 6 >= FreeWords + ((long)WordsPerMember * count))
        {
            bool isNew = (outliers ??= []).Add(member);
            count += isNew ? 1 : 0;
            return isNew;
        }

        Arrays.Reach(ref words, member >> 6);
        if (outliers is { } waiting)
        {
            (outliers, count) = (null, count - waiting.Count);
            foreach (int outlier in waiting)
            {
                Add(outlier);
            }
        }

        return Add(member);
    }
}
