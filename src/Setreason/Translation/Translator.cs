using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>Decides in which way a knowledge base can be translated, refuses or skips what fits none, and makes its theories.</summary>
internal sealed class Translator
{
    private readonly AxiomStore store;
    private readonly TranslationSettings settings;
    private readonly Dictionary<AxiomHalf, string> skipped = [];
    private Theory? unused;

    /// <exception cref="UnsupportedAxiomException">Some axioms fit no way, and skipping is off.</exception>
    public Translator(KnowledgeBase knowledgeBase, TranslationSettings settings, CancellationToken cancellation)
    {
        store = knowledgeBase.Content;
        this.settings = settings;
        Elements = new KnownElements(store, settings.Limits, cancellation);

        // Blocking builds less than full expansion does, so the forest is the first choice even for a finite part.
        var theory = new Theory(store, Elements, settings, Approach.FiniteUntilSuccessors, skipped, cancellation);
        HasUnnamedSuccessors = theory.Builder.HasUnnamedSuccessors;
        theory = HasUnnamedSuccessors ? Attempt(isForest: true, cancellation) : theory;
        theory = theory.Faults.Count > 0 ? TranslateWhatFits(cancellation) : theory;
        PrefersForest = theory.Builder.IsForest;
        HasGoals = theory.Builder.Goals.Count > 0;
        unused = theory;
        Skipped = [.. skipped.GroupBy(entry => entry.Key.Statement,
            (statement, halves) => new UnsupportedAxiom(statement.Axiom, statement.Origin, halves.First().Value))];
        if (!Skipped.IsEmpty && !settings.SkipsUnsupported)
        {
            throw new UnsupportedAxiomException(
                Skipped, "Change the axioms, or reason without them: UnsupportedPolicy.Skip in code, --unsupported skip in the tool.");
        }
    }

    public KnownElements Elements { get; }

    public bool HasUnnamedSuccessors { get; }

    public bool HasGoals { get; }

    public bool PrefersForest { get; }

    public ImmutableArray<UnsupportedAxiom> Skipped { get; }

    /// <summary>The axioms that a kernel without successors would refuse for their lack.</summary>
    public static ImmutableArray<Statement> FindExistential(
        KnowledgeBase knowledgeBase, KnownElements elements, TranslationSettings settings, CancellationToken cancellation) =>
    [
        .. new Theory(
            knowledgeBase.Content, elements, settings, Approach.Finite, ImmutableDictionary<AxiomHalf, string>.Empty, cancellation)
            .Faults.Where(fault => fault.Value.IsExistential).Select(fault => fault.Key.Statement).Distinct(),
    ];

    /// <summary>A theory that no question has touched; null if the knowledge base does not fit that way.</summary>
    public Theory? Translate(bool isForest, CancellationToken cancellation)
    {
        if (isForest == PrefersForest && Interlocked.Exchange(ref unused, null) is { } ready)
        {
            return ready;
        }

        Theory theory = Attempt(isForest, cancellation);
        bool fits = isForest ? settings.Has(KernelFeatures.Successors) : Acyclicity.FindCycle(theory.Builder) is null;
        return fits && theory.Faults.Count == 0 ? theory : null;
    }

    private Theory TranslateWhatFits(CancellationToken cancellation)
    {
        Theory finite = TranslateSkippingFaults(isForest: false, "", cancellation);
        return Acyclicity.FindCycle(finite.Builder) is { } cycle
            ? TranslateSkippingFaults(isForest: true, Describe(cycle), cancellation)
            : finite;
    }

    private Theory TranslateSkippingFaults(bool isForest, string context, CancellationToken cancellation)
    {
        while (true)
        {
            Theory theory = Attempt(isForest, cancellation);
            if (theory.Faults.Count == 0)
            {
                return theory;
            }

            foreach ((AxiomHalf half, UntranslatableException fault) in theory.Faults)
            {
                skipped[half] = fault.Message + (fault.IsAboutGoal ? "" : context);
            }
        }
    }

    private Theory Attempt(bool isForest, CancellationToken cancellation) =>
        new(store, Elements, settings, isForest ? Approach.Forest : Approach.Finite, skipped, cancellation);

    private static string Describe(LowerBound cycle) =>
        $", while an existential axiom asks for individuals without end ({cycle.Origin})";
}
