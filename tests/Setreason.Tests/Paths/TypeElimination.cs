using Setreason.Model;

namespace Setreason.Tests.Paths;

/// <summary>
/// Decides CIQ without counting, by Pratt's method. Every assignment to the concept names and to the terms ∃r.C of the
/// Fischer–Ladner closure is a type. The types are joined wherever no ¬∃r.C forbids it, and those that claim an ∃R.C
/// with no path to show for it are removed, until the rest are a model. It shares nothing with the reasoner.
/// </summary>
internal sealed class TypeElimination
{
    private const int MaxAtoms = 10;

    private readonly Dictionary<Concept, int> atoms = [];
    private readonly HashSet<SomeRestriction> claims = [];
    private readonly Dictionary<(Concept, int), bool> truths = [];
    private readonly Dictionary<(Role, int), int[]> neighbours = [];
    private int[] types = [];

    /// <summary>Whether the axioms have a model; null if they have too many types.</summary>
    public static bool? IsConsistent(Axiom[] axioms)
    {
        var judge = new TypeElimination();
        Concept[] everywhere = [.. axioms.SelectMany(ShortPaths.Inclusions).OfType<SubConcept>().Select(axiom => !axiom.Sub | axiom.Super)];
        ConceptAtom[] members = [.. axioms.OfType<ConceptAtom>()];
        Array.ForEach([.. everywhere, .. members.Select(atom => atom.Concept)], judge.Close);
        if (judge.atoms.Count > MaxAtoms)
        {
            return null;
        }

        judge.types = [.. Enumerable.Range(0, 1 << judge.atoms.Count).Where(type => everywhere.All(rule => judge.Holds(rule, type)))];
        judge.Eliminate();

        // Without counting, an individual may borrow any further neighbours from the model of the types.
        Dictionary<IndividualTerm, int> typeOf = [];
        bool Fits(RoleAtom edge) => !typeOf.TryGetValue(edge.Subject, out int from) || !typeOf.TryGetValue(edge.Filler, out int to)
            || judge.Neighbours(edge.Role, from).Contains(to);
        bool Assign(Individual[] rest) => rest is not [Individual next, .. var others] || judge.types.Any(type =>
        {
            typeOf[next] = type;
            bool isModel = members.All(atom => atom.Individual != next || judge.Holds(atom.Concept, type))
                && axioms.OfType<RoleAtom>().All(Fits) && Assign(others);
            typeOf.Remove(next);
            return isModel;
        });
        return Assign([.. PathGrammar.Individuals.OrderByDescending(name => members.Count(atom => atom.Individual == name))]);
    }

    private static Role Normal(Role role) => role is not InverseRole inverse ? role : inverse.Operand switch
    {
        InverseRole twice => Normal(twice.Operand),
        RoleComposition path => new RoleComposition([.. path.Operands.Reverse().Select(step => step.Inverse())]),
        RoleUnion union => new RoleUnion([.. union.Operands.Select(option => option.Inverse())]),
        RoleClosure closure => closure.Operand.Inverse().Closure(),
        IdentityRole test => test,
        _ => role,
    };

    /// <summary>The ways to meet ∃R.C by one law, each with a test; null if R is one edge.</summary>
    private static (Concept Test, Concept Next)[]? Ways(SomeRestriction some) => Normal(some.Role) switch
    {
        RoleComposition path => [(Concept.Top, path.Operands.Reverse().Aggregate(some.Filler, (rest, step) => step.Some(rest)))],
        RoleUnion union => [.. union.Operands.Select(option => ((Concept)Concept.Top, option.Some(some.Filler)))],
        RoleClosure closure => [(Concept.Top, some.Filler), (Concept.Top, closure.Operand.Some(some))],
        IdentityRole test => [(test.Concept, some.Filler)],
        _ => null,
    };

    private void Close(Concept concept)
    {
        Concept[] parts = concept switch
        {
            ConceptComplement not => [not.Operand],
            ConceptIntersection all => [.. all.Operands],
            ConceptUnion any => [.. any.Operands],
            OnlyRestriction only => [only.Role.Some(!only.Filler)],
            SomeRestriction some when claims.Add(some) =>
                Ways(some)?.SelectMany(way => new[] { way.Test, way.Next }).ToArray() ?? [some.Filler],
            _ => [],
        };
        if (concept is SomeRestriction claim ? Ways(claim) is null : concept is ConceptName && concept != Concept.Top)
        {
            atoms.TryAdd(concept, atoms.Count);
        }

        Array.ForEach(parts, Close);
    }

    private bool Holds(Concept concept, int type) => truths.TryGetValue((concept, type), out bool holds) ? holds : truths[(concept, type)] =
        concept switch
        {
            ConceptComplement not => !Holds(not.Operand, type),
            ConceptIntersection all => all.Operands.All(part => Holds(part, type)),
            ConceptUnion any => any.Operands.Any(part => Holds(part, type)),
            OnlyRestriction only => !Holds(only.Role.Some(!only.Filler), type),
            SomeRestriction some when !atoms.ContainsKey(some) => Unrolls(some, type, []),
            _ => concept == Concept.Top || ((type >> atoms[concept]) & 1) == 1,
        };

    private bool Unrolls(Concept concept, int type, HashSet<Concept> seen) => concept is SomeRestriction some && Ways(some) is { } ways
        ? seen.Add(some) && ways.Any(way => Holds(way.Test, type) && Unrolls(way.Next, type, seen))
        : Holds(concept, type);

    private int[] Neighbours(Role edge, int type)
    {
        if (!neighbours.TryGetValue((edge, type), out int[]? found))
        {
            SomeRestriction[] Along(Role role) => [.. atoms.Keys.OfType<SomeRestriction>().Where(some => Normal(some.Role) == role)];
            (SomeRestriction[] forth, SomeRestriction[] back) = (Along(edge), Along(edge.Inverse()));
            int Needed(SomeRestriction[] somes, int other) => somes.Where(some => Holds(some.Filler, other)).Sum(some => 1 << atoms[some]);
            (int Forth, int Back)[] needs = Array.ConvertAll(types, other => (Needed(forth, other), Needed(back, other)));
            for (int i = 0; i < types.Length; i++)
            {
                neighbours[(edge, types[i])] =
                    [.. types.Where((other, j) => (needs[j].Forth & ~types[i]) == 0 && (needs[i].Back & ~other) == 0)];
            }

            found = neighbours[(edge, type)];
        }

        return found;
    }

    /// <summary>The types from which a path in the role leads to one of the targets.</summary>
    private HashSet<int> Before(Role role, HashSet<int> targets) => Normal(role) switch
    {
        RoleComposition path => path.Operands.Reverse().Aggregate(targets, (rest, step) => Before(step, rest)),
        RoleUnion union => [.. union.Operands.SelectMany(option => Before(option, targets))],
        RoleClosure closure => targets.Union(Before(closure.Operand, targets)).ToHashSet() is var more && more.Count > targets.Count
            ? Before(closure, more)
            : targets,
        IdentityRole test => [.. targets.Where(type => Holds(test.Concept, type))],
        var edge => [.. types.Where(type => Neighbours(edge, type).Any(targets.Contains))],
    };

    private void Eliminate()
    {
        for (int before = -1; before != types.Length;)
        {
            before = types.Length;
            foreach (SomeRestriction claim in claims)
            {
                HashSet<int> met = Before(claim.Role, [.. types.Where(type => Holds(claim.Filler, type))]);
                types = Array.FindAll(types, type => met.Contains(type) || !Holds(claim, type));
            }
        }
    }
}
