using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>The clause set sorted by where each part applies, and the sets that the kernel adds to it.</summary>
internal sealed class Layout
{
    private static readonly SetTerm X = SetTerm.Variable(0);
    private static readonly SetTerm Y = SetTerm.Variable(1);

    private readonly List<SetSymbol> sets;
    private readonly Dictionary<int, int> goalOfState;

    public Layout(ClauseSet clauses)
    {
        Clauses = clauses;
        sets = [.. clauses.Sets];
        List<Clause> all = [];
        foreach (Clause clause in clauses.Clauses)
        {
            all.Add(clause.AppliesInTrees(sets, clauses.NamedSet) ? WithoutTestsOfConstants(clause, all) : clause);
        }

        AllClauses = [.. all];
        TreeClauses = [.. all.Where(clause => clause.AppliesInTrees(sets, clauses.NamedSet))];
        Nominals = [.. TreeClauses.SelectMany(clause => clause.Nominals(sets)).Distinct().Select(SetTerm.Element)];
        Demands = [.. clauses.LowerBounds.Where(bound => IsEdge(bound.Role))];
        Steps = [.. clauses.Goals.SelectMany(goal => goal.Steps)];
        goalOfState = clauses.Goals.SelectMany((goal, index) => goal.Steps.Select(step => (step.To, index))).Distinct().ToDictionary();
        Clause[] binary = Array.FindAll(TreeClauses, clause => clause.Variables is [Sort.Individual, Sort.Individual]);
        EdgeClauses = binary.ToLookup(clause => clause.Literals.First(IsEdgePremise).Set);
        SetLiteral[] literals = [.. TreeClauses.SelectMany(clause => clause.Literals)];
        Flags =
        [
            .. literals.Where(literal => literal.IsGround).Concat(AboutNominals(binary))
                .Select(literal => literal with { IsPositive = true }).Distinct(),
        ];
        Edges =
        [
            .. literals.Where(literal => !literal.IsGround).Select(literal => literal.Set).Concat(Demands.Select(bound => bound.Role))
                .Concat(clauses.UpperBounds.Select(bound => bound.Role)).Where(IsEdge).Distinct().OrderDescending()
                .SelectMany(set => new[] { SetLiteral.Pair(set, X, Y), SetLiteral.Pair(set, Y, X) }),
        ];
        SeesLoops = Nominals.Length > 0 || literals.Any(literal => literal is { IsPositive: true, First.IsVariable: true }
            && (literal.IsEquality ? literal.Second.IsVariable : IsEdge(literal.Set) && literal.First == literal.Second));
        Returns = clauses.Goals.SelectMany(goal =>
        {
            int[] entries = [.. goal.Steps.Where(step => IsEdge(step.Link)).Select(step => step.To).Distinct()];
            return entries.SelectMany(_ => entries, (from, to) => new GoalStep(from, NewSet(SetKind.Role), to));
        }).ToLookup(step => step.From);
    }

    public ClauseSet Clauses { get; }

    public IReadOnlyList<SetSymbol> Sets => sets;

    public Clause[] AllClauses { get; }

    /// <summary>The clauses that unnamed individuals must meet. Each speaks of one, or of two that an edge joins.</summary>
    public Clause[] TreeClauses { get; }

    /// <summary>Those about two individuals, by the set of an edge that each needs.</summary>
    public ILookup<int, Clause> EdgeClauses { get; }

    /// <summary>The constants that any node of a tree may have an edge with.</summary>
    public SetTerm[] Nominals { get; }

    /// <summary>The ground atoms that a node may rely on, which are the same for every tree.</summary>
    public SetLiteral[] Flags { get; }

    /// <summary>The atoms that may join <see cref="Request.Parent"/> and <see cref="Request.Child"/>.</summary>
    public SetLiteral[] Edges { get; }

    /// <summary>The lower bounds that ask for individuals.</summary>
    public LowerBound[] Demands { get; }

    public GoalStep[] Steps { get; }

    /// <summary>By first state. ⟨y,x⟩ is in the link if steps may lead from y in that state to x in the other.</summary>
    public ILookup<int, GoalStep> Returns { get; }

