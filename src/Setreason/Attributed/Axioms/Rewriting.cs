using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// Replaces the concept, role and data role names of an axiom in <see cref="NormalForms"/>, annotated or not, in one order.
/// </summary>
internal sealed class Rewriting(Func<Construct, Place, Construct> replace, ReasonerLimits limits)
{
    private int visited;

    public Construct Of(Construct term, Place place)
    {
        limits.CheckStack();
        if (++visited > limits.MaxGroundings)
        {
            throw new LimitExceededException(nameof(limits.MaxGroundings), limits.MaxGroundings, "An annotated axiom is too large");
        }

        switch (term)
        {
            case AnnotatedConcept or AnnotatedRole or AnnotatedDataRole:
            case ConceptName or RoleName or DataRoleName when !Signature.IsTopOrBottom(term):
                return replace(term, place);
            case SchemaAtom or DataRange or { Depth: 0 }:
                return term;
            case CardinalityRestriction { Kind: CardinalityKind.Exactly } bound:
                return Of(bound.Role.AtLeast(bound.Count, bound.Filler) & bound.Role.AtMost(bound.Count, bound.Filler), place);
            case DataCardinalityRestriction { Kind: CardinalityKind.Exactly } bound:
                return Of(bound.Role.AtLeast(bound.Count, bound.Filler) & bound.Role.AtMost(bound.Count, bound.Filler), place);
        }

        var parts = new Construct[term.Parts.Length];
        bool hasChanged = false;
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = Of(term.Parts[index], PlaceOf(term, index, place));
            hasChanged |= !ReferenceEquals(parts[index], term.Parts[index]);
        }

        return hasChanged ? Rebuilding.WithParts(term, parts) : term;
    }

    private static Place PlaceOf(Construct parent, int index, Place place) => parent switch
    {
        ConceptComplement or RoleComplement or DataRoleComplement or NegatedAtom or DisjointRoles or DisjointDataRoles => place.Flipped,
        SubConcept or SubRole or SubDataRole or RoleChain => index < parent.Parts.Length - 1 ? place.Flipped : place,
        Rule rule => index < rule.Body.Length ? place.Flipped : place,
        Key => place.Flipped.Counted,
        RoleComposition or RoleClosure => place.Counted,
        SomeRestriction or DataSomeRestriction => place.InsideSome,
        OnlyRestriction or DataOnlyRestriction => index == 0 ? place.InsideOnly.Flipped : place.InsideOnly,
        CardinalityRestriction bound => InsideCount(bound.Kind, bound.Count, place),
        DataCardinalityRestriction bound => InsideCount(bound.Kind, bound.Count, place),
        _ => place,
    };

    private static Place InsideCount(CardinalityKind kind, int count, Place place) => kind == CardinalityKind.AtLeast
        ? count <= 1 ? place.InsideSome : place.Counted
        : count == 0 ? place.Flipped.InsideSome : place.Flipped.Counted;
}
