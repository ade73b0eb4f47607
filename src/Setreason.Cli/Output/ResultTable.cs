namespace Setreason.Cli.Output;

/// <summary>Rows of names, literals and annotation sets, in which null is an unbound cell.</summary>
/// <param name="Columns">The variables, without their question marks.</param>
/// <param name="Rows">Read once. A row's array may be filled anew for the next row.</param>
internal sealed record ResultTable(IReadOnlyList<string> Columns, IEnumerable<Construct?[]> Rows)
{
    public static ResultTable Of(SubstitutionSet answers) => new(answers.Columns, RowsOf(answers));

    /// <summary>A row of string literals, unbound where there is nothing to say.</summary>
    public static Construct?[] Texts(params object?[] cells) =>
        Array.ConvertAll(cells, cell => cell?.ToString() is { Length: > 0 } text ? (Literal)text : null);

    public static string IriOf(Construct name) => name is IriReference reference ? reference.Iri : ((IEntity)name).Iri;

    private static IEnumerable<Construct?[]> RowsOf(SubstitutionSet answers)
    {
        var row = new Construct?[answers.Columns.Length];
        foreach (Substitution answer in answers)
        {
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = answer[column];
            }

            yield return row;
        }
    }
}
