using Setreason.Model;
using Setreason.Tests.Oracle;

namespace Setreason.Tests.Paths;

/// <summary>Searches all interpretations of one size, in which the three individuals differ. It shares nothing with the reasoner.</summary>
internal sealed class SmallModels
{
    private readonly Circuit circuit = new();
    private readonly Dictionary<Concept, int[]> concepts = [];
    private readonly Dictionary<Role, int[][]> roles = [];
    private readonly int[] domain;

    public SmallModels(int size, IEnumerable<Axiom> axioms)
    {
        domain = [.. Enumerable.Range(0, size)];
        Model = circuit.And([.. axioms.Select(Wire)]);
    }

    public bool Exist => circuit.CanHold(Model);

    private int Model { get; }

    public bool Refute(Axiom axiom) => circuit.CanHold(circuit.And(Model, -Wire(axiom)));

    private static int ElementOf(IndividualTerm individual) => Array.IndexOf<IndividualTerm>(PathGrammar.Individuals, individual);

    private int Wire(Axiom axiom) => axiom switch
    {
        SubConcept inclusion => circuit.And(Of(!inclusion.Sub | inclusion.Super)),
        EquivalentConcepts { Operands: [Concept one, Concept other] } => circuit.And(Of((one & other) | (!one & !other))),
        SubRole inclusion => circuit.And(
            [.. domain.SelectMany(_ => domain, (x, y) => circuit.Or(-Of(inclusion.Sub)[x][y], Of(inclusion.Super)[x][y]))]),
        NegatedAtom negated => -Wire(negated.Operand),
        ConceptAtom atom => Of(atom.Concept)[ElementOf(atom.Individual)],
        RoleAtom atom => Of(atom.Role)[ElementOf(atom.Subject)][ElementOf(atom.Filler)],
        _ => throw TermSemantics.Unknown(axiom),
    };

    private int[] Of(Concept concept) => concepts.TryGetValue(concept, out int[]? wires) ? wires : concepts[concept] =
        Array.ConvertAll(domain, x => concept switch
        {
            ConceptName => concept == Concept.Top ? Circuit.True : concept == Concept.Bottom ? Circuit.False : circuit.Input(),
            ConceptComplement not => -Of(not.Operand)[x],
            ConceptIntersection all => circuit.And([.. all.Operands.Select(part => Of(part)[x])]),
            ConceptUnion any => circuit.Or([.. any.Operands.Select(part => Of(part)[x])]),
            SomeRestriction some => AtLeast(1, some.Role, some.Filler, x),
            OnlyRestriction only => -AtLeast(1, only.Role, !only.Filler, x),
            CardinalityRestriction { Kind: CardinalityKind.AtLeast } bound => AtLeast(bound.Count, bound.Role, bound.Filler, x),
            CardinalityRestriction { Kind: CardinalityKind.AtMost } bound => -AtLeast(bound.Count + 1, bound.Role, bound.Filler, x),
            Nominal nominal => nominal.Individuals.Any(member => ElementOf(member) == x) ? Circuit.True : Circuit.False,
            SelfRestriction self => Of(self.Role)[x][x],
            _ => throw TermSemantics.Unknown(concept),
        });

    private int AtLeast(int count, Role role, Concept filler, int x) =>
        circuit.AtLeast(count, Array.ConvertAll(domain, y => circuit.And(Of(role)[x][y], Of(filler)[y])));

    private int[][] Of(Role role) => roles.TryGetValue(role, out int[][]? wires) ? wires : roles[role] = role switch
    {
        RoleName => Table((_, _) => circuit.Input()),
        InverseRole inverse => Table((x, y) => Of(inverse.Operand)[y][x]),
        RoleUnion union => Table((x, y) => circuit.Or([.. union.Operands.Select(option => Of(option)[x][y])])),
        IdentityRole test => Table((x, y) => x == y ? Of(test.Concept)[x] : Circuit.False),
        RoleComposition path => path.Operands.Select(Of).Aggregate((first, second) =>
            Table((x, z) => circuit.Or(Array.ConvertAll(domain, y => circuit.And(first[x][y], second[y][z]))))),

        // Warshall's algorithm.
        RoleClosure closure => domain.Aggregate(
            Of(closure.Operand | Concept.Top.Identity()),
            (known, via) => Table((x, y) => circuit.Or(known[x][y], circuit.And(known[x][via], known[via][y])))),
        _ => throw TermSemantics.Unknown(role),
    };

    private int[][] Table(Func<int, int, int> wire) => Array.ConvertAll(domain, x => Array.ConvertAll(domain, y => wire(x, y)));
}
