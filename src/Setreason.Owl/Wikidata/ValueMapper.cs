using System.Buffers;
using System.Globalization;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Wikidata;

/// <summary>Turns the data value of a snak, which is a property with its value, into an individual or a literal.</summary>
internal sealed class ValueMapper(Document document, Omissions omitted)
{
    private static readonly SearchValues<char> IdCharacters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");

    private readonly Terms terms = document.Terms;

    /// <summary>An entity's id in upper case, which old data does not keep to.</summary>
    public static string Id(string text, Field place) =>
        text.ToUpperInvariant() is [>= 'A' and <= 'Z', _, ..] id && !id.AsSpan().ContainsAnyExcept(IdCharacters)
            ? id
            : throw new SyntaxException(place.Origin, $"in {place.Within}, {Messages.Quote(text)} is not an id such as Q1 or P31");

    /// <summary>The IRI of the unit, if the snak has a quantity with one.</summary>
    public static string? UnitOf(Field snak) =>
        snak["datavalue"]["type"].Text == "quantity" && snak["datavalue"]["value"]["unit"].TextIfAny is { } unit and not ("1" or "")
            ? unit
            : null;

    public Individual Entity(string id) => terms.Individuals.Get(WikidataIris.Entity + id);

    /// <summary>Null for a value of an unknown type, or one that is not valid for its type.</summary>
    public Construct? Value(Field snak)
    {
        Field value = snak["datavalue"]["value"];
        return snak["datavalue"]["type"].Text switch
        {
            "wikibase-entityid" => Entity(Id(value["id"].TextIfAny ?? OldId(value), value)),
            "string" => Literal(value.Text, snak["datatype"].TextIfAny == "url" ? Xsd.AnyUri : null, null, value),
            "monolingualtext" => Literal(value["text"].Text, null, value["language"].Text, value),
            "quantity" => Amount(value),
            "time" => Time(value),
            "globecoordinate" => Point(value),
            _ => null,
        };
    }

    /// <summary>Null if the text is no value of the datatype, or the language no tag.</summary>
    public Literal? Literal(string text, Datatype? datatype, string? language, Field place)
    {
        try
        {
            return document.Literal(text, datatype, language, place.Origin);
        }
        catch (SyntaxException error) when (error.InnerException is InvalidLiteralException)
        {
            return null;
        }
    }

    private static string OldId(Field value) => (value["entity-type"].Text, value["numeric-id"].WholeNumber) switch
    {
        ("item", long number) => string.Create(CultureInfo.InvariantCulture, $"Q{number}"),
        ("property", long number) => string.Create(CultureInfo.InvariantCulture, $"P{number}"),
        _ => throw value["id"].Fault("an id"),
    };

    private static bool IsSet(Field number) => number.IsThere && number.WholeNumber != 0;

    private static string? Coordinate(Field degrees) =>
        double.TryParse(degrees.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : null;

    private Literal? Amount(Field quantity)
    {
        if (quantity["lowerBound"].IsThere || quantity["upperBound"].IsThere)
        {
            omitted.Add("bounds of quantities", quantity);
        }

        string amount = quantity["amount"].Text;
        return Literal(amount is ['+', >= '0' and <= '9', ..] ? amount[1..] : amount, Xsd.Decimal, null, quantity);
    }

    private Literal? Point(Field point)
    {
        if (point["precision"].IsThere)
        {
            omitted.Add("precisions of coordinates", point);
        }

        string globe = point["globe"].TextIfAny is { } iri and not WikidataIris.Earth ? $"<{iri}> " : "";
        return (Coordinate(point["longitude"]), Coordinate(point["latitude"])) is (string longitude, string latitude)
            ? Literal($"{globe}Point({longitude} {latitude})", terms.Datatypes.Get(WikidataIris.Point), null, point)
            : null;
    }

    private Literal? Time(Field time)
    {
        string calendar = time["calendarmodel"].TextIfAny ?? WikidataIris.Gregorian;
        if (calendar is not (WikidataIris.Gregorian or WikidataIris.Julian) || Timestamp.Parse(time["time"].Text) is not { } stamp
            || time["precision"].WholeNumber is not long precision)
        {
            return null;
        }

        if (IsSet(time["timezone"]) || IsSet(time["before"]) || IsSet(time["after"]))
        {
            omitted.Add("zones and tolerances of times", time);
        }

        bool isJulian = calendar == WikidataIris.Julian;
        if (stamp.InXsd(precision, isJulian) is not (string text, Datatype datatype))
        {
            // Taking a century for its first year would give wrong answers, so the value stays opaque.
            string whole = string.Create(CultureInfo.InvariantCulture, $"{stamp}/{precision}{(isJulian ? "/J" : "")}");
            return Literal(whole, terms.Datatypes.Get(WikidataIris.Time), null, time);
        }

        if (isJulian && datatype != Xsd.Date)
        {
            omitted.Add("calendars of Julian years and months", time);
        }

        return Literal(text, datatype, null, time);
    }
}
