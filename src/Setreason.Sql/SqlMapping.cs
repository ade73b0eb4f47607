namespace Setreason.Sql;

/// <summary>
/// Says which facts about one name the rows of a source state. A row with a null in a column that it uses states none.
/// The <c>Map</c> methods of <see cref="SqlSource"/> make it. Immutable.
/// </summary>
public sealed class SqlMapping
{
    internal SqlMapping(Construct predicate, Fact fact) => (Predicate, Fact) = (predicate, fact);

    internal Construct Predicate { get; }

    internal Fact Fact { get; }

    /// <summary>
    /// The mapping of only the rows that have this value in a column. Unlike a source with a WHERE of its own, it can share a scan
    /// with the other mappings of its table.
    /// </summary>
    /// <exception cref="ArgumentException">No column can hold the value.</exception>
    public SqlMapping Where(string column, Literal value)
    {
        ArgumentNullException.ThrowIfNull(value);
        ArgumentException Unfit() => new($"No column can be compared exactly with {value}.", nameof(value));
        var cell = new ValueCell(SqlSource.Identifiers([column], nameof(column))[0], ColumnType.Holding(value) ?? throw Unfit());
        return cell.Type.TryConvert(value) is null
            ? throw Unfit()
            : new(Predicate, Fact with { Tests = Fact.Tests.Add(new Test(cell, Cell.Of(value).Term)) });
    }

    /// <summary>The fact and its source.</summary>
    public override string ToString() => $"{Predicate}({Fact.First}{(Predicate is Concept ? "" : $", {Fact.Second}")}) ← {Fact.Source}"
        + string.Concat(Fact.Tests.Select(test => $", {test.Cell} = {test.Term}"));
}
