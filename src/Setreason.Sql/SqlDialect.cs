using System.Data;

namespace Setreason.Sql;

/// <summary>
/// The few points on which engines spell SQL differently. As it is, it suits PostgreSQL and SQLite. Derive from it for others.
/// </summary>
public class SqlDialect
{
    /// <summary>An identifier in quotes. By default they are double quotes.</summary>
    public virtual string Quote(string identifier)
    {
        ArgumentNullException.ThrowIfNull(identifier);
        return $"\"{identifier.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>What stands in the text for the parameter with this name. By default <c>@name</c>. One may be used many times.</summary>
    public virtual string Parameter(string name) => $"@{name}";

    /// <summary>The expression that joins some texts, and is null if one of them is. By default it uses <c>||</c>.</summary>
    public virtual string Concatenate(IEnumerable<string> expressions) => $"({string.Join(" || ", expressions)})";

    /// <summary>The name of a type in a <c>CAST</c>.</summary>
    /// <param name="type">String, Int64, Decimal, Double, Boolean, Date, DateTime or DateTimeOffset.</param>
    public virtual string TypeName(DbType type) => type switch
    {
        DbType.String => "TEXT",
        DbType.Int64 => "BIGINT",
        DbType.Decimal => "NUMERIC",
        DbType.Double => "DOUBLE PRECISION",
        DbType.Boolean => "BOOLEAN",
        DbType.Date => "DATE",
        DbType.DateTime => "TIMESTAMP",
        DbType.DateTimeOffset => "TIMESTAMP WITH TIME ZONE",
        _ => throw new ArgumentOutOfRangeException(nameof(type), type, "No column has this type."),
    };
}
