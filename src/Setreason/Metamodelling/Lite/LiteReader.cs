using Setreason.Model;
using static Setreason.Metamodelling.Conjunctive;

namespace Setreason.Metamodelling;

/// <summary>Sorts axioms into the inclusions, constraints and assertions of DL-Lite_R, and those that are outside it.</summary>
internal sealed class LiteReader
{
    private static readonly IndividualVariable X = IndividualVariable.Existential("x"), Y = IndividualVariable.Existential("y");
    private static readonly ValueVariable V = ValueVariable.Existential("v");

    private readonly HashSet<Concept> expanded = [];
    private Statement current = null!;

    /// <param name="statements">The axioms.</param>
    /// <param name="limits">Bounds on their depth.</param>
    /// <param name="objection">Why the caller cannot use an axiom, or half of one, whatever the logic allows; null if it can.</param>
    /// <param name="cancellation">Stops the work.</param>
    public LiteReader(
        IReadOnlyList<Statement> statements, ReasonerLimits limits, Func<Axiom, LiteSchema, string?> objection,
        CancellationToken cancellation)
    {
        Schema = new LiteSchema(statements, limits);

        // Whether ∃p.t is allowed depends on the ranges of p and of the roles above it, so those come first.
        foreach (Statement statement in statements.Where(statement => statement.Axiom.IsLogical)
            .OrderBy(statement => statement.Axiom switch { SubDataRole or EquivalentDataRoles => 0, DataRoleRange => 1, _ => 2 }))
        {
            Read(statement, objection, cancellation);
        }
    }

    public LiteSchema Schema { get; }

    /// <summary>The positive assertions. The predicate of each is a node of the schema's graph.</summary>
    public List<AtomParts> Assertions { get; } = [];

    /// <summary>The axioms, and halves of axioms, that are in the logic.</summary>
    public List<Statement> Kept { get; } = [];

    public List<UnsupportedAxiom> Faults { get; } = [];

    private static IEnumerable<(T One, T Other)> Pairs<T>(ImmutableArray<T> operands) =>
        operands.SelectMany((_, index) => operands.Skip(index + 1), (one, other) => (one, other));

    /// <summary>Keeps the union of one half from that of the other, and so on down, which avoids a constraint for each pair.</summary>
    private static IEnumerable<(Concept One, Concept Other)> Apart(ImmutableArray<Concept> operands)
    {
        if (operands.Length <= 2 || operands.Any(operand => Basic(operand) is null || operand == Concept.Top))
        {
            return Pairs(operands);
        }

        ImmutableArray<Concept> first = operands[..(operands.Length / 2)], second = operands[first.Length..];
        return [(Concept.Union(first), Concept.Union(second)), .. Apart(first), .. Apart(second)];
    }

    /// <summary>Each operand is tied to a name where there is one, so that the half with the name on the left can be kept.</summary>
    private static IEnumerable<Axiom> BothWays<T>(ImmutableArray<T> operands, Func<T, T, Axiom> include)
    {
        T? hub = operands.OrderBy(operand => operand is not IEntity).FirstOrDefault();
        return operands.Where(other => !other!.Equals(hub)).SelectMany(other => new[] { include(hub!, other), include(other, hub!) });
    }

    private static AtomParts Member(Construct concept, Construct element) => new(concept, true, element, element);

    private void Read(Statement statement, Func<Axiom, LiteSchema, string?> objection, CancellationToken cancellation)
    {
        Schema.Limits.CheckDepth(statement.Axiom, statement.Origin);
        current = statement;
        string? reason = null;
        foreach (Axiom half in Halves(statement.Axiom))
        {
            cancellation.ThrowIfCancellationRequested();
            string? fault = objection(half, Schema)
                ?? (TryAdd(half) ? null : half == statement.Axiom ? "This is outside DL-Lite_R" : $"{half} is outside DL-Lite_R");
            reason ??= fault;
            if (fault is null)
            {
                Kept.Add(new Statement(half, statement.Origin, []));
            }
        }

        if (reason is not null)
        {
            Faults.Add(new UnsupportedAxiom(statement.Axiom, statement.Origin, reason));
        }
    }

