namespace Setreason.Kernels;

/// <summary>Chains the rows of a relation that share one end. It catches up with new rows only when it is next asked.</summary>
internal sealed class RowIndex(bool isBySecond)
{
    // Both hold one more than a row's place, so that 0 ends a chain.
    private IntMap newest = new();
    private int[] older = [];
    private int indexed;

    public Cursor Find(Row[] rows, int count, int element)
    {
        if (indexed < count)
        {
            CatchUp(rows, count);
        }

        return new Cursor(rows, older, newest[element], !isBySecond);
    }

    private void CatchUp(Row[] rows, int count)
    {
        Arrays.Reach(ref older, count - 1);
        for (; indexed < count; indexed++)
        {
            ref int head = ref newest.At(rows[indexed].End(isBySecond));
            older[indexed] = head;
            head = indexed + 1;
        }
    }

    /// <summary>Runs over the far ends. The arrays that it holds stay true for its rows, even if the relation grows.</summary>
    public struct Cursor(Row[] rows, int[] older, int next, bool yieldsSecond)
    {
        public int Current { get; private set; }

        public readonly Cursor GetEnumerator() => this;

        public bool MoveNext()
        {
            if (next == 0)
            {
                return false;
            }

            Current = rows[next - 1].End(yieldsSecond);
            next = older[next - 1];
            return true;
        }
    }
}
