namespace Setreason.Sets;

/// <summary>
/// The set-theoretic form of a knowledge base, which a kernel saturates. It is immutable. Elements and sets are known by
/// their positions in <see cref="Elements"/> and <see cref="Sets"/>. There is at least one individual.
/// </summary>
public sealed class ClauseSet
{
    private ILookup<int, DistinctGroup>? groupsOfElement;

    internal ClauseSet()
    {
    }

    /// <summary>The constants. Variables range over those of their sort, and over the successors of lower bounds.</summary>
    public IReadOnlyList<Element> Elements { get; internal init; } = [];

    /// <summary>The sets that literals speak of.</summary>
    public IReadOnlyList<SetSymbol> Sets { get; internal init; } = [];

    /// <summary>The plain assertions, in bulk.</summary>
    public IReadOnlyList<FactTable> Facts { get; internal init; } = [];

    /// <summary>The clauses, ground or not.</summary>
    public IReadOnlyList<Clause> Clauses { get; internal init; } = [];

    /// <summary>The groups of individuals that are stated to differ.</summary>
    public IReadOnlyList<DistinctGroup> DistinctGroups { get; internal init; } = [];

    /// <summary>Empty unless the kernel has <see cref="KernelFeatures.Counting"/>.</summary>
    public IReadOnlyList<UpperBound> UpperBounds { get; internal init; } = [];

    /// <summary>Empty unless the kernel has <see cref="KernelFeatures.Successors"/>.</summary>
    public IReadOnlyList<LowerBound> LowerBounds { get; internal init; } = [];

    /// <summary>Empty unless the kernel has <see cref="KernelFeatures.Goals"/>.</summary>
    public IReadOnlyList<Goal> Goals { get; internal init; } = [];

    /// <summary>The shape of what the lower bounds call for.</summary>
    public UnnamedPart UnnamedPart { get; internal init; }

    /// <summary>Whether all named individuals differ.</summary>
    public bool UniqueNames { get; internal init; }

    /// <summary>The limits that a kernel should keep to.</summary>
    public ReasonerLimits Limits { get; internal init; } = new();

    /// <summary>The set of the named individuals, if a clause needs it.</summary>
    internal int? NamedSet { get; init; }

    internal int MaxThreads { get; init; } = 1;

    internal IProgress<ReasoningProgress>? Progress { get; init; }

    /// <summary>Whether x = y is false in every model, for the kinds of the two elements or by a group.</summary>
    public bool AreDistinct(int first, int second)
    {
        (ElementKind one, ElementKind other) = (Elements[first].Kind, Elements[second].Kind);
        if (one == ElementKind.StandIn || other == ElementKind.StandIn)
        {
            return true;
        }

        if (first == second)
        {
            return false;
        }

        if (one == other && (one == ElementKind.Value || (one == ElementKind.Name && UniqueNames)))
        {
            return true;
        }

        groupsOfElement ??= DistinctGroups.SelectMany(group => group.Elements, (group, element) => (group, element))
            .ToLookup(entry => entry.element, entry => entry.group);
        return groupsOfElement.Contains(first) && groupsOfElement[first].Any(groupsOfElement[second].Contains);
    }

    /// <summary>A literal in the papers' notation.</summary>
    public string Describe(SetLiteral literal) => SetNotation.Print(this, literal);

    /// <summary>A clause in the papers' notation.</summary>
    public string Describe(Clause clause)
    {
        ArgumentNullException.ThrowIfNull(clause);
        return SetNotation.Print(this, clause);
    }

    /// <summary>Every conjunct in the papers' notation, one on each line.</summary>
    public override string ToString() => string.Join('\n', SetNotation.Lines(this));
}
