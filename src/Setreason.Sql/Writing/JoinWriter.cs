using System.Data;
using Setreason.Metamodelling;

namespace Setreason.Sql;

/// <summary>Writes one split join as the FROM and WHERE of a SELECT.</summary>
internal sealed class JoinWriter
{
    // SQLite allows 500 operands in one compound statement.
    private const int MaxOperands = 400;
    private const int MaxOptions = 100;

    private readonly LiteSchema schema;
    private readonly Parameters parameters;
    private readonly ImmutableDictionary<string, KeySpace> spaces;
    private readonly List<string> sources = [], conditions = [];
    private readonly Dictionary<string, string[]> keys = [];

    // A null meets no comparison, so only these need a test for it.
    private readonly List<string> uncompared = [];

    private JoinWriter(LiteSchema schema, Parameters parameters, ImmutableDictionary<string, KeySpace> spaces) =>
        (this.schema, this.parameters, this.spaces) = (schema, parameters, spaces);

    /// <summary>Whether keys show that no two rows have the same outputs.</summary>
    public bool IsDistinct { get; private set; }

    private IEnumerable<string> Conditions => conditions.Concat(uncompared.Select(expression => $"{expression} IS NOT NULL")).Distinct();

    public static JoinWriter For(Join join, LiteSchema schema, Parameters parameters)
    {
        var writer = new JoinWriter(schema, parameters, join.Spaces);
        HashSet<Scan> determined = Determined(join);
        List<Scan> joined = [.. join.Scans];

        // A scan that may repeat rows, and binds nothing that the others do not, becomes a test.
        foreach (Scan scan in join.Scans.Except(determined).OrderBy(scan => scan.Variables.Length)
            .ThenByDescending(scan => scan.Arms.Length))
        {
            if (scan.Variables.All(variable => joined.Exists(other => other != scan && other.Variables.Contains(variable))
                || (!join.IsPinned(variable) && !join.Scans.Any(other => other != scan && other.Variables.Contains(variable)))))
            {
                joined.Remove(scan);
            }
        }

        writer.IsDistinct = joined.TrueForAll(determined.Contains);
        joined.ForEach(writer.Add);
        join.Scans.Except(joined).ToList().ForEach(writer.AddTest);
        writer.conditions.AddRange(join.Differences.Where(pair => join.Spaces[pair.One] == join.Spaces[pair.Other]).Select(pair =>
            $"({string.Join(" OR ", writer.keys[pair.One].Zip(writer.keys[pair.Other], (one, other) => $"{one} <> {other}"))})"));
        return writer;
    }

    /// <summary>The statements joined by UNION or UNION ALL.</summary>
    public static string Compound(string[] selects, string sign, Parameters parameters) => selects.Length <= MaxOperands
        ? string.Join($"\n{sign}\n", selects)
        : Compound([.. selects.Chunk(MaxOperands)
            .Select(some => $"SELECT * FROM {Enclose(Compound(some, sign, parameters))} {parameters.NewAlias()}")], sign, parameters);

    /// <summary>A subquery. It is not indented, since the host's own SQL inside it may have a line break in a string.</summary>
    public static string Enclose(string select) =>
        select.Contains('\n') || select.Contains("--", StringComparison.Ordinal) ? $"(\n{select}\n)" : $"({select})";

    /// <summary>The expressions with the names k0, k1 and so on.</summary>
    public static IEnumerable<string> AsKeys(IEnumerable<string> expressions) =>
        expressions.Select((expression, index) => $"{expression} AS {Parameters.Numbered("k", index)}").DefaultIfEmpty("1 AS k0");

    public string[] KeysOf(string variable) => keys[variable];

    public string Select(IEnumerable<string> columns, bool isDistinct = false, char gap = '\n')
    {
        string[] all = [.. Conditions];
        return $"SELECT {(isDistinct ? "DISTINCT " : "")}{string.Join(", ", columns)}"
            + (sources.Count == 0 ? "" : $"{gap}FROM {string.Join(", ", sources)}")
            + (all.Length == 0 ? "" : $"{gap}WHERE {string.Join(gap == '\n' ? "\n  AND " : " AND ", all)}");
    }

    /// <summary>The scans that have at most one row for each answer.</summary>
    private static HashSet<Scan> Determined(Join join)
    {
        HashSet<string> known = [.. join.Outputs.Select(output => output.Variable)];
        HashSet<Scan> determined = [];
        while (join.Scans.FirstOrDefault(scan => !determined.Contains(scan) && scan.IsFixedBy(known.Contains)) is { } next)
        {
            determined.Add(next);
            known.UnionWith(next.Variables);
        }

        return determined;
    }

    /// <summary>A long disjunction is nested, since SQLite limits the depth of an expression.</summary>
    private static string Either(string[] options) =>
        options.Length <= MaxOptions ? $"({string.Join(" OR ", options)})" : Either([.. options.Chunk(MaxOptions).Select(Either)]);

    private JoinWriter Inner() => new(schema, parameters, spaces);

