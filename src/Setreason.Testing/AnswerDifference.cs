using Setreason.Model;

namespace Setreason.Testing;

/// <summary>How a set of answers differs from the rows that a test expects. Order and repetition do not count.</summary>
internal sealed class AnswerDifference
{
    private readonly ImmutableArray<string> columns;

    public AnswerDifference(SubstitutionSet answers, IEnumerable<IEnumerable<Construct>> expected)
    {
        columns = answers.Columns;
        Construct[][] rows = [.. expected.Select(row => row.ToArray())];
        if (Array.Find(rows, row => row.Length != columns.Length) is { } misfit)
        {
            throw new ArgumentException(
                $"The expected row ({string.Join<Construct>(", ", misfit)}) does not fit the columns ({string.Join(", ", columns)}).",
                nameof(expected));
        }

        var comparer = new RowComparer();
        Missing = [.. rows.Except(answers.Select(RowOf), comparer)];
        Extra = [.. answers.ExceptBy(rows, RowOf, comparer)];
    }

    public ImmutableArray<Construct[]> Missing { get; }

    public ImmutableArray<Substitution> Extra { get; }

    public bool IsEmpty => Missing.IsEmpty && Extra.IsEmpty;

    public string Summary => $"the answers differ: {Missing.Length} missing, {Extra.Length} extra";

    public string?[] Lists => [Prose.List("Missing", [.. Missing.Select(Describe)]), Prose.List("Extra", Extra)];

    public static IEnumerable<IEnumerable<Construct>> AsRows(IEnumerable<Construct> expected)
    {
        ArgumentNullException.ThrowIfNull(expected);
        return expected.Select(term => new[] { term });
    }

    public string Describe(Construct[] row) => $"{{{string.Join(", ", columns.Zip(row, (column, term) => $"{column}/{term}"))}}}";

    /// <summary>The atom with the row's terms for its variables; null if that leaves a variable, or a term is of the wrong sort.</summary>
    public Atom? Instantiate(Atom atom, Construct[] row)
    {
        T? Bound<T>(T term)
            where T : Construct => !term.DescendantsAndSelf().OfType<IVariable>().Any() ? term
            : term is not (IndividualVariable or ValueVariable or ConceptVariable or RoleVariable or DataRoleVariable or DatatypeVariable)
                || term is not IVariable variable ? null
            : !variable.IsExistential && columns.IndexOf(variable.Name) is int column and >= 0 ? row[column] as T
            : null;

        return atom switch
        {
            NegatedAtom negated when Instantiate(negated.Operand, row) is { } operand => !operand,
            ConceptAtom a when (Bound(a.Concept), Bound(a.Individual)) is ({ } concept, { } x) => concept.Of(x),
            RoleAtom a when (Bound(a.Role), Bound(a.Subject), Bound(a.Filler)) is ({ } role, { } x, { } y) => role.Of(x, y),
            DataRoleAtom a when (Bound(a.Role), Bound(a.Subject), Bound(a.Value)) is ({ } role, { } x, { } v) => role.Of(x, v),
            DataRangeAtom a when (Bound(a.DataRange), Bound(a.Value)) is ({ } range, { } v) => range.Of(v),
            SameIndividualAtom a when (Bound(a.Left), Bound(a.Right)) is ({ } x, { } y) => x.SameAs(y),
            SameValueAtom a when (Bound(a.Left), Bound(a.Right)) is ({ } u, { } v) => u.SameAs(v),
            _ => null,
        };
    }

    private static Construct[] RowOf(Substitution answer) => [.. answer.Columns.Select((_, column) => answer[column])];

    private sealed class RowComparer : IEqualityComparer<Construct[]>
    {
        public bool Equals(Construct[]? x, Construct[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Construct[] obj) => obj.Aggregate(0, HashCode.Combine);
    }
}
