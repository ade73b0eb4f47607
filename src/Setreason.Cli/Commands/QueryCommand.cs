using System.CommandLine;
using Setreason.Cli.Options;
using Setreason.Cli.Output;
using Setreason.DotNetRdf;
using Setreason.Owl;

namespace Setreason.Cli.Commands;

internal sealed class QueryCommand : ToolCommand
{
    private readonly QueryOptions queries;
    private readonly Option<AnswerKind> kind;
    private readonly Option<bool> elementTerms;

    public QueryCommand()
        : base("query", "Answers queries.")
    {
        queries = new QueryOptions(this);
        kind = With(Checked.Choice(
            "--answers", "What holds in every model, or in some.", ("certain", AnswerKind.Certain), ("possible", AnswerKind.Possible)));
        elementTerms = With(new Option<bool>("--element-terms")
        {
            Description = "Let concept variables also stand for ∃r and ∃r⁻, and role variables for r⁻.",
        });
    }

    private enum AnswerKind
    {
        Certain,
        Possible,
    }

    public override ExitCode Run(Session session)
    {
        QuerySource[] sources = queries.Read(session.Arguments);
        if (sources.Length == 0)
        {
            throw new UsageException("give a query with --query or --query-file.");
        }

        // All are read first, so that a slip in the last does not wait for the answers to the others.
        AnswerKind wanted = session.Arguments.GetValue(kind);
        Action[] answers = [.. sources.Select(source => Prepare(session, source, wanted, session.Arguments.GetValue(elementTerms)))];
        foreach (Action answer in answers)
        {
            answer();
            session.Terminal.Output.Flush();
        }

        return ExitCode.Yes;
    }

    /// <summary>Reads a query, and gives the action that answers it.</summary>
    private static Action Prepare(Session session, QuerySource source, AnswerKind wanted, bool withElementTerms)
    {
        if (withElementTerms && Sparql.Recognizes(source.Text))
        {
            throw new UsageException($"{source.Name}: SPARQL has no element terms. Write the query as atoms joined by ^.");
        }

        if (wanted == AnswerKind.Certain && Sparql.Recognizes(source.Text))
        {
            Sparql sparql = Sparql.Parse(source.Text, session.Ontology, source.Name, session.ReadOptions.Limits);
            return () => Write(session, session.Ask(sparql.Evaluate));
        }

        Query query = session.Parse(source);
        query = withElementTerms ? query.WithElementTerms() : query;
        return () =>
        {
            ResultTable table =
                ResultTable.Of(wanted == AnswerKind.Certain ? session.Ask(query.CertainAnswers) : session.Ask(query.PossibleAnswers));
            session.Results.Write(
                withElementTerms ? table with { Rows = table.Rows.Select(row => Array.ConvertAll(row, WithIri)) } : table,
                session.CancellationToken);
        };
    }

    private static Construct? WithIri(Construct? term) => term switch
    {
        Concept concept => concept.AsIndividual(),
        Role role => role.AsIndividual(),
        _ => term,
    };

    private static void Write(Session session, SparqlAnswer answer)
    {
        switch (answer)
        {
            case AskAnswer ask:
                session.Results.Write(ask.Value, "true", "false");
                break;
            case SelectAnswer select:
                session.Results.Write(new ResultTable(select.Columns, select.Rows.Select(row => row.ToArray())), session.CancellationToken);
                break;
            case ConstructAnswer graph when session.OutputOptions.Format == OutputFormat.Text:
                session.Results.Separate();
                RdfTriples.WriteTurtle(graph.Triples, session.Terminal.Output, session.Ontology.Prefixes, session.CancellationToken);
                break;
            case ConstructAnswer graph:
                IEnumerable<Construct?[]> rows = graph.Triples.Select(triple => new[] { triple.Subject, triple.Predicate, triple.Value });
                session.Results.Write(new ResultTable(["subject", "predicate", "object"], rows), session.CancellationToken);
                break;
        }
    }
}
