using Setreason.Model;

namespace Setreason.Sql.Tests;

/// <summary>
/// A bounded chase: it applies the axioms to the facts, inventing a successor wherever one is asked for, and shares no code with the
/// rewriter. It goes a fixed depth below each individual, and below the first successor that each restriction invents.
/// </summary>
internal sealed class Chase
{
    private const int Depth = 6;

    private readonly Dictionary<Construct, int> budgets = [];
    private readonly HashSet<(Construct Concept, Construct Member)> members = [];
    private readonly Dictionary<(Construct Role, Construct Subject), HashSet<Construct>> edges = [];
    private readonly HashSet<Construct> invented = [];
    private readonly Axiom[] axioms;
    private bool hasChanged = true;

    public Chase(IEnumerable<Axiom> knowledge)
    {
        axioms = [.. knowledge];
        foreach (Atom fact in axioms.OfType<Atom>().Where(atom => atom is not NegatedAtom))
        {
            Construct[] parts = PartsOf(fact);
            Array.ForEach(Array.FindAll(parts[1..], part => part is IndividualTerm), element => budgets[element] = Depth);
        }

        foreach (Construct[] fact in axioms.OfType<Atom>().Where(atom => atom is not NegatedAtom).Select(PartsOf))
        {
            Assert(fact[0], fact[1], fact[^1]);
        }

        while (hasChanged)
        {
            hasChanged = false;
            Array.ForEach(axioms, Apply);
        }
    }

    public IEnumerable<Construct> Individuals => budgets.Keys;

    public IEnumerable<Construct> Values => edges.Where(edge => edge.Key.Role is DataRole).SelectMany(edge => edge.Value).Distinct();

    public bool IsConsistent => !axioms.Any(axiom => axiom switch
    {
        DisjointConcepts all => Individuals.Any(x => all.Operands.Count(concept => Holds(concept, x, x)) > 1),
        DisjointRoles both => Individuals.Any(x => Fillers(both.Operands[0], x).Intersect(Fillers(both.Operands[1], x)).Any()),
        DisjointDataRoles both => Individuals.Any(x => Fillers(both.Operands[0], x).Intersect(Fillers(both.Operands[1], x)).Any()),
        CharacterizedRole { Characteristic: RoleCharacteristic.Irreflexive } loop => Individuals.Any(x => Holds(loop.Role, x, x)),
        DataRoleRange range =>
            Individuals.SelectMany(x => Fillers(range.Role, x)).OfType<Literal>().Any(value => !Holds(range.DataRange, value, value)),
        NegatedAtom negated => PartsOf(negated.Operand) is var parts && Holds(parts[0], parts[1], parts[^1]),
        _ => false,
    });

    public static Construct[] PartsOf(Atom atom) => atom switch
    {
        ConceptAtom member => [member.Concept, member.Individual],
        RoleAtom pair => [pair.Role, pair.Subject, pair.Filler],
        DataRoleAtom pair => [pair.Role, pair.Subject, Canonical(pair.Value)],
        DataRangeAtom member => [member.DataRange, member.Value],
        SameIndividualAtom same => [Concept.Top.Identity(), same.Left, same.Right],
        _ => throw new ArgumentException($"The chase does not know {atom}.", nameof(atom)),
    };

    /// <summary>The one spelling of a number.</summary>
    public static Construct Canonical(Construct term) =>
        term is Literal literal && literal.TryGetValue(out long whole) ? (Literal)whole : term;

    public bool Holds(Construct predicate, Construct x, Construct y) => predicate switch
    {
        _ when predicate == Concept.Top || predicate == DataRange.Top => true,
        ConceptName => members.Contains((predicate, x)),
        SomeRestriction some => Fillers(some.Role, x).Any(filler => Holds(some.Filler, filler, filler)),
        DataSomeRestriction some => Fillers(some.Role, x).Count > 0,
        DataRange when x is ValueVariable => members.Contains((predicate, x)) || members.Contains((Xsd.PositiveInteger, x)),
        DataRange => ((Literal)x).TryGetValue(out long number) && (predicate == Xsd.Integer || number > 0),
        IdentityRole => x == y,
        _ => Fillers(predicate, x).Contains(y),
    };

    public HashSet<Construct> Fillers(Construct role, Construct subject) => edges.GetValueOrDefault((role, subject)) ?? [];

    private void Apply(Axiom axiom)
    {
        foreach (Construct x in Individuals.ToArray())
        {
            switch (axiom)
            {
                case SubConcept both when Holds(both.Sub, x, x):
                    Assert(both.Super, x, x);
                    break;
                case SubRole both:
                    Fillers(both.Sub, x).ToList().ForEach(y => Assert(both.Super, x, y));
                    break;
                case SubDataRole both:
                    Fillers(both.Sub, x).ToList().ForEach(y => Assert(both.Super, x, y));
                    break;
                case DataRoleRange range:
                    Fillers(range.Role, x).OfType<ValueVariable>().ToList().ForEach(value => Assert(range.DataRange, value, value));
                    break;
            }
        }
    }

    private void Assert(Construct predicate, Construct x, Construct y)
    {
        if (predicate is Role or DataRole)
        {
            Link(predicate, x, y);
            if (predicate is Role role)
            {
                Link(role.Inverse(), y, x);
            }
        }
        else if (members.Add((predicate, x)))
        {
            hasChanged = true;
            (predicate as ConceptIntersection)?.Operands.ToList().ForEach(operand => Assert(operand, x, x));
            if (predicate is DataSomeRestriction data)
            {
                Link(data.Role, x, new ValueVariable($"v{members.Count}"));
            }
            else if (predicate is SomeRestriction some && (budgets[x] > 0 || !invented.Contains(some)))
            {
                var successor = new IndividualVariable($"n{budgets.Count}");
                budgets[successor] = invented.Add(some) ? Depth : budgets[x] - 1;
                Assert(some.Role, x, successor);
                Assert(some.Filler, successor, successor);
            }
        }
    }

    private void Link(Construct role, Construct x, Construct y) =>
        hasChanged |= (edges.GetValueOrDefault((role, x)) ?? (edges[(role, x)] = [])).Add(y);
}
