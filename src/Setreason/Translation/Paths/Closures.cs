using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>Translates ∀R*.C, which takes only clauses, and ∃R*.C, which also takes a <see cref="Goal"/>.</summary>
internal sealed class Closures(ClauseSetBuilder builder, Clausifier clausifier)
{
    private static readonly SetTerm X = Claim.X;
    private static readonly SetTerm Y = Claim.Y;

    private ReasonerLimits Limits => builder.Settings.Limits;

    //  Q ⊑ C ⊓ ∀R.Q
    /// <summary>A set whose members satisfy ∀R*.C.</summary>
    public int GuardOf(RoleClosure closure, Claim filler)
    {
        (Concept marker, int guard) = NewMarker();
        clausifier.Add(Given(guard), [filler]);
        clausifier.Add(Given(guard), [!Claim.That(PathTerms.Some(closure.Operand, !marker, Limits), X)]);
        return guard;
    }

    //  ¬C ⊔ ∃R.Q ⊑ Q
    /// <summary>A set that holds whatever fails ∀R*.C.</summary>
    public int ViolatorsOf(RoleClosure closure, Claim filler)
    {
        (Concept marker, int violators) = NewMarker();
        ClauseDraft concluded = new ClauseDraft([Sort.Individual]).With(SetLiteral.Member(violators, X));
        clausifier.Add(concluded.With(), [filler]);
        clausifier.Add(concluded, [!Claim.That(PathTerms.Some(closure.Operand, marker, Limits), X)]);
        return violators;
    }

    /// <summary>A set whose members satisfy ∃R*.C. Each state of R*'s automaton takes a step, unless it is the first and C holds.</summary>
    public int Pursue(RoleClosure closure, Claim filler)
    {
        if (!builder.Settings.Has(KernelFeatures.Goals))
        {
            throw new UntranslatableException(
                $"it asks for a path in '{closure}', which is outside DL4, and the kernel '{builder.Settings.KernelName}' follows none")
            {
                IsExistential = true,
            };
        }

        var automaton = new PathAutomaton(Limits);
        int start = automaton.NewState();
        automaton.Add(start, closure.Operand, start);
        int[] states = [.. Enumerable.Range(0, automaton.StateCount).Select(_ => builder.NewSet(SetKind.Concept))];
        if (!automaton.Steps.Exists(step => step.Label is Role))
        {
            clausifier.Add(Given(states[start]), [filler]);
            return states[start];
        }

        ClauseDraft[] choices = Array.ConvertAll(states, Given);
        var steps = ImmutableArray.CreateBuilder<GoalStep>();
        foreach ((int from, Construct label, int to) in automaton.Steps)
        {
            int chosen = builder.NewSet(SetKind.Concept);
            choices[from].Literals.Add(SetLiteral.Member(chosen, X));
            steps.Add(new GoalStep(
                states[from], label is Role role ? Move(chosen, role, states[to]) : Stay(chosen, label, states[to]), states[to]));
        }

        for (int state = 0; state < states.Length; state++)
        {
            clausifier.Add(choices[state], state == start ? [filler] : []);
        }

        builder.Goals.Add(new Goal(steps.ToImmutable(), builder.Origin));
        return states[start];
    }

    private int Stay(int chosen, Construct test, int next)
    {
        clausifier.Add(Given(chosen), [Claim.That(test, X)]);
        clausifier.Add(Given(chosen).With(SetLiteral.Member(next, X)), []);
        return chosen;
    }

    private int Move(int chosen, Role role, int next)
    {
        int link = builder.NewSet(SetKind.Role);
        ClauseDraft linked = new ClauseDraft([Sort.Individual, Sort.Individual]).With(!SetLiteral.Pair(link, X, Y));
        clausifier.Add(linked.With(), [Claim.That(role, X, Y)]);
        clausifier.Add(linked.With(SetLiteral.Member(next, Y)), []);
        builder.LowerBounds.Add(new LowerBound(chosen, 1, link, isInverse: false, filler: null, builder.Origin));
        builder.HasUnnamedSuccessors = true;
        return link;
    }

    private (Concept Marker, int Set) NewMarker()
    {
        var marker = (Concept)builder.NewMarker(Sort.Individual);
        return (marker, builder.SetOf(marker));
    }

    private static ClauseDraft Given(int set) => new ClauseDraft([Sort.Individual]).With(!SetLiteral.Member(set, X));
}
