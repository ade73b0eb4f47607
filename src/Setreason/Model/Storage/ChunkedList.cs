using System.Collections;

namespace Setreason.Model;

/// <summary>A growing list that never copies more than one chunk, since fresh memory is dear.</summary>
internal sealed class ChunkedList<T> : IReadOnlyList<T>
{
    private const int ChunkBits = 12;
    private const int ChunkSize = 1 << ChunkBits;

    private T[][] chunks = [[]];
    private T[] last = [];

    public int Count { get; private set; }

    public T this[int index] => chunks[index >> ChunkBits][index & (ChunkSize - 1)];

    public void Add(T item)
    {
        int offset = Count & (ChunkSize - 1);
        if (offset == 0 || offset == last.Length)
        {
            Grow();
        }

        last[offset] = item;
        Count++;
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void Grow()
    {
        int chunk = Count >> ChunkBits;
        if (chunk == chunks.Length)
        {
            Array.Resize(ref chunks, chunk * 2);
        }

        Array.Resize(ref chunks[chunk], chunk > 0 ? ChunkSize : Math.Max(4, Count * 2));
        last = chunks[chunk];
    }
}