    /// <summary>Whether a clause can tell an edge from a node to itself from an edge to a copy of that node.</summary>
    public bool SeesLoops { get; }

    public bool IsEdge(int set) => set != SetLiteral.Equality && sets[set].Kind == SetKind.Role;

    /// <summary>
    /// Those of the states that belong to the first goal after the one just watched. Goals take turns, since showing that
    /// many cannot all end within a few levels is a pigeonhole problem.
    /// </summary>
    public ImmutableArray<int> NextInTurn(int[] states, ImmutableArray<int> watched)
    {
        int last = watched.IsEmpty ? -1 : goalOfState[watched[0]];
        return states is [] ? [] : [.. states.GroupBy(state => goalOfState[state]).MinBy(goal => (goal.Key <= last, goal.Key))!];
    }

    /// <summary>The sets that must hold the edge to a successor that meets the demand, each with its direction.</summary>
    public IEnumerable<(int Set, bool IsInverse)> EdgesImpliedBy(LowerBound demand) =>
    [
        (demand.Role, demand.IsInverse),
        .. from clause in EdgeClauses[demand.Role]
           where clause.Literals.Length == 2
           from head in clause.Literals
           where head.IsPositive && IsEdge(head.Set) && head.First != head.Second
           select (head.Set, demand.IsInverse != (head.First != clause.Literals.First(IsEdgePremise).First)),
    ];

    public int NewSet(SetKind kind)
    {
        sets.Add(new SetSymbol(kind, "#goal", null));
        return sets.Count - 1;
    }

    //  ¬R(x,a) ∨ φ  ⇒  ¬H(x) ∨ φ,   ¬R(x,y) ∨ ¬N(y) ∨ H(x),   N(a)
    /// <summary>A constant that is only ever tested for need not be a nominal: a set that holds it serves as well.</summary>
    private Clause WithoutTestsOfConstants(Clause clause, List<Clause> definitions)
    {
        bool IsTest(SetLiteral literal) =>
            !literal.IsPositive && IsEdge(literal.Set) && literal.First.IsVariable != literal.Second.IsVariable;
        SetLiteral Replace(SetLiteral test)
        {
            (SetTerm variable, SetTerm constant) = test.First.IsVariable ? (test.First, test.Second) : (test.Second, test.First);
            (int holder, int neighbours) = (NewSet(SetKind.Concept), NewSet(SetKind.Concept));
            definitions.Add(new Clause([], [SetLiteral.Member(holder, constant)], [], clause.Origin));
            definitions.Add(new Clause(
                [Sort.Individual, Sort.Individual],
                [test.Map(term => term == variable ? X : Y), !SetLiteral.Member(holder, Y), SetLiteral.Member(neighbours, X)],
                [],
                clause.Origin));
            return !SetLiteral.Member(neighbours, variable);
        }

        return new Clause(
            clause.Variables, [.. clause.Literals.Select(each => IsTest(each) ? Replace(each) : each)], clause.Calls, clause.Origin);
    }

    /// <summary>All that a node can tell of a nominal that is its neighbour.</summary>
    private IEnumerable<SetLiteral> AboutNominals(Clause[] binary)
    {
        IEnumerable<SetLiteral> tests = binary.SelectMany(clause => clause.Literals)
            .Where(literal => !literal.IsEquality && !(literal.Mentions(X) && literal.Mentions(Y)))
            .Concat(Demands.Where(demand => demand.Filler is not null).Select(demand => SetLiteral.Member(demand.Filler!.Value, X)));
        return Nominals.SelectMany((nominal, index) => tests.Select(test => test.Map(term => term.IsVariable ? nominal : term)).Concat(
            Nominals.Take(index).Where(other => !Clauses.AreDistinct(other.Index, nominal.Index))
                .Select(other => SetLiteral.Pair(SetLiteral.Equality, other, nominal))));
    }

    private static bool IsEdgePremise(SetLiteral literal) =>
        literal is { IsPositive: false, First.IsVariable: true, Second.IsVariable: true } && literal.First != literal.Second;
}
