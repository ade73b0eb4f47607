using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Sees that an axiom in normal form holds for the empty names in it alone. False is always a safe answer.</summary>
internal static class Triviality
{
    public static Construct EmptyLike(Construct term) => term switch
    {
        Concept => Concept.Bottom,
        Role => Role.Bottom,
        _ => DataRole.Bottom,
    };

    public static bool Holds(Axiom axiom) => axiom switch
    {
        SubConcept or SubRole or SubDataRole or RoleChain => axiom.Parts[..^1].Any(IsEmpty) || IsFull(axiom.Parts[^1]),
        DisjointRoles or DisjointDataRoles or Key => axiom.Parts.Any(IsEmpty),
        Rule rule => rule.Body.Any(atom => Holds(!atom)) || (!rule.Head.IsEmpty && rule.Head.All(Holds)),
        NegatedAtom { Operand: ConceptAtom or RoleAtom or DataRoleAtom } negated => IsEmpty(negated.Operand.Parts[0]),
        ConceptAtom or RoleAtom or DataRoleAtom => IsFull(axiom.Parts[0]),
        _ => false,
    };

    private static bool IsEmpty(Construct term) => term switch
    {
        ConceptName or RoleName or DataRoleName => term == EmptyLike(term),
        ConceptComplement or RoleComplement or DataRoleComplement => IsFull(term.Parts[0]),
        ConceptUnion or RoleUnion or DataRoleUnion => term.Parts.All(IsEmpty),
        ConceptIntersection or RoleIntersection or DataRoleIntersection or SomeRestriction or DataSomeRestriction or ValueRestriction
            or DataValueRestriction or SelfRestriction or InverseRole or RestrictedRole or RestrictedDataRole or IdentityRole or ProductRole
            or RoleComposition or CardinalityRestriction { Kind: CardinalityKind.AtLeast, Count: > 0 }
            or DataCardinalityRestriction { Kind: CardinalityKind.AtLeast, Count: > 0 } => term.Parts.Any(IsEmpty),
        _ => false,
    };

    private static bool IsFull(Construct term) => term switch
    {
        ConceptComplement or RoleComplement or DataRoleComplement => IsEmpty(term.Parts[0]),
        ConceptUnion or RoleUnion or DataRoleUnion => term.Parts.Any(IsFull),
        ConceptIntersection or RoleIntersection or DataRoleIntersection => term.Parts.All(IsFull),
        OnlyRestriction or DataOnlyRestriction => IsEmpty(term.Parts[0]) || IsFull(term.Parts[1]),
        CardinalityRestriction { Kind: CardinalityKind.AtMost } or DataCardinalityRestriction { Kind: CardinalityKind.AtMost } =>
            term.Parts.Any(IsEmpty),
        _ => term == Concept.Top,
    };
}
