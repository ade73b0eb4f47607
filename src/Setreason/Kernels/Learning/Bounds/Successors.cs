using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// Enforces lower bounds. The successors made for an element are Skolem terms: they keep their identity on every branch,
/// so whatever is learnt about them stays true.
/// </summary>
/// <remarks>
/// They go in trees if there is an imitation. If not they are roots, which the translation has shown to be finitely many.
/// </remarks>
internal sealed class Successors(FactBase facts, Congruence congruence, Imitation? imitation, Budget budget)
{
    private readonly Domain domain = facts.Domain;

    /// <summary>For each element, the bounds whose guards it has been in on some branch, each with that membership.</summary>
    public LinkedLists<(Bound Bound, Lit Guard)> Demands { get; } = new();

    public void Add(Bound bound)
    {
        var watcher = new Watcher(this, bound, facts);
        bound.Guard!.Listen(watcher);
        watcher.OnJoined(bound.Guard, 0, bound.Guard.Joined);
    }

    public bool IsSatisfied(Bound bound, int element, Blocking trees)
    {
        int missing = bound.Count;
        foreach (int neighbour in bound.NeighboursOf(element))
        {
            if (facts.RowHolds(bound.Edge(element, neighbour))
                && (bound.Filler is null || facts.Holds(Fact.Member(bound.Filler, neighbour)))
                && congruence.StandsForItself(neighbour)
                && (!domain.IsStranger(neighbour, element) || trees.IsActive(neighbour))
                && (domain.KindOf(neighbour) == Node.StandIn || --missing == 0))
            {
                return true;
            }
        }

        return false;
    }

    //  x ∈ ≥n R.C
    //  ─────────────────────────────────────────
    //  R(x,fᵢ(x))    C(fᵢ(x))    fᵢ(x) ≠ fⱼ(x)
    public void Expand(Bound bound, int element, Lit guard)
    {
        if (!bound.Made.TryGetValue(element, out int[]? successors))
        {
            bound.Made[element] = successors = Make(bound, element);
        }

        foreach (int successor in successors.Select(facts.Identities.Find))
        {
            facts.Conclude(guard, facts.Existence(successor), bound.Origin);
            facts.Conclude(guard, bound.Edge(element, successor), bound.Origin);
            if (bound.Filler is not null)
            {
                facts.Conclude(guard, Fact.Member(bound.Filler, successor), bound.Origin);
            }
        }
    }

    private int[] Make(Bound bound, int parent)
    {
        if (bound.Count > budget.Limits.MaxCardinality)
        {
            throw new LimitExceededException(
                nameof(budget.Limits.MaxCardinality), budget.Limits.MaxCardinality, $"An axiom asks for {bound.Count} successors");
        }

        Node kind = bound.Role.Kind == SetKind.DataRole ? Node.Leaf : imitation is not null ? Node.Tree : Node.Root;
        int[] made = new int[bound.Count];
        int group = made.Length > 1 ? facts.Identities.NewGroup() : 0;
        for (int i = 0; i < made.Length; i++)
        {
            made[i] = domain.Add(kind, kind == Node.Root ? Domain.NoParent : parent);
            imitation?.OnMade(made[i], bound.Filler ?? (kind == Node.Leaf ? facts.Values : facts.Individuals));
            if (made.Length > 1)
            {
                facts.Identities.Join(group, made[i]);
            }
        }

        return made;
    }

    private sealed class Watcher(Successors successors, Bound bound, FactBase facts) : IRowListener
    {
        public void OnJoined(Relation relation, int from, int to)
        {
            for (int index = from; index < to; index++)
            {
                successors.Demands.Add(relation[index].First, (bound, facts.LiteralOfRow(new Fact(relation, relation[index]))));
            }
        }
    }
}
