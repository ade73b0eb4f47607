using Microsoft.Extensions.Logging;
using Setreason.Kernels;

namespace Setreason;

/// <summary>What to do with axioms that cannot be decided exactly.</summary>
public enum UnsupportedPolicy
{
    /// <summary>Throw <see cref="UnsupportedAxiomException"/>.</summary>
    Fail,

    /// <summary>Reason without them, or without their offending halves, and list them with the results.</summary>
    Skip,
}

/// <summary>How a <see cref="Reasoner"/> works.</summary>
public sealed record ReasonerOptions
{
    /// <summary>The tableau procedure. Every kernel gives the same answers, or refuses.</summary>
    public Kernel Kernel { get; init; } = Kernel.Learning;

    /// <summary>Whether different names always denote different individuals.</summary>
    public bool UniqueNames { get; init; }

    /// <summary>What to do with axioms that cannot be decided exactly.</summary>
    public UnsupportedPolicy Unsupported { get; init; }

    /// <summary>Bounds on the work that input may ask for.</summary>
    public ReasonerLimits Limits { get; init; } = new();

    /// <summary>The host's own built-ins, for rules. One with the IRI of a standard built-in replaces it.</summary>
    public ImmutableArray<BuiltIn> BuiltIns { get; init; } = [];

    /// <summary>
    /// How many questions may be worked on at once; more wait their turn. Each that overlaps with another gets its own copy
    /// of the derived facts, which is kept for reuse, so this also bounds memory. By default, one for each core, up to 4.
    /// </summary>
    public int MaxConcurrency
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "At least one question must run.");
    } = Math.Min(4, Environment.ProcessorCount);

    /// <summary>
    /// How many threads one question may use. The answers and their order are the same with any number. By default, one for each core.
    /// </summary>
    public int MaxThreads
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A question needs a thread.");
    } = Environment.ProcessorCount;

    /// <summary>Where to log what the reasoner does.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>Told of long work, on the thread that does it.</summary>
    public IProgress<ReasoningProgress>? Progress { get; init; }
}
