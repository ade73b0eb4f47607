using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Finds whether lower bounds can feed each other in a cycle, by joint acyclicity: it follows each bound's successors through the argument
/// positions of the sets, and sees which guards they reach.
/// </summary>
internal sealed class Acyclicity
{
    // Below it lies a position for each clause or upper bound that can merge what stands there.
    private const int Anywhere = -1;

    private readonly List<SetSymbol> sets;
    private readonly LowerBound[] bounds;
    private readonly List<(int[] Needs, int[] Gives)> flows = [];
    private readonly ILookup<int, int> flowsByNeed;
    private int mergeSite = Anywhere;

    private Acyclicity(ClauseSetBuilder builder)
    {
        sets = builder.Sets;
        bounds = [.. builder.LowerBounds.Where(bound => builder.Sets[bound.Role].Kind == SetKind.Role)];
        foreach (Clause clause in builder.Clauses)
        {
            mergeSite--;
            foreach (int variable in Enumerable.Range(0, clause.Variables.Length)
                .Where(index => clause.Variables[index] == Sort.Individual))
            {
                int[] PositionsWith(bool sign) =>
                    [.. clause.Literals.Where(literal => literal.IsPositive == sign)
                        .SelectMany(literal => Positions(literal, SetTerm.Variable(variable)))];
                flows.Add(([Anywhere, .. PositionsWith(false)], PositionsWith(true)));
            }
        }

        flows.AddRange(
            builder.LowerBounds.Select(bound => (new[] { Position(bound.Guard, false) }, new[] { Position(bound.Role, bound.IsInverse) })));
        flows.AddRange(builder.UpperBounds.Select(bound => (new[] { Position(bound.Role, !bound.IsInverse) }, new[] { --mergeSite })));
        flowsByNeed = flows.SelectMany((flow, index) => flow.Needs.Select(need => (need, index)))
            .ToLookup(entry => entry.need, entry => entry.index);
    }

    /// <summary>A bound on a cycle; null if the unnamed part is finite.</summary>
    public static LowerBound? FindCycle(ClauseSetBuilder builder) =>
        builder.Goals is [Goal goal, ..] ? builder.LowerBounds.Find(bound => goal.Steps.Any(step => step.Link == bound.Role))
        : builder.HasUnnamedSuccessors ? new Acyclicity(builder).FindCycle()
        : null;

    private LowerBound? FindCycle()
    {
        HashSet<int>[] reach = [.. bounds.Select(bound => Spread(Birth(bound)))];
        List<int>[] feeds = FeedsOf(reach);
        HashSet<int> remaining = Peel(feeds, out List<int> lastFirst);

        // Merged successors count as one of the earliest bound among them, which so gains the places of the later ones.
        // A merge with a name makes no new individual at all.
        for (int i = 1; i < lastFirst.Count && remaining.Count == 0; i++)
        {
            for (int size = 0, own = lastFirst[i]; size != reach[own].Count;)
            {
                size = reach[own].Count;
                int[] sites = [.. reach[own].Where(position => position < Anywhere)];
                reach[own] = Spread(
                    lastFirst.Take(i).Where(later => reach[later].Overlaps(sites)).Append(own).SelectMany(bound => reach[bound]));
            }
        }

        feeds = FeedsOf(reach);
        remaining = Peel(feeds, out _);
        if (remaining.Count == 0)
        {
            return null;
        }

        var visited = new HashSet<int>();
        int onCycle = remaining.Min();
        while (visited.Add(onCycle))
        {
            onCycle = feeds[onCycle].Find(remaining.Contains);
        }

        return bounds[onCycle];
    }

    private List<int>[] FeedsOf(HashSet<int>[] reach) =>
        [.. reach.Select(positions =>
            Enumerable.Range(0, bounds.Length).Where(next => positions.Contains(Position(bounds[next].Guard, false))).ToList())];

    /// <summary>Removes, over and over, the bounds that feed none. Whatever is left leads into a cycle.</summary>
    private static HashSet<int> Peel(List<int>[] feeds, out List<int> lastFirst)
    {
        var remaining = Enumerable.Range(0, feeds.Length).ToHashSet();
        lastFirst = [];
        for (int before = -1; before != lastFirst.Count;)
        {
            before = lastFirst.Count;
            lastFirst.AddRange(remaining.Where(bound => !feeds[bound].Exists(remaining.Contains)));
            remaining.ExceptWith(lastFirst.Skip(before));
        }

        return remaining;
    }

    private static int[] Birth(LowerBound bound) =>
        [Anywhere, Position(bound.Role, !bound.IsInverse), bound.Filler is int filler ? Position(filler, false) : Anywhere];

    private HashSet<int> Spread(IEnumerable<int> seeds)
    {
        var reached = new HashSet<int>(seeds);
        var pending = new Stack<int>(reached);
        while (pending.TryPop(out int position))
        {
            foreach (int flow in flowsByNeed[position].Where(flow => flows[flow].Needs.All(reached.Contains)))
            {
                foreach (int given in flows[flow].Gives.Where(reached.Add))
                {
                    pending.Push(given);
                }
            }
        }

        return reached;
    }

    private IEnumerable<int> Positions(SetLiteral literal, SetTerm variable)
    {
        if (literal.IsEquality)
        {
            return literal.Mentions(variable) && literal.First.IsVariable && literal.Second.IsVariable ? [mergeSite] : [];
        }

        return (literal.First == variable, literal.Second == variable && sets[literal.Set].HoldsPairs) switch
        {
            (true, true) => [Position(literal.Set, false), Position(literal.Set, true)],
            (true, false) => [Position(literal.Set, false)],
            (false, true) => [Position(literal.Set, true)],
            _ => [],
        };
    }

    private static int Position(int set, bool isSecond) => (2 * set) + (isSecond ? 1 : 0);
}
