using System.Data;
using System.Globalization;

namespace Setreason.Sql;

/// <summary>The parameters of one statement, each value once, and the names of its subqueries.</summary>
internal sealed class Parameters(SqlDialect dialect)
{
    private readonly Dictionary<(object Value, DateTimeKind?), string> names = [];
    private int aliases;

    public SqlDialect Dialect => dialect;

    /// <summary>The expression for a value. Some providers send a decimal as text, which the cast makes a number again.</summary>
    public string Of(object value)
    {
        (object, DateTimeKind?) key = (value, (value as DateTime?)?.Kind);
        if (!names.TryGetValue(key, out string? name))
        {
            names[key] = name = Numbered("p", names.Count);
        }

        return value is decimal ? Cast(dialect.Parameter(name), DbType.Decimal) : dialect.Parameter(name);
    }

    public static string Numbered(string prefix, int number) => string.Create(CultureInfo.InvariantCulture, $"{prefix}{number}");

    public string Cast(string expression, DbType type) => $"CAST({expression} AS {dialect.TypeName(type)})";

    public string NewAlias() => Numbered("t", aliases++);

    public SqlStatement Finish(string text) => new(text, [.. names.Select(entry => KeyValuePair.Create(entry.Value, entry.Key.Value))]);
}
