using System.Data;
using System.Data.Common;
using System.Globalization;
using Setreason.Datatypes;
using Setreason.Translation;

namespace Setreason.Sql;

/// <summary>What a column of values holds. Types with different <paramref name="Storage"/> share no value.</summary>
/// <param name="Datatype">What the host calls it.</param>
/// <param name="Storage">What the database calls it.</param>
/// <param name="Values">All that it can hold, and perhaps more.</param>
internal sealed record ColumnType(Datatype Datatype, DbType Storage, ValueSet Values)
{
    private const long TicksPerMicrosecond = 10;

    private static readonly ColumnType[] All =
    [
        new(Xsd.String, DbType.String, ValueSet.OfSpaces(ValueSpace.String)),
        new(Xsd.Decimal, DbType.Decimal, ValueSet.OfSpaces(ValueSpace.Integer, ValueSpace.Fraction)),
        new(Xsd.Integer, DbType.Decimal, ValueSet.OfSpaces(ValueSpace.Integer)),
        new(Xsd.Double, DbType.Double, ValueSet.OfSpaces(FloatFormat.Double.Space)),
        new(Xsd.Boolean, DbType.Boolean, ValueSet.OfSpaces(ValueSpace.Boolean)),
        new(Xsd.Date, DbType.Date, ValueSet.OfSpaces(ValueSpace.Date)),
        new(Xsd.DateTime, DbType.DateTime, ValueSet.OfSpaces(ValueSpace.DateTime)),
        new(Xsd.DateTimeStamp, DbType.DateTimeOffset, ValueSet.OfSpaces(ValueSpace.ZonedDateTime)),
    ];

    /// <exception cref="ArgumentException">No column holds it.</exception>
    public static ColumnType Of(Datatype datatype) => Array.Find(All, type => type.Datatype == datatype) ?? throw new ArgumentException(
        $"A column cannot be mapped as {datatype}. Use one of: {string.Join(", ", All.Select(type => type.Datatype))}.", nameof(datatype));

    /// <summary>The widest type that can hold the value; null if none can.</summary>
    public static ColumnType? Holding(Literal literal) => Array.Find(All, type => type.CanHold(literal));

    /// <summary>The value in a column of a row, in its canonical spelling.</summary>
    public static Literal Read(DbType storage, DbDataReader row, int column) => storage switch
    {
        DbType.String => ReadText(row, column),
        DbType.Decimal => ReadNumber(row, column),

        // SQL does not tell the two zeros apart. Adding the positive one leaves only that.
        DbType.Double => row.GetDouble(column) + 0.0,
        DbType.Boolean => row.GetBoolean(column),
        DbType.Date => DateOnly.FromDateTime(row.GetDateTime(column)),
        DbType.DateTime => DateTime.SpecifyKind(row.GetDateTime(column), DateTimeKind.Unspecified),
        _ => row.GetDateTime(column) is var time && time.Kind == DateTimeKind.Local
            ? time.ToUniversalTime()
            : DateTime.SpecifyKind(time, DateTimeKind.Utc),
    };

    // A provider may convert silently in its typed getters, so the type is looked at first. Boxing each value would cost more.
    public static string ReadText(DbDataReader row, int column) =>
        row.GetFieldType(column) == typeof(string) ? row.GetString(column) : throw Misfit(row, column, "text");

    public static long ReadInteger(DbDataReader row, int column)
    {
        Type type = row.GetFieldType(column);
        return type == typeof(int) ? row.GetInt32(column) : type == typeof(long) ? row.GetInt64(column) : row.GetValue(column) switch
        {
            IConvertible number and (short or byte or sbyte or ushort or uint) => number.ToInt64(CultureInfo.InvariantCulture),
            decimal number when decimal.IsInteger(number) && number is >= long.MinValue and <= long.MaxValue => (long)number,
            _ => throw Misfit(row, column, "an integer"),
        };
    }

    /// <summary>Whether a column can hold this very value. A time at another offset than UTC is another value.</summary>
    public bool CanHold(Literal literal) => Values.Contains(literal.Value)
        && literal.Value is not MomentValue { Zone: not (null or 0) }
        && !(literal.Value is FloatValue { Number: 0 } zero && double.IsNegative(zero.Number));

    /// <summary>The parameter that the database orders as the literal is ordered.</summary>
    /// <exception cref="UntranslatableException">There is none.</exception>
    public object ToParameter(Literal literal) =>
        TryConvert(literal) ?? throw new UntranslatableException($"{literal} cannot be compared exactly with a column of {Datatype}");

    public object? TryConvert(Literal literal)
    {
        bool IsExact(DateTime time) => time.Ticks % TicksPerMicrosecond == 0 && literal.Value is MomentValue moment
            && HostValues.From(time) is var back && back.Instant == moment.Instant;
        return Storage switch
        {
            DbType.Decimal when literal.TryGetValue(out long whole) => whole,
            DbType.Decimal when literal.TryGetValue(out decimal number) => number,
            _ when !Values.Contains(literal.Value) => null,
            DbType.String => (string)literal,
            DbType.Double => (double)literal,
            DbType.Boolean => (bool)literal,
            DbType.Date when literal.TryGetValue(out DateOnly date) => date,
            DbType.DateTime or DbType.DateTimeOffset when literal.TryGetValue(out DateTime time) && IsExact(time) => time,
            _ => (object?)null,
        };
    }

    private static Literal ReadNumber(DbDataReader row, int column) => row.GetValue(column) switch
    {
        decimal number => ((Literal)number).Value.ToLiteral(),

        // SQLite keeps a decimal as the nearest double, whose shortest spelling gives it back.
        double number when double.IsFinite(number) =>
            ((Literal)decimal.Parse(number.ToString("R", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture))
                .Value.ToLiteral(),
        string or double => throw Misfit(row, column, "a number"),
        _ => ReadInteger(row, column),
    };

    private static DataException Misfit(DbDataReader row, int column, string expected) =>
        new($"The mapping says that the column for '{row.GetName(column)}' holds {expected}, "
            + $"but it gave a {row.GetValue(column).GetType().Name}.");
}
