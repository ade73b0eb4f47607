using Setreason.Model;

namespace Setreason.Sql.Tests;

/// <summary>
/// The certain answers by their definition: every name is tried for every variable, and the rest is matched in the chase.
/// </summary>
internal sealed class ChaseAnswers(KnowledgeBase knowledge)
{
    private static readonly Individual One = new("urn:one"), Other = new("urn:other");

    private readonly Dictionary<Axiom, bool> follows = [];
    private readonly Signature names = knowledge.Signature;

    public Chase Chase { get; } = new(knowledge.Axioms);

    public string[] To(Query query, bool withElementTerms)
    {
        Atom[] atoms = [.. query.Conjunctions[0]];
        IEnumerable<IVariable> variables = atoms.SelectMany(atom => atom.DescendantsAndSelf()).OfType<IVariable>().Select(variable =>
            variable is not IndividualTerm or IndividualVariable ? variable
            : variable.IsExistential ? RoleVariable.Existential(variable.Name)
            : new RoleVariable(variable.Name));

        // A variable is tried as its first predicate, and must then fit its other uses.
        IVariable[] tried =
        [
            .. variables.Where(variable => !variable.IsExistential || variable is Concept or Role)
                .OrderBy(variable => variable is IndividualTerm).DistinctBy(variable => variable.Name),
        ];
        IEnumerable<Dictionary<string, Construct>> choices = [[]];
        foreach (IVariable variable in tried)
        {
            Construct[] range = [.. RangeOf(variable, withElementTerms || variable.IsExistential)];
            choices = choices.SelectMany(_ => range, (choice, term) =>
                new Dictionary<string, Construct>(choice) { [variable.Name] = term });
        }

        return
        [
            .. choices.Where(choice => Holds(atoms, choice))
                .Select(choice => Spell(query.Columns.Select(column => choice[column]))).Distinct().Order(StringComparer.Ordinal),
        ];
    }

    public static string Spell(IEnumerable<Construct> row) =>
        string.Join(' ', row.Select(term => term is IEntity name ? $"{term.GetType().Name}:{name.Iri}" : $"{Chase.Canonical(term)}"));

    private IEnumerable<Construct> RangeOf(IVariable variable, bool withElementTerms) => variable switch
    {
        Concept => [.. names.Concepts, .. withElementTerms
            ? names.Roles.SelectMany(role => new[] { role.Some(), role.Inverse().Some() })
            : []],
        Role => [.. names.Roles, .. withElementTerms ? names.Roles.Select(role => role.Inverse()) : []],
        DataRole => names.DataRoles,
        ValueTerm => Chase.Values.OfType<Literal>(),
        _ => names.Individuals,
    };

    private bool Holds(Atom[] atoms, Dictionary<string, Construct> choice)
    {
        bool isInRange = true;
        Construct Bind(Construct term)
        {
            if (term is not IVariable variable || !choice.TryGetValue(variable.Name, out Construct? value))
            {
                return term switch
                {
                    InverseRole inverse => ((Role)Bind(inverse.Operand)).Inverse(),
                    SomeRestriction some => ((Role)Bind(some.Role)).Some(some.Filler),
                    _ => term,
                };
            }

            // An argument that is no plain variable is the ∃r of its role.
            value = term is not IndividualTerm ? value : value switch
            {
                Concept concept => concept.AsIndividual(),
                Role role => term is IndividualVariable ? role.AsIndividual() : role.Some().AsIndividual(),
                _ => value,
            };
            isInRange &= value is not Individual individual || names.Contains(individual);
            return value;
        }

        List<Construct[]> open =
            [.. atoms.Where(atom => atom is not SchemaAtom).Select(atom => Array.ConvertAll(Chase.PartsOf(atom), Bind))];
        return isInRange && atoms.OfType<SchemaAtom>().All(atom => Follows(atom.Axiom switch
        {
            SubConcept both => Axiom.SubConcept((Concept)Bind(both.Sub), (Concept)Bind(both.Super)),
            RoleDomain domain => Axiom.SubConcept(((Role)Bind(domain.Role)).Some(), (Concept)Bind(domain.Concept)),
            RoleRange range => Axiom.SubConcept(((Role)Bind(range.Role)).Inverse().Some(), (Concept)Bind(range.Concept)),
            Axiom other => Axiom.SubRole((Role)Bind(((SubRole)other).Sub), (Role)Bind(((SubRole)other).Super)),
        })) && Match(open);
    }

    /// <summary>An inclusion follows if it holds of a fresh member, or there can be none.</summary>
    private bool Follows(Axiom axiom)
    {
        if (!follows.TryGetValue(axiom, out bool result))
        {
            (Atom premise, Construct super) = axiom is SubConcept concepts
                ? (concepts.Sub.Of(One), concepts.Super)
                : ((Atom)((SubRole)axiom).Sub.Of(One, Other), (Construct)((SubRole)axiom).Super);
            var supposed = new Chase(knowledge.Axioms.Where(other => other is not Atom).Append(premise));
            follows[axiom] = result = !supposed.IsConsistent || supposed.Holds(super, One, Other);
        }

        return result;
    }

    private bool Match(List<Construct[]> atoms)
    {
        static bool IsOpen(Construct term) => term is IVariable { IsExistential: true };
        if (atoms.Exists(atom => !atom.Any(IsOpen) && !Chase.Holds(atom[0], atom[1], atom[^1])))
        {
            return false;
        }

        atoms = atoms.FindAll(atom => atom.Any(IsOpen));
        if (atoms.Count == 0)
        {
            return true;
        }

        (Construct variable, IEnumerable<Construct> candidates) =
            atoms.Find(atom => atom is [RoleName or InverseRole or DataRole, var x, _] && !IsOpen(x)) is { } forward
                ? (forward[2], Chase.Fillers(forward[0], forward[1]))
            : atoms.Find(atom => atom is [RoleName or InverseRole, _, var y] && !IsOpen(y)) is { } backward
                ? (backward[1], Chase.Fillers(((Role)backward[0]).Inverse(), backward[2]))
            : atoms.SelectMany(atom => atom).Where(IsOpen).OrderBy(term => term is ValueTerm).First() is var any && any is ValueTerm
                ? (any, [(Literal)1])
            : (any, Chase.Individuals.Concat(names.Individuals).Concat(atoms.SelectMany(atom => atom).OfType<Individual>()).Append(One));
        return candidates.Any(element =>
            Match(atoms.ConvertAll(atom => Array.ConvertAll(atom, term => term == variable ? element : term))));
    }
}
