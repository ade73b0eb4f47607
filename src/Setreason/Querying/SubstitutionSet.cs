using System.Collections;
using Setreason.Querying;

namespace Setreason;

/// <summary>
/// The answers to a query: distinct substitutions, in an order that is the same on every run and with every kernel.
/// A query that reports no variable has one empty substitution if it holds, and none if it does not. Immutable.
/// </summary>
public sealed class SubstitutionSet : IReadOnlyList<Substitution>
{
    private readonly Construct[] terms;

    internal SubstitutionSet(ImmutableArray<string> columns, ReadOnlySpan<Rows> operands, ImmutableArray<UnsupportedAxiom> skipped)
    {
        Columns = columns;
        SkippedAxioms = skipped;
        (terms, Count) = operands is [Rows only] ? only : Union(columns, [.. operands]);
    }

    /// <summary>The same answers, with another account of what was left out.</summary>
    internal SubstitutionSet(SubstitutionSet other, ImmutableArray<UnsupportedAxiom> skipped)
        : this(other.Columns, [new Rows(other.terms, other.Count)], skipped)
    {
    }

    /// <summary>The names of the variables.</summary>
    public ImmutableArray<string> Columns { get; }

    /// <inheritdoc/>
    public int Count { get; }

    /// <summary>The axioms that the reasoner left out, as its options allowed.</summary>
    public ImmutableArray<UnsupportedAxiom> SkippedAxioms { get; }

    /// <summary>False if axioms were skipped. Certain answers may then be missing, and possible ones may be too many.</summary>
    public bool IsComplete => SkippedAxioms.IsEmpty;

    /// <inheritdoc/>
    public Substitution this[int index] => (uint)index < (uint)Count
        ? new Substitution(Columns, terms.AsMemory(index * Columns.Length, Columns.Length))
        : throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc/>
    public IEnumerator<Substitution> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The substitutions, one on each line.</summary>
    public override string ToString() => string.Join('\n', this);

    private static Rows Union(ImmutableArray<string> columns, Rows[] operands)
    {
        if (columns.IsEmpty)
        {
            return operands.MaxBy(rows => rows.Count);
        }

        Construct[][] distinct =
            [.. operands.SelectMany(rows => rows.Terms.Chunk(columns.Length)).DistinctBy(row => new Substitution(columns, row))];
        return new Rows([.. distinct.SelectMany(row => row)], distinct.Length);
    }
}
