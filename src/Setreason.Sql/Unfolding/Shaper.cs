using System.Runtime.CompilerServices;
using Setreason.Metamodelling;

namespace Setreason.Sql;

/// <summary>Gives a split join the shape that a person would write: one pass over a table, and no union in the way of an index.</summary>
internal static class Shaper
{
    private const int MaxDistributed = 16;

    private static readonly EqualityComparer<Arm> SameRows = EqualityComparer<Arm>.Create(
        (one, other) => one!.Source?.Identity == other!.Source?.Identity && one.Bindings.SequenceEqual(other.Bindings),
        arm => arm.Bindings.Aggregate(0, HashCode.Combine));

    /// <summary>
    /// Multiplies out the unions that have conditions inside, which planners read whole where an index would find the few rows
    /// that a constant leads to. Without a constant, the tables are read whole anyway.
    /// </summary>
    public static IEnumerable<Join> Distribute(Join join)
    {
        List<Join> joins = [join];
        for (int i = 0; i < join.Scans.Length && join is { HasConstants: true, Scans.Length: > 1 }; i++)
        {
            Arm[][] groups = Alike(join.Scans[i]);
            if (joins.Count * groups.Length <= MaxDistributed && join.Scans[i].Arms.Any(arm => !arm.Tests.IsEmpty || arm.Guarded.Any()))
            {
                joins = [.. joins.SelectMany(_ => groups, (each, arms) => each with { Scans = each.Scans.SetItem(i, new Scan(arms)) })];
            }
        }

        return joins;
    }

    /// <summary>Makes one arm of those that differ only in their conditions, and one scan of those that can only match one row.</summary>
    public static Join MergeRows(Join join)
    {
        List<Scan> scans = [.. join.Scans.Select(scan => new Scan(MergeCases(Alike(scan).Select(Either))))];
        for (int i = 0; i < scans.Count; i++)
        {
            for (int j = scans.Count - 1; j > i; j--)
            {
                if (scans[i].Arms is [Arm one] && scans[j].Arms is [Arm other] && one.Merge(other) is { } both)
                {
                    scans[i] = new Scan([both]);
                    scans.RemoveAt(j);
                    j = scans.Count;
                }
            }
        }

        return join with { Scans = [.. scans] };
    }

    /// <summary>Makes one join of those that read one table alone, and differ only in their conditions.</summary>
    public static IEnumerable<Join> MergePasses(IEnumerable<Join> joins) => joins
        .GroupBy(join => join, EqualityComparer<Join>.Create(
            (one, other) => ReferenceEquals(one, other) || (PassOf(one!) is { } pass && PassOf(other!) is { } same
                && SameRows.Equals(pass, same) && one!.Outputs.SequenceEqual(other!.Outputs)
                && one.Variables.All(variable => one.Spaces[variable] == other.Spaces[variable])),
            join => PassOf(join) is { } pass ? SameRows.GetHashCode(pass) : RuntimeHelpers.GetHashCode(join)))
        .Select(alike => PassOf(alike.Key) is null
            ? alike.Key
            : alike.Key with { Scans = [new Scan([Either([.. alike.Select(join => PassOf(join)!)])])] });

    /// <summary>Makes one arm of those that ask one column for different values, and differ otherwise only in their constants.</summary>
    private static IEnumerable<Arm> MergeCases(IEnumerable<Arm> arms)
    {
        static Test Decider(Arm arm) => arm.Tests.FirstOrDefault(test => test.Term is Literal);

        // The decider stands in for every constant, under a name of its own, so arms are alike if it and their other cells are.
        static Binding Blank(Binding binding, Cell decider) =>
            binding.Cell is ConstantCell ? new($"{Reading.Hidden}case {binding.Variable}", decider) : binding;
        static Arm Outline(Arm arm) => Decider(arm).Cell is { } decider
            ? arm with { Bindings = [.. arm.Bindings.Select(binding => Blank(binding, decider))] }
            : arm;
        static Arm Merged(Arm[] cases) => cases is [Arm only] ? only : Either(cases) with
        {
            Bindings =
            [
                .. cases[0].Bindings.Select((binding, i) => cases.All(arm => arm.Bindings[i] == binding)
                    ? binding
                    : binding with { Cell = new CaseCell([.. cases.Select(arm => (arm, (ConstantCell)arm.Bindings[i].Cell))]) }),
            ],
        };

        // Arms that ask for the same value may both hold of a row, so they go to different cases.
        return arms.GroupBy(Outline, SameRows).SelectMany(alike => alike.GroupBy(arm => Decider(arm).Term)
            .SelectMany(rivals => rivals.Select((arm, rank) => (arm, rank)))
            .GroupBy(each => each.rank, each => each.arm).Select(cases => Merged([.. cases])));
    }

    private static Arm? PassOf(Join join) => join is { Scans: [{ Arms: [Arm only] }], Differences: [] } ? only : null;

    private static Arm[][] Alike(Scan scan) => [.. scan.Arms.GroupBy(arm => arm, SameRows).Select(arms => arms.ToArray())];

    private static Arm Either(Arm[] arms) =>
        arms.Length == 1 || arms[0].Source is null ? arms[0] : arms[0] with { Tests = [], Required = [], Choices = [[.. arms]] };
}
