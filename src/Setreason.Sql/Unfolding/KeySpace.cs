using System.Data;
using System.Data.Common;
using System.Globalization;

namespace Setreason.Sql;

/// <summary>
/// A way to stand for terms in SQL by a few keys. Within a space, terms are equal just when their keys are, and the spaces of one
/// variable share no term. So a join compares the columns themselves, which keeps their indexes in use.
/// </summary>
internal abstract record KeySpace
{
    public abstract ImmutableArray<DbType> Types { get; }

    public abstract object[] KeysOf(Construct constant);

    /// <summary>The term whose keys are in these columns of the row.</summary>
    public abstract Construct Read(DbDataReader row, int[] columns);
}

/// <summary>The IRIs of one shape of template, by the columns in them.</summary>
internal sealed record TemplateSpace(IriTemplate Template) : KeySpace
{
    private const int MaxDigits = 20;

    public override ImmutableArray<DbType> Types =>
        [.. Template.Places.Select(place => place.Kind == PlaceKind.Integer ? DbType.Int64 : DbType.String)];

    public override object[] KeysOf(Construct constant) => Template.KeysOf(((Individual)constant).Iri)!;

    public override Construct Read(DbDataReader row, int[] columns)
    {
        string iri = Template.Texts[0];
        for (int i = 0; i < columns.Length; i++)
        {
            iri = Template.Places[i].Kind == PlaceKind.Integer
                ? WithNumber(iri, ColumnType.ReadInteger(row, columns[i]), Template.Texts[i + 1])
                : iri + ColumnType.ReadText(row, columns[i]) + Template.Texts[i + 1];
        }

        return IriSpace.Named(iri);
    }

    private static string WithNumber(string before, long number, string after)
    {
        Span<char> digits = stackalloc char[MaxDigits];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return string.Concat(before, digits[..length], after);
    }
}

/// <summary>Any other IRIs, by their whole text.</summary>
internal sealed record IriSpace : KeySpace
{
    public override ImmutableArray<DbType> Types => [DbType.String];

    public static Individual Named(string iri) => iri.Length > 0 ? new(iri) : throw new DataException("A row gives an empty IRI.");

    public override object[] KeysOf(Construct constant) => [((Individual)constant).Iri];

    public override Construct Read(DbDataReader row, int[] columns) => Named(ColumnType.ReadText(row, columns[0]));
}

/// <summary>The values of one type of column.</summary>
internal sealed record ColumnSpace(DbType Storage) : KeySpace
{
    public override ImmutableArray<DbType> Types => [Storage];

    public override object[] KeysOf(Construct constant) => [ColumnType.Holding((Literal)constant)!.ToParameter((Literal)constant)];

    public override Construct Read(DbDataReader row, int[] columns) => ColumnType.Read(Storage, row, columns[0]);
}

/// <summary>The literals that no column can hold, by their datatype or language and their canonical spelling.</summary>
internal sealed record LiteralSpace : KeySpace
{
    public override ImmutableArray<DbType> Types => [DbType.String, DbType.String];

    public override object[] KeysOf(Construct constant) => constant is Literal { Language: { } language } tagged
        ? [$"@{language}", tagged.LexicalForm]
        : [$"^{((Literal)constant).Datatype.Iri}", ((Literal)constant).LexicalForm];

    public override Construct Read(DbDataReader row, int[] columns) => (row.GetString(columns[0]), row.GetString(columns[1])) switch
    {
        (['@', .. string language], string text) => Literal.Tagged(text, language),
        (string datatype, string text) => new Literal(text, new Datatype(datatype[1..])),
    };
}
