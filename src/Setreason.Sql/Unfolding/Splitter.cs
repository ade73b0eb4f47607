namespace Setreason.Sql;

/// <summary>Splits joins until each variable has its cells in one <see cref="KeySpace"/>. Arms that cannot meet fall away.</summary>
internal sealed class Splitter
{
    // The variables that are compared with each other, or share a column of the answers, must divide the terms alike.
    private readonly Dictionary<object, object> partners = [];
    private readonly Dictionary<object, TemplateSpace[]> templateSpaces;

    private Splitter(List<Join> joins)
    {
        foreach ((object one, object other) in joins.SelectMany(join =>
            join.Differences.Select(pair => ((object)pair.One, (object)pair.Other))
            .Concat(join.Outputs.Select((output, column) => ((object)column, (object)output.Variable))))
            .Where(pair => !Leader(pair.Item1).Equals(Leader(pair.Item2))))
        {
            partners[Leader(one)] = Leader(other);
        }

        templateSpaces = joins.SelectMany(join => join.Scans).SelectMany(scan => scan.Arms).SelectMany(arm => arm.Bindings)
            .Where(binding => binding.Cell is IriCell)
            .GroupBy(binding => Leader(binding.Variable), binding => ((IriCell)binding.Cell).Template)
            .ToDictionary(templates => templates.Key, templates => Apart([.. templates.DistinctBy(template => template.Shape)]));
    }

    public static List<Join> Split(List<Join> joins, ReasonerLimits limits, CancellationToken cancellation)
    {
        var splitter = new Splitter(joins);
        List<Join> done = [];
        var pending = new Stack<Join>(Enumerable.Reverse(joins));
        while (pending.TryPop(out Join? join))
        {
            cancellation.ThrowIfCancellationRequested();
            if (join.Variables.FirstOrDefault(variable => !join.Spaces.ContainsKey(variable)) is not { } open)
            {
                done.Add(join);
                limits.CheckRewritings(done.Count);
                continue;
            }

            foreach (KeySpace space in join.Scans.First(scan => scan.Variables.Contains(open)).Arms
                .Select(arm => splitter.SpaceOf(open, arm.CellsOf(open).First())).Distinct().Reverse())
            {
                if (join.Where(arm => arm.CellsOf(open).All(cell => splitter.SpaceOf(open, cell) == space)) is { IsEmpty: false } part)
                {
                    pending.Push(part with { Spaces = join.Spaces.Add(open, space) });
                }
            }
        }

        return done;
    }

    private static TemplateSpace[] Apart(IriTemplate[] templates) =>
    [
        .. templates.Where(template =>
            template.IsInjective && !templates.Any(other => other.Shape != template.Shape && other.MayOverlap(template)))
            .Select(template => new TemplateSpace(template)),
    ];

    private object Leader(object variable)
    {
        while (partners.TryGetValue(variable, out object? partner))
        {
            variable = partner;
        }

        return variable;
    }

    private KeySpace SpaceOf(string variable, Cell cell)
    {
        TemplateSpace[] spaces = templateSpaces.GetValueOrDefault(Leader(variable), []);
        return cell switch
        {
            ValueCell value => new ColumnSpace(value.Type.Storage),
            ConstantCell { Term: Literal literal } =>
                ColumnType.Holding(literal) is { } type ? new ColumnSpace(type.Storage) : new LiteralSpace(),
            ConstantCell { Term: Individual individual } => Array.Find(spaces, space => space.Template.KeysOf(individual.Iri) is not null),
            _ => (KeySpace?)Array.Find(spaces, space => space.Template.Shape == ((IriCell)cell).Template.Shape),
        } ?? new IriSpace();
    }
}
