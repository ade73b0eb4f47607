using Setreason.Datatypes;
using Setreason.Model;

namespace Setreason.Translation;

/// <summary>Joins automata with empty moves, then makes the result small, since each state costs a set wherever it is used.</summary>
internal sealed class RoleAutomatonBuilder(ReasonerLimits limits)
{
    public const int Start = 0;
    public const int End = 1;

    private readonly List<List<(DirectedRole Edge, int To)>> moves = [[], []];
    private readonly List<List<int>> emptyMoves = [[], []];

    public void AddStep(int from, DirectedRole edge, int to) => moves[from].Add((edge, to));

    public void AddPath(int from, RoleAutomaton[] parts, int to)
    {
        foreach (RoleAutomaton part in parts)
        {
            int first = moves.Count, after = first + part.IsFinal.Length;
            while (moves.Count <= after)
            {
                moves.Add([]);
                emptyMoves.Add([]);
            }

            emptyMoves[from].Add(first);
            foreach ((int source, DirectedRole edge, int target) in part.Steps)
            {
                AddStep(first + source, edge, first + target);
            }

            foreach (int final in Enumerable.Range(0, part.IsFinal.Length).Where(state => part.IsFinal[state]))
            {
                emptyMoves[first + final].Add(after);
            }

            from = after;
        }

        emptyMoves[from].Add(to);
        if (moves.Count > limits.MaxPatternStates)
        {
            throw new LimitExceededException(
                nameof(limits.MaxPatternStates), limits.MaxPatternStates, "The chains that imply a role nest too much");
        }
    }

    /// <param name="isSubRole">Whether every edge of the first role is also an edge of the second.</param>
    public RoleAutomaton Finish(Func<DirectedRole, DirectedRole, bool> isSubRole)
    {
        RoleAutomaton plain = MergeAlike(Explore(deterministic: false, int.MaxValue)!);
        RoleAutomaton best = Explore(deterministic: true, 4 * moves.Count) is { } subsets && MergeAlike(subsets) is var minimal
            && minimal.Steps.Length < plain.Steps.Length ? minimal : plain;
        return best with
        {
            Steps =
            [
                .. best.Steps.GroupBy(step => (step.From, step.To)).SelectMany(parallel => parallel.Where(step =>
                    !parallel.Any(other => isSubRole(step.Edge, other.Edge) && !isSubRole(other.Edge, step.Edge)))),
            ],
        };
    }

    /// <summary>Removes the empty moves. Each new state is a set of old ones. Null if there would be too many.</summary>
    private RoleAutomaton? Explore(bool deterministic, int maxStates)
    {
        List<int[]> states = [Closure([Start])];
        var numbers = new Dictionary<int[], int>(SequenceComparer.Instance);
        var numbersBySeeds = new Dictionary<int[], int>(SequenceComparer.Instance);
        var steps = new HashSet<(int, DirectedRole, int)>();
        for (int from = 0; from < states.Count && states.Count <= maxStates; from++)
        {
            var outgoing = states[from].SelectMany(state => moves[state]);
            foreach (var group in outgoing.GroupBy(move => (move.Edge, deterministic ? 0 : move.To), move => move.To))
            {
                int[] seeds = [.. group];
                if (!numbersBySeeds.TryGetValue(seeds, out int to))
                {
                    int[] target = Closure(seeds);
                    if (numbers.TryAdd(target, states.Count))
                    {
                        states.Add(target);
                    }

                    numbersBySeeds[seeds] = to = numbers[target];
                }

                steps.Add((from, group.Key.Edge, to));
            }
        }

        return states.Count > maxStates ? null : new RoleAutomaton([.. states.Select(state => state.Contains(End))], [.. steps]);
    }

    /// <summary>The states that empty moves reach, without those that neither end a path nor take a step.</summary>
    private int[] Closure(int[] seeds)
    {
        var reached = new HashSet<int>(seeds);
        var pending = new Stack<int>(reached);
        while (pending.TryPop(out int state))
        {
            foreach (int to in emptyMoves[state])
            {
                if (reached.Add(to))
                {
                    pending.Push(to);
                }
            }
        }

        int[] useful = [.. reached.Where(state => state == End || moves[state].Count > 0)];
        Array.Sort(useful);
        return useful;
    }

    /// <summary>Merges states that no run can tell apart, by refining a partition until it is stable.</summary>
    private static RoleAutomaton MergeAlike(RoleAutomaton automaton)
    {
        var edges = new Interner<DirectedRole>();
        var stepsFrom = automaton.Steps.ToLookup(step => step.From, step => (Edge: edges.Intern(step.Edge), step.To));
        int[] block = [.. automaton.IsFinal.Select((isFinal, state) => state == Start ? 0 : isFinal ? 1 : 2)];
        for (int count = 0, before = -1; count != before;)
        {
            var behaviours = new Interner<string>();
            int[] coarse = block;
            block = [.. coarse.Select((own, state) =>
                behaviours.Intern(
                    $"{own}:{string.Join(' ', stepsFrom[state].Select(step => (step.Edge, coarse[step.To])).Distinct().Order())}"))];
            (before, count) = (count, behaviours.Count);
        }

        bool[] isFinal = new bool[block.Max() + 1];
        for (int state = 0; state < block.Length; state++)
        {
            isFinal[block[state]] = automaton.IsFinal[state];
        }

        return new RoleAutomaton(
            [.. isFinal], [.. automaton.Steps.Select(step => (block[step.From], step.Edge, block[step.To])).Distinct()]);
    }
}
