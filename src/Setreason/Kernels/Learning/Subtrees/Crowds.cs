namespace Setreason.Kernels;

/// <summary>
/// Deals with a context that has more children than an upper bound allows, by arithmetic on its links, whatever their counts.
/// </summary>
/// <param name="rules">The rules.</param>
/// <param name="contextOf">The context of a core. It may be new, and not yet saturated.</param>
internal sealed class Crowds(TreeRules rules, Func<IntSet, bool, Context> contextOf)
{
    // Every pair of links gets a context.
    private const int MaxLinks = 12;

    /// <summary>Starts the contexts that tell which children could be one. They must be saturated before the other calls.</summary>
    public void Probe(Context parent)
    {
        foreach ((Link[] links, _) in Overfull(parent))
        {
            _ = MergeablePairs(links).Count();
        }
    }

    //  M ⊑ ≥n₁ R.N₁  …  M ⊑ ≥nₖ R.Nₖ    Nᵢ ⊓ Nⱼ ⊑ ⊥    ≤m R    n₁ + … + nₖ > m
    //  ─────────────────────────────────────────────────────────────────────
    //                                M ⊑ ⊥
    public bool TryRefute(Context parent)
    {
        foreach ((Link[] links, int allowed) in Overfull(parent))
        {
            List<Link> apart = [];
            foreach (Link link in links.OrderByDescending(link => link.Count))
            {
                if (apart.TrueForAll(other => !CanMerge(link, other)))
                {
                    apart.Add(link);
                }
            }

            if (apart.Sum(link => (long)link.Count) > allowed)
            {
                Inferences.Refute(parent, apart);
                return true;
            }
        }

        return false;
    }

    /// <summary>Guesses that as many children of two links coincide as is needed, or possible.</summary>
    public bool TryMerge(Context parent)
    {
        foreach ((Link[] links, int allowed) in Overfull(parent))
        {
            foreach ((Link one, Link other) in MergeablePairs(links))
            {
                long excess = links.Sum(link => (long)link.Count) - allowed;
                var both = new Link((int)Math.Min(excess, Math.Min(one.Count, other.Count)), one.IsValue, parent.Lemmas is not null);
                foreach (Link part in (ReadOnlySpan<Link>)[one, other])
                {
                    both.Absorb(part);
                    part.Count -= both.Count;
                }

                parent.Links.RemoveAll(link => link.Count == 0);
                parent.Links.Add(both);
                parent.Version++;
                return true;
            }
        }

        return false;
    }

    private IEnumerable<(Link[] Links, int Allowed)> Overfull(Context parent) => parent.Links
        .SelectMany(link => link.Edges.Members.ToArray()).Distinct()
        .Where(edge => rules.Allowed[edge] > 1 && Inferences.CountChildren(parent, edge) > rules.Allowed[edge])
        .Select(edge => (Links: parent.Links.Where(link => link.Edges.Contains(edge)).ToArray(), rules.Allowed[edge]))
        .Where(crowd => crowd.Links.Length <= MaxLinks);

    private IEnumerable<(Link One, Link Other)> MergeablePairs(Link[] links) =>
        links.SelectMany((_, index) => links.Skip(index + 1), (one, other) => (one, other)).Where(pair => CanMerge(pair.one, pair.other));

    /// <summary>The successors that one bound asks for are distinct.</summary>
    private bool CanMerge(Link one, Link other)
    {
        var both = new IntSet();
        both.AddAll(one.Core.Members);
        both.AddAll(other.Core.Members);
        return !one.SharesBoundWith(other) && !contextOf(both, one.IsValue).HasClash;
    }
}
