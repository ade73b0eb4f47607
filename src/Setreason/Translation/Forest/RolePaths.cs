using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Reads composite roles without the edges that their chains would add, since those edges break the shape of the trees.
/// What ∀R.C would pass along one such edge is passed step by step instead, through a set for each state of R's automaton.
/// </summary>
internal sealed class RolePaths(ClauseSetBuilder builder, Semantics semantics, Clausifier clausifier, RoleBox roles)
{
    private static readonly SetTerm X = Claim.X;
    private static readonly SetTerm Y = Claim.Y;

    private readonly HashSet<RoleName> exposed = [];
    private readonly Dictionary<(int? Source, DirectedRole Role), int> reached = [];

    public bool IsComposite(Construct role) => DirectedRole.Of(role) is { } directed && roles.IsComposite(directed.Name);

    public RoleAutomaton AutomatonOf(DirectedRole role) => roles.AutomatonOf(role);

    /// <summary>Takes the requirement if it is an inclusion of role names: a chain is left to the automata.</summary>
    public bool TryAddInclusion(Requirement requirement)
    {
        if (!RoleBox.TryRead(requirement, out DirectedRole[] steps, out DirectedRole super))
        {
            return false;
        }

        if (super.Name == Role.Bottom)
        {
            Concept start = Enumerable.Reverse(steps).Aggregate((Concept)Concept.Top, (rest, step) => step.Term.Some(rest));
            clausifier.Add(new ClauseDraft([Sort.Individual]), [!Claim.That(start, X)]);
        }
        else if (!RoleBox.IsChain(steps))
        {
            clausifier.Add(Trusted(2), requirement.Claims.AsSpan());
        }

        return true;
    }

    /// <summary>A set whose members satisfy ∀R.C.</summary>
    public int GuardOf(Meaning.Every every)
    {
        int guard = builder.NewSet(SetKind.Concept);
        int successors = Spread(guard, DirectedRole.Of(every.Role)!.Value);
        clausifier.Add(new ClauseDraft([Sort.Individual]).With(!SetLiteral.Member(successors, X)), [every.Filler]);
        return guard;
    }

    /// <summary>A set that holds whatever fails ∀R.C: it is spread backwards from what fails C.</summary>
    public int ViolatorsOf(Meaning.Every every)
    {
        Claim filler = every.Filler;
        int? source = null;
        switch (semantics.Unwrap(ref filler))
        {
            case Meaning.Any { Options: [] }:
                break;
            case Meaning.Plain { Literal: { IsPositive: false, IsEquality: false } literal } when filler.Term is Concept:
                source = literal.Set;
                break;
            default:
                source = builder.NewSet(SetKind.Concept);
                clausifier.Add(new ClauseDraft([Sort.Individual]).With(SetLiteral.Member(source.Value, X)), [every.Filler]);
                break;
        }

        return Spread(source, DirectedRole.Of(every.Role)!.Value.Inverse);
    }

    /// <summary>A set of pairs that, assumed of one pair, keeps that pair out of the role.</summary>
    public int GuardAgainst(DirectedRole role)
    {
        int guard = builder.NewSet(SetKind.Role), start = builder.NewSet(SetKind.Concept);
        clausifier.Add(Trusted(2).With(!SetLiteral.Pair(guard, X, Y), SetLiteral.Member(start, X)), []);
        clausifier.Add(Trusted(2).With(!SetLiteral.Pair(guard, X, Y), !SetLiteral.Member(Spread(start, role), Y)), []);
        return guard;
    }

