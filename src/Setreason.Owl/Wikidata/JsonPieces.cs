using System.Text.Json;
using Setreason.Owl.Input;

namespace Setreason.Owl.Wikidata;

/// <summary>
/// Finds the entities in a JSON document, an array or a sequence of them, and parses one at a time. Memory is bounded by the
/// largest entity.
/// </summary>
/// <param name="scanner">The text.</param>
/// <param name="read">Takes an entity, which is valid only during the call, and where it starts.</param>
internal sealed class JsonPieces(Utf8Scanner scanner, Action<JsonElement, SourceLocation> read)
{
    private static ReadOnlySpan<byte> EntitiesKey => "\"entities\""u8;

    public void ReadAll()
    {
        if (scanner.SkipTrivia() == Utf8Scanner.EndOfInput)
        {
            throw new SyntaxException(scanner.Location, "the document is empty");
        }

        // Lines picked from a dump keep their commas.
        for (; scanner.SkipTrivia() != Utf8Scanner.EndOfInput; Skip(','))
        {
            if (Skip('['))
            {
                ReadList(']', ReadObject);
            }
            else
            {
                ReadObject();
            }
        }
    }

    private void ReadObject()
    {
        if (!StartsWithEntities())
        {
            ReadEntity();
            return;
        }

        Require('{');
        ReadList('}', () =>
        {
            if (ReadKey() != "entities")
            {
                Parse().Dispose();
            }
            else if (Skip('['))
            {
                ReadList(']', ReadEntity);
            }
            else
            {
                Require('{');
                ReadList('}', ReadKeyedEntity);
            }
        });
    }

    private void ReadKeyedEntity()
    {
        ReadKey();
        ReadEntity();
    }

    private void ReadEntity()
    {
        SourceLocation origin = scanner.SkipTrivia() == '{' ? scanner.Location : throw Expected("an entity, which starts with '{',");
        using JsonDocument json = Parse();
        read(json.RootElement, origin);
    }

    private bool StartsWithEntities()
    {
        int key = 1;
        while (scanner.Peek(key) is ' ' or '\t' or '\r' or '\n')
        {
            key++;
        }

        return scanner.Peek() == '{' && scanner.Peek(key + EntitiesKey.Length) != Utf8Scanner.EndOfInput
            && scanner.Rest[key..].StartsWith(EntitiesKey);
    }

    private void ReadList(char closing, Action readItem)
    {
        while (!Skip(closing))
        {
            readItem();
            if (!Skip(',') && scanner.Peek() != closing)
            {
                throw Expected($"',' or '{closing}'");
            }
        }
    }

    private string ReadKey()
    {
        using JsonDocument key = scanner.SkipTrivia() == '"' ? Parse() : throw Expected("a key");
        Require(':');
        return key.RootElement.GetRawText()[1..^1];
    }

    private JsonDocument Parse()
    {
        scanner.SkipTrivia();

        // The window doubles each time, so a long value is scanned twice over at most.
        for (bool isWhole = false; ; isWhole = scanner.Peek(2 * scanner.Rest.Length) == Utf8Scanner.EndOfInput)
        {
            var reader = new Utf8JsonReader(scanner.Rest, isFinalBlock: false, default);
            try
            {
                if (JsonDocument.TryParseValue(ref reader, out JsonDocument? json))
                {
                    scanner.Advance((int)reader.BytesConsumed);
                    return json;
                }
            }
            catch (JsonException error)
            {
                string cause = error.Message.Split(" LineNumber: ")[0];
                throw new SyntaxException(scanner.LocationAt(OffsetOf(error)), $"this is not JSON: {cause}", error);
            }

            if (isWhole)
            {
                throw new SyntaxException(scanner.Location, "the document ends inside the value that starts here");
            }
        }
    }

    private int OffsetOf(JsonException error)
    {
        int start = 0;
        for (long line = 0; line < error.LineNumber; line++)
        {
            start += scanner.Rest[start..].IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Min(scanner.Rest.Length, start + (error.BytePositionInLine ?? 0));
    }

    private bool Skip(char mark)
    {
        bool isThere = scanner.SkipTrivia() == mark;
        scanner.Advance(isThere ? 1 : 0);
        return isThere;
    }

    private void Require(char mark)
    {
        if (!Skip(mark))
        {
            throw Expected($"'{mark}'");
        }
    }

    private SyntaxException Expected(string what) => new(
        scanner.Location,
        scanner.Rest.IsEmpty
            ? $"the document ends where {what} was expected"
            : $"expected {what} and found {Messages.Quote(scanner.Rest[..FirstLineLength()])}");

    private int FirstLineLength() => scanner.Rest.IndexOfAny("\r\n"u8) is >= 0 and int end ? end : scanner.Rest.Length;
}