    private void Add(Scan scan)
    {
        if (scan.Arms is [Arm only])
        {
            Add(only);
            return;
        }

        // An arm with no WHERE is one that PostgreSQL can reach by index from a join, so the tests for null stand outside.
        string alias = parameters.NewAlias();
        HashSet<int> nullable = [];
        string Operand(Arm arm)
        {
            JoinWriter inner = Inner();
            inner.Add(arm);
            string[] own = [.. scan.Variables.SelectMany(inner.KeysOf)];
            nullable.UnionWith(Enumerable.Range(0, own.Length).Where(index => inner.uncompared.Contains(own[index])));
            inner.uncompared.RemoveAll(own.Contains);
            return inner.Select(AsKeys(own), gap: ' ');
        }

        sources.Add($"{Enclose(Compound([.. scan.Arms.Select(Operand)], "UNION ALL", parameters))} {alias}");
        uncompared.AddRange(nullable.Order().Select(index => Parameters.Numbered($"{alias}.k", index)));
        int next = 0;
        foreach (string variable in scan.Variables)
        {
            Bind(variable, [.. spaces[variable].Types.Select(_ => Parameters.Numbered($"{alias}.k", next++))]);
        }
    }

    private void Add(Arm arm)
    {
        string alias = arm.Source is null ? "" : parameters.NewAlias();
        string Column(string name) => $"{alias}.{parameters.Dialect.Quote(name)}";
        if (arm.Source is { } source)
        {
            string rows = source.Text is null ? string.Join('.', source.Name.Select(parameters.Dialect.Quote)) : Enclose(source.Text);
            sources.Add($"{rows} {alias}");
        }

        (string Variable, string[] Keys)[] bound =
            [.. arm.Bindings.Select(binding => (binding.Variable, KeysOf(binding.Cell, spaces[binding.Variable], Column)))];
        uncompared.AddRange(bound.Where((_, index) => arm.Bindings[index].Cell.Columns.Any(column => !arm.Source!.Key.Contains(column)))
            .SelectMany(binding => binding.Keys));
        Array.ForEach(bound, binding => Bind(binding.Variable, binding.Keys));
        AddConditions(arm, Column);
    }

    private string ConditionOf(Arm arm, Func<string, string> column)
    {
        JoinWriter inner = Inner();
        inner.AddConditions(arm, column);
        return string.Join(" AND ", inner.Conditions.DefaultIfEmpty("1 = 1"));
    }

    private void AddConditions(Arm arm, Func<string, string> column)
    {
        uncompared.AddRange(arm.Guarded.Select(column));
        conditions.AddRange(arm.Choices.Select(options => Either([.. options.Select(option => ConditionOf(option, column))])));
        foreach ((Cell cell, Construct term) in arm.Tests)
        {
            KeySpace space = cell is ValueCell value ? new ColumnSpace(value.Type.Storage)
                : cell.IsInjective ? new TemplateSpace(((IriCell)cell).Template)
                : new IriSpace();
            string[] own = KeysOf(cell, space, column);
            if (term is DataRange range)
            {
                conditions.Add(new RangeWriter(schema, parameters, ((ValueCell)cell).Type, own[0]).Write(range));
            }
            else
            {
                Equate(own, [.. space.KeysOf(term).Select(parameters.Of)]);
            }
        }
    }

    /// <summary>IN suits more planners than EXISTS does, but not all allow it on several columns.</summary>
    private void AddTest(Scan scan)
    {
        JoinWriter inner = Inner();
        inner.Add(scan);
        string[] shared = [.. scan.Variables.Where(keys.ContainsKey)];
        (string[] own, string[] theirs) = ([.. shared.SelectMany(KeysOf)], [.. shared.SelectMany(inner.KeysOf)]);
        uncompared.RemoveAll(own.Contains);
        inner.uncompared.RemoveAll(theirs.Contains);
        if (own is [string key])
        {
            conditions.Add($"{key} IN {Enclose(inner.Select(theirs, gap: ' '))}");
            return;
        }

        inner.Equate(theirs, own);
        conditions.Add($"EXISTS {Enclose(inner.Select(["1"], gap: ' '))}");
    }

    private void Bind(string variable, string[] expressions)
    {
        if (!keys.TryAdd(variable, expressions))
        {
            Equate(keys[variable], expressions);
        }
    }

    private void Equate(string[] these, string[] those)
    {
        conditions.AddRange(these.Zip(those, (one, other) => $"{one} = {other}"));
        uncompared.RemoveAll(expression => these.Contains(expression) || those.Contains(expression));
    }

    private string[] KeysOf(Cell cell, KeySpace space, Func<string, string> column)
    {
        string Text(Place place) =>
            place.Kind == PlaceKind.Text ? column(place.Column) : parameters.Cast(column(place.Column), DbType.String);
        IEnumerable<string> Pieces(IriTemplate template) => template.Texts.SelectMany(IEnumerable<string> (text, i) =>
            [.. i == 0 ? [] : new[] { Text(template.Places[i - 1]) }, .. text.Length == 0 ? [] : new[] { parameters.Of(text) }]);
        return cell switch
        {
            ConstantCell constant => [.. space.KeysOf(constant.Term).Select(parameters.Of)],
            CaseCell choice =>
            [
                .. space.Types.Select((_, key) => "CASE" + string.Concat(choice.Cases.Select(each =>
                    $" WHEN {ConditionOf(each.When, column)} THEN {KeysOf(each.Then, space, column)[key]}")) + " END"),
            ],
            IriCell iri when space is IriSpace =>
                Pieces(iri.Template).ToArray() is var pieces && pieces.Length == 1 ? pieces : [parameters.Dialect.Concatenate(pieces)],
            IriCell iri => [.. iri.Template.Places.Select(place => place.Kind == PlaceKind.Integer ? column(place.Column) : Text(place))],
            _ => [column(((ValueCell)cell).Column)],
        };
    }
}
