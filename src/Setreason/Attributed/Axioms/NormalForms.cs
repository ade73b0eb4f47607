using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// Splits an axiom into inclusions, chains, disjoint pairs, atoms, rules and keys, where each name is either tested or concluded.
/// </summary>
internal static class NormalForms
{
    public static IEnumerable<Axiom> Of(Axiom axiom) => axiom switch
    {
        SubConcept { Super: ConceptIntersection both } inclusion => both.Operands.Select(part => Axiom.SubConcept(inclusion.Sub, part)),
        EquivalentConcepts or EquivalentRoles or EquivalentDataRoles => axiom.Parts.Skip(1)
            .SelectMany(other => new[] { Rebuilding.Inclusion(axiom.Parts[0], other), Rebuilding.Inclusion(other, axiom.Parts[0]) })
            .SelectMany(Of),
        DisjointConcepts all => Pairs(all.Operands, (one, other) => Axiom.SubConcept(one & other, Concept.Bottom)),
        DisjointRoles all => Pairs(all.Operands, (one, other) => Axiom.Disjoint(one, other)),
        DisjointDataRoles all => Pairs(all.Operands, (one, other) => Axiom.Disjoint(one, other)),
        DisjointUnion union => Of(Axiom.Equivalent(union.Whole, Concept.Union(union.Operands))).Concat(Of(Axiom.Disjoint(union.Operands))),
        InverseRoles roles => Of(Axiom.Equivalent(roles.First, roles.Second.Inverse())),
        RoleDomain domain => Of(Axiom.SubConcept(domain.Role.Some(), domain.Concept)),
        RoleRange range => Of(Axiom.SubConcept(range.Role.Inverse().Some(), range.Concept)),
        DataRoleDomain domain => Of(Axiom.SubConcept(domain.Role.Some(), domain.Concept)),
        DataRoleRange range => [Everything(range.Role.Only(range.DataRange))],
        FunctionalDataRole functional => [Everything(functional.Role.AtMost(1))],
        CharacterizedRole characterized => [Characterized(characterized.Characteristic, characterized.Role)],
        _ => [axiom],
    };

    private static Axiom Characterized(RoleCharacteristic characteristic, Role role) => characteristic switch
    {
        RoleCharacteristic.Functional => Everything(role.AtMost(1)),
        RoleCharacteristic.InverseFunctional => Everything(role.Inverse().AtMost(1)),
        RoleCharacteristic.Reflexive => Everything(role.Self()),
        RoleCharacteristic.Irreflexive => Axiom.SubConcept(role.Self(), Concept.Bottom),
        RoleCharacteristic.Symmetric => Axiom.SubRole(role, role.Inverse()),
        RoleCharacteristic.Asymmetric => Axiom.Disjoint(role, role.Inverse()),
        _ => Axiom.Chain([role, role], role),
    };

    private static Axiom Everything(Concept concept) => Axiom.SubConcept(Concept.Top, concept);

    private static IEnumerable<Axiom> Pairs<T>(ImmutableArray<T> operands, Func<T, T, Axiom> apart) =>
        operands.SelectMany((_, index) => operands.Skip(index + 1), apart);
}
