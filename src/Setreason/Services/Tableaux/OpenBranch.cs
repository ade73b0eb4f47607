using Setreason.Model;
using Setreason.Querying;
using Setreason.Services;
using Setreason.Sets;

namespace Setreason;

/// <summary>A complete open branch of a <see cref="Tableau"/>. Immutable.</summary>
public sealed class OpenBranch
{
    private readonly Tableau tableau;
    private readonly SetLiteral[] literals;

    internal OpenBranch(Tableau tableau, SetLiteral[] literals)
    {
        this.tableau = tableau;
        this.literals = literals;
    }

    /// <summary>The literals in the papers' notation, in the order in which the rules added them.</summary>
    public ImmutableArray<string> Literals => [.. literals.Select(tableau.Clauses.Describe)];

    /// <summary>The groups of two or more named individuals that the branch makes equal.</summary>
    public ImmutableArray<ImmutableArray<Individual>> EqualityClasses =>
    [
        .. tableau.Ranges.Individuals
            .GroupBy(new ListedBranch(tableau.Clauses, literals).RepresentativeOf,
                element => (Individual)tableau.Clauses.Elements[element].Term!)
            .Select(members => members.ToImmutableArray()).Where(members => members.Length > 1),
    ];

    /// <summary>
    /// What the papers' procedure answers here: the substitutions that put every literal of the query on this branch.
    /// Over all branches that is less than the possible answers, since an atom that no clause decides is on no branch.
    /// </summary>
    /// <exception cref="UnsupportedAxiomException">
    /// The query has a compound predicate or an existential variable, which no literal shows.
    /// </exception>
    public SubstitutionSet Answers(Query query, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        query.CheckSize(tableau.Clauses.Limits);
        if (query.HasMetamodelling)
        {
            throw new UnsupportedAxiomException(
                [new UnsupportedAxiom(new Rule(query.Conjunctions[0], []), default, "A branch shows no schema, and joins no sorts")],
                "Ask for the certain or the possible answers instead.");
        }

        var branch = new ListedBranch(tableau.Clauses, literals);
        Rows[] operands = [.. query.Conjunctions.Select(atoms => Match(branch, atoms, cancellationToken).Project(query.Columns))];
        return new SubstitutionSet(query.Columns, operands, tableau.SkippedAxioms);
    }

    /// <summary>The literals, joined by commas.</summary>
    public override string ToString() => string.Join(", ", Literals);

    private RowTable Match(ListedBranch branch, ImmutableArray<Atom> atoms, CancellationToken cancellation)
    {
        AtomParts[] parts = [.. atoms.Select(AtomParts.Of)];
        int unreadable =
            Array.FindIndex(parts, atom => atom.Predicate is { Depth: > 0 } || atom.Arguments.Any(Translation.RollUp.IsExistential));
        if (unreadable >= 0)
        {
            throw new UnsupportedAxiomException(
                [new UnsupportedAxiom(atoms[unreadable], default, "A branch has literals about names only")],
                "Ask for the certain or the possible answers instead.");
        }

        var slots = new Slots(parts.SelectMany(Slots.VariablesOf).Distinct(), tableau.Ranges);
        SetTerm? TermOf(Construct term) => term is IVariable ? SetTerm.Variable(slots.SlotOf(term)) : tableau.Ranges.Elements.Find(term);
        SetLiteral[] LiteralOf(AtomParts atom, Construct? predicate) =>
            branch.SetOf(predicate) is int set && TermOf(atom.First) is { } first && TermOf(atom.Second) is { } second
                ? [new SetLiteral(set, first, second, atom.IsPositive)]
                : [];

        var answers = new RowTable(slots, tableau.Clauses.Limits);
        IEnumerable<Condition> conditions = parts.Select(atom => atom.Predicate is IVariable
            ? new Condition(slots.SlotOf(atom.Predicate), [.. slots.NamesFor(atom.Predicate).Select(name => LiteralOf(atom, name))])
            : new Condition(LiteralOf(atom, atom.Predicate)));
        bool Holds(Condition condition, int[] row) =>
            condition.For(row) is [SetLiteral literal] && branch.Contains(literal.Instantiate(row));
        new Matcher(slots, conditions, Holds, row => answers.Add(row)).Run(null, cancellation);
        return answers;
    }
}
