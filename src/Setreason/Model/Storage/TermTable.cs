namespace Setreason.Model;

/// <summary>
/// Numbers the distinct individuals or literals of a great many facts. Its index holds only numbers, so the collector
/// need not trace it, and a term that comes again as the same object is not looked up at all.
/// </summary>
internal sealed class TermTable<T>
    where T : Construct
{
    private readonly ChunkedList<T> items = [];

    // Open addressing, at most three quarters full. The bits of a slot that could number a slot hold one more than a term's
    // number, so that 0 is free. The other bits are those of the term's hash.
    private int[] slots = new int[4];

    public int Count => items.Count;

    public IReadOnlyList<T> Items => items;

    public T this[int number] => items[number];

    public int Intern(T term) => IsAtHint(term, out int number) ? number : FindOrAdd(term);

    public bool TryFind(T term, out int number) => IsAtHint(term, out number) || (number = (SlotOf(term) & (slots.Length - 1)) - 1) >= 0;

    /// <summary>Reads the slot that a term will need. Independent reads wait for memory together, where additions wait in turn.</summary>
    public void Prefetch(Construct term) => _ = Volatile.Read(ref slots[term.GetHashCode() & (slots.Length - 1)]);

    private bool IsAtHint(T term, out int hint) => (uint)(hint = term.NumberHint) < (uint)items.Count && ReferenceEquals(items[hint], term);

    private int FindOrAdd(T term)
    {
        int mask = slots.Length - 1;
        ref int slot = ref SlotOf(term);
        if (slot != 0)
        {
            return (slot & mask) - 1;
        }

        items.Add(term);
        slot = (term.GetHashCode() & ~mask) | items.Count;
        if (items.Count >= slots.Length / 4 * 3)
        {
            Grow();
        }

        return term.NumberHint = items.Count - 1;
    }

    private ref int SlotOf(T term)
    {
        int[] table = slots;
        int hash = term.GetHashCode(), mask = table.Length - 1, index = hash & mask;
        while (table[index] != 0 && (((table[index] ^ hash) & ~mask) != 0 || !items[(table[index] & mask) - 1].Equals(term)))
        {
            index = (index + 1) & mask;
        }

        return ref table[index];
    }

    private void Grow()
    {
        // Each growth reads every term again, so it is made in long steps while those cost little memory.
        int[] grown = HashSlots.Create<int>(slots.Length * (slots.Length < 1 << 18 ? 4 : 2));
        int mask = grown.Length - 1;
        for (int number = 0; number < items.Count; number++)
        {
            int hash = items[number].GetHashCode(), index = hash & mask;
            while (grown[index] != 0)
            {
                index = (index + 1) & mask;
            }

            grown[index] = (hash & ~mask) | (number + 1);
        }

        slots = grown;
    }
}
