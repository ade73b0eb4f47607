using System.Runtime.InteropServices;

namespace Setreason.Kernels;

/// <summary>
/// Enforces upper bounds. It writes the one instance that a branch violates, never the clauses for every choice of successors.
/// </summary>
internal sealed class Counting(FactBase facts, Solver solver, Congruence congruence)
{
    private readonly Domain domain = facts.Domain;
    private readonly Queue<(Bound Bound, int Element)> waiting = new();
    private readonly HashSet<(Bound Bound, int Element)> queued = [];
    private readonly List<int> successors = [];
    private readonly List<Lit> literals = [];

    /// <summary>For each element, the bounds that the rows of some branch could take it past.</summary>
    public LinkedLists<Bound> AtRisk { get; } = new();

    public void Add(Bound bound)
    {
        var watcher = new Watcher(this, bound);
        bound.Role.Listen(watcher);
        watcher.OnJoined(bound.Role, 0, bound.Role.Joined);
    }

    /// <summary>
    /// Checks the elements that have gained a row, without waiting for the branch to be complete. False if there were none.
    /// </summary>
    public bool CheckNewRows()
    {
        bool found = waiting.Count > 0;
        while (waiting.TryDequeue(out (Bound Bound, int Element) next))
        {
            queued.Remove(next);
            if (congruence.StandsForItself(next.Element))
            {
                Check(next.Bound, next.Element, null);
            }
        }

        return found;
    }

    /// <param name="bound">The bound.</param>
    /// <param name="element">One that stands for itself.</param>
    /// <param name="trees">Which tree nodes are part of the model, if that is known.</param>
    public void Check(Bound bound, int element, Blocking? trees)
    {
        successors.Clear();
        foreach (int neighbour in bound.NeighboursOf(element))
        {
            if (!facts.RowHolds(bound.Edge(element, neighbour)) || !congruence.StandsForItself(neighbour))
            {
                continue;
            }

            if (domain.KindOf(neighbour) == Node.StandIn)
            {
                solver.Add([!facts.LiteralOfRow(bound.Edge(element, neighbour))], bound.Origin);
            }
            else if (!domain.IsStranger(neighbour, element))
            {
                successors.Add(neighbour);
            }
            else if (trees?.IsPresent(neighbour) == true && !domain.IsDependent(element))
            {
                IntroduceNominal(bound, element, neighbour);
            }
        }

        if (successors.Count > bound.Count)
        {
            successors.Sort();
            Merge(bound, element);
        }
    }

    //  R(x,y₀)  …  R(x,yₙ)    x ∈ ≤n R
    //  ───────────────────────────────
    //          ⋁ yᵢ = yⱼ
    private void Merge(Bound bound, int element)
    {
        if (bound.Count == 1)
        {
            int first = successors.Aggregate((one, other) => domain.Precedes(one, other) ? one : other);
            foreach (int other in successors.Where(other => other != first))
            {
                Require(bound, element, [first, other], areDistinct: false);
            }

            return;
        }

        // Those known to differ come first, since they add no equalities to try.
        int[][] groups = [.. successors.GroupBy(successor => facts.Identities.SomeGroupOf(successor) ?? ~successor,
            (_, group) => group.ToArray())
            .OrderByDescending(group => group.Length)];
        Require(bound, element, [.. groups.SelectMany(group => group).Take(bound.Count + 1)], groups[0].Length > bound.Count);
    }

    private void Require(Bound bound, int element, int[] chosen, bool areDistinct)
    {
        literals.Clear();
        for (int i = 0; i < chosen.Length; i++)
        {
            literals.Add(!facts.LiteralOfRow(bound.Edge(element, chosen[i])));
            for (int j = 0; j < i && !areDistinct; j++)
            {
                literals.Add(facts.LiteralOf(facts.Same(chosen[j], chosen[i])));
            }
        }

        solver.Add(CollectionsMarshal.AsSpan(literals), bound.Origin);
    }

    //  R(a,y)    a ∈ ≤n R    y is in a tree, and no child of the root a
    //  ────────────────────────────────────────────────────────────────  NI
    //                    y = a₁ ∨ … ∨ y = aₙ
    // Unfolding the trees would copy y, and each copy would count. The rule is from Motik, Shearer and Horrocks,
    // "Hypertableau Reasoning for Description Logics".
    private void IntroduceNominal(Bound bound, int root, int stranger)
    {
        if (!bound.Made.TryGetValue(root, out int[]? nominals))
        {
            bound.Made[root] = nominals = [.. Enumerable.Range(0, bound.Count).Select(_ => domain.Add(Node.Root, Domain.NoParent))];
        }

        solver.Add(
            [
                !facts.LiteralOfRow(bound.Edge(root, stranger)),
                .. nominals.Select(nominal => facts.LiteralOf(facts.Canonical(facts.Equality, nominal, stranger))),
            ],
            bound.Origin);
    }

    private void OnRow(Bound bound, int element, int successor, ref int degree)
    {
        bool wasAtRisk = degree > bound.Count;
        degree = domain.KindOf(successor) == Node.StandIn || domain.IsStranger(successor, element)
            ? int.MaxValue
            : Math.Min(degree, int.MaxValue - 1) + 1;
        if (degree > bound.Count && !wasAtRisk)
        {
            AtRisk.Add(element, bound);
        }

        if (degree > bound.Count && queued.Add((bound, element)))
        {
            waiting.Enqueue((bound, element));
        }
    }

    private sealed class Watcher(Counting counting, Bound bound) : IRowListener
    {
        private IntMap degrees = new();

        public void OnJoined(Relation relation, int from, int to)
        {
            for (int index = from; index < to; index++)
            {
                int element = relation[index].End(bound.IsInverse);
                counting.OnRow(bound, element, relation[index].End(!bound.IsInverse), ref degrees.At(element));
            }
        }
    }
}
