namespace Setreason.Cli.Output;

/// <summary>The SPARQL 1.1 TSV result format, in which terms are spelt as in Turtle.</summary>
internal sealed class TsvWriter(StreamWriter output) : ResultWriter(output)
{
    protected override void WriteTable(IReadOnlyList<string> columns, IEnumerable<Construct?[]> rows)
    {
        WriteLine(columns, '\t', column => Output.Write($"?{Escaping.Visible(column)}"));
        Action<Construct?> write = WriteTerm;
        foreach (Construct?[] row in rows)
        {
            WriteLine(row, '\t', write);
        }
    }

    private void WriteTerm(Construct? cell)
    {
        Construct? term = SetText.AsTerm(cell);
        switch (term)
        {
            case null:
                break;
            case Literal literal:
                WriteLiteral(literal);
                break;
            case AnonymousIndividual anonymous:
                Output.Write($"_:{Escaping.Visible(anonymous.Id)}");
                break;
            default:
                WriteIri(ResultTable.IriOf(term));
                break;
        }
    }

    private void WriteLiteral(Literal literal)
    {
        Output.Write('"');
        Output.Write(Escaping.InQuotes(literal.LexicalForm));
        Output.Write('"');
        if (literal.Language is { } language)
        {
            Output.Write('@');
            Output.Write(Escaping.Visible(language));
        }
        else if (literal.Datatype != Xsd.String)
        {
            Output.Write("^^");
            WriteIri(literal.Datatype.Iri);
        }
    }

    private void WriteIri(string iri)
    {
        Output.Write('<');
        Output.Write(Escaping.InBrackets(iri));
        Output.Write('>');
    }
}
