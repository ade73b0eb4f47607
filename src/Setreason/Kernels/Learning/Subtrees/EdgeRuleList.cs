namespace Setreason.Kernels;

/// <summary>Rules about an edge, each beside the sketch of the edges that it needs, so that most are passed over unread.</summary>
internal struct EdgeRuleList
{
    private (ulong Edges, TreeRule Rule)[]? entries;
    private int count;

    public readonly ReadOnlySpan<(ulong Edges, TreeRule Rule)> Entries => entries.AsSpan(0, count);

    public void Add(TreeRule rule)
    {
        if (entries is null || count == entries.Length)
        {
            Array.Resize(ref entries, Math.Max(1, 2 * count));
        }

        entries[count++] = (IntSet.SketchOf(rule.Edges), rule);
    }
}
