namespace Setreason.Sets;

/// <summary>
/// A goal that may not be put off for ever: no infinite sequence of its steps exists, whether it runs round a cycle or
/// through ever new individuals. The clauses say which steps must be taken. This says only that they come to an end.
/// </summary>
public sealed class Goal
{
    internal Goal(ImmutableArray<GoalStep> steps, Statement? origin)
    {
        Steps = steps;
        Origin = origin;
    }

    /// <summary>The ways to pass the goal on.</summary>
    public ImmutableArray<GoalStep> Steps { get; }

    /// <summary>The axiom that it came from, if any.</summary>
    public Statement? Origin { get; }
}

/// <summary>Each ⟨x,y⟩ in the link is a step from x in one state to y in another. The clauses put y in that state.</summary>
/// <param name="From">The state before the step, which is a set of individuals.</param>
/// <param name="Link">A set of pairs; or a set of individuals, for a step that stays where it is.</param>
/// <param name="To">The state after it.</param>
public readonly record struct GoalStep(int From, int Link, int To);
