using System.Runtime.CompilerServices;

namespace Setreason.Kernels;

/// <summary>The E rule on ground clauses. Each clause watches its first two literals, and is visited only when one of them fails.</summary>
internal sealed class Watches(Trail trail, ClauseStore clauses)
{
    private const int MaxLookahead = 32;
    private const int ClausesWorthRepacking = 10_000;

    private readonly WatchLists lists = new();
    private readonly List<int> waiting = [];
    private int propagated;

    /// <summary>How many literals have been propagated, ever.</summary>
    public long Steps { get; private set; }

    /// <summary>Whether to pass over a literal that only repeats its default. That misses implications, and some closed branches.</summary>
    public bool SkipsDefaults { get; set; }

    public void Reach(int variable) => lists.Reach(variable);

    /// <summary>Its watches are filed before a list is next read.</summary>
    public void Attach(int clause) => waiting.Add(clause);

    public void DetachForgettable()
    {
        FileWaiting();
        var swept = new HashSet<Lit>();
        foreach (int clause in clauses.Forgettable)
        {
            foreach (Lit watched in clauses[clause][..2])
            {
                if (swept.Add(watched))
                {
                    Span<Watch> watches = lists[watched];
                    int kept = 0;
                    foreach (Watch watch in watches)
                    {
                        watches[kept] = watch;
                        kept += ClauseStore.IsForgettable(watch.Clause) ? 0 : 1;
                    }

                    lists.BlockOf(watched).Count = kept;
                }
            }
        }
    }

    public void Backtrack() => propagated = Math.Min(propagated, trail.Count);

    /// <summary>Returns a clause whose literals are all false, or <see cref="ClauseStore.None"/>.</summary>
    public int Propagate()
    {
        FileWaiting();
        int conflict = ClauseStore.None;
        for (; conflict == ClauseStore.None && propagated < trail.Count; Steps++)
        {
            Lit assigned = trail[propagated++];
            conflict = SkipsDefaults && trail.Level > 0 && trail.IsDefault(assigned) ? ClauseStore.None : Visit(!assigned);
        }

        return conflict;
    }

    /// <summary>
    /// How many atoms that are true by default the literal would at once make false, among the first few that it bears on.
    /// </summary>
    public int CountRetractions(Lit literal)
    {
        FileWaiting();
        Span<Watch> watches = lists[!literal];
        int retractions = 0;
        foreach (Watch watch in watches[..Math.Min(watches.Length, MaxLookahead)])
        {
            retractions += watch.Clause < 0 && !watch.Other.IsPositive && !trail.Holds(watch.Other) ? 1 : 0;
        }

        return retractions;
    }

    private void FileWaiting()
    {
        if (waiting.Count == 0)
        {
            return;
        }

        // Repacking reads everything, so it is for batches that are as large.
        if (waiting.Count >= ClausesWorthRepacking && 2L * waiting.Count >= Math.Max(lists.CellsTaken, trail.VariableCount))
        {
            int[] coming = new int[2 * trail.VariableCount];
            foreach (int clause in waiting)
            {
                Span<Lit> literals = clauses[clause];
                coming[literals[0].Code]++;
                coming[literals[1].Code]++;
            }

            lists.Repack(coming);
        }

        foreach (int clause in waiting)
        {
            Span<Lit> literals = clauses[clause];
            int reference = literals.Length == 2 ? ~clause : clause;
            lists.Append(literals[0], new Watch(reference, literals[1]));
            lists.Append(literals[1], new Watch(reference, literals[0]));
        }

        waiting.Clear();
    }

    private int Visit(Lit failed)
    {
        ref (int Start, int Count, int Capacity) block = ref lists.BlockOf(failed);
        Watch[] cells = lists.Cells;
        sbyte[] values = trail.Values;
        int kept = block.Start;
        for (int next = kept, end = kept + block.Count; next < end; next++)
        {
            Watch watch = cells[next];
            if (values[watch.Other.Code] <= 0 && watch.Clause >= 0 && TryMove(ref watch, failed, values))
            {
                cells = lists.Cells;
                continue;
            }

            cells[kept++] = watch;
            int clause = watch.Clause < 0 ? ~watch.Clause : watch.Clause;
            if (values[watch.Other.Code] == 0)
            {
                trail.Assign(watch.Other, clause);
            }
            else if (values[watch.Other.Code] < 0)
            {
                cells.AsSpan((next + 1)..end).CopyTo(cells.AsSpan(kept));
                block.Count = kept - block.Start + end - next - 1;
                return clause;
            }
        }

        block.Count = kept - block.Start;
        return ClauseStore.None;
    }

    /// <summary>Moves the watch to a literal that has not failed. If it stays, it names the clause's other watched literal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryMove(ref Watch watch, Lit failed, sbyte[] values)
    {
        Span<Lit> literals = clauses[watch.Clause];
        var other = new Lit(literals[0].Code ^ literals[1].Code ^ failed.Code);
        watch = new Watch(watch.Clause, other);
        for (int i = 2; i < literals.Length && values[other.Code] <= 0; i++)
        {
            Lit candidate = literals[i];
            if (values[candidate.Code] >= 0)
            {
                literals[0] = other;
                literals[1] = candidate;
                literals[i] = failed;
                lists.Append(candidate, watch);
                return true;
            }
        }

        return false;
    }
}
