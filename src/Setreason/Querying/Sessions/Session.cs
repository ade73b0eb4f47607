using System.Diagnostics;
using Setreason.Diagnostics;
using Setreason.Kernels;
using Setreason.Model;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>A theory and its saturation, kept in step while questions add to the theory. It serves one question at a time.</summary>
internal sealed class Session
{
    // Leftovers of questions are dropped, by starting afresh, once there are enough of them to pay for that.
    private const int MinLeftovers = 2_000;
    private const int ElementsPerLeftover = 20;
    private const int MinDerivedLeftovers = 100_000;

    private readonly Kernel kernel;
    private readonly AxiomStore store;
    private readonly VariableRanges uneditedRanges;
    private readonly Overlay overlay;
    private readonly List<SetLiteral> assumed = [];
    private readonly int sizeAtStart;
    private readonly int goalsAtStart;
    private readonly bool namesMatter;
    private Saturation? saturation;
    private int sizeSaturated;
    private long derivedAtStart;
    private bool isExtensible = true;
    private SearchResult? latest;

    public Session(Theory theory, Kernel kernel, AxiomStore store, VariableRanges ranges)
    {
        ClauseSetBuilder builder = theory.Builder;
        (Theory, this.kernel, this.store, Ranges, uneditedRanges) = (theory, kernel, store, ranges, ranges);
        Assumptions = new Assumptions(theory, () => Ranges.Individuals.Select(element => (Individual)Ranges.TermOf(element)!));
        (QueryClauses, overlay) = (new QueryClauses(theory), new Overlay(theory));
        sizeAtStart = sizeSaturated = builder.Size;
        goalsAtStart = builder.Goals.Count;
        (ElementsAtStart, NeedsSuccessors) = (builder.Elements.Count, builder.LowerBounds.Count > 0);

        // Otherwise an individual of which nothing is said breaks no axiom, even if it is named and differs from all others.
        namesMatter = (builder.Settings.UniqueNames || builder.NamedSet is not null) && builder.RangesOverAllIndividuals;
    }

    public Theory Theory { get; }

    public VariableRanges Ranges { get; private set; }

    public Edits? Edits { get; private set; }

    public Assumptions Assumptions { get; }

    public QueryClauses QueryClauses { get; }

    /// <summary>The plans of recent queries. They hold for as long as the variables keep their ranges.</summary>
    public Dictionary<Conjunction, CertainAnswers> Prepared { get; } = [];

    public int ElementsAtStart { get; }

    /// <summary>Whether the knowledge base itself, questions aside, has lower bounds.</summary>
    public bool NeedsSuccessors { get; }

    public CancellationToken Cancellation { get; set; }

    /// <summary>Stays true if the kernel is stopped halfway, which may leave it in any state.</summary>
    public bool IsInKernel { get; private set; }

    /// <summary>
    /// Whether the next question had better start from a fresh theory. It must, if a name from this one would change its answer.
    /// </summary>
    public bool IsSpent => (namesMatter && Theory.Builder.Elements.NewNames.Count > 0)
        || Theory.Builder.Goals.Count > goalsAtStart
        || overlay.Size + saturation?.Size > MinDerivedLeftovers + (2 * derivedAtStart)
        || Theory.Builder.Size - sizeAtStart > (isExtensible ? MinLeftovers + (sizeAtStart / ElementsPerLeftover) : 0);

    /// <summary>Whether earlier questions have added to the theory.</summary>
    public bool HasLeftovers => Theory.Builder.Size > sizeAtStart;

    /// <summary>The saturation of the theory as it now stands.</summary>
    public Saturation Saturation
    {
        get
        {
            IsInKernel = true;
            Saturation current = saturation is not null && sizeSaturated == Theory.Builder.Size ? saturation : Saturate();
            bool isReady = overlay.TryLayOver(current, Cancellation);
            IsInKernel = false;
            if (!isReady)
            {
                throw new CannotReuseException("an assertion is removed, and what follows from it cannot be traced");
            }

            return current;
        }
    }

