using System.Runtime.CompilerServices;

namespace Setreason.Attributed;

/// <summary>
/// Decides claims about one knowledge base, or about annotations, by reductions that it keeps for reuse. Safe for any threads.
/// </summary>
internal sealed class Decider(KnowledgeBase knowledgeBase, ReasonerOptions options)
{
    // Each holds a copy of the assertions and of what follows from them.
    private const int MaxKept = 3;

    private Census? census;
    private Reduction? basic;
    private ImmutableArray<Reduction> recent = [];
    private StrongBox<RealModels?>? models;

    public KnowledgeBase KnowledgeBase => knowledgeBase;

    public ReasonerOptions Options => options;

    public Census TakeCensus(CancellationToken cancellation) => census ??= new Census(knowledgeBase.Content, options, cancellation);

    public Question Ask(IEnumerable<Axiom> goals, CancellationToken cancellation, Type? assumedSort = null) =>
        new(TakeCensus(cancellation), goals, assumedSort, options.Limits);

    public ImmutableArray<UnsupportedAxiom> Skipped(CancellationToken cancellation) =>
        TakeCensus(cancellation).Skipped.AddRange(Basic(cancellation).Quote(Basic(cancellation).Lower.GetSkippedAxioms(cancellation)));

    /// <summary>The reduction for no question.</summary>
    public Reduction Basic(CancellationToken cancellation) => basic ??= Reduce(World.Any, Ask([], cancellation), cancellation);

    public Reduction Reduce(Question question, CancellationToken cancellation)
    {
        if (question.NeedsNothing(TakeCensus(cancellation)))
        {
            return Basic(cancellation);
        }

        if (recent.FirstOrDefault(known => known.Question.HasSameNeeds(question)) is not { } reduction)
        {
            reduction = Reduce(Basic(cancellation).World, question, cancellation);
            ImmutableInterlocked.Update(ref recent, kept => [reduction, .. kept.Take(MaxKept - 1)]);
        }

        return reduction;
    }

    /// <summary>Null if it is inconsistent.</summary>
    public RealModels? FindModels(CancellationToken cancellation) =>
        (models ??= new(Search(Ask([], cancellation), (_, _) => false, cancellation))).Value;

    /// <exception cref="InconsistentKnowledgeBaseException">There are none.</exception>
    public RealModels ModelsFor(Question question, CancellationToken cancellation)
    {
        RequireConsistency(cancellation);
        return Search(question, (_, _) => false, cancellation) ?? throw Inconsistency();
    }

    /// <summary>Models in which a claim fails; null if it holds in all.</summary>
    /// <param name="question">The axioms that the claim is about.</param>
    /// <param name="follows">Tests it, given those axioms in plain names.</param>
    /// <param name="cancellation">Stops the work.</param>
    public RealModels? Refute(Question question, Func<Reasoner, Axiom[][], bool> follows, CancellationToken cancellation)
    {
        RequireConsistency(cancellation);
        return Search(question, (reduction, reasoner) => follows(reasoner, reduction.Rewrite(question)), cancellation);
    }

    public void RequireConsistency(CancellationToken cancellation)
    {
        if (FindModels(cancellation) is null)
        {
            // If it can, the plain reasoner names the clash.
            Basic(cancellation).Lower.Entails(KnowledgeBase.Empty, cancellation);
            throw Inconsistency();
        }
    }

    private static InconsistentKnowledgeBaseException Inconsistency() => new(null, "every case ends in a contradiction.");

    private RealModels? Search(Question question, Func<Reduction, Reasoner, bool> follows, CancellationToken cancellation)
    {
        Reduction root = Reduce(question, cancellation);
        Reduction InCase(World world) => world == root.World ? root : Reduce(world, question, cancellation);
        return new CaseSearch(InCase, follows, options.Limits, cancellation).Refute(root.World);
    }

    /// <summary>Names that are certainly equal make sets equal, which may make more names equal.</summary>
    private Reduction Reduce(World world, Question question, CancellationToken cancellation)
    {
        while (true)
        {
            var reduction = new Reduction(TakeCensus(cancellation), world, question, options, cancellation);
            RequireDecided(reduction, cancellation);
            if (reduction.IsExact || !question.Features.MayEquate || reduction.Upper.IsConsistent(cancellation)
                || !reduction.Lower.IsConsistent(cancellation)
                || CertainMerges(reduction, cancellation) is not { Count: > 0 } merges)
            {
                return reduction;
            }

            world = world.Merge(merges);
        }
    }

    private static void RequireDecided(Reduction reduction, CancellationToken cancellation)
    {
        try
        {
            reduction.Upper.GetSkippedAxioms(cancellation);
        }
        catch (UnsupportedAxiomException refusal)
        {
            throw new UnsupportedAxiomException(reduction.Quote(refusal.Axioms), refusal.WayOut);
        }
    }

    private static Dictionary<IndividualTerm, IndividualTerm> CertainMerges(Reduction reduction, CancellationToken cancellation)
    {
        HashSet<IndividualTerm> names = [.. reduction.Names];
        return reduction.EqualNames(cancellation)
            .Select(equal => (Goes: equal.Key, Stays: equal.Where(names.Contains).MaxBy(reduction.IsAttribute) ?? equal.Key))
            .Where(merge => merge.Goes != merge.Stays)
            .ToDictionary(merge => merge.Goes, merge => merge.Stays);
    }
}
