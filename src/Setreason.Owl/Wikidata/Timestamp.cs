using System.Globalization;
using System.Text.RegularExpressions;

namespace Setreason.Owl.Wikidata;

/// <summary>A Wikibase time. Its years have no zero, so -1 is 1 BCE, and an unknown month or day is 0.</summary>
internal readonly partial record struct Timestamp(long Year, int Month, int Day, string TimeOfDay)
{
    private const int YearPrecision = 9, MonthPrecision = 10, DayPrecision = 11;
    private const int DaysIn400Years = 146_097;

    // XML Schema counts 1 BCE as the year 0.
    private long AstronomicalYear => Year < 0 ? Year + 1 : Year;

    public static Timestamp? Parse(string text)
    {
        Match match = Pattern().Match(text);
        long Part(int group) => long.Parse(match.Groups[group].ValueSpan, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
        return match.Success ? new(Part(1), (int)Part(2), (int)Part(3), match.Groups[4].Value) : null;
    }

    /// <summary>The year, month or day as XML Schema has it; null if it has no such value. Only a day is moved between calendars.</summary>
    public (string Text, Datatype Datatype)? InXsd(long precision, bool isJulian) => precision switch
    {
        _ when Year == 0 => null,
        YearPrecision => (Spell(AstronomicalYear), Xsd.GYear),
        MonthPrecision when Month is >= 1 and <= 12 => (Spell(AstronomicalYear, Month), Xsd.GYearMonth),
        DayPrecision when Month is >= 1 and <= 12 && Day >= 1 && Day <= DaysInMonth(isJulian) =>
            (isJulian ? GregorianDay() : Spell(AstronomicalYear, Month, Day), Xsd.Date),
        _ => null,
    };

    public override string ToString() => $"{(Year < 0 ? "" : "+")}{Spell(Year, Month, Day)}{TimeOfDay}";

    [GeneratedRegex(@"\A([+-]?[0-9]{1,16})-([0-9]{2})-([0-9]{2})(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)\z")]
    private static partial Regex Pattern();

    private static string Spell(long year, params int[] parts) =>
        string.Join('-', parts.Select(part => part.ToString("D2", CultureInfo.InvariantCulture))
            .Prepend(year.ToString("D4", CultureInfo.InvariantCulture)));

    private static long FloorDivide(long number, int divisor) => (number - (number < 0 ? divisor - 1 : 0)) / divisor;

    private int DaysInMonth(bool isJulian)
    {
        long year = AstronomicalYear;
        bool isLeap = year % 4 == 0 && (isJulian || year % 100 != 0 || year % 400 == 0);
        return DateTime.DaysInMonth(isLeap ? 4 : 1, Month);
    }

    private string GregorianDay()
    {
        // Days since the Gregorian 0001-01-01, which is the Julian 0001-01-03. The Gregorian calendar repeats every 400 years.
        long yearsBefore = AstronomicalYear - 1;
        int dayOfYear = new DateOnly(AstronomicalYear % 4 == 0 ? 4 : 1, Month, Day).DayOfYear;
        long days = (365 * yearsBefore) + FloorDivide(yearsBefore, 4) + dayOfYear - 3;
        long cycles = FloorDivide(days, DaysIn400Years);
        var date = DateOnly.FromDayNumber((int)(days - (cycles * DaysIn400Years)));
        return Spell(date.Year + (400 * cycles), date.Month, date.Day);
    }
}
