using System.Globalization;
using System.Numerics;

namespace Setreason.Datatypes;

/// <summary>An exact rational number of any size, in lowest terms.</summary>
internal readonly record struct Rational
{
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        BigInteger divisor = denominator.IsOne ? 1 : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        DenominatorLessOne = (denominator / divisor) - 1;
    }

    private Rational(BigInteger integer) => Numerator = integer;

    public BigInteger Numerator { get; }

    public BigInteger Denominator => DenominatorLessOne + 1;

    public int Sign => Numerator.Sign;

    public bool IsInteger => DenominatorLessOne.IsZero;

    /// <summary>Whether finitely many decimal digits spell it.</summary>
    public bool IsDecimal => DecimalPlaces() is not null;

    // Less one, so that the default is the number 0.
    private BigInteger DenominatorLessOne { get; init; }

    public static implicit operator Rational(BigInteger integer) => new(integer);

    public static implicit operator Rational(long integer) => new(integer);

    public static Rational operator -(Rational a) => new(-a.Numerator) { DenominatorLessOne = a.DenominatorLessOne };

    public static Rational operator +(Rational a, Rational b) => a.IsInteger && b.IsInteger
        ? new(a.Numerator + b.Numerator)
        : new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static Rational PowerOfTen(int exponent) =>
        exponent >= 0 ? BigInteger.Pow(10, exponent) : new Rational(1, BigInteger.Pow(10, -exponent));

    public static Rational PowerOfTwo(int exponent) =>
        exponent >= 0 ? BigInteger.One << exponent : new Rational(1, BigInteger.One << -exponent);

    /// <summary>Reads an optional sign and digits.</summary>
    public static BigInteger? ParseInteger(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text is ['+' or '-', ..] ? text[1..] : text;
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        return digits.Length <= 18
            ? long.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture)
            : BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
    }

    /// <summary>Reads an optional sign and digits with at most one point among them.</summary>
    public static Rational? ParseDecimal(ReadOnlySpan<char> text)
    {
        int point = text.IndexOf('.');
        if (point < 0)
        {
            return ParseInteger(text) is { } integer ? new Rational(integer) : null;
        }

        ReadOnlySpan<char> fraction = text[(point + 1)..];
        return !fraction.ContainsAnyExceptInRange('0', '9') && ParseInteger(string.Concat(text[..point], fraction)) is { } digits
            ? new Rational(digits, BigInteger.Pow(10, fraction.Length))
            : null;
    }

    public int CompareTo(Rational other) => DenominatorLessOne == other.DenominatorLessOne
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    // Powers of coprime numbers are coprime, which saves a costly reduction.
    public Rational Power(int exponent) =>
        new(BigInteger.Pow(Numerator, exponent)) { DenominatorLessOne = BigInteger.Pow(Denominator, exponent) - 1 };

    public Rational Abs() => Sign < 0 ? -this : this;

    public BigInteger Truncate() => IsInteger ? Numerator : Numerator / Denominator;

    public BigInteger Floor() => IsInteger || Sign > 0 ? Truncate() : Truncate() - 1;

    public BigInteger Ceiling() => IsInteger || Sign < 0 ? Truncate() : Truncate() + 1;

    public BigInteger RoundHalfUp() => (this + new Rational(1, 2)).Floor();

    public BigInteger RoundHalfToEven()
    {
        BigInteger rounded = RoundHalfUp();
        return Denominator == 2 && !rounded.IsEven ? rounded - 1 : rounded;
    }

    /// <summary>The greatest n with 10ⁿ ≤ |x|, for x other than 0.</summary>
    public int Magnitude()
    {
        int estimate = (int)Math.Round(BigInteger.Log10(BigInteger.Abs(Numerator)) - BigInteger.Log10(Denominator));
        return Abs().CompareTo(PowerOfTen(estimate)) >= 0 ? estimate : estimate - 1;
    }

    /// <summary>The shortest decimal spelling if there is one, and otherwise numerator/denominator.</summary>
    public override string ToString()
    {
        if (IsInteger)
        {
            return Numerator.GetBitLength() < 64
                ? ((long)Numerator).ToString(CultureInfo.InvariantCulture)
                : Numerator.ToString(CultureInfo.InvariantCulture);
        }

        if (DecimalPlaces() is not { } places)
        {
            return string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");
        }

        BigInteger scaled = BigInteger.Abs(Numerator) * (BigInteger.Pow(10, places) / Denominator);
        string digits = scaled.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return $"{(Sign < 0 ? "-" : "")}{digits[..^places]}.{digits[^places..]}";
    }

    // A decimal's denominator is 2ᵃ5ᵇ, and it has max(a, b) places.
    private int? DecimalPlaces()
    {
        int twos = (int)BigInteger.TrailingZeroCount(Denominator);
        BigInteger odd = Denominator >> twos;
        int fives = (int)Math.Round(BigInteger.Log(odd, 5));
        return BigInteger.Pow(5, fives) == odd ? Math.Max(twos, fives) : null;
    }
}
