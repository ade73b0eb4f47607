using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using Setreason.Datatypes;

namespace Setreason;

public sealed partial class Literal
{
    // Counts, ages and years come again and again, and a builder need not look up an object that it has seen.
    private static readonly Literal?[] SmallIntegers = new Literal?[4096];

    /// <summary>An <c>xsd:integer</c>.</summary>
    public static implicit operator Literal(int value) => (long)value;

    /// <summary>An <c>xsd:integer</c>.</summary>
    public static implicit operator Literal(long value) => value >= 0 && value < SmallIntegers.Length
        ? SmallIntegers[value] ??= new NumberValue(value).ToLiteral()
        : new NumberValue(value).ToLiteral();

    /// <summary>An <c>xsd:integer</c>.</summary>
    public static implicit operator Literal(BigInteger value) => new NumberValue(value).ToLiteral();

    /// <summary>An <c>xsd:decimal</c>.</summary>
    public static implicit operator Literal(decimal value) => new(value.ToString(CultureInfo.InvariantCulture), Xsd.Decimal);

    /// <summary>An <c>xsd:double</c>.</summary>
    public static implicit operator Literal(double value) => FloatValue.Of(FloatFormat.Double, value).ToLiteral();

    /// <summary>An <c>xsd:float</c>.</summary>
    public static implicit operator Literal(float value) => FloatValue.Of(FloatFormat.Single, value).ToLiteral();

    /// <summary>An <c>xsd:boolean</c>.</summary>
    public static implicit operator Literal(bool value) => new BooleanValue(value).ToLiteral();

    /// <summary>An <c>xsd:string</c>.</summary>
    public static implicit operator Literal(string value) => new(value, Xsd.String);

    /// <summary>An <c>xsd:dateTime</c>, with no time zone if its kind is unspecified.</summary>
    public static implicit operator Literal(DateTime value) => HostValues.From(value).ToLiteral();

    /// <summary>An <c>xsd:dateTime</c>.</summary>
    public static implicit operator Literal(DateTimeOffset value) => HostValues.From(value).ToLiteral();

    /// <summary>An <c>xsd:date</c>.</summary>
    public static implicit operator Literal(DateOnly value) => HostValues.From(value).ToLiteral();

    /// <summary>An <c>xsd:time</c>.</summary>
    public static implicit operator Literal(TimeOnly value) => HostValues.From(value).ToLiteral();

    /// <summary>An <c>xsd:dayTimeDuration</c>.</summary>
    public static implicit operator Literal(TimeSpan value) => HostValues.From(value).ToLiteral();

    /// <summary>An <c>xsd:base64Binary</c>.</summary>
    public static implicit operator Literal(byte[] value) => HostValues.From(value).ToLiteral();

    /// <summary>A whole number in range.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator int(Literal literal) => Cast<int>(literal);

    /// <summary>A whole number in range.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator long(Literal literal) => Cast<long>(literal);

    /// <summary>A whole number.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator BigInteger(Literal literal) => Cast<BigInteger>(literal);

    /// <summary>A decimal or integer that fits without rounding.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator decimal(Literal literal) => Cast<decimal>(literal);

    /// <summary>The nearest double to any number.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator double(Literal literal) => Cast<double>(literal);

    /// <summary>The nearest float to any number.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator float(Literal literal) => Cast<float>(literal);

    /// <summary>A Boolean.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator bool(Literal literal) => Cast<bool>(literal);

    /// <summary>The text of a string, a tagged string or a URI.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator string(Literal literal) => Cast<string>(literal);

    /// <summary>A date and time: in UTC if it has a time zone, and otherwise of unspecified kind.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator DateTime(Literal literal) => Cast<DateTime>(literal);

    /// <summary>A date and time that has a time zone.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator DateTimeOffset(Literal literal) => Cast<DateTimeOffset>(literal);

    /// <summary>A date, without its time zone.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator DateOnly(Literal literal) => Cast<DateOnly>(literal);

    /// <summary>A time, without its time zone.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator TimeOnly(Literal literal) => Cast<TimeOnly>(literal);

    /// <summary>A duration with no years or months.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator TimeSpan(Literal literal) => Cast<TimeSpan>(literal);

    /// <summary>The octets of either binary datatype.</summary>
    /// <exception cref="InvalidCastException">The value is anything else.</exception>
    public static explicit operator byte[](Literal literal) => Cast<byte[]>(literal);

    /// <summary>Converts the value as a cast does, but answers false where the cast would throw.</summary>
    /// <typeparam name="T">One of the types that a literal can be cast to.</typeparam>
    /// <exception cref="NotSupportedException">No literal converts to that type.</exception>
    public bool TryGetValue<T>([MaybeNullWhen(false)] out T result)
    {
        object? converted = HostValues.To(typeof(T), Value);
        result = converted is null ? default : (T)converted;
        return converted is not null;
    }

    private static T Cast<T>(Literal literal)
    {
        ArgumentNullException.ThrowIfNull(literal);
        return HostValues.To(typeof(T), literal.Value) is T result
            ? result
            : throw new InvalidCastException($"The value {literal} is of another kind than {typeof(T).Name}, or does not fit in it.");
    }
}
