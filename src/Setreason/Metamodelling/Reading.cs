using System.Globalization;
using Setreason.Model;
using Setreason.Querying;
using Setreason.Translation;

namespace Setreason.Metamodelling;

/// <summary>
/// A conjunction in which every variable predicate ranges over names. Element terms are read as ordinary atoms about their role:
/// (∃?r)(x) as ?r(x, _:y), and so on. Variables of one name stand for one IRI.
/// </summary>
internal sealed class Reading
{
    /// <summary>Starts the name of a variable that is made here, which keeps it apart from those of the query.</summary>
    public const string Hidden = "\0";

    private readonly Signature signature;

    private Reading(ImmutableArray<Atom> atoms, ImmutableArray<Construct> outputs, Signature signature)
    {
        (Outputs, this.signature) = (outputs, signature);
        SchemaAtoms = [.. atoms.Where(atom => SchemaAtom.In(atom) is not null)];
        Atoms = [.. atoms.Except(SchemaAtoms).Select(AtomParts.Of).Select(Plain)];
    }

    public ImmutableArray<AtomParts> Atoms { get; }

    /// <summary>The schema atoms and their negations.</summary>
    public ImmutableArray<Atom> SchemaAtoms { get; }

    /// <summary>The tables that tie each role to its element terms, where those are arguments.</summary>
    public List<Table> Links { get; } = [];

    /// <summary>For each column of the query: a variable, an element term of one, or a constant.</summary>
    public ImmutableArray<Construct> Outputs { get; }

    /// <summary>The names of the variables that the outputs are made from.</summary>
    public ImmutableArray<string> Reported => [.. Outputs.Select(NameIn).OfType<string>().Distinct()];

    public static string? NameIn(Construct term) => (ElementTerms.VariableIn(term) as IVariable)?.Name;

    public static bool HasExistentialPredicate(ImmutableArray<Atom> atoms) => QueryShape.VariablesOf(atoms).Any(IsExistentialPredicate);

    /// <summary>The readings whose answers together are those of one conjunction of the query.</summary>
    /// <exception cref="UntranslatableException">A schema atom has an existential variable.</exception>
    public static IEnumerable<Reading> Of(Query query, ImmutableArray<Atom> atoms, Signature signature, ReasonerLimits limits)
    {
        Construct[] inSchema = QueryShape.VariablesOf(atoms.Where(atom => SchemaAtom.In(atom) is not null));
        if (Array.Find(inSchema, QueryShape.IsExistential) is { } misplaced)
        {
            throw new UntranslatableException($"the existential variable {misplaced} stands in a schema atom");
        }

        // In the canonical model only names and element terms have members, so an existential predicate is one of those.
        HashSet<string> hidden = [.. QueryShape.VariablesOf(atoms).Where(IsExistentialPredicate).Select(variable => NameIn(variable)!)];
        atoms = [.. atoms.Select(atom => QueryShape.Replace(atom, term =>
            ElementTerms.VariableIn(term) is IVariable { IsExistential: true } variable and not ValueTerm && hidden.Contains(variable.Name)
                ? ElementTerms.Substitute(term, Named((Construct)variable, $"{Hidden}predicate {variable.Name}"))!
                : term))];

        Construct[] variables = QueryShape.Principals(atoms);
        List<Variant> variants = [new(atoms, [.. query.Columns.Select(column => variables.First(variable => NameIn(variable) == column))])];
        void Branch(string name, Func<Variant, IEnumerable<Construct?>> values)
        {
            variants = [.. variants.SelectMany(values, (variant, value) => variant.With(name, value)).OfType<Variant>()];
            limits.CheckRewritings(variants.Count);
        }

        foreach (Construct variable in variables.Where(variable => variable is Concept or Role))
        {
            var role = new RoleVariable(NameIn(variable)!);
            if (query.Traits.HasFlag(QueryTraits.ElementAnswers) || role.Name.StartsWith(Hidden, StringComparison.Ordinal))
            {
                Branch(role.Name, _ => variable is Role ? [null, role.Inverse()] : [null, role.Some(), role.Inverse().Some()]);
            }
        }

        // ¬(∃?r)(x) is no atom about r, so there the role is taken name by name.
        foreach (string name in variables.Select(variable => NameIn(variable)!))
        {
            Branch(name, variant => variant.Atoms.Any(atom =>
                atom is NegatedAtom { Operand: ConceptAtom { Concept: SomeRestriction some } } && NameIn(some) == name)
                ? signature.Roles.Cast<Construct?>()
                : [null]);
        }

        return variants.Select(variant => new Reading(variant.Atoms, variant.Outputs, signature));
    }

