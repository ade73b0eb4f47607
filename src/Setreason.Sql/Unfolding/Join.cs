namespace Setreason.Sql;

/// <summary>The union of some arms that bind the same variables.</summary>
internal sealed class Scan(IEnumerable<Arm> arms)
{
    public ImmutableArray<Arm> Arms { get; } = [.. arms];

    public ImmutableArray<string> Variables => field.IsDefault
        ? field = [.. Arms.Take(1).SelectMany(arm => arm.Bindings).Select(binding => binding.Variable).Distinct()]
        : field;

    /// <summary>Whether at most one row fits given terms for these variables. Arms that give them different constants share none.</summary>
    public bool IsFixedBy(Func<string, bool> isKnown)
    {
        bool TellsArmsApart(string variable)
        {
            HashSet<Cell> seen = [];
            return Arms.Select(arm => arm.CellsOf(variable).First())
                .SelectMany(cell => cell is CaseCell choice ? choice.Cases.Select(each => (Cell)each.Then).Distinct() : [cell])
                .All(cell => cell is ConstantCell && seen.Add(cell));
        }

        return Arms.All(arm => arm.IsFixedBy(isKnown)) && (Arms.Length == 1 || Variables.Where(isKnown).Any(TellsArmsApart));
    }

    public Scan Where(Func<Arm, bool> keeps) => Arms.All(keeps) ? this : new(Arms.Where(keeps));
}

/// <summary>A column of the answers.</summary>
/// <param name="Variable">What gives it.</param>
/// <param name="Form">A variable of its sort, or an element term of one, with a name that is the same for all.</param>
internal readonly record struct Output(string Variable, Construct Form);

/// <summary>One conjunction of the rewritten query, over the mappings.</summary>
/// <param name="Scans">They are joined on their variables.</param>
/// <param name="Outputs">What it reports.</param>
/// <param name="Differences">The pairs of variables that must differ.</param>
internal sealed record Join(
    ImmutableArray<Scan> Scans, ImmutableArray<Output> Outputs, ImmutableArray<(string One, string Other)> Differences)
{
    /// <summary>For each variable, the one space that all its cells are in. It is empty until the join is split.</summary>
    public ImmutableDictionary<string, KeySpace> Spaces { get; init; } = ImmutableDictionary<string, KeySpace>.Empty;

    /// <summary>Whether the query has an individual or a literal for an argument.</summary>
    public bool HasConstants { get; init; }

    public bool IsEmpty => Scans.Any(scan => scan.Arms.IsEmpty);

    public IEnumerable<string> Variables => Scans.SelectMany(scan => scan.Variables).Distinct();

    /// <summary>Whether something besides the scans uses the variable.</summary>
    public bool IsPinned(string variable) =>
        Outputs.Any(output => output.Variable == variable) || Differences.Any(pair => pair.One == variable || pair.Other == variable);

    public Join Where(Func<Arm, bool> keeps) => this with { Scans = [.. Scans.Select(scan => scan.Where(keeps))] };
}
