using Setreason.Model;

namespace Setreason.Sql;

/// <summary>What each row of a source states, or with no source one assertion. A lone member is repeated to make a pair.</summary>
internal sealed record Fact(SqlSource? Source, Cell First, Cell Second)
{
    /// <summary>What a row must meet to state it.</summary>
    public ImmutableArray<Test> Tests { get; init; } = [];

    public IEnumerable<string> Columns => First.Columns.Union(Second.Columns).Union(Tests.SelectMany(test => test.Cell.Columns));
}

/// <summary>The cell must be this individual or literal, or be in this data range.</summary>
internal readonly record struct Test(Cell Cell, Construct Term);

/// <summary>How a row gives one individual or value.</summary>
internal abstract record Cell
{
    public abstract IEnumerable<string> Columns { get; }

    /// <summary>Whether the term tells what the columns hold.</summary>
    public virtual bool IsInjective => true;

    public static Cell Of(string template, string parameter) => IriTemplate.Parse(template, parameter) is { Places.IsEmpty: false } parsed
        ? new IriCell(parsed)
        : Of(new Individual(template));

    /// <summary>A name of any sort becomes an individual, and a literal takes the one spelling of its value.</summary>
    public static ConstantCell Of(Construct term) =>
        new(term is Literal literal ? literal.Value.ToLiteral() : ElementTerms.ToIndividual(term));

    public abstract Cell Rename(Func<string, string> column);
}

internal sealed record ConstantCell(Construct Term) : Cell
{
    public override IEnumerable<string> Columns => [];

    public override Cell Rename(Func<string, string> column) => this;

    public override string ToString() => Term is Individual individual ? individual.Iri : Term.ToString();
}

internal sealed record IriCell(IriTemplate Template) : Cell
{
    public override IEnumerable<string> Columns => Template.Places.Select(place => place.Column);

    public override bool IsInjective => Template.IsInjective;

    public override Cell Rename(Func<string, string> column) => new IriCell(Template.Rename(column));

    public override string ToString() => Template.ToString();
}

internal sealed record ValueCell(string Column, ColumnType Type) : Cell
{
    public override IEnumerable<string> Columns => [Column];

    public override Cell Rename(Func<string, string> column) => this with { Column = column(Column) };

    public override string ToString() => Column;
}
