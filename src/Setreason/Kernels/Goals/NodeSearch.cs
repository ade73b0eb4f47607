using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Searches for one node of a tree, with its children, under the hypothesis that no child matches certain patterns.</summary>
internal sealed class NodeSearch
{
    private static readonly SetTerm Other = SetTerm.Variable(0);

    private readonly Layout layout;
    private readonly Fragment fragment;
    private readonly SetTerm node;
    private readonly int[] ends;
    private readonly SetLiteral endsHere;
    private readonly SetLiteral isOrphan;
    private readonly Dictionary<Request, SetLiteral> hypotheses = [];

    // By state: the node owes the goal, and a child inherits it.
    private readonly Dictionary<int, (SetLiteral Owes, int Heirs)> watches;

    public NodeSearch(Layout layout)
    {
        this.layout = layout;
        fragment = Fragment.OfNode(layout);
        (node, ends) = (SetTerm.Element(fragment.Node), [fragment.Parent, fragment.Node]);
        (endsHere, isOrphan) = (NewFlag(), NewFlag());
        watches = layout.Steps.SelectMany(step => new[] { step.From, step.To }).Distinct()
            .ToDictionary(state => state, _ => (NewFlag(), layout.NewSet(SetKind.Concept)));
        SetLiteral[] isNoChild =
            [.. fragment.Exits.Concat(layout.SeesLoops ? [fragment.Node] : []).Select(element => Same(Other, SetTerm.Element(element)))];
        foreach ((int from, int link, int to) in layout.Steps)
        {
            fragment.Add(!watches[from].Owes, !SetLiteral.Member(link, node), watches[to].Owes);
            if (layout.IsEdge(link))
            {
                fragment.Add([!watches[from].Owes, !SetLiteral.Pair(link, node, Other), Inherits(to), .. isNoChild]);
            }
        }

        foreach ((int from, int link, int to) in layout.Returns.SelectMany(returns => returns))
        {
            fragment.Add(!Inherits(from), !SetLiteral.Pair(link, Other, node), watches[to].Owes);
        }

        foreach (int state in watches.Keys)
        {
            fragment.Add(!endsHere, !Inherits(state));
        }

        // Any node of a model is an orphan, if an element of a second copy of the model plays its parent.
        foreach (SetLiteral tie in layout.Edges.Concat(layout.Nominals.Select(nominal => Same(Request.Parent, nominal))))
        {
            fragment.Add(!isOrphan, !tie.Instantiate(ends));
        }
    }

    /// <param name="request">What the node must meet.</param>
    /// <param name="excluded">The patterns that no child may match; null if no child may inherit a watch.</param>
    /// <param name="culprits">If there is no such node, a part of the request that is enough for that.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Sketch? TryMeet(Request request, List<Request>? excluded, out Request? culprits, CancellationToken cancellation)
    {
        SearchResult result = fragment.Search(
            [
                .. excluded?.Select(HypothesisAgainst) ?? [endsHere],
                isOrphan with { IsPositive = request.IsOrphan },
                .. request.Owed.Select(state => watches[state].Owes),
                .. request.Literals.Select(literal => literal.Instantiate(ends)),
            ],
            out Sketch? sketch,
            cancellation);
        HashSet<SetLiteral> blamed = [.. result.Culprits];
        culprits = sketch is not null ? null : new Request(
            [.. request.Literals.Where(literal => blamed.Contains(literal.Instantiate(ends)))],
            [.. request.Owed.Where(state => blamed.Contains(watches[state].Owes))]);
        return sketch;
    }

    /// <summary>Makes a pattern of the part of a request that failed, leaving out each literal without which it still fails.</summary>
    public Request Generalize(Request failure, Request request, List<Request>? excluded, CancellationToken cancellation)
    {
        // One lemma that holds below any parent is worth many that each speak of some edge.
        Request orphan = request with { Literals = request.Literals.RemoveAll(literal => literal.Mentions(Request.Parent)) };
        if (!failure.IsOrphan && TryMeet(orphan, excluded, out Request? anywhere, cancellation) is null)
        {
            failure = anywhere!;
        }

        foreach (SetLiteral literal in failure.Literals.Reverse().Where(literal => failure.Literals.Contains(literal)))
        {
            TryMeet(failure with { Literals = failure.Literals.Remove(literal) }, excluded, out Request? smaller, cancellation);
            failure = smaller ?? failure;
        }

        // A clause about two individuals needs an edge between them.
        return failure.IsOrphan || failure.Literals.Any(IsEdge)
            ? failure
            : failure with { Literals = failure.Literals.Add(request.Literals.First(IsEdge)) };
    }

    /// <summary>Tells both fragments that in any model, only a nominal matches the pattern.</summary>
    public void Learn(Request pattern, Fragment constants)
    {
        IEnumerable<SetLiteral> denial =
            pattern.Literals.Select(literal => !literal).Concat(layout.Nominals.Select(nominal => Same(Request.Child, nominal)));
        SetLiteral[] lemma = pattern.IsOrphan
            ? [.. denial.Select(literal => literal.Map(term => term == Request.Child ? Other : term))]
            : [.. denial, .. layout.SeesLoops ? new[] { Same(Request.Parent, Request.Child) } : []];
        fragment.Add(lemma);
        constants.Add(lemma);
    }

    private static bool IsEdge(SetLiteral literal) =>
        literal.IsPositive && literal.Mentions(Request.Parent) && literal.Mentions(Request.Child);

    private static SetLiteral Same(SetTerm one, SetTerm other) => SetLiteral.Pair(SetLiteral.Equality, one, other);

    private SetLiteral HypothesisAgainst(Request pattern)
    {
        if (!hypotheses.TryGetValue(pattern, out SetLiteral hypothesis))
        {
            hypotheses[pattern] = hypothesis = NewFlag();
            fragment.Add(
            [
                !hypothesis,
                .. pattern.Owed.Select(state => !Inherits(state)),
                .. pattern.Literals.Select(literal =>
                    !literal.Map(term => term == Request.Parent ? node : term == Request.Child ? Other : term)),
            ]);
        }

        return hypothesis;
    }

    private SetLiteral Inherits(int state) => SetLiteral.Member(watches[state].Heirs, Other);

    private SetLiteral NewFlag() => SetLiteral.Member(layout.NewSet(SetKind.Concept), node);
}