    public static UnsupportedAxiomException Refusal(ImmutableArray<Atom> atoms, string reason)
    {
        const string Opening = "This question cannot be answered exactly: ";
        reason = reason.StartsWith(Opening, StringComparison.Ordinal) ? reason : Opening + reason;
        return new(
            [new UnsupportedAxiom(new Rule(atoms, []), default, reason)],
            "The knowledge base itself is decided, so other questions can still be asked.");
    }

    /// <summary>A variable of the same sort that is not existential.</summary>
    public static Construct Named(Construct variable, string name) => variable switch
    {
        IndividualTerm => new IndividualVariable(name),
        ValueTerm => new ValueVariable(name),
        Concept => new ConceptVariable(name),
        Role => new RoleVariable(name),
        DataRole => new DataRoleVariable(name),
        _ => new DatatypeVariable(name),
    };

    /// <summary>The names that a variable predicate ranges over.</summary>
    public static IEnumerable<Construct> NamesFor(Construct variable, Signature signature) => variable switch
    {
        Concept => signature.Concepts,
        Role => signature.Roles,
        DataRole => signature.DataRoles,
        _ => signature.Datatypes,
    };

    private static bool IsExistentialPredicate(Construct variable) =>
        QueryShape.IsExistential(variable) && variable is not (IndividualTerm or ValueTerm);

    private AtomParts Plain(AtomParts atom, int index)
    {
        atom = atom with { First = Plain(atom.First), Second = Plain(atom.Second) };
        if (atom.Predicate is not { HasVariables: true } predicate || ElementTerms.Split(predicate) is not (RoleVariable role, var form))
        {
            return atom;
        }

        Construct second = predicate is Role
            ? atom.Second
            : IndividualVariable.Existential(string.Create(CultureInfo.InvariantCulture, $"{Hidden}some{index}"));
        return form is ElementForm.Name or ElementForm.Some
            ? new(role, atom.IsPositive, atom.First, second)
            : new(role, atom.IsPositive, second, atom.First);
    }

    private Construct Plain(Construct argument)
    {
        if (argument is not ElementVariable element)
        {
            return argument;
        }

        ElementForm form = ElementTerms.Split(element)!.Value.Form;
        string name = $"{Hidden}{form}{Hidden}{element.Name}";
        if (!Links.Exists(link => link.Columns.Contains(name)))
        {
            Links.Add(Table.Of([element.Name, name], signature.Roles.Select(role => new[] { role, ElementTerms.Build(role, form) })));
        }

        return new IndividualVariable(name);
    }

    private sealed record Variant(ImmutableArray<Atom> Atoms, ImmutableArray<Construct> Outputs)
    {
        /// <summary>
        /// The variant with a term for a variable, or itself for none. Null if the term cannot stand in one of its places.
        /// </summary>
        public Variant? With(string name, Construct? value) =>
            value is null ? this
            : QueryShape.Substitute(Atoms, variable => variable is { IsExistential: false } && variable.Name == name ? value : null)
                is { IsDefault: false } atoms
                ? new(atoms, [.. Outputs.Select(output => NameIn(output) == name ? ElementTerms.Substitute(output, value)! : output)])
            : null;
    }
}