    /// <summary>Makes every pair of named individuals in the role an edge, by running the automaton from each name.</summary>
    public void Expose(RoleName role)
    {
        if (!roles.IsComposite(role) || !exposed.Add(role))
        {
            return;
        }

        RoleAutomaton automaton = roles.AutomatonOf(new DirectedRole(role, false));
        int named = builder.RequireNamedSet();
        int[] states = [.. automaton.IsFinal.Select((_, state) => state == 0 ? named : builder.NewSet(SetKind.Path))];
        var z = SetTerm.Variable(2);
        foreach ((int from, DirectedRole edge, int to) in automaton.Steps)
        {
            SetTerm here = from == 0 ? X : Y;
            clausifier.Add(
                Trusted(3).With(!SetLiteral.Pair(states[from], X, here), SetLiteral.Pair(states[to], X, z)),
                [!Claim.That(edge.Term, here, z)]);
        }

        foreach (int final in states.Where((_, state) => automaton.IsFinal[state]))
        {
            clausifier.Add(Trusted(2).With(!SetLiteral.Pair(final, X, Y), !SetLiteral.Member(named, Y)), [Claim.That(role, X, Y)]);
        }

        List<(int From, SetLiteral? Label, int To)> steps =
            [.. automaton.Steps.Select(step => (step.From, step.Edge.LiteralIn(builder), step.To))];
        builder.Detours.Add(new Detours(builder, new Walk(clausifier, states, steps.FindAll(step => step.Label is not null))));
        builder.WalksAnywhere |= automaton.Steps.Any(step => step.Edge.Name == Role.Top);
    }

    /// <summary>A clause may test a composite role only between named individuals, where all its pairs can be made edges.</summary>
    public void CheckReadsOfCompositeRoles(ClauseDraft draft)
    {
        bool IsNamed(SetTerm term) => builder.IsNamedIn(draft, term);

        foreach (SetLiteral literal in draft.Literals)
        {
            if (!draft.IsTrusted && !literal.IsPositive && !literal.IsEquality && builder.Sets[literal.Set].Term is RoleName role
                && roles.IsComposite(role))
            {
                Expose(IsNamed(literal.First) && IsNamed(literal.Second) ? role : throw NotSimple(role, "tested in this way"));
            }
        }
    }

    public void CheckCountable(Construct role)
    {
        if (IsComposite(role))
        {
            throw NotSimple(DirectedRole.Of(role)!.Value.Name, "counted");
        }
    }

    /// <summary>A set that holds whatever the role leads to from the source, or from any individual.</summary>
    private int Spread(int? source, DirectedRole role)
    {
        if (reached.TryGetValue((source, role), out int target))
        {
            return target;
        }

        RoleAutomaton automaton = roles.AutomatonOf(role);
        int?[] states = [.. automaton.IsFinal.Select((_, state) => state == 0 ? source : builder.NewSet(SetKind.Concept))];
        foreach ((int from, DirectedRole edge, int to) in automaton.Steps)
        {
            ClauseDraft draft = Trusted(2).With(SetLiteral.Member(states[to]!.Value, Y));
            clausifier.Add(states[from] is int before ? draft.With(!SetLiteral.Member(before, X)) : draft, [!Claim.That(edge.Term, X, Y)]);
            builder.HasNominals |= edge.Name == Role.Top;
        }

        int[] finals = [.. states.Where((_, state) => automaton.IsFinal[state]).Select(set => set!.Value)];
        target = finals.Length == 1 ? finals[0] : builder.NewSet(SetKind.Concept);
        foreach (int final in finals.Where(final => final != target))
        {
            clausifier.Add(Trusted(1).With(!SetLiteral.Member(final, X), SetLiteral.Member(target, X)), []);
        }

        return reached[(source, role)] = target;
    }

    private UntranslatableException NotSimple(RoleName role, string use)
    {
        Statement cause = roles.CauseOfComposite(role);
        string place = cause.Origin.IsKnown ? $" at {cause.Origin}" : "";
        return new UntranslatableException($"'{role}' is transitive or implied by a chain ({cause.Axiom}{place}), so it cannot be {use}");
    }

    private static ClauseDraft Trusted(int variables) => new([.. Enumerable.Repeat(Sort.Individual, variables)]) { IsTrusted = true };
}
