using System.Text.Encodings.Web;
using System.Text.Json;

namespace Setreason.Cli.Output;

/// <summary>The SPARQL 1.1 JSON result format. Each result is one document on one line.</summary>
internal sealed class JsonWriter(StreamWriter output) : ResultWriter(output)
{
    private const int FlushBytes = 32 * 1024;

    protected override void WriteVerdict(bool verdict, string words) =>
        Output.WriteLine($$"""{"head":{},"boolean":{{(verdict ? "true" : "false")}}}""");

    protected override void WriteTable(IReadOnlyList<string> columns, IEnumerable<Construct?[]> rows)
    {
        Output.Flush();

        // The relaxed encoder leaves the letters of every script readable, and still escapes control characters.
        using var json = new Utf8JsonWriter(Output.BaseStream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteStartObject("head");
        json.WriteStartArray("vars");
        foreach (string column in columns)
        {
            json.WriteStringValue(column);
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteStartObject("results");
        json.WriteStartArray("bindings");
        foreach (Construct?[] row in rows)
        {
            WriteRow(json, columns, row);
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
        EndLine();
    }

    private static void WriteRow(Utf8JsonWriter json, IReadOnlyList<string> columns, Construct?[] row)
    {
        json.WriteStartObject();
        for (int i = 0; i < row.Length; i++)
        {
            if (SetText.AsTerm(row[i]) is { } term)
            {
                json.WriteStartObject(columns[i]);
                WriteTerm(json, term);
                json.WriteEndObject();
            }
        }

        json.WriteEndObject();
    }

    private static void WriteTerm(Utf8JsonWriter json, Construct term)
    {
        (string type, string value) = term switch
        {
            Literal literal => ("literal", literal.LexicalForm),
            AnonymousIndividual anonymous => ("bnode", anonymous.Id),
            _ => ("uri", ResultTable.IriOf(term)),
        };
        json.WriteString("type", type);
        json.WriteString("value", value);
        if (term is Literal { Language: { } language })
        {
            json.WriteString("xml:lang", language);
        }
        else if (term is Literal { Datatype: var datatype } && datatype != Xsd.String)
        {
            json.WriteString("datatype", datatype.Iri);
        }
    }
}
