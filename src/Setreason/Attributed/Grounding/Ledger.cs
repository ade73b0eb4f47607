namespace Setreason.Attributed;

/// <summary>What one grounding shares: the sets, the extension of each name, the witnesses and the budget.</summary>
internal sealed class Ledger
{
    private const int TrialsPerGrounding = 100;

    private readonly Dictionary<Construct, Extension> extensions = [];
    private readonly int[] copied;
    private readonly Witness common;
    private readonly int colours;
    private long instances;
    private long trials;

    public Ledger(World world, Features features, SetFlow flow, ReasonerLimits limits, CancellationToken cancellation)
    {
        (Sets, Flow, Limits, Cancellation, IsClosed) = (new SetTable(world), flow, limits, cancellation, world.Spare is not null);
        copied = [.. features.CopiedAttributes.Select(Sets.Symbols.OfAttribute).Distinct()];
        (common, colours) = (NewWitness(isShared: true), world.Colours);
    }

    public SetTable Sets { get; }

    public SetFlow Flow { get; }

    public ReasonerLimits Limits { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Whether the domain is listed. Every set then is too, and none needs a witness.</summary>
    public bool IsClosed { get; }

    public IEnumerable<Extension> Extensions => extensions.Values;

    public Extension? Find(Construct name) => extensions.GetValueOrDefault(name);

    public Extension ExtensionOf(Construct name) => Find(name) ?? (extensions[name] = new Extension(name, Sets));

    public Witness NewWitness(bool isShared) => new(Sets, copied, isShared);

    /// <summary>Where sets are never compared, one witness serves all.</summary>
    public Witness WitnessFor(Construct name, bool isShared) => !Flow.IsCompared(name) ? common : new(Sets, copied, isShared)
    {
        Alternatives = [.. Enumerable.Range(0, isShared ? colours - 1 : 0).Select(_ => NewWitness(isShared))],
    };

    public void CountTrial()
    {
        Cancellation.ThrowIfCancellationRequested();
        if (++trials > TrialsPerGrounding * (long)Limits.MaxGroundings || Sets.Count + instances > Limits.MaxGroundings)
        {
            throw new LimitExceededException(
                nameof(Limits.MaxGroundings), Limits.MaxGroundings, "The axioms with set variables have too many instances");
        }
    }

    public void CountInstance()
    {
        instances++;
        CountTrial();
    }
}
