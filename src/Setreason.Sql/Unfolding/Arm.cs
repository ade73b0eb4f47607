using System.Diagnostics;

namespace Setreason.Sql;

internal readonly record struct Binding(string Variable, Cell Cell);

/// <summary>The constant of the one arm whose conditions the row meets. Only <see cref="Shaper"/> makes it.</summary>
internal sealed record CaseCell(ImmutableArray<(Arm When, ConstantCell Then)> Cases) : Cell
{
    public override IEnumerable<string> Columns => [];

    public override Cell Rename(Func<string, string> column) => throw new UnreachableException();
}

/// <summary>One way for an atom to hold: the rows of a source that pass some tests, or with no source a single row of constants.</summary>
/// <param name="Source">Where the rows are.</param>
/// <param name="Bindings">What each row gives the variables. The cells of one variable must agree.</param>
/// <param name="Tests">What a row must meet.</param>
/// <param name="Required">The columns that must not be null.</param>
internal sealed record Arm(SqlSource? Source, ImmutableArray<Binding> Bindings, ImmutableArray<Test> Tests, ImmutableArray<string> Required)
{
    /// <summary>
    /// A row must also fit one arm out of each of these. Only <see cref="Shaper"/> adds any, after all tests of containment.
    /// </summary>
    public ImmutableArray<ImmutableArray<Arm>> Choices { get; init; } = [];

    /// <summary>The columns that must not be null, where neither the key nor a binding nor a test for equality sees to that.</summary>
    public IEnumerable<string> Guarded => Required.Except(Source?.Key ?? [])
        .Except(Bindings.Select(binding => binding.Cell).Concat(Constants.Select(test => test.Cell)).SelectMany(cell => cell.Columns));

    public bool IsTrue => Source is null && Bindings.IsEmpty;

    public static Arm OfConstants(IEnumerable<string> variables, IEnumerable<Construct> terms) =>
        new(null, [.. variables.Zip(terms, (variable, term) => new Binding(variable, Cell.Of(term)))], [], []);

    public IEnumerable<Cell> CellsOf(string variable) =>
        Bindings.Where(binding => binding.Variable == variable).Select(binding => binding.Cell);

    /// <summary>Whether the other arm has a row that agrees with each row of this one.</summary>
    /// <param name="other">The wider arm.</param>
    /// <param name="variable">This arm's name for each variable of the other.</param>
    public bool Implies(Arm other, Func<string, string> variable)
    {
        bool Covers(Func<Cell, Cell> cell) =>
            other.Bindings.All(binding => Bindings.Contains(new(variable(binding.Variable), cell(binding.Cell))))
            && other.Tests.All(test => Tests.Contains(test with { Cell = cell(test.Cell) }));
        if (other.Source is null || Source is null)
        {
            return other.Source is null && Covers(cell => cell);
        }

        return (other.Source.Identity == Source.Identity && other.Required.All(IsNeverNull) && Covers(cell => cell))
            || References(Source, column => column).Any(reference => reference.Target.Identity == other.Source.Identity
                && other.Required.All(reference.Columns.ContainsKey)
                && Covers(cell => cell.Rename(column => reference.Columns[column])));
    }

    /// <summary>Whether at most one row fits given terms for these variables.</summary>
    public bool IsFixedBy(Func<string, bool> isKnown) => Source is null || HoldsKey(
        Bindings.Where(binding => isKnown(binding.Variable)).Select(binding => binding.Cell).Concat(Constants.Select(test => test.Cell)));

    /// <summary>The arm for both, if they can only match the same row of one source.</summary>
    public Arm? Merge(Arm other) =>
        Source is not null && Source.Identity == other.Source?.Identity
        && HoldsKey(Bindings.Intersect(other.Bindings).Select(binding => binding.Cell)
            .Concat(Constants.Intersect(other.Constants).Select(test => test.Cell)))
            ? new(Source, [.. Bindings.Union(other.Bindings)], [.. Tests.Union(other.Tests)], [.. Required.Union(other.Required)])
            {
                Choices = Choices.AddRange(other.Choices),
            }
            : null;

    private IEnumerable<Test> Constants => Tests.Where(test => test.Term is not DataRange);

    private bool IsNeverNull(string column) => Required.Contains(column) || Source!.Key.Contains(column);

    private bool HoldsKey(IEnumerable<Cell> cells) =>
        !Source!.Key.IsEmpty && !Source.Key.Except(cells.Where(cell => cell.IsInjective).SelectMany(cell => cell.Columns)).Any();

    /// <summary>The rows that each row here refers to, at any remove, with this arm's column for each column of their key.</summary>
    private IEnumerable<(SqlSource Target, Dictionary<string, string> Columns)> References(SqlSource from, Func<string, string?> own)
    {
        foreach (SqlSource.ForeignKey key in from.ForeignKeys.Where(key =>
            key.Columns.All(column => own(column) is { } name && IsNeverNull(name))))
        {
            Dictionary<string, string> columns = key.Target.Key.Zip(key.Columns).DistinctBy(pair => pair.First)
                .ToDictionary(pair => pair.First, pair => own(pair.Second)!);
            foreach (var reference in References(key.Target, columns.GetValueOrDefault).Prepend((key.Target, columns)))
            {
                yield return reference;
            }
        }
    }
}
