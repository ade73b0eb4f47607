using System.Globalization;
using System.Text.Json;

namespace Setreason.Owl.Wikidata;

/// <summary>A part of an entity's JSON, which may be absent, with what a message needs to say where it is.</summary>
/// <param name="Json">The value.</param>
/// <param name="Key">Its key, or that of the list that it is in.</param>
/// <param name="Within">The entity, and the property if any.</param>
/// <param name="Origin">Where the entity starts.</param>
internal readonly record struct Field(JsonElement Json, string Key, string Within, SourceLocation Origin)
{
    public bool IsThere => Json.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    /// <summary>A string, or a number as it is written, since the format allows either for any number.</summary>
    public string Text => Json.ValueKind switch
    {
        JsonValueKind.String => Decoded(Json, static json => json.GetString()!),
        JsonValueKind.Number => Json.GetRawText(),
        _ => throw Fault("a string"),
    };

    public string? TextIfAny => IsThere ? Text : null;

    /// <summary>Null unless it is a whole number. Some tools write 11 as 11.0.</summary>
    public long? WholeNumber =>
        long.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out long number) ? number : null;

    public Field this[string key] => Json.ValueKind == JsonValueKind.Object
        ? At(key, Decoded((Json, key), static at => at.Json.TryGetProperty(at.key, out JsonElement it) ? it : default))
        : throw Fault("an object");

    /// <summary>The members of an object; none if it is absent. Wikibase may write an empty object as an empty array.</summary>
    public IEnumerable<Field> Members()
    {
        Field whole = this;
        return !IsThere || (Json.ValueKind == JsonValueKind.Array && Json.GetArrayLength() == 0) ? []
            : Json.ValueKind != JsonValueKind.Object ? throw Fault("an object")
            : Json.EnumerateObject().Select(member => whole.At(whole.Decoded(member, static it => it.Name), member.Value));
    }

    /// <summary>The items of an array; none if it is absent.</summary>
    public IEnumerable<Field> Items()
    {
        Field whole = this;
        return !IsThere ? []
            : Json.ValueKind != JsonValueKind.Array ? throw Fault("an array")
            : Json.EnumerateArray().Select(item => whole with { Json = item });
    }

    public SyntaxException Fault(string expected) => new(
        Origin,
        IsThere
            ? $"in {Within}, {Messages.Quote(Key)} must be {expected}, and is {Messages.Quote(Json.GetRawText())}"
            : $"in {Within}, {Messages.Quote(Key)} is missing");

    private Field At(string key, JsonElement json) => this with { Json = json, Key = key };

    private TResult Decoded<TSource, TResult>(TSource source, Func<TSource, TResult> decode)
    {
        try
        {
            return decode(source);
        }
        catch (InvalidOperationException error)
        {
            throw new SyntaxException(Origin, $"in {Within}, half of a surrogate pair stands alone", error);
        }
    }
}
