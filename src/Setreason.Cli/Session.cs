using System.CommandLine;
using Setreason.Cli.Options;
using Setreason.Cli.Output;
using Setreason.Cli.Terminals;
using Setreason.DotNetRdf;
using Setreason.Owl;

namespace Setreason.Cli;

/// <summary>What one run of a command works with. The files are read, and the reasoner made, when first needed.</summary>
internal sealed class Session(ParseResult arguments, CommonOptions common, Terminal terminal, CancellationToken cancellationToken)
{
    private const string StandardInput = "-";

    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    public CancellationToken CancellationToken => cancellationToken;

    public ReadOptions ReadOptions { get; } = common.ForReading(arguments);

    public OutputOptions OutputOptions { get; } = common.ForOutput(arguments);

    public string[] Files => [.. common.Files(arguments), .. common.WikidataFiles(arguments)];

    public Ontology Ontology => field ??= Load(common.Files(arguments), common.WikidataFiles(arguments), ReadOptions);

    public Reasoner Reasoner => field ??= StartReasoner();

    public ShortNames Names => field ??= new ShortNames(() => Ontology, OutputOptions);

    public ResultWriter Results => field ??= OutputOptions.Format switch
    {
        OutputFormat.Tsv => new TsvWriter(terminal.Output),
        OutputFormat.Csv => new CsvWriter(terminal, OutputOptions.EscapeFormulae),
        OutputFormat.Json => new JsonWriter(terminal.Output),
        _ => new TableWriter(terminal, Names),
    };

    /// <summary>What was untidy in the files read so far.</summary>
    public List<ReadWarning> Warnings { get; } = [];

    public KnowledgeBase LoadConclusion(string path) => Load([path], [], ReadOptions with { Premise = Ontology }).KnowledgeBase;

    public Query Parse(QuerySource source) => Sparql.Recognizes(source.Text)
        ? throw new UsageException($"{source.Name}: SPARQL gives certain answers only. Write the query as atoms joined by ^.")
        : QueryText.Parse(source.Text, Ontology, source.Name, ReadOptions.Limits);

    /// <summary>Puts a question to the reasoner, and shows meanwhile that it is at work.</summary>
    public T Ask<T>(Func<Reasoner, CancellationToken, T> question)
    {
        Reasoner reasoner = Reasoner;
        return terminal.While("Reasoning", () => question(reasoner, cancellationToken));
    }

    /// <summary>Whether entailment from the knowledge base says anything. It warns if not.</summary>
    public bool IsConsistentPremise()
    {
        bool isConsistent = Ask((reasoner, token) => reasoner.IsConsistent(token));
        if (!isConsistent)
        {
            terminal.Warn("the knowledge base is inconsistent, so it entails everything.");
        }

        return isConsistent;
    }

    public void Draw(Picture picture)
    {
        Results.Separate();
        terminal.Output.Write(OutputOptions.Format == OutputFormat.Dot ? picture.ToDot() : picture.ToMermaid());
    }

    private Ontology Load(IEnumerable<string> paths, IEnumerable<string> wikidataPaths, ReadOptions options)
    {
        List<ReadWarning> warnings = [];
        Ontology loaded = terminal.While(
            "Reading", () => Ontology.Load([.. paths.Select(Source), .. wikidataPaths.Select(Wikidata)], options, cancellationToken));
        foreach (ReadWarning warning in warnings.Concat(loaded.Warnings))
        {
            Warnings.Add(warning);
            terminal.Warn(warning.ToString());
        }

        return loaded;

        OntologySource Source(string path) => path == StandardInput
            ? OntologySource.FromStream(terminal.OpenInput(), "stdin")
            : RdfSources.FromFile(path, warnings.Add, options.Limits);

        OntologySource Wikidata(string path) => path == StandardInput
            ? OntologySource.FromStream(terminal.OpenInput(), "stdin", OntologySyntax.WikidataJson)
            : OntologySource.FromFile(path, OntologySyntax.WikidataJson);
    }

    private Reasoner StartReasoner()
    {
        ReasonerOptions options = common.ForReasoning(arguments) with { Progress = terminal.Progress };
        var reasoner = new Reasoner(Ontology.KnowledgeBase, options);
        if (options.Unsupported == UnsupportedPolicy.Skip && reasoner.GetSkippedAxioms(cancellationToken) is { IsEmpty: false } skipped)
        {
            foreach (UnsupportedAxiom axiom in skipped)
            {
                terminal.Warn($"skipped: {axiom}");
            }

            terminal.Warn($"the result is incomplete: it ignores {Wording.Count(skipped.Length, "axiom")}, in whole or in part.");
        }

        return reasoner;
    }
}
