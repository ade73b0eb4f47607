namespace Setreason.Sql;

/// <summary>
/// Drops the arms, scans and joins that others imply. Containment is NP-complete, so the search
/// has a fixed budget. Running out of it leaves the SQL longer, and no less exact.
/// </summary>
internal sealed class Minimizer(CancellationToken cancellation)
{
    // The search recurses once for each scan.
    private const int MaxScans = 64;

    private int budget = 2_000_000;

    /// <summary>The joins that no other contains, each with nothing to spare.</summary>
    public List<Join> Minimize(IEnumerable<Join> union)
    {
        List<Join> joins = [.. union.Select(Minimize).Where(join => !join.IsEmpty)];
        DropImplied(joins, (narrow, wide) =>
            narrow.Outputs.SequenceEqual(wide.Outputs) && !wide.Differences.Except(narrow.Differences).Any()
            && Embeds(wide.Scans, narrow.Scans, wide));
        return joins;
    }

    public Join Minimize(Join join)
    {
        join = NarrowToConstants(join);
        while (!join.IsEmpty)
        {
            Join current = join = Project(join);
            bool IsSpare(Scan scan) => scan.Arms.Any(arm => arm.IsTrue) || Embeds(current.Scans, current.Scans.Remove(scan), current);
            if (join.Scans.FirstOrDefault(IsSpare) is not { } spare)
            {
                break;
            }

            join = join with { Scans = join.Scans.Remove(spare) };
        }

        return join;
    }

    /// <summary>Where one scan gives a variable only constants, drops the arms that give it any other.</summary>
    private static Join NarrowToConstants(Join join)
    {
        foreach (string variable in join.Variables.ToArray())
        {
            foreach (Scan scan in join.Scans.Where(scan => scan.Variables.Contains(variable)))
            {
                HashSet<Cell> allowed = [.. scan.Arms.Select(arm => arm.CellsOf(variable).First())];
                if (allowed.All(cell => cell is ConstantCell))
                {
                    join = join.Where(arm => arm.CellsOf(variable).OfType<ConstantCell>().All(allowed.Contains));
                }
            }
        }

        return join;
    }

    /// <summary>Unbinds the variables that are used once, and drops the arms that then add no row.</summary>
    private Join Project(Join join)
    {
        HashSet<string> idle =
        [
            .. join.Variables.Where(variable => !join.IsPinned(variable)
                && join.Scans.Where(scan => scan.Variables.Contains(variable)).ToArray() is [Scan only]
                && only.Arms.All(arm => arm.CellsOf(variable).Count() == 1)),
        ];
        static int ConstantsOf(Arm arm) => arm.Bindings.Where(binding => binding.Cell is ConstantCell).Aggregate(0, HashCode.Combine);
        IEnumerable<Arm> Needed(IEnumerable<Arm> alike)
        {
            List<Arm> arms = [.. alike];
            DropImplied(arms, (narrow, wide) => narrow.Implies(wide, variable => variable));
            return arms;
        }

        return join with
        {
            Scans =
            [
                .. join.Scans.Select(scan => new Scan(scan.Arms
                    .Select(arm => arm with { Bindings = arm.Bindings.RemoveAll(binding => idle.Contains(binding.Variable)) })
                    .GroupBy(ConstantsOf).SelectMany(Needed))),
            ],
        };
    }

    private void DropImplied<T>(List<T> items, Func<T, T, bool> implies)
    {
        for (int i = items.Count - 1; i >= 0; i--)
        {
            for (int j = 0; j < items.Count && Spend(); j++)
            {
                if (i != j && implies(items[i], items[j]))
                {
                    items.RemoveAt(i);
                    break;
                }
            }
        }
    }

    /// <summary>
    /// Whether the variables of some scans can be renamed, those that the join pins aside, so that the others imply each.
    /// </summary>
    private bool Embeds(ImmutableArray<Scan> wide, ImmutableArray<Scan> narrow, Join join)
    {
        // The scan that has no twin decides the matter soonest.
        Scan[] order = [.. wide.OrderBy(narrow.Contains)];
        bool From(int index, ImmutableDictionary<string, string> renaming) => index == order.Length || narrow.Any(target =>
            Renamings(order[index], target, renaming).Any(next => Implies(target, order[index], next) && From(index + 1, next)));
        return wide.Length <= MaxScans && From(0, join.Variables.Where(join.IsPinned).ToImmutableDictionary(variable => variable));
    }

    private IEnumerable<ImmutableDictionary<string, string>> Renamings(
        Scan scan, Scan target, ImmutableDictionary<string, string> renaming) =>
        scan.Variables.Aggregate<string, IEnumerable<ImmutableDictionary<string, string>>>(
            Spend() ? [renaming] : [],
            (renamings, variable) => renamings.SelectMany(
                known => target.Variables.Where(image => known.GetValueOrDefault(variable, image) == image),
                (known, image) => known.SetItem(variable, image)));

    private bool Implies(Scan narrow, Scan wide, ImmutableDictionary<string, string> renaming) =>
        (narrow == wide && wide.Variables.All(variable => renaming[variable] == variable))
        || narrow.Arms.All(arm => wide.Arms.Any(other => Spend() && arm.Implies(other, variable => renaming[variable])));

    private bool Spend()
    {
        cancellation.ThrowIfCancellationRequested();
        return budget > 0 && budget-- > 0;
    }
}
