using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>The inferences within one context and across its links.</summary>
internal sealed class Inferences(TreeRules rules)
{
    private const int Contradiction = -1;

    public void Start(Context context, ReadOnlySpan<int> core, bool isValue)
    {
        context.Label.AddAll(core);
        context.CoreSize = context.Label.Count;
        context.IsUnsettled = isValue && !rules.LeaveFreeChoice(context.Label);
        foreach (TreeRule rule in isValue ? [] : rules.Always)
        {
            Fire(context, rule);
        }
    }

    /// <summary>
    /// Takes a context that has guessed back to its core. Its parents keep what they concluded from it, which a model can bear.
    /// </summary>
    public void StartAgain(Context context)
    {
        ReadOnlySpan<int> core = context.Label.Members[..context.CoreSize];
        (context.Label, context.LabelSeen, context.HasClash, context.Undecided, context.LastGuess) = (new IntSet(), 0, false, null, null);
        context.Links.Clear();
        context.Version++;
        Start(context, core, isValue: false);
        foreach (Context parent in context.Dependents!)
        {
            foreach (Link link in parent.Links)
            {
                link.EdgesSeen = link.Child == context ? 0 : link.EdgesSeen;
            }
        }
    }

    public void Apply(Context context)
    {
        for (; context.LabelSeen < context.Label.Count; context.LabelSeen++)
        {
            OnMember(context, context.Label[context.LabelSeen]);
        }

        for (int i = 0; i < context.Links.Count && !context.HasClash; i++)
        {
            Link link = context.Links[i];
            if (link.Child?.HasClash == true)
            {
                Prove(context, link, [], Contradiction);
            }

            ApplyEdgeRules(context, link);
            ApplyUpperBounds(context, i);
        }
    }

    /// <summary>Decides one rule that applies and is not met. False if there is none that a choice can meet.</summary>
    public static bool Choose(Context context, Guesses guesses)
    {
        if (FindUnmet(context, null, needsHeads: true) is { } own)
        {
            Add(context, guesses.Pick(own, context).Atom);
            return true;
        }

        foreach (Link link in context.Links)
        {
            if (FindUnmet(context, link, needsHeads: true) is { } shared)
            {
                Conclude(context, link, shared, guesses.Pick(shared, context));
                return true;
            }
        }

        return false;
    }

    /// <summary>At the fixpoint, marks what is left for a real search.</summary>
    public void Judge(Context context)
    {
        context.IsUnsettled |= FindUnmet(context, null, needsHeads: false) is not null;
        foreach (Link link in context.Links)
        {
            link.IsUnsettled |= FindUnmet(context, link, needsHeads: false) is not null;
            link.Undecided = null;
            foreach (int edge in link.Edges.Members)
            {
                (int down, int up) = (rules.Allowed[edge], rules.Allowed[edge ^ 1]);
                link.IsUnsettled |= (down > 0 && CountChildren(context, edge) > down)
                    || (up > 1 && link.Child is { } child && CountChildren(child, edge ^ 1) >= up);
            }
        }
    }

    public static void Refute(Context parent, List<Link> culprits) =>
        Prove(parent, culprits[0], [.. culprits.SelectMany(link => link.Premises?.Members.ToArray() ?? [])], Contradiction);

    public static long CountChildren(Context context, int edge)
    {
        long count = 0;
        foreach (Link link in context.Links)
        {
            count += link.Edges.Contains(edge) ? link.Count : 0;
        }

        return count;
    }

    private void OnMember(Context context, int set)
    {
        foreach (TreeRule rule in ListOf(rules.OnNode[set]))
        {
            if (rule.Parent.Length == 1 || context.Label.ContainsAll(rule.Parent))
            {
                Fire(context, rule);
            }
        }

        foreach (LowerBound bound in ListOf(rules.Demands[set]))
        {
            var link = new Link(bound.Count, rules.AsksForValues(bound), context.Lemmas is not null) { Serves = [bound] };
            link.Premises?.Add(set);
            link.Edges.Add(TreeRules.EdgeOf(bound.Role, bound.IsInverse));
            link.Core.AddAll(bound.Filler is int filler ? [filler] : []);
            context.Links.Add(link);
            context.Version++;
        }
    }

    private static void Fire(Context context, TreeRule rule)
    {
        if (rule.IsDefinite)
        {
            Add(context, rule.Heads.Length == 0 ? Contradiction : rule.Heads[0].Atom);
        }
        else
        {
            (context.Undecided ??= []).Add(rule);
        }
    }

    private void ApplyEdgeRules(Context parent, Link link)
    {
        for (; link.EdgesSeen < link.Edges.Count; link.EdgesSeen++)
        {
            (link.ParentSeen, link.ChildSeen) = (0, 0);
            TryAll(rules.OnEdge[link.Edges[link.EdgesSeen]], parent, link);
        }

        for (; link.ParentSeen < parent.Label.Count; link.ParentSeen++)
        {
            TryAll(rules.OnParent[parent.Label[link.ParentSeen]], parent, link);
        }

        for (; !link.HasGrown && link.ChildSeen < link.Child!.Label.Count; link.ChildSeen++)
        {
            TryAll(rules.OnChild[link.Child.Label[link.ChildSeen]], parent, link);
        }
    }