    /// <summary>The assumptions that closed the last search, the edits' among them.</summary>
    public ImmutableArray<SetLiteral> Culprits => latest?.Culprits ?? [];

    public Branch Trunk => Saturation.Trunk;

    /// <summary>From now on, answers for the knowledge base with these edits.</summary>
    public void Enter(Edits edits)
    {
        overlay.CountQuestion();
        if (edits == Edits && !overlay.IsStale)
        {
            return;
        }

        VariableRanges ranges = edits.IsEmpty ? uneditedRanges : EditedRanges.Find(uneditedRanges, store, edits, Theory.Builder.Elements);

        // The saturation may hold names that this knowledge base lacks. Under unique names, more than a plain fact could count them.
        if ((namesMatter && ranges.HidesElements) || (Theory.Builder.Settings.UniqueNames && !edits.Added.TrueForAll(IsPlainFact)))
        {
            throw new CannotReuseException("the set of names bears on what follows");
        }

        if (ranges != Ranges)
        {
            Prepared.Clear();
        }

        (Edits, latest) = (null, null);
        overlay.Enter(edits);
        (Edits, Ranges) = (edits, ranges);
    }

    public SearchResult Search(params IReadOnlyList<SetLiteral> assumptions)
    {
        Cancellation.ThrowIfCancellationRequested();
        Saturation current = Saturation;
        List<SetLiteral> standing = overlay.Standing;
        assumed.Clear();
        assumed.AddRange(standing);
        assumed.AddRange(assumptions);
        IsInKernel = true;
        latest = current.Search(assumed, Cancellation);
        IsInKernel = false;
        return latest.Branch is null && standing.Count > 0
            ? SearchResult.Closed(latest.Culprits.Intersect(assumptions), latest.Clash)
            : latest;
    }

    public Consequences? ConsequencesOf(int set)
    {
        Cancellation.ThrowIfCancellationRequested();
        Saturation current = Saturation;
        IsInKernel = true;
        Consequences? known = current.ConsequencesOf(set, Cancellation);
        IsInKernel = false;
        return known;
    }

    /// <summary>Whether some model has all the literals. The branch found last often shows that at once.</summary>
    public bool Allows(IReadOnlyList<SetLiteral> literals)
    {
        Branch trunk = Trunk;
        bool isShown = latest?.Branch is not null;
        for (int i = 0; i < literals.Count; i++)
        {
            if (trunk.Contains(!literals[i]))
            {
                return false;
            }

            isShown = isShown && latest!.Branch!.Satisfies(literals[i]);
        }

        return isShown || Search(literals).Branch is not null;
    }

    public void Report(ReasoningPhase phase, long done, long? total) => Theory.Builder.Settings.Progress?.Report(new(phase, done, total));

    private static bool IsPlainFact(Axiom axiom) => axiom is SameIndividuals or DifferentIndividuals or Declaration
        || (axiom is Atom atom && AtomParts.Of(atom).Predicate is IEntity or ConceptComplement { Operand: IEntity });

    private Saturation Saturate()
    {
        ClauseSetBuilder builder = Theory.Builder;
        if (!builder.IsForest && builder.Size > sizeAtStart && Acyclicity.FindCycle(builder) is not null)
        {
            throw new UntranslatableException("deciding it may take unnamed individuals without end");
        }

        ClauseSet clauses = builder.Snapshot(out bool willBeExtended);
        (latest, sizeSaturated) = (null, builder.Size);
        isExtensible = isExtensible && willBeExtended && (saturation?.TryExtend(clauses, Cancellation) ?? true);
        if (saturation is null || !isExtensible)
        {
            long start = Stopwatch.GetTimestamp();
            saturation = Telemetry.Observe("Saturate", null, () => kernel.Saturate(clauses, Cancellation));
            derivedAtStart = saturation.Size;
            if (builder.Settings.Logger is { } logger)
            {
                double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
                Log.Saturated(logger, clauses.Clauses.Count, clauses.Elements.Count, kernel.Name, milliseconds);
            }
        }

        return saturation;
    }
}
