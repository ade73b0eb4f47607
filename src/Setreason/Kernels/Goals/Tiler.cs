namespace Setreason.Kernels;

/// <summary>
/// Looks for a finite tree of tiles in which the goals that a request owes all end, within one level, then two, and so on.
/// Each failure yields a pattern, and the depth up to which the requests that match it are known to fail. Once some
/// patterns fail only because their children match those same patterns, they fail at every depth, by induction.
/// </summary>
/// <param name="layout">The clause set.</param>
/// <param name="constants">The other fragment that learns the lemmas.</param>
/// <param name="tiles">The children of each request that has a tile. New ones are added here.</param>
internal sealed class Tiler(Layout layout, Fragment constants, Dictionary<Request, List<Request>> tiles)
{
    private const int Always = int.MaxValue;

    private readonly NodeSearch search = new(layout);
    private readonly Dictionary<Request, int> depthOfPattern = [];
    private readonly HashSet<Request> lemmas = [];
    private long literalsHeld;

    /// <summary>False once a lemma rules the request out.</summary>
    public bool TryLay(Request request, CancellationToken cancellation)
    {
        depthOfPattern.Clear();
        for (int depth = 0; FindFailure(request, depth, cancellation) is { } pattern; depth++)
        {
            if (depthOfPattern[pattern] != Always)
            {
                Deepen(depth, cancellation);
            }

            if (depthOfPattern[pattern] == Always)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Lays a tree of at most this depth below the request, or returns a pattern that shows why there is none.</summary>
    private Request? FindFailure(Request root, int depth, CancellationToken cancellation)
    {
        var pending = new Stack<(Request Request, int Depth, List<Request>? Children)>([(root, depth, null)]);
        Request? failure = null;
        while (pending.TryPop(out var entry))
        {
            // The children stand until one of them fails.
            List<Request>? children = failure is null ? entry.Children : null;
            failure = null;
            if (children is null && search.TryMeet(entry.Request, FailingWithin(entry.Depth - 1), out failure, cancellation) is { } sketch)
            {
                children = sketch.Requests(entry.Request.Owed);
            }

            if (failure is not null)
            {
                failure = search.Generalize(failure, entry.Request, FailingWithin(entry.Depth - 1), cancellation);
                Note(failure, failure.Owed.IsEmpty ? Always : entry.Depth);
            }
            else if (children!.Find(child => child.IsInherited && !tiles.ContainsKey(child)) is { } open)
            {
                pending.Push((entry.Request, entry.Depth, children));
                pending.Push((open, entry.Depth - 1, null));
            }
            else
            {
                // A request can recur below itself. The tile that was laid first is kept, since later ones may rest on it.
                if (tiles.TryAdd(entry.Request, children))
                {
                    Spend(children.Sum(child => child.Literals.Length));
                }
            }
        }

        return failure;
    }

    /// <summary>Moves each pattern one deeper if it fails there too. If that empties a depth, those beyond it are inductive.</summary>
    private void Deepen(int limit, CancellationToken cancellation)
    {
        for (int depth = 0; depth <= limit; depth++)
        {
            foreach (Request pattern in Patterns(known => known == depth))
            {
                if (search.TryMeet(pattern, FailingWithin(depth), out _, cancellation) is null)
                {
                    Note(pattern, depth + 1);
                }
            }

            if (!depthOfPattern.ContainsValue(depth))
            {
                Patterns(known => known > depth).ForEach(pattern => Note(pattern, Always));
                return;
            }
        }
    }

    private void Spend(int literals)
    {
        ReasonerLimits limits = layout.Clauses.Limits;
        if ((literalsHeld += literals) > limits.MaxDerivedFacts)
        {
            throw new LimitExceededException(
                nameof(limits.MaxDerivedFacts), limits.MaxDerivedFacts, "Goals call for too many kinds of individual");
        }
    }

    private void Note(Request pattern, int depth)
    {
        depthOfPattern[pattern] = Math.Max(depth, depthOfPattern.GetValueOrDefault(pattern));
        if (depth == Always && lemmas.Add(pattern))
        {
            search.Learn(pattern, constants);
        }
    }

    /// <summary>The patterns that no child may match; null below depth 0, where no child may inherit a watch at all.</summary>
    private List<Request>? FailingWithin(int depth) => depth < 0 ? null : Patterns(known => known >= depth && known != Always);

    private List<Request> Patterns(Predicate<int> hasDepth) =>
        [.. depthOfPattern.Where(entry => hasDepth(entry.Value)).Select(entry => entry.Key)];
}
