using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Derives the pairs that a path links, for a rule or a query that reads them, by running its automaton from each
/// individual. Where successors may have no end, that is done for named individuals only.
/// </summary>
internal sealed class PathPairs(ClauseSetBuilder builder, Clausifier clausifier)
{
    private static readonly SetTerm X = Claim.X;
    private static readonly SetTerm Y = Claim.Y;

    private readonly Dictionary<Role, int> setOfPath = [];
    private readonly Dictionary<int, Role> pathOfSet = [];
    private readonly HashSet<int> defined = [];

    /// <summary>The literal for a claim that a pair is not in the path. No set of pairs can make it true that a pair is.</summary>
    public SetLiteral Deny(Role path, Claim claim)
    {
        if (claim.IsPositive)
        {
            throw new UntranslatableException($"it asks for a path in '{path}' between individuals that it does not name");
        }

        if (!setOfPath.TryGetValue(path, out int set))
        {
            setOfPath[path] = set = builder.NewSet(SetKind.Role);
            pathOfSet[set] = path;
        }

        return !SetLiteral.Pair(set, claim.First, claim.Second);
    }

    /// <summary>Defines the sets that the clause is the first to read, and refuses it if they would lack pairs that it sees.</summary>
    public void DefineFor(ClauseDraft draft)
    {
        for (int i = 0; pathOfSet.Count > 0 && i < draft.Literals.Count; i++)
        {
            SetLiteral literal = draft.Literals[i];
            if (literal.IsPositive || !pathOfSet.TryGetValue(literal.Set, out Role? path))
            {
                continue;
            }

            if (builder.IsForest && !(builder.IsNamedIn(draft, literal.First) && builder.IsNamedIn(draft, literal.Second)))
            {
                throw new UntranslatableException($"it tests the path '{path}' between two individuals that need not be named");
            }

            if (defined.Add(literal.Set))
            {
                Define(path, literal.Set);
            }
        }
    }

    private void Define(Role path, int pairs)
    {
        var automaton = new PathAutomaton(builder.Settings.Limits, clausifier.Paths);
        (int start, int end) = (automaton.NewState(), automaton.NewState());
        automaton.Add(start, path, end);
        int[] states =
        [
            .. Enumerable.Range(0, automaton.StateCount).Select(state => builder.IsForest
                ? state == start ? builder.RequireNamedSet() : builder.NewSet(SetKind.Path)
                : state == start ? Walk.Everyone : state == end ? pairs : builder.NewSet(SetKind.Role)),
        ];
        var walk = new Walk(clausifier, states, [.. automaton.Steps.Select(step => (step.From, Read(step.Label), step.To))]);
        walk.Steps.ForEach(step => walk.Advance(step.From, step.Label, step.To));
        if (builder.IsForest)
        {
            walk.Write(!SetLiteral.Pair(states[end], X, Y), !SetLiteral.Member(states[start], Y), SetLiteral.Pair(pairs, X, Y));
            builder.Detours.Add(new Detours(builder, walk));
        }
    }

    /// <summary>A literal that holds wherever the label does; null if that is everywhere.</summary>
    private SetLiteral? Read(Construct label)
    {
        if (label == Concept.Top)
        {
            return null;
        }

        if (DirectedRole.Of(label)?.LiteralIn(builder) is { } edge)
        {
            return edge;
        }

        Claim claim = Claim.That(label, X).Generic;
        var literal = SetLiteral.Pair(builder.NewSet(ClauseSetBuilder.KindOf(label)), claim.First, claim.Second);
        clausifier.Add(new ClauseDraft(claim.Sorts).With(literal), [!claim]);
        return literal;
    }
}
