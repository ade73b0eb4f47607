using Setreason.Model;
using Setreason.Querying;

namespace Setreason;

/// <summary>
/// A conjunction of atoms, with variables for individuals, values, concepts, roles, data roles and datatypes.
/// Queries are immutable, and one query serves any number of reasoners.
/// </summary>
public sealed class Query
{
    private Conjunction[]? operands;

    private Query(ImmutableArray<ImmutableArray<Atom>> conjunctions, ImmutableArray<string> columns)
    {
        Conjunctions = conjunctions;
        Columns = columns;
    }

    /// <summary>The names of the variables that answers report, in order.</summary>
    public ImmutableArray<string> Columns { get; }

    /// <summary>The atoms: one list, or one for each operand of a <see cref="Union"/>.</summary>
    public ImmutableArray<ImmutableArray<Atom>> Conjunctions { get; }

    internal Conjunction[] Operands => operands ??= [.. Conjunctions.Select(atoms => new Conjunction(atoms.Select(AtomParts.Of)))];

    /// <summary>The query that asks where all these atoms hold. It reports its variables in order of first use.</summary>
    /// <exception cref="ArgumentException">Two sorts of variable share a name, or a variable stands inside a compound term.</exception>
    public static Query Where(params IEnumerable<Atom> atoms)
    {
        ArgumentNullException.ThrowIfNull(atoms);
        ImmutableArray<Atom> conjunction = [.. atoms];
        Construct[] parts =
            [.. conjunction.Select(AtomParts.Of).SelectMany(atom => atom.Arguments.Prepend(atom.Predicate)).OfType<Construct>()];
        if (parts.FirstOrDefault(part => part.HasVariables && part is not IVariable) is { } compound)
        {
            throw new ArgumentException(
                $"{compound} has a variable inside it. A variable is a whole predicate or argument.", nameof(atoms));
        }

        string[] names =
            [.. parts.Distinct().OfType<IVariable>().Where(variable => !variable.IsExistential).Select(variable => variable.Name)];
        if (names.GroupBy(name => name).FirstOrDefault(uses => uses.Count() > 1) is { } shared)
        {
            throw new ArgumentException($"?{shared.Key} names variables of two sorts.", nameof(atoms));
        }

        return new Query([conjunction], [.. names]);
    }

    /// <summary>The query whose answers are those of either operand. Columns are matched by name, and may differ in sort.</summary>
    /// <exception cref="ArgumentException">The queries report different variables.</exception>
    public Query Union(Query other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Columns.ToHashSet().SetEquals(other.Columns)
            ? new Query(Conjunctions.AddRange(other.Conjunctions), Columns)
            : throw new ArgumentException($"'{this}' and '{other}' report different variables.", nameof(other));
    }

    /// <summary>The query that reports only these variables, in this order. The others still range over names.</summary>
    /// <exception cref="ArgumentException">This query does not report one of them, or one is given twice.</exception>
    public Query Select(params IEnumerable<IVariable> variables)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ImmutableArray<string> chosen = [.. variables.Select(variable => variable.Name)];
        return chosen.Intersect(Columns).Count() == chosen.Length
            ? new Query(Conjunctions, chosen)
            : throw new ArgumentException($"Select takes distinct variables out of: {string.Join(", ", Columns)}.", nameof(variables));
    }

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

    /// <summary>The query in description-logic notation.</summary>
    public override string ToString() => string.Join("  ∪  ", Conjunctions.Select(atoms => string.Join(" ∧ ", atoms)));
}
