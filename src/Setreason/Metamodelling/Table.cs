using Setreason.Model;

namespace Setreason.Metamodelling;

/// <summary>Rows over named variables. A cell is a literal or an individual, so that names of different sorts join by IRI.</summary>
internal sealed record Table(ImmutableArray<string> Columns, List<Construct[]> Rows)
{
    private static readonly IEqualityComparer<Construct[]> SameCells = EqualityComparer<Construct[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other),
        cells => cells.Aggregate(0, (hash, cell) => HashCode.Combine(hash, cell)));

    /// <summary>The table of rows of any terms. Where a column is given twice, it keeps the rows that agree on it.</summary>
    public static Table Of(IReadOnlyList<string> columns, IEnumerable<Construct[]> rows)
    {
        ImmutableArray<string> given = [.. columns], distinct = [.. columns.Distinct()];
        int[] firsts = [.. given.Select(column => given.IndexOf(column))], kept = [.. firsts.Distinct()];
        IEnumerable<Construct[]> cells =
            rows.Select(row => Array.ConvertAll(row, term => term as Literal ?? (Construct)ElementTerms.ToIndividual(term)));
        return new(distinct, Distinct(kept.Length == firsts.Length
            ? cells
            : cells.Where(row => row.AsSpan().SequenceEqual(Pick(row, firsts))).Select(row => Pick(row, kept))));
    }

    public static List<Construct[]> Distinct(IEnumerable<Construct[]> rows) => [.. rows.Distinct(SameCells)];

    public static void CheckSize(int rows, ReasonerLimits limits)
    {
        if (rows > limits.MaxDerivedFacts)
        {
            throw new LimitExceededException(
                nameof(limits.MaxDerivedFacts), limits.MaxDerivedFacts, "The query has too many candidate answers");
        }
    }

    /// <summary>Joins small tables first, and linked ones before the others. A column goes as soon as nothing needs it.</summary>
    public static Table Join(
        IEnumerable<Table> tables, ImmutableArray<string> wanted, ReasonerLimits limits, CancellationToken cancellation)
    {
        List<Table> waiting = [.. tables];
        Table joined = new([], [[]]);
        while (waiting.MinBy(table => (table.Rows.Count > 1 && !table.Columns.Any(joined.Columns.Contains), table.Rows.Count)) is { } next)
        {
            waiting.Remove(next);
            joined = joined.Join(next, limits, cancellation)
                .Keep(column => wanted.Contains(column) || waiting.Exists(table => table.Columns.Contains(column)));
        }

        return joined;
    }

    /// <summary>The cells of some columns, in that order.</summary>
    public IEnumerable<Construct[]> Project(IEnumerable<string> columns)
    {
        int[] places = PlacesOf(columns);
        return Rows.Select(row => Pick(row, places));
    }

    private static Construct[] Pick(Construct[] row, int[] places) => Array.ConvertAll(places, place => row[place]);

    private int[] PlacesOf(IEnumerable<string> columns) => [.. columns.Select(column => Columns.IndexOf(column))];

    private Table Keep(Func<string, bool> isNeeded) =>
        Columns.All(isNeeded) ? this : new([.. Columns.Where(isNeeded)], Distinct(Project(Columns.Where(isNeeded))));

    private Table Join(Table other, ReasonerLimits limits, CancellationToken cancellation)
    {
        string[] shared = [.. Columns.Intersect(other.Columns)], added = [.. other.Columns.Except(Columns)];
        (int[] own, int[] theirs, int[] rest) = (PlacesOf(shared), other.PlacesOf(shared), other.PlacesOf(added));
        ILookup<Construct[], Construct[]> index = other.Rows.ToLookup(row => Pick(row, theirs), row => Pick(row, rest), SameCells);
        List<Construct[]> rows = [];
        foreach (Construct[] row in Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            rows.AddRange(index[Pick(row, own)].Select(more => (Construct[])[.. row, .. more]));
            CheckSize(rows.Count, limits);
        }

        return new([.. Columns, .. added], rows);
    }
}
