using System.Collections.Concurrent;
using System.Data;
using System.Data.Common;
using System.Globalization;
using Setreason.Metamodelling;
using Setreason.Model;

namespace Setreason.Sql;

/// <summary>
/// A statement, and how its rows become answers. Joins whose outputs are in the same spaces form a group, and no two groups share
/// an answer. If there are several, the first column numbers the group, and a group leaves null the columns that it has no key for.
/// </summary>
internal sealed class Plan
{
    private readonly ImmutableArray<string> columns;
    private readonly Field[][] layouts;
    private readonly List<(int Column, DbType Type, int Rank)> slots;

    public Plan(List<Join> joins, ImmutableArray<string> columns, LiteSchema schema, SqlDialect dialect)
    {
        this.columns = columns;
        var comparer = EqualityComparer<(Construct, KeySpace)[]>.Create(
            (one, other) => one!.SequenceEqual(other!), spaces => spaces.Aggregate(0, HashCode.Combine));
        IGrouping<(Construct Form, KeySpace Space)[], Join>[] groups =
            [.. joins.GroupBy(join => join.Outputs.Select(output => (output.Form, join.Spaces[output.Variable])).ToArray(), comparer)];
        slots = [.. groups.SelectMany(group => group.Key.SelectMany((field, column) => SlotsOf(column, field.Space))).Distinct().Order()];
        int first = groups.Length > 1 ? 1 : 0;
        layouts =
        [
            .. groups.Select(group => group.Key.Select((field, column) =>
                new Field(field.Form, field.Space, [.. SlotsOf(column, field.Space).Select(slot => first + slots.IndexOf(slot))]))
                    .ToArray()),
        ];

        var parameters = new Parameters(dialect);
        JoinWriter[][] writers = [.. groups.Select(group => group.Select(join => JoinWriter.For(join, schema, parameters)).ToArray())];
        Statement = parameters.Finish(
            groups.Length == 0 ? "SELECT 1 AS holds WHERE 1 = 0"
            : columns.IsEmpty
                ? $"SELECT 1 AS holds WHERE EXISTS {JoinWriter.Enclose(UnionAll(writers[0].Select(writer => writer.Select(["1 AS k0"]))))}"
            : UnionAll(groups.Select((group, index) => Write(index, [.. group.Zip(writers[index])], parameters))));
        string UnionAll(IEnumerable<string> selects) => JoinWriter.Compound([.. selects], "UNION ALL", parameters);
    }

    public SqlStatement Statement { get; }

    public Substitution Read(DbDataReader row)
    {
        Field[] layout = layouts[layouts.Length == 1 ? 0 : ColumnType.ReadInteger(row, 0)];
        var terms = new Construct[layout.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = layout[i].Read(row);
        }

        return new Substitution(columns, terms);
    }

    private static IEnumerable<(int Column, DbType Type, int Rank)> SlotsOf(int column, KeySpace space) =>
        space.Types.Select((type, index) => (column, type, space.Types.Take(index).Count(earlier => earlier == type)));

    private string Write(int group, (Join Join, JoinWriter Writer)[] joins, Parameters parameters)
    {
        List<int> places = [.. layouts[group].SelectMany(field => field.Keys)];
        IEnumerable<string> Named(string[] keys)
        {
            int first = layouts.Length > 1 ? 1 : 0;
            return slots.Select((slot, index) =>
            {
                int key = places.IndexOf(first + index), earlier = slots.Take(index).Count(other => other.Column == slot.Column);
                string name = earlier == 0 ? columns[slot.Column] : Parameters.Numbered($"{columns[slot.Column]} ", earlier + 1);
                string expression = key < 0 ? parameters.Cast("NULL", slot.Type) : keys[key];
                return $"{expression} AS {parameters.Dialect.Quote(name.Replace('\0', ' '))}";
            }).Prepend(string.Create(CultureInfo.InvariantCulture, $"{group} AS {parameters.Dialect.Quote("#")}")).Skip(1 - first);
        }

        static string[] KeysOf((Join Join, JoinWriter Writer) each) =>
            [.. each.Join.Outputs.SelectMany(output => each.Writer.KeysOf(output.Variable))];
        if (joins is [var only])
        {
            return only.Writer.Select(Named(KeysOf(only)), !only.Writer.IsDistinct);
        }

        string alias = parameters.NewAlias();
        string union =
            JoinWriter.Compound([.. joins.Select(each => each.Writer.Select(JoinWriter.AsKeys(KeysOf(each))))], "UNION", parameters);
        return $"SELECT {string.Join(", ", Named([.. places.Select((_, key) => Parameters.Numbered($"{alias}.k", key))]))}\n"
            + $"FROM {JoinWriter.Enclose(union)} {alias}";
    }

    private sealed record Field(Construct Form, KeySpace Space, int[] Keys)
    {
        // A predicate is one of the schema's names, which come again and again.
        private readonly ConcurrentDictionary<string, Construct>? predicates = Form is IndividualTerm or ValueTerm ? null : new();

        public Construct Read(DbDataReader row) => predicates is null ? Space.Read(row, Keys) : predicates.GetOrAdd(
            Space is IriSpace ? row.GetString(Keys[0]) : ((Individual)Space.Read(row, Keys)).Iri,
            static (iri, form) => ElementTerms.Substitute(form, new Individual(iri))!,
            Form);
    }
}
