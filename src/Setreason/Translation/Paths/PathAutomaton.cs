using Setreason.Model;

namespace Setreason.Translation;

/// <summary>
/// An automaton for a regular role expression, of linear size. A label is a role, for a move along one of its pairs, or a
/// concept, for a test that stays in place.
/// </summary>
/// <param name="limits">Bounds its size.</param>
/// <param name="chains">If given, a role that chains imply is replaced by the automaton of those chains.</param>
internal sealed class PathAutomaton(ReasonerLimits limits, RolePaths? chains = null)
{
    public int StateCount { get; private set; }

    public List<(int From, Construct Label, int To)> Steps { get; } = [];

    public int NewState() => StateCount++;

    /// <summary>Adds the role's paths between two states. No step enters the first, or leaves the second, unless they are one.</summary>
    public void Add(int from, Role role, int to)
    {
        limits.CheckStack();
        switch (role = PathTerms.PushInverse(role))
        {
            case RoleComposition path:
                AddSequence(from, path.Operands.IsEmpty ? [Concept.Top.Identity()] : path.Operands, to);
                break;
            case RestrictedRole restricted:
                Role[] parts = [restricted.Domain.Identity(), restricted.Operand, restricted.Range.Identity()];
                AddSequence(from, [.. parts.Where((part, index) => index == 1 || part.Parts[0] != Concept.Top)], to);
                break;
            case RoleUnion union:
                foreach (Role option in union.Operands)
                {
                    Add(from, option, to);
                }

                break;
            case RoleClosure closure when from == to:
                Add(from, closure.Operand, to);
                break;
            case RoleClosure closure:
                int loop = NewState();
                AddStep(from, Concept.Top, loop);
                Add(loop, closure.Operand, loop);
                AddStep(loop, Concept.Top, to);
                break;
            case IdentityRole test:
                AddStep(from, test.Concept, to);
                break;
            case Role when chains?.IsComposite(role) == true:
                AddChains(from, chains.AutomatonOf(DirectedRole.Of(role)!.Value), to);
                break;
            default:
                AddStep(from, role, to);
                break;
        }
    }

    private void AddSequence(int from, ImmutableArray<Role> steps, int to)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            int next = i == steps.Length - 1 ? to : NewState();
            Add(from, steps[i], next);
            from = next;
        }
    }

    private void AddChains(int from, RoleAutomaton automaton, int to)
    {
        int[] states = [.. automaton.IsFinal.Select((_, state) => state == 0 ? from : NewState())];
        foreach ((int before, DirectedRole edge, int after) in automaton.Steps)
        {
            AddStep(states[before], edge.Term, states[after]);
        }

        foreach (int final in states.Where((_, state) => automaton.IsFinal[state]))
        {
            AddStep(final, Concept.Top, to);
        }
    }

    private void AddStep(int from, Construct label, int to)
    {
        if (Steps.Count >= limits.MaxPatternStates)
        {
            throw new LimitExceededException(nameof(limits.MaxPatternStates), limits.MaxPatternStates, "A path has too many steps");
        }

        // A test that leads back to its own state gets nowhere.
        if (from != to || label is Role)
        {
            Steps.Add((from, label, to));
        }
    }
}
