using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// A finite piece of a model, which the default kernel searches: some centres, and their neighbours. The centres are all
/// the constants, or else one node of a tree. A centre gets witnesses once a branch leaves one of its lower bounds unmet.
/// </summary>
internal sealed class Fragment
{
    private readonly List<Element> ownElements = [];
    private readonly List<Clause> clauses;
    private readonly List<DistinctGroup> groups;
    private readonly LowerBound[] valueDemands;
    private readonly Cycles cycles;
    private readonly Witnessing witnessing;
    private LearningSaturation? saturation;
    private int clausesLoaded;

    private Fragment(Layout layout, bool isNode)
    {
        Layout = layout;
        clauses = [.. isNode ? layout.TreeClauses : layout.AllClauses];
        groups = [.. layout.Clauses.DistinctGroups];
        valueDemands = [.. layout.Clauses.LowerBounds.Where(bound => !layout.IsEdge(bound.Role))];
        (cycles, witnessing) = (new Cycles(this), new Witnessing(this));
        (Parent, Node) = isNode ? (NewElement(), NewElement()) : (Branch.Any, Branch.Any);
        Exits = isNode ? [Parent, .. layout.Nominals.Select(nominal => nominal.Index)] : [];
        groups.AddRange(Exits.Select(exit => new DistinctGroup([exit, Node], null)));
    }

    public Layout Layout { get; }

    /// <summary>The one centre; <see cref="Branch.Any"/> if the constants are the centres.</summary>
    public int Node { get; }

    /// <summary>The neighbour of that one centre that is not its child.</summary>
    public int Parent { get; }

    /// <summary>Its neighbours that are no children: the parent, and the nominals. None if the constants are the centres.</summary>
    public int[] Exits { get; }

    public long Size => saturation!.Size;

    public IReadOnlyDictionary<int, Literal> ComputedValues => saturation!.ComputedValues;

    /// <summary>The trunk as of the last search.</summary>
    public Branch Trunk => saturation!.Trunk;

    public bool IsNode => Node != Branch.Any;

    private int ConstantCount => Layout.Clauses.Elements.Count;

    public static Fragment OfConstants(Layout layout) => new(layout, isNode: false);

    /// <summary>It keeps the constants, without their facts, so that ground literals mean the same in both fragments.</summary>
    public static Fragment OfNode(Layout layout) => new(layout, isNode: true);

    public bool IsCentre(int element) => IsNode ? element == Node : element < ConstantCount;

    public bool IsOwn(int element) => element >= ConstantCount && element < ConstantCount + ownElements.Count;

    /// <summary>Adds a clause whose variables, if any, are individuals numbered from 0.</summary>
    public void Add(params IEnumerable<SetLiteral> literals)
    {
        ImmutableArray<SetLiteral> all = [.. literals.Distinct()];
        int variables = all.SelectMany(literal => new[] { literal.First, literal.Second }).Distinct().Count(term => term.IsVariable);
        clauses.Add(new Clause([.. Enumerable.Repeat(Sort.Individual, variables)], all, [], null));
    }

    /// <summary>Adds a ground clause that comes from an axiom.</summary>
    public void Add(Statement? origin, SetLiteral one, SetLiteral other) => clauses.Add(new Clause([], [one, other], [], origin));

    public void Add(DistinctGroup group) => groups.Add(group);

    public int NewElement()
    {
        ownElements.Add(new Element(ElementKind.Unnamed, null));
        return ConstantCount + ownElements.Count - 1;
    }

    public Saturation Saturate(CancellationToken cancellation)
    {
        if (saturation is null || clausesLoaded < clauses.Count)
        {
            ClauseSet snapshot = Snapshot();
            (saturation ??= new LearningSaturation(snapshot)).TryExtend(snapshot, cancellation);
            clausesLoaded = clauses.Count;
        }

        return saturation;
    }

    /// <summary>Finds a branch on which each centre has the neighbours that it needs, and no goal runs in a circle.</summary>
    public SearchResult Search(IReadOnlyList<SetLiteral> assumptions, out Sketch? sketch, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            SearchResult result = Saturate(cancellation).Search(assumptions, cancellation);
            sketch = result.Branch is null ? null : new Sketch(this, result.Branch, cancellation);
            if (sketch is null
                || !(witnessing.Meet(sketch.Unmet) || cycles.Forbid(sketch) || (IsNode && AddReturns(sketch, assumptions))))
            {
                return result;
            }
        }
    }

    /// <summary>Where steps lead to an exit although that is assumed not to happen, says that they do.</summary>
    private bool AddReturns(Sketch sketch, IReadOnlyList<SetLiteral> assumptions)
    {
        int before = clauses.Count;
        foreach (int state in sketch.StatesAt(Node))
        {
            foreach ((GoalStep back, int exit) in Layout.Returns[state].SelectMany(_ => Exits, (back, exit) => (back, exit)))
            {
                int end = sketch.RepresentativeOf(exit);
                if (sketch.FindPath((Node, state), (end, back.To)) is { } path
                    && assumptions.Contains(!SetLiteral.Ground(back.Link, Node, exit)))
                {
                    Add([.. path.Select(literal => !literal), SetLiteral.Ground(back.Link, Node, end)]);
                }
            }
        }

        return clauses.Count > before;
    }

    private ClauseSet Snapshot()
    {
        ClauseSet given = Layout.Clauses;
        return new ClauseSet
        {
            Elements = new ListSnapshot<Element>(given.Elements, new ListSnapshot<Element>(ownElements)),
            Sets = new ListSnapshot<SetSymbol>(Layout.Sets),
            Facts = IsNode ? [] : given.Facts,
            Clauses = new ListSnapshot<Clause>(clauses),
            DistinctGroups = new ListSnapshot<DistinctGroup>(groups),
            UpperBounds = given.UpperBounds,
            LowerBounds = valueDemands,
            UnnamedPart = UnnamedPart.Finite,
            UniqueNames = given.UniqueNames,
            Limits = given.Limits,
            NamedSet = given.NamedSet,
            MaxThreads = given.MaxThreads,
            Progress = given.Progress,
        };
    }
}