    //  M ⊑ ∃R.N    M ⊑ A    N ⊑ B    A(x) ∧ R(x,y) ∧ B(y) → γ
    //  ───────────────────────────────────────────────────────
    //  M ⊑ C,  M ⊑ ∃R.(N ⊓ C)  or  M ⊑ ∃(R ⊓ S).N,  as γ is C(x), C(y) or S(x,y)
    private static void TryAll(EdgeRuleList candidates, Context parent, Link link)
    {
        foreach ((ulong edges, TreeRule rule) in candidates.Entries)
        {
            if ((edges & ~link.Edges.Sketch) != 0 || !link.Edges.ContainsAll(rule.Edges) || !parent.Label.ContainsAll(rule.Parent)
                || (rule.Child.Length > 0 && link.Child?.Label.ContainsAll(rule.Child) != true))
            {
                continue;
            }

            if (rule.IsDefinite)
            {
                Conclude(parent, link, rule, rule.Heads.Length == 0 ? (Side.Parent, Contradiction) : rule.Heads[0]);
            }
            else
            {
                (link.Undecided ??= []).Add(rule);
            }
        }
    }

    private static void Conclude(Context parent, Link link, TreeRule rule, (Side Side, int Atom) head)
    {
        if (head.Side == Side.Parent)
        {
            Prove(parent, link, rule.Parent, head.Atom);
        }
        else if (head.Side == Side.Edge
            ? link.Edges.Add(head.Atom)
            : link.Child?.Label.Contains(head.Atom) != true && link.Core.Add(head.Atom))
        {
            link.Premises?.AddAll(rule.Parent);
            link.HasGrown |= head.Side == Side.Child;
            parent.Version++;
        }
    }

    private void ApplyUpperBounds(Context parent, int index)
    {
        Link link = parent.Links[index];
        for (int i = 0; i < link.Edges.Count; i++)
        {
            int edge = link.Edges[i];
            if (rules.Allowed[edge] > 0 && link.Count > rules.Allowed[edge])
            {
                Prove(parent, link, [], Contradiction);
            }

            for (int other = parent.Links.Count - 1; other > index && rules.Allowed[edge] == 1; other--)
            {
                if (parent.Links[other] is { Count: 1 } sibling && sibling.Edges.Contains(edge))
                {
                    MergeSiblings(parent, link, sibling);
                    parent.Links.RemoveAt(other);
                }
            }

            for (int below = 0; rules.Allowed[edge ^ 1] == 1 && below < link.Child?.Links.Count; below++)
            {
                if (link.Child.Links[below] is var back && back.Edges.Contains(edge ^ 1))
                {
                    MergeIntoGrandparent(parent, link, back);
                }
            }
        }
    }

    //  M ⊑ ∃R.N    M ⊑ ∃R.N′    ≤1 R
    //  ─────────────────────────────
    //        M ⊑ ∃R.(N ⊓ N′)
    private static void MergeSiblings(Context parent, Link kept, Link merged)
    {
        // Only guessed merges split the successors of one bound between links.
        if (kept.SharesBoundWith(merged))
        {
            Refute(parent, [kept, merged]);
        }

        kept.Absorb(merged);
        parent.Version++;
    }

    //  M ⊑ ∃R.N    N ⊑ ∃(R⁻ ⊓ S).N′    ≤1 R⁻
    //  ─────────────────────────────────────
    //       M ⊑ N′    M ⊑ ∃(R ⊓ S⁻).N
    private static void MergeIntoGrandparent(Context parent, Link link, Link back)
    {
        foreach (int set in back.Core.Members)
        {
            Prove(parent, link, [], set);
        }

        foreach (int edge in back.Edges.Members)
        {
            parent.Version += link.Edges.Add(edge ^ 1) ? 1 : 0;
        }
    }

    private static void Prove(Context parent, Link link, int[] premises, int conclusion)
    {
        if (Add(parent, conclusion))
        {
            parent.Lemmas?.Add((link.Premises!.Union(premises), conclusion));
        }
    }

    private static bool Add(Context context, int set)
    {
        bool isNew = set == Contradiction ? !context.HasClash : context.Label.Add(set);
        context.HasClash |= set == Contradiction;
        context.Version += isNew ? 1 : 0;
        return isNew;
    }

    /// <summary>An undecided rule of the link, or with none of the context itself.</summary>
    private static TreeRule? FindUnmet(Context context, Link? link, bool needsHeads)
    {
        foreach (TreeRule rule in ListOf(link is null ? context.Undecided : link.Undecided))
        {
            if ((!needsHeads || rule.Heads.Length > 0) && !IsMet(rule, context, link))
            {
                return rule;
            }
        }

        return null;
    }

    private static bool IsMet(TreeRule rule, Context context, Link? link)
    {
        foreach ((Side side, int atom) in rule.Heads)
        {
            if ((side == Side.Parent ? context.Label : side == Side.Edge ? link!.Edges : link!.Child?.Label)?.Contains(atom) == true)
            {
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<T> ListOf<T>(List<T>? items) => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(items);
}
