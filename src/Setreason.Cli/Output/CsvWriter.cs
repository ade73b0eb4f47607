using System.Buffers;
using System.Globalization;
using Setreason.Cli.Terminals;

namespace Setreason.Cli.Output;

/// <summary>The SPARQL 1.1 CSV result format: the bare text of each term, quoted as in RFC 4180.</summary>
internal sealed class CsvWriter(Terminal terminal, bool escapeFormulae) : ResultWriter(terminal.Output)
{
    // Some spreadsheets split at semicolons and tabs too.
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create("\",;\t\r\n");

    protected override void WriteTable(IReadOnlyList<string> columns, IEnumerable<Construct?[]> rows)
    {
        WriteLine(columns, ',', WriteField);
        Action<Construct?> write = WriteTerm;
        foreach (Construct?[] row in rows)
        {
            WriteLine(row, ',', write);
        }
    }

    protected override void EndLine() => Output.Write("\r\n");

    // A signed number is no formula, and should stay a number. The full-width signs start one in some East Asian locales.
    private static bool IsFormula(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..]
        && !(double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number));

    private void WriteTerm(Construct? cell)
    {
        if (SetText.AsTerm(cell) is { } term)
        {
            WriteField(term switch
            {
                Literal literal => literal.LexicalForm,
                AnonymousIndividual anonymous => $"_:{anonymous.Id}",
                _ => ResultTable.IriOf(term),
            });
        }
    }

    private void WriteField(string text)
    {
        if (escapeFormulae && IsFormula(text))
        {
            text = $"'{text}";
        }

        // CSV has no escapes, so only a file or a pipe gets the control characters themselves.
        if (terminal.OutputIsScreen)
        {
            text = Escaping.Visible(text);
        }

        // An empty string is quoted so that its row is no empty line.
        Output.Write(text.Length == 0 || text.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text);
    }
}
