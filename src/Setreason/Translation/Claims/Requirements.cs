using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>The meaning of each kind of axiom, as the requirements that together say the same.</summary>
internal sealed class Requirements(ElementTable elements)
{
    private const int MaxPairwiseOperands = 8;
    private static readonly SetTerm X = Claim.X;

    public IEnumerable<Requirement> Of(Axiom axiom) => axiom switch
    {
        { IsLogical: false } => [],
        Atom atom => [new([], [new VariableScope(elements).ClaimOf(atom)])],
        SubConcept or SubRole or SubDataRole or SubDataRange => [Included(axiom.Parts[0], axiom.Parts[1])],
        EquivalentConcepts or EquivalentRoles or EquivalentDataRoles or EquivalentDataRanges or DatatypeDefinition =>
            Equivalent(axiom.Parts),
        DisjointConcepts or DisjointRoles or DisjointDataRoles => Disjoint(axiom.Parts),
        DisjointUnion union => [.. Equivalent([union.Whole, new ConceptUnion(union.Operands)]), .. Disjoint(axiom.Parts[1..])],
        RoleChain chain => [Path(PathTerms.Flatten(chain.Steps), chain.Super)],
        InverseRoles roles => Equivalent([roles.First, roles.Second.Inverse()]),
        RoleDomain domain => [Included(domain.Role.Some(), domain.Concept)],
        RoleRange range => [Everything(range.Role.Only(range.Concept))],
        DataRoleDomain domain => [Included(domain.Role.Some(), domain.Concept)],
        DataRoleRange range => [Everything(range.Role.Only(range.DataRange))],
        FunctionalDataRole functional => [Everything(functional.Role.AtMost(1))],
        CharacterizedRole characterized => [Characterized(characterized.Characteristic, characterized.Role)],
        SameIndividuals => axiom.Parts.Skip(1).Select(other => new Requirement([], [Same(axiom.Parts[0], other)])),
        DifferentIndividuals => Pairs(axiom.Parts).Select(pair => new Requirement([], [!Same(pair.One, pair.Other)])),
        Key key => Implied(AsRule(key)),
        _ => Implied((Rule)axiom),
    };

    private static Requirement Characterized(RoleCharacteristic characteristic, Role role) => characteristic switch
    {
        RoleCharacteristic.Functional => Everything(role.AtMost(1)),
        RoleCharacteristic.InverseFunctional => Everything(role.Inverse().AtMost(1)),
        RoleCharacteristic.Reflexive => Everything(role.Self()),
        RoleCharacteristic.Irreflexive => Everything(!role.Self()),
        RoleCharacteristic.Symmetric => Included(role, role.Inverse()),
        RoleCharacteristic.Asymmetric => Apart(role, role.Inverse()),
        _ => Path([role, role], role),
    };

    private static Claim Generic(Construct term) => Claim.That(term, X).Generic;

    private static Requirement Everything(Concept concept) => new([Sort.Individual], [Generic(concept)]);

    private static Requirement Included(Construct sub, Construct super) =>
        sub is Role role ? Path(PathTerms.Flatten([role]), (Role)super) : new(Generic(sub).Sorts, [!Generic(sub), Generic(super)]);

    private static Requirement Apart(Construct one, Construct other) => new(Generic(one).Sorts, [!Generic(one), !Generic(other)]);

    private static Requirement Path(ImmutableArray<Role> steps, Role super) => new(
        [.. Enumerable.Repeat(Sort.Individual, steps.Length + 1)],
        [
            .. steps.Select((step, index) => !Claim.That(step, SetTerm.Variable(index), SetTerm.Variable(index + 1))),
            Claim.That(super, X, SetTerm.Variable(steps.Length)),
        ])
    {
        Inclusion = steps.IsEmpty ? null : (steps, super),
    };

    /// <summary>Each operand is tied to a name where there is one, since a name is the cheapest thing to conclude from.</summary>
    private static IEnumerable<Requirement> Equivalent(Construct[] operands)
    {
        int hub = Math.Max(0, Array.FindIndex(operands, operand => operand is IEntity));
        return operands.Where((_, index) => index != hub)
            .SelectMany(other => new[] { Included(operands[hub], other), Included(other, operands[hub]) });
    }

    private static List<Requirement> Disjoint(Construct[] operands)
    {
        var requirements = new List<Requirement>();
        Separate(operands, requirements);
        return requirements;
    }

    /// <summary>Keeps the union of one half from that of the other, and so on down, which avoids a clause for each pair.</summary>
    private static Construct Separate(Construct[] operands, List<Requirement> requirements)
    {
        if (operands.Length > MaxPairwiseOperands)
        {
            int half = operands.Length / 2;
            operands = [Separate(operands[..half], requirements), Separate(operands[half..], requirements)];
        }

        requirements.AddRange(Pairs(operands).Select(pair => Apart(pair.One, pair.Other)));
        return operands switch
        {
            [Role, ..] => new RoleUnion([.. operands.Cast<Role>()]),
            [DataRole, ..] => new DataRoleUnion([.. operands.Cast<DataRole>()]),
            _ => new ConceptUnion([.. operands.Cast<Concept>()]),
        };
    }

    private static IEnumerable<(Construct One, Construct Other)> Pairs(Construct[] operands) =>
        operands.SelectMany((_, index) => operands.Skip(index + 1), (one, other) => (one, other));

    private static Rule AsRule(Key key)
    {
        IndividualVariable x = new("x"), y = new("y");
        List<Atom> body = [key.Concept.Of(x), key.Concept.Of(y)];
        foreach (Role role in key.Roles)
        {
            var shared = new IndividualVariable($"z{body.Count}");
            body.AddRange([role.Of(x, shared), role.Of(y, shared)]);
        }

        foreach (DataRole role in key.DataRoles)
        {
            var shared = new ValueVariable($"v{body.Count}");
            body.AddRange([role.Of(x, shared), role.Of(y, shared)]);
        }

        return new Rule([.. body], [x.SameAs(y)], isDLSafe: true);
    }

    private Claim Same(Construct one, Construct other) => Claim.Equal(elements.Of(one), elements.Of(other));

    private IEnumerable<Requirement> Implied(Rule rule) =>
        rule.Head.IsEmpty ? [Refuted(rule.Body, rule.IsDLSafe)] : rule.Head.Select(atom => Refuted([.. rule.Body, !atom], rule.IsDLSafe));

    /// <summary>The requirement that the atoms never hold together.</summary>
    private Requirement Refuted(ImmutableArray<Atom> atoms, bool isAboutNames)
    {
        var scope = new VariableScope(elements);
        var claims = ImmutableArray.CreateBuilder<Claim>();
        var builtIns = ImmutableArray.CreateBuilder<(BuiltInAtom, ImmutableArray<SetTerm>, bool)>();
        foreach (Atom atom in atoms)
        {
            if ((atom is NegatedAtom negated ? negated.Operand : atom) is BuiltInAtom call)
            {
                builtIns.Add((call, [.. call.Arguments.Select(scope.TermOf)], atom is not NegatedAtom));
            }
            else
            {
                claims.Add(!scope.ClaimOf(atom));
            }
        }

        return new Requirement(scope.Sorts, claims.ToImmutable()) { IsAboutNames = isAboutNames, BuiltIns = builtIns.ToImmutable() };
    }
}
