using System.Runtime.CompilerServices;

namespace Setreason;

/// <summary>Bounds on the work that input may ask for. Past one, the reasoner throws <see cref="LimitExceededException"/>.</summary>
public sealed record ReasonerLimits
{
    /// <summary>How deep terms may nest, and how many variables one rule or role chain may have.</summary>
    public int MaxNestingDepth { get; init; } = 1_000;

    /// <summary>How many distinct individuals or values one cardinality may make the reasoner build.</summary>
    public int MaxCardinality { get; init; } = 100_000;

    /// <summary>How many facts and clause instances the reasoner may derive and hold, beyond the assertions.</summary>
    public long MaxDerivedFacts { get; init; } = 100_000_000;

    /// <summary>How many new values the built-ins in rules may compute.</summary>
    public int MaxComputedValues { get; init; } = 1_000_000;

    /// <summary>How many characters or digits a computed value may have.</summary>
    public int MaxLiteralLength { get; init; } = 100_000;

    /// <summary>How many states the automaton of a pattern, of a path, or of the chains that imply one role, may have.</summary>
    public int MaxPatternStates { get; init; } = 100_000;

    /// <summary>How many conjunctions one query may be rewritten into, for DL-Lite or for a database.</summary>
    public int MaxRewritings { get; init; } = 10_000;

    internal void CheckRewritings(long count)
    {
        if (count > MaxRewritings)
        {
            throw new LimitExceededException(nameof(MaxRewritings), MaxRewritings, "The query rewrites into too many conjunctions");
        }
    }

    /// <summary>How many annotation sets, and instances of axioms with set variables, grounding may make.</summary>
    public int MaxGroundings { get; init; } = 2_000_000;

    /// <summary>
    /// How many cases may be listed where annotations call for all of them: every set over some names, or the ways in which
    /// values may be equal.
    /// </summary>
    public int MaxAnnotationCases { get; init; } = 4_096;

    internal void CheckDepth(Construct construct, SourceLocation origin = default)
    {
        if (construct.Depth > MaxNestingDepth)
        {
            throw new LimitExceededException(nameof(MaxNestingDepth), MaxNestingDepth, $"A term is nested {construct.Depth} deep", origin);
        }
    }

    /// <summary>Refuses to recurse further on a nearly full stack, whatever the limit, since an overflow kills the host.</summary>
    internal void CheckStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitExceededException(nameof(MaxNestingDepth), MaxNestingDepth, "Terms nest too deep for this thread's stack");
        }
    }
}