    private IEnumerable<Axiom> Halves(Axiom axiom)
    {
        Schema.Limits.CheckStack();
        IEnumerable<Axiom>? halves = axiom switch
        {
            SubConcept { Sub: ConceptUnion union } both => union.Operands.Select(sub => Axiom.SubConcept(sub, both.Super)),
            SubConcept { Super: ConceptIntersection all } both => all.Operands.Select(super => Axiom.SubConcept(both.Sub, super)),
            SubConcept { Super: OnlyRestriction only } both when both.Sub == Concept.Top => [Axiom.Range(only.Role, only.Filler)],
            EquivalentConcepts same => BothWays(same.Operands, Axiom.SubConcept),
            EquivalentRoles same => BothWays(same.Operands, Axiom.SubRole),
            EquivalentDataRoles same => BothWays(same.Operands, Axiom.SubRole),
            InverseRoles roles => BothWays([roles.First, roles.Second.Inverse()], Axiom.SubRole),
            DisjointUnion union => [Axiom.Equivalent(union.Whole, Concept.Union(union.Operands)), Axiom.Disjoint(union.Operands)],
            RoleDomain domain => [Axiom.SubConcept(domain.Role.Some(), domain.Concept)],
            RoleRange range => [Axiom.SubConcept(range.Role.Inverse().Some(), range.Concept)],
            DataRoleDomain domain => [Axiom.SubConcept(domain.Role.Some(), domain.Concept)],
            CharacterizedRole { Characteristic: RoleCharacteristic.Symmetric, Role: var role } => [Axiom.SubRole(role, role.Inverse())],
            _ => null,
        };
        return halves is null ? [axiom] : [.. halves.SelectMany(Halves)];
    }

    private bool TryAdd(Axiom axiom) => axiom switch
    {
        SubConcept both => TryInclude(both.Sub, both.Super),
        SubRole or SubDataRole => TryInclude(axiom.Parts[0], axiom.Parts[1], axiom is SubRole ? Y : V),
        DisjointConcepts all => TryForbid([.. Apart(all.Operands).Select(pair => new Atom[] { pair.One.Of(X), pair.Other.Of(X) })]),
        DisjointRoles all => TryForbid([.. Pairs(all.Operands).Select(pair => new Atom[] { pair.One.Of(X, Y), pair.Other.Of(X, Y) })]),
        DisjointDataRoles all => TryForbid([.. Pairs(all.Operands).Select(pair => new Atom[] { pair.One.Of(X, V), pair.Other.Of(X, V) })]),
        CharacterizedRole { Characteristic: RoleCharacteristic.Asymmetric, Role: var role } => TryForbid([role.Of(X, Y), role.Of(Y, X)]),
        CharacterizedRole { Characteristic: RoleCharacteristic.Irreflexive, Role: var role } => TryForbid([role.Of(X, X)]),
        DataRoleRange range => TryRestrict(range),
        Model.DatatypeDefinition definition => Schema.DefinitionOf(definition.Datatype) == definition.DataRange,
        NegatedAtom negated => TryForbid([negated.Operand]),
        ConceptAtom or RoleAtom or DataRoleAtom => TryAssert(AtomParts.Of((Atom)axiom)),

        // Equal names are one element of the canonical model. Nothing else makes two equal, so inequality changes nothing.
        DifferentIndividuals all => all.Operands.Distinct().Count() == all.Operands.Length || TryForbid([[]]),
        _ => axiom is SameIndividuals,
    };

    private bool TryRestrict(DataRoleRange range)
    {
        if (range.Role is not DataRoleName role || !IsOrdinary(role) || Schema.ValuesOf(range.DataRange) is not { } values)
        {
            return false;
        }

        Schema.Restrict(role, values);
        return TryForbid([role.Of(X, V), !range.DataRange.Of(V)]);
    }

    private bool TryAssert(AtomParts atom)
    {
        if (atom.Predicate is Concept concept ? !IsSuper(concept) : NodeOf(atom.Predicate!) is null)
        {
            return false;
        }

        Expand(atom.Predicate as Concept ?? Concept.Top);
        Assertions.Add(atom.Predicate is not Role role ? atom
            : Basic(role) is InverseRole inverse ? new(inverse.Operand, true, atom.Second, atom.First)
            : atom with { Predicate = Basic(role) });
        return true;
    }

    private static Construct? NodeOf(Construct role) =>
        role is Role objects ? Basic(objects) : role is DataRoleName && IsOrdinary(role) ? role : null;

