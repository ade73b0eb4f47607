using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace Setreason.Owl.Reading;

/// <summary>
/// Gives the same object for the same text, and allocates nothing for text that it has seen. It keeps no key of its
/// own: a candidate's bytes are compared with the string inside the cached object.
/// </summary>
/// <param name="create">Makes the object for a text.</param>
/// <param name="textOf">Gives the text back.</param>
internal sealed class Utf8Cache<T>(Func<string, T> create, Func<T, string> textOf)
    where T : class
{
    private const int StackLimit = 512;
    private const int MinItemsToPrefetch = 4096;
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    // A seed that no file can know keeps crafted names from colliding.
    private readonly ulong seed = (ulong)Random.Shared.NextInt64();

    // The objects stay in order of arrival, so that names used together lie together and the collector revisits only the newest.
    // The slots are an open-addressing index to them, at most three quarters full.
    private readonly List<T> items = [];
    private Slot[] slots = new Slot[16];

    // Written only so that the reads are not optimised away.
    private int prefetched;

    public IReadOnlyList<T> Items => items;

    public T Get(ReadOnlySpan<byte> text) => Get(text, null);

    /// <summary>For text whose <see cref="Hash"/> is known.</summary>
    public T Get(ReadOnlySpan<byte> text, int hash) => Find(text, hash, out int free) ?? Add(Encoding.UTF8.GetString(text), hash, free);

    /// <summary>
    /// Reads what looking up these hashes will. Independent reads wait for memory together, where look-ups wait in turn.
    /// </summary>
    public void Prefetch(ReadOnlySpan<int> hashes)
    {
        if (items.Count < MinItemsToPrefetch)
        {
            return;
        }

        Slot[] table = slots;
        Span<int> found = stackalloc int[hashes.Length];
        for (int i = 0; i < hashes.Length; i++)
        {
            Slot slot = table[hashes[i] & (table.Length - 1)];
            found[i] = slot.Item * (slot.Hash == hashes[i] ? 1 : 0);
        }

        foreach (int item in found)
        {
            prefetched += textOf(items[item])[^1];
        }
    }

    public T Get(string text) => Get(Encode(text, stackalloc byte[StackLimit]), text);

    public bool Contains(string text)
    {
        ReadOnlySpan<byte> bytes = Encode(text, stackalloc byte[StackLimit]);
        return Find(bytes, Hash(bytes), out _) is not null;
    }

    /// <summary>Safe to call while another thread uses the cache.</summary>
    public int Hash(ReadOnlySpan<byte> text)
    {
        ulong hash = (ulong)text.Length;
        ulong last = 0;
        if (text.Length >= sizeof(ulong))
        {
            last = BinaryPrimitives.ReadUInt64LittleEndian(text[^sizeof(ulong)..]);
            for (; text.Length > sizeof(ulong); text = text[sizeof(ulong)..])
            {
                hash = Mix(hash, BinaryPrimitives.ReadUInt64LittleEndian(text));
            }
        }
        else
        {
            foreach (byte b in text)
            {
                last = (last << 8) | b;
            }
        }

        return (int)((Mix(hash, last) * Multiplier) >> 32) | int.MinValue;
    }

    private static ReadOnlySpan<byte> Encode(string text, Span<byte> space) =>
        Encoding.UTF8.TryGetBytes(text, space, out int length) ? space[..length] : Encoding.UTF8.GetBytes(text);

    private static bool Spells(ReadOnlySpan<byte> bytes, string text) =>
        bytes.Length == text.Length ? Ascii.Equals(bytes, text) : SpellsBeyondAscii(bytes, text);

    private static bool SpellsBeyondAscii(ReadOnlySpan<byte> bytes, string text) =>
        bytes.SequenceEqual(Encode(text, stackalloc byte[StackLimit]));

    private T Get(ReadOnlySpan<byte> bytes, string? decoded)
    {
        int hash = Hash(bytes);
        return Find(bytes, hash, out int free) ?? Add(decoded ?? Encoding.UTF8.GetString(bytes), hash, free);
    }

    private T? Find(ReadOnlySpan<byte> bytes, int hash, out int index)
    {
        Slot[] table = slots;
        int mask = table.Length - 1;
        for (index = hash & mask; table[index].Hash != 0; index = (index + 1) & mask)
        {
            if (table[index].Hash == hash && items[table[index].Item] is var item && Spells(bytes, textOf(item)))
            {
                return item;
            }
        }

        return null;
    }

    private T Add(string text, int hash, int index)
    {
        T item = create(text);
        slots[index] = new Slot(hash, items.Count);
        items.Add(item);
        if (items.Count > slots.Length / 4 * 3)
        {
            Grow();
        }

        return item;
    }

    private void Grow()
    {
        // A fresh page that is read before it is written faults twice.
        Slot[] grown = GC.AllocateUninitializedArray<Slot>(slots.Length * 2);
        Array.Clear(grown);
        int mask = grown.Length - 1;
        foreach (Slot slot in slots)
        {
            if (slot.Hash != 0)
            {
                int index = slot.Hash & mask;
                while (grown[index].Hash != 0)
                {
                    index = (index + 1) & mask;
                }

                grown[index] = slot;
            }
        }

        slots = grown;
    }

    private ulong Mix(ulong hash, ulong word)
    {
        word += seed;
        return (BitOperations.RotateLeft(hash, 29) * Multiplier) + ((word >> 32) * (uint)word);
    }

    /// <summary>A hash is never 0, which marks a free slot.</summary>
    private readonly record struct Slot(int Hash, int Item);
}
