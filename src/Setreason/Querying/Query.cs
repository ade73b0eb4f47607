using Setreason.Model;
using Setreason.Querying;

namespace Setreason;

/// <summary>
/// A conjunction of atoms, with variables for individuals, values, concepts, roles, data roles and datatypes.
/// Variables of different sorts that share a name stand for one IRI. Queries are immutable, and one serves any number of reasoners.
/// </summary>
public sealed class Query
{
    private Conjunction[]? operands;

    private Query(ImmutableArray<ImmutableArray<Atom>> conjunctions, ImmutableArray<string> columns, QueryTraits traits)
    {
        Conjunctions = conjunctions;
        Columns = columns;
        Traits = traits;
        HasSpecifiers = conjunctions.Any(atoms => atoms.Any(atom => atom.HasSpecifiers));
    }

    /// <summary>The names of the variables that answers report, in order.</summary>
    public ImmutableArray<string> Columns { get; }

    /// <summary>The atoms: one list, or one for each operand of a <see cref="Union"/>.</summary>
    public ImmutableArray<ImmutableArray<Atom>> Conjunctions { get; }

    internal QueryTraits Traits { get; }

    internal bool HasMetamodelling => (Traits & (QueryTraits.Metamodelling | QueryTraits.ElementAnswers)) != 0;

    /// <summary>The conjunctions of a query that has no schema atom, taken apart for the matcher.</summary>
    internal bool HasSpecifiers { get; }

    internal Conjunction[] Operands => operands ??= [.. Conjunctions.Select(atoms => new Conjunction(atoms.Select(AtomParts.Of)))];

    /// <summary>
    /// The query that asks where all these atoms hold. It reports its variables in order of first use, and one that is both a
    /// predicate and an argument as its first predicate.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A value variable shares its name with another sort, or a variable stands inside a term other than r⁻, ∃r and ∃r⁻.
    /// </exception>
    public static Query Where(params IEnumerable<Atom> atoms)
    {
        ArgumentNullException.ThrowIfNull(atoms);
        ImmutableArray<Atom> conjunction = [.. atoms];
        QueryTraits traits = AnnotatedAtoms.Inspect(conjunction, out ImmutableArray<string> columns);
        return new Query([conjunction], columns, traits);
    }

    /// <summary>The query whose answers are those of either operand. Columns are matched by name, and may differ in sort.</summary>
    /// <exception cref="ArgumentException">The queries report different variables, or only one asks for element terms.</exception>
    public Query Union(Query other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (((Traits ^ other.Traits) & QueryTraits.ElementAnswers) != 0)
        {
            throw new ArgumentException($"Call {nameof(WithElementTerms)} on both queries, or on their union.", nameof(other));
        }

        return Columns.ToHashSet().SetEquals(other.Columns)
            ? new Query(Conjunctions.AddRange(other.Conjunctions), Columns, Traits | other.Traits)
            : throw new ArgumentException($"'{this}' and '{other}' report different variables.", nameof(other));
    }

    /// <summary>The query that reports only these variables, in this order. The others still range over names.</summary>
    /// <exception cref="ArgumentException">This query does not report one of them, or one is given twice.</exception>
    public Query Select(params IEnumerable<IVariable> variables)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ImmutableArray<string> chosen = [.. variables.Select(variable => variable.Name)];
        return chosen.Intersect(Columns).Count() == chosen.Length
            ? new Query(Conjunctions, chosen, Traits)
            : throw new ArgumentException($"Select takes distinct variables out of: {string.Join(", ", Columns)}.", nameof(variables));
    }

    /// <summary>
    /// The query whose concept variables also range over ∃r and ∃r⁻, and whose role variables over r⁻, for each role name r.
    /// Such an answer is no name, so read it by the variable's name: <c>(Concept)answer["c"]</c>.
    /// </summary>
    public Query WithElementTerms() => new(Conjunctions, Columns, Traits | QueryTraits.ElementAnswers);

    /// <summary>The query in description-logic notation.</summary>
    public override string ToString() => string.Join("  ∪  ", Conjunctions.Select(atoms => string.Join(" ∧ ", atoms)));

    /// <summary>The queries that hold just if the answer does: one for each conjunction whose sorts it fits.</summary>
    internal IEnumerable<Query> Instances(Substitution answer)
    {
        Construct? Bound(IVariable variable) => !variable.IsExistential && Columns.Contains(variable.Name) ? answer[variable.Name] : null;
        bool Fits(Construct variable) => variable.GetType().BaseType == (Bound((IVariable)variable) ?? variable).GetType().BaseType;
        return Conjunctions.Where(atoms => QueryShape.Principals(atoms).All(Fits))
            .Where(atoms => atoms.All(atom => AnnotatedAtoms.Bind(atom, Bound) is not null))
            .Select(atoms => ImmutableArray.CreateRange(atoms, atom => AnnotatedAtoms.Bind(atom, Bound)!))
            .Select(atoms => QueryShape.Substitute(atoms, Bound)).Where(atoms => !atoms.IsDefault)
            .Select(atoms => Traits.HasFlag(QueryTraits.ElementAnswers) ? Where(atoms).WithElementTerms() : Where(atoms));
    }

    /// <param name="map">It keeps each variable in its place.</param>
    internal Query Reworded(Func<Atom, Atom> map) =>
        new(ImmutableArray.CreateRange(Conjunctions, atoms => ImmutableArray.CreateRange(atoms, map)), Columns, Traits);

    internal void CheckSize(ReasonerLimits limits)
    {
        foreach (ImmutableArray<Atom> atoms in Conjunctions)
        {
            foreach (Atom atom in atoms)
            {
                limits.CheckDepth(atom);
            }

            if (atoms.Length > limits.MaxNestingDepth)
            {
                throw new LimitExceededException(
                    nameof(limits.MaxNestingDepth), limits.MaxNestingDepth, $"A query has {atoms.Length} atoms");
            }
        }
    }
}
