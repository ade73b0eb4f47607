using Setreason.Metamodelling;

namespace Setreason.Sql;

/// <summary>A table, a view or a SQL query whose rows state facts. Immutable.</summary>
public sealed class SqlSource
{
    private SqlSource(ImmutableArray<string> name, string? text, ImmutableArray<string> key, ImmutableArray<ForeignKey> foreignKeys)
    {
        (Name, Text, Key, ForeignKeys) = (name, text, key, foreignKeys);
        Identity = text ?? string.Concat(name.Select(part => $"\0{part}"));
    }

    internal ImmutableArray<string> Name { get; }

    internal string? Text { get; }

    /// <summary>Equal for sources with the same rows.</summary>
    internal string Identity { get; }

    internal ImmutableArray<string> Key { get; }

    internal ImmutableArray<ForeignKey> ForeignKeys { get; }

    /// <summary>
    /// A table or view, such as <c>Table("staff")</c> or <c>Table("hr", "staff")</c>. Each part is quoted, so its case counts.
    /// </summary>
    public static SqlSource Table(params IEnumerable<string> name) => new(Identifiers(name, nameof(name)), null, [], []);

    /// <summary>The rows of a SELECT statement. The text goes to the database as it is, so it must not come from a user.</summary>
    public static SqlSource Query(string sql)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(sql);
        return new([], sql.Trim().TrimEnd(';'), [], []);
    }

    /// <summary>
    /// The source with a primary key: columns that are never null, and that no two rows share. It saves joins and DISTINCT.
    /// It is not checked, and answers are wrong if it is untrue.
    /// </summary>
    public SqlSource WithKey(params IEnumerable<string> columns) => new(Name, Text, Identifiers(columns, nameof(columns)), ForeignKeys);

    /// <summary>
    /// The source with a foreign key: where none of the columns is null, they hold the key of a row of the target. It saves joins and
    /// unions. It is not checked, and answers are wrong if it is untrue.
    /// </summary>
    /// <exception cref="ArgumentException">The target has no key of as many columns.</exception>
    public SqlSource WithForeignKey(SqlSource target, params IEnumerable<string> columns)
    {
        ArgumentNullException.ThrowIfNull(target);
        ImmutableArray<string> own = Identifiers(columns, nameof(columns));
        return own.Length == target.Key.Length
            ? new(Name, Text, Key, ForeignKeys.Add(new ForeignKey(own, target)))
            : throw new ArgumentException($"The key of {target} has {target.Key.Length} columns, not {own.Length}.", nameof(columns));
    }

    /// <summary>Each row gives a member of the concept.</summary>
    /// <param name="concept">The concept.</param>
    /// <param name="member">
    /// An IRI template, such as <c>http://example.org/staff/{id:int}</c>. <c>{column:int}</c> is a column of integers and
    /// <c>{column:text}</c> one of text. <c>{column}</c> is any column, cast to text, which may keep an index from being used.
    /// </param>
    /// <exception cref="ArgumentException">The template is malformed, or the name is top or bottom.</exception>
    public SqlMapping Map(ConceptName concept, string member)
    {
        Cell cell = Cell.Of(member, nameof(member));
        return new(Checked(concept, nameof(concept)), new Fact(this, cell, cell));
    }

    /// <summary>Each row gives a pair of the role, from two IRI templates.</summary>
    /// <exception cref="ArgumentException">A template is malformed, or the name is top or bottom.</exception>
    public SqlMapping Map(RoleName role, string subject, string filler) =>
        new(Checked(role, nameof(role)), new Fact(this, Cell.Of(subject, nameof(subject)), Cell.Of(filler, nameof(filler))));

    /// <summary>Each row gives a pair of the data role.</summary>
    /// <param name="role">The data role.</param>
    /// <param name="subject">An IRI template.</param>
    /// <param name="column">The column of the value.</param>
    /// <param name="datatype">
    /// What the column holds: <c>xsd:string</c>, <c>integer</c>, <c>decimal</c>, <c>double</c>, <c>boolean</c>, <c>date</c>,
    /// <c>dateTime</c> for times with no zone, or <c>dateTimeStamp</c> for times in UTC.
    /// </param>
    /// <exception cref="ArgumentException">The template is malformed, the datatype is another, or the name is top or bottom.</exception>
    public SqlMapping Map(DataRoleName role, string subject, string column, Datatype datatype)
    {
        ArgumentNullException.ThrowIfNull(datatype);
        var value = new ValueCell(Identifiers([column], nameof(column))[0], ColumnType.Of(datatype));
        return new(Checked(role, nameof(role)), new Fact(this, Cell.Of(subject, nameof(subject)), value));
    }

    /// <summary>The name of the table, or the query in parentheses.</summary>
    public override string ToString() => Text is null ? string.Join('.', Name) : $"({Text})";

    private static Construct Checked(Construct name, string parameter)
    {
        ArgumentNullException.ThrowIfNull(name, parameter);
        return Conjunctive.IsOrdinary(name)
            ? name
            : throw new ArgumentException($"{name} has a fixed meaning, so it cannot be mapped.", parameter);
    }

    internal static ImmutableArray<string> Identifiers(IEnumerable<string> names, string parameter)
    {
        ArgumentNullException.ThrowIfNull(names, parameter);
        ImmutableArray<string> listed = [.. names];
        return listed.IsEmpty || listed.Any(name => string.IsNullOrEmpty(name) || name.Contains('\0'))
            ? throw new ArgumentException("Expected one name or more, none of them empty or with a NUL character.", parameter)
            : listed;
    }

    internal sealed record ForeignKey(ImmutableArray<string> Columns, SqlSource Target);
}
