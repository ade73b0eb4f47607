using System.CommandLine;
using System.Globalization;
using Setreason.Cli.Commands;
using Setreason.Cli.Output;
using Setreason.Kernels;
using Setreason.Owl;

namespace Setreason.Cli.Options;

/// <summary>The files and options that every command takes, and the library's settings that they stand for.</summary>
internal sealed class CommonOptions
{
    // About 23 days, which is near the most that a timer takes.
    private const double MaxSeconds = 2_000_000;

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Ontology files in any syntax, read as one knowledge base. '-' is standard input.",
        Arity = ArgumentArity.ZeroOrMore,
        CustomParser = Checked.Paths,
    };

    private readonly Option<string[]> wikidata = new("--wikidata")
    {
        HelpName = "FILE",
        Description = "Wikidata's JSON, read after the other files, with qualifiers as annotation sets. There may be several.",
        AllowMultipleArgumentsPerToken = true,
        CustomParser = Checked.Paths,
    };

    private readonly Option<bool> annotationsAsSets = new("--annotations-as-sets")
    {
        Description = "Read the OWL annotations of assertions as annotation sets, which axioms and queries can see.",
    };

    private readonly Option<Kernel?> kernel = Checked.Choice<Kernel?>(
        "--kernel", "The procedure that reasons.", [.. new[] { Kernel.Learning, Kernel.Ke, Kernel.KeGamma }.Select(k => (k.Name, k))]);

    private readonly Option<bool> uniqueNames = new("--unique-names") { Description = "Take different names for different individuals." };

    private readonly Option<UnsupportedPolicy> unsupported = Checked.Choice(
        "--unsupported",
        "What to do with axioms outside the decided logics.",
        ("fail", UnsupportedPolicy.Fail),
        ("skip", UnsupportedPolicy.Skip));

    private readonly Option<TimeSpan?> timeout =
        Checked.Value("--timeout", "SECONDS", "Give up after this long.", "a positive number of seconds", ParseSeconds);

    private readonly Option<int?> threads =
        Checked.Value("--threads", "N", "Use at most this many threads. By default, one for each core.", "a positive number", ParseCount);

    private readonly Option<string?> catalog = Checked.Value<string?>(
        "--catalog", "FILE", "An XML catalog that maps imports to files.", "a file that exists", path => (File.Exists(path), path));

    private readonly Option<OutputFormat> format = Checked.Choice(
        "--format",
        "Text for people, a SPARQL result format, or a picture of a hierarchy, a tableau or an explanation.",
        ("text", OutputFormat.Text),
        ("tsv", OutputFormat.Tsv),
        ("csv", OutputFormat.Csv),
        ("json", OutputFormat.Json),
        ("mermaid", OutputFormat.Mermaid),
        ("dot", OutputFormat.Dot));

    private readonly Option<bool> labels = new("--labels") { Description = "In text and pictures, show labels in place of names." };

    private readonly Option<string?> language = Checked.Text("--language", "TAG", "Show labels, in this language where there is one.");

    private readonly Option<bool> escapeFormulae = new("--escape-formulae")
    {
        Description = "In CSV, put ' before text that a spreadsheet would run as a formula.",
    };

    private readonly LimitOptions limits = new();

    public void AddTo(Command command)
    {
        command.Add(files);
        command.Validators.Add(result =>
        {
            if (result.GetResult(files) is not { Tokens.Count: > 0 } && result.GetResult(wikidata) is null)
            {
                result.AddError("an argument is missing: give a FILE, or --wikidata FILE.");
            }
        });
        Option[] options =
        [
            wikidata, annotationsAsSets, kernel, uniqueNames, unsupported, timeout, threads, catalog, format, labels, language,
            escapeFormulae, .. limits.All,
        ];
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }

    public string[] Files(ParseResult arguments) => arguments.GetValue(files) ?? [];

    public string[] WikidataFiles(ParseResult arguments) => arguments.GetValue(wikidata) ?? [];

    public TimeSpan? Timeout(ParseResult arguments) => arguments.GetValue(timeout);

    public ReadOptions ForReading(ParseResult arguments) => new()
    {
        CatalogPath = arguments.GetValue(catalog),
        AnnotationsAsSets = arguments.GetValue(annotationsAsSets),
        Limits = limits.ForReading(arguments),
        MaxThreads = Threads(arguments),
    };

    public ReasonerOptions ForReasoning(ParseResult arguments) => new()
    {
        Kernel = arguments.GetValue(kernel) ?? Kernel.Learning,
        UniqueNames = arguments.GetValue(uniqueNames),
        Unsupported = arguments.GetValue(unsupported),
        Limits = limits.ForReasoning(arguments),
        MaxThreads = Threads(arguments),
    };

    public OutputOptions ForOutput(ParseResult arguments)
    {
        string? tag = arguments.GetValue(language);
        var options = new OutputOptions(
            arguments.GetValue(format), arguments.GetValue(labels) || tag is not null, tag, arguments.GetValue(escapeFormulae));
        return options switch
        {
            { EscapeFormulae: true, Format: not OutputFormat.Csv } => throw new UsageException("--escape-formulae needs --format csv."),
            { Labels: true, IsPicture: false, Format: not OutputFormat.Text } =>
                throw new UsageException("labels are shown only with --format text, mermaid or dot."),
            { IsPicture: true } when arguments.CommandResult.Command is not ToolCommand { Draws: true } =>
                throw new UsageException("only classify, tableau and explain draw pictures."),
            _ => options,
        };
    }

    private int Threads(ParseResult arguments) => arguments.GetValue(threads) ?? Environment.ProcessorCount;

    private static (bool, int?) ParseCount(string text) =>
        (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0, count);

    private static (bool, TimeSpan?) ParseSeconds(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds > 0
            ? (true, TimeSpan.FromSeconds(Math.Min(seconds, MaxSeconds)))
            : (false, null);
}
