using Setreason.Model;

namespace Setreason.Tests.Paths;

/// <summary>
/// Makes every goal end within a few rounds. What is left has no goals, so the default kernel decides it, infinite models
/// and all, and each of its models is one of the original axioms.
/// </summary>
internal sealed class ShortPaths(int rounds)
{
    public static Axiom[] Inclusions(Axiom axiom) => axiom is EquivalentConcepts { Operands: [Concept one, Concept other] }
        ? [Axiom.SubConcept(one, other), Axiom.SubConcept(other, one)]
        : [axiom];

    public Axiom[] Strengthen(Axiom[] axioms) =>
    [
        .. axioms.SelectMany(Inclusions).Select(axiom => axiom switch
        {
            SubConcept inclusion => Axiom.SubConcept(Bound(inclusion.Sub, shrinks: false), Bound(inclusion.Super, shrinks: true)),
            ConceptAtom fact => Bound(fact.Concept, shrinks: true).Of(fact.Individual),
            _ => axiom,
        }),
    ];

    private Concept Bound(Concept concept, bool shrinks) => concept switch
    {
        ConceptComplement not => !Bound(not.Operand, !shrinks),
        ConceptIntersection all => Concept.Intersection(all.Operands.Select(part => Bound(part, shrinks))),
        ConceptUnion any => Concept.Union(any.Operands.Select(part => Bound(part, shrinks))),
        SomeRestriction some => Bound(some.Role, shrinks).Some(Bound(some.Filler, shrinks)),
        OnlyRestriction only => Bound(only.Role, !shrinks).Only(Bound(only.Filler, shrinks)),
        CardinalityRestriction count => new CardinalityRestriction(
            count.Kind, count.Count, count.Role, Bound(count.Filler, shrinks == (count.Kind == CardinalityKind.AtLeast))),
        _ => concept,
    };

    private Role Bound(Role role, bool shrinks) => role switch
    {
        InverseRole inverse => Bound(inverse.Operand, shrinks).Inverse(),
        RoleUnion union => new RoleUnion([.. union.Operands.Select(option => Bound(option, shrinks))]),
        RoleComposition path => new RoleComposition([.. path.Operands.Select(step => Bound(step, shrinks))]),
        IdentityRole test => Bound(test.Concept, shrinks).Identity(),
        RoleClosure closure when shrinks =>
            new RoleComposition([.. Enumerable.Repeat(Concept.Top.Identity() | Bound(closure.Operand, shrinks), rounds)]),
        RoleClosure closure => Bound(closure.Operand, shrinks).Closure(),
        _ => role,
    };
}