    private bool TryInclude(Construct sub, Construct super, Construct filler)
    {
        Atom Pair(Construct role) => new AtomParts(role, true, X, filler).ToAtom();
        if (super == Role.Top || super == DataRole.Top || sub == Role.Bottom || sub == DataRole.Bottom)
        {
            return true;
        }

        if (super == Role.Bottom || super == DataRole.Bottom || super is RoleComplement or DataRoleComplement)
        {
            return TryForbid([Pair(sub), .. super.Parts.Select(Pair)]);
        }

        switch (NodeOf(sub), NodeOf(super))
        {
            case (Role below, Role above):
                Schema.Link(below, above);
                Schema.Link(below.Inverse(), above.Inverse());
                Schema.Link(below.Some(), above.Some());
                Schema.Link(below.Inverse().Some(), above.Inverse().Some());
                return true;
            case (DataRole below, DataRole above):
                Schema.Link(below, above);
                Schema.Link(below.Some(), above.Some());
                return true;
            default:
                return false;
        }
    }

    private bool TryInclude(Concept sub, Concept super)
    {
        if (super == Concept.Top || sub == Concept.Bottom)
        {
            return true;
        }

        if (super == Concept.Bottom || super is ConceptComplement)
        {
            return TryForbid([sub.Of(X), .. super.Parts.Select(excluded => ((Concept)excluded).Of(X))]);
        }

        if (Basic(sub) is not { } basic || basic == Concept.Top || !IsSuper(super))
        {
            return false;
        }

        Schema.Link(basic, super);
        Expand(super);
        return true;
    }

    /// <summary>Whether the concept may stand on the right. A value out of finitely many would take reasoning by cases.</summary>
    private bool IsSuper(Concept concept)
    {
        Schema.Limits.CheckStack();
        return concept switch
        {
            ConceptName => true,
            ConceptIntersection all => all.Operands.All(IsSuper),
            ConceptComplement complement => Unfold([complement.Operand.Of(X)]) is not null,
            _ => Existential(concept) is (Construct role, Construct filler) && NodeOf(role) is not null
                && (filler is DataRange range
                    ? Schema.ValuesOf(role, range) is { IsInfinite: true } or { IsEmpty: true }
                    : IsSuper((Concept)filler)),
        };
    }

    /// <summary>Makes a concept on the right a node of the graph, with what follows from being in it.</summary>
    private void Expand(Concept concept)
    {
        Schema.Limits.CheckStack();
        if (!expanded.Add(concept))
        {
            return;
        }

        if (concept == Concept.Bottom || concept is ConceptComplement
            || (Existential(concept) is (Construct data, DataRange values) && Schema.ValuesOf(data, values)!.IsEmpty))
        {
            List<AtomParts> excluded = concept is ConceptComplement complement ? Unfold([complement.Operand.Of(X)])! : [];
            Schema.Constraints.Add(new Constraint(current, [Member(concept, X), .. excluded]));
        }
        else if (concept is ConceptIntersection all)
        {
            foreach (Concept operand in all.Operands)
            {
                Schema.Link(concept, operand);
                Expand(operand);
            }
        }
        else if (Existential(concept) is (Construct written, Construct filler))
        {
            Construct role = NodeOf(written)!;
            Schema.Add(new Generator(concept, role, filler));
            Schema.Link(concept, role is Role objects ? objects.Some() : ((DataRole)role).Some());
            Expand(filler as Concept ?? Concept.Top);
        }
    }

    private bool TryForbid(params Atom[][] conjunctions)
    {
        List<AtomParts>?[] unfolded = [.. conjunctions.Select(Unfold)];
        if (unfolded.Contains(null))
        {
            return false;
        }

        Schema.Constraints.AddRange(unfolded.Select(atoms => new Constraint(current, [.. atoms!])));
        return true;
    }

    /// <summary>Null unless the atoms are conjunctive. A nominal could equate individuals, and a data range split the cases.</summary>
    private List<AtomParts>? Unfold(Atom[] atoms)
    {
        var query = new Conjunctive(Schema);
        return atoms.All(atom => query.TryAdd(AtomParts.Of(atom)))
            && query.Atoms.TrueForAll(atom =>
                atom.Predicate is not null && (atom.Predicate is not DataRange || current.Axiom is DataRoleRange))
            ? query.Atoms
            : null;
    }
}
