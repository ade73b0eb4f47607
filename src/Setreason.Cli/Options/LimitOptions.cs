using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Setreason.Owl;

namespace Setreason.Cli.Options;

/// <summary>
/// One option for each of the library's limits, named after it: MaxNestingDepth is --max-nesting-depth.
/// Where reading and reasoning both have a limit of that name, the option sets both.
/// </summary>
internal sealed class LimitOptions
{
    private readonly Dictionary<string, Option<long?>> options = new (string Name, string Description)[]
    {
        (nameof(ReadLimits.MaxNestingDepth), "How deep expressions may nest."),
        (nameof(ReadLimits.MaxEntityExpansion), "How many characters XML entities may add."),
        (nameof(ReadLimits.MaxLiteralLength), "How many characters a literal may have, read or computed."),
        (nameof(ReadLimits.MaxNumberLength), "How many characters a number, date, time or duration may have."),
        (nameof(ReadLimits.MaxCardinality), "The largest number in a cardinality restriction."),
        (nameof(ReasonerLimits.MaxDerivedFacts), "How many facts and clause instances may be derived."),
        (nameof(ReasonerLimits.MaxComputedValues), "How many values the built-ins in rules may compute."),
        (nameof(ReasonerLimits.MaxPatternStates), "How many states the automaton of a pattern or of role chains may have."),
        (nameof(ReasonerLimits.MaxRewritings), "How many conjunctions a query over DL-Lite may be rewritten into."),
        (nameof(ReasonerLimits.MaxGroundings), "How many annotation sets, and instances of axioms about them, may be made."),
        (nameof(ReasonerLimits.MaxAnnotationCases), "How many cases may be listed where annotations call for all of them."),
    }.ToDictionary(
        limit => limit.Name,
        limit => Checked.Value(OptionName(limit.Name), "N", limit.Description, "a positive whole number", ParseCount));

    public IEnumerable<Option> All => options.Values;

    /// <summary>A sentence to follow the message of a refusal, or nothing if the limit is fixed.</summary>
    public static string HowToRaise(string limitName) =>
        new LimitOptions().options.TryGetValue(limitName, out Option<long?>? option) ? $" Raise it with {option.Name}." : "";

    public ReadLimits ForReading(ParseResult arguments)
    {
        var usual = new ReadLimits();
        return new ReadLimits
        {
            MaxNestingDepth = Given(arguments, nameof(usual.MaxNestingDepth)) ?? usual.MaxNestingDepth,
            MaxEntityExpansion = Given(arguments, nameof(usual.MaxEntityExpansion)) ?? usual.MaxEntityExpansion,
            MaxNumberLength = Given(arguments, nameof(usual.MaxNumberLength)) ?? usual.MaxNumberLength,
            MaxLiteralLength = Given(arguments, nameof(usual.MaxLiteralLength)) ?? usual.MaxLiteralLength,
            MaxCardinality = Given(arguments, nameof(usual.MaxCardinality)) ?? usual.MaxCardinality,
        };
    }

    public ReasonerLimits ForReasoning(ParseResult arguments)
    {
        var usual = new ReasonerLimits();
        return new ReasonerLimits
        {
            MaxNestingDepth = Given(arguments, nameof(usual.MaxNestingDepth)) ?? usual.MaxNestingDepth,
            MaxLiteralLength = Given(arguments, nameof(usual.MaxLiteralLength)) ?? usual.MaxLiteralLength,
            MaxCardinality = Given(arguments, nameof(usual.MaxCardinality)) ?? usual.MaxCardinality,
            MaxDerivedFacts = arguments.GetValue(options[nameof(usual.MaxDerivedFacts)]) ?? usual.MaxDerivedFacts,
            MaxComputedValues = Given(arguments, nameof(usual.MaxComputedValues)) ?? usual.MaxComputedValues,
            MaxPatternStates = Given(arguments, nameof(usual.MaxPatternStates)) ?? usual.MaxPatternStates,
            MaxRewritings = Given(arguments, nameof(usual.MaxRewritings)) ?? usual.MaxRewritings,
            MaxGroundings = Given(arguments, nameof(usual.MaxGroundings)) ?? usual.MaxGroundings,
            MaxAnnotationCases = Given(arguments, nameof(usual.MaxAnnotationCases)) ?? usual.MaxAnnotationCases,
        };
    }

    private static string OptionName(string limitName) => "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(limitName);

    private static (bool, long?) ParseCount(string text) =>
        (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long count) && count > 0, count);

    private int? Given(ParseResult arguments, string limitName) =>
        arguments.GetValue(options[limitName]) is { } count ? int.CreateSaturating(count) : null;
}
