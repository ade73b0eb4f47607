using System.Diagnostics;
using Setreason.Model;

namespace Setreason.Attributed;

internal static class Rebuilding
{
    /// <summary>The construct of the same kind with other parts, each of the same sort as before.</summary>
    public static Construct WithParts(Construct construct, Construct[] parts) => construct switch
    {
        Axiom axiom => AxiomOf(axiom, parts),
        ConceptComplement => new ConceptComplement((Concept)parts[0]),
        ConceptIntersection => new ConceptIntersection(All<Concept>(parts)),
        ConceptUnion => new ConceptUnion(All<Concept>(parts)),
        SomeRestriction => new SomeRestriction((Role)parts[0], (Concept)parts[1]),
        OnlyRestriction => new OnlyRestriction((Role)parts[0], (Concept)parts[1]),
        ValueRestriction value => new ValueRestriction((Role)parts[0], value.Filler),
        SelfRestriction => new SelfRestriction((Role)parts[0]),
        CardinalityRestriction bound => new CardinalityRestriction(bound.Kind, bound.Count, (Role)parts[0], (Concept)parts[1]),
        DataSomeRestriction some => new DataSomeRestriction((DataRole)parts[0], some.Filler),
        DataOnlyRestriction only => new DataOnlyRestriction((DataRole)parts[0], only.Filler),
        DataValueRestriction value => new DataValueRestriction((DataRole)parts[0], value.Value),
        DataCardinalityRestriction bound => new DataCardinalityRestriction(bound.Kind, bound.Count, (DataRole)parts[0], bound.Filler),
        InverseRole => new InverseRole((Role)parts[0]),
        RoleComplement => new RoleComplement((Role)parts[0]),
        RoleIntersection => new RoleIntersection(All<Role>(parts)),
        RoleUnion => new RoleUnion(All<Role>(parts)),
        RoleComposition => new RoleComposition(All<Role>(parts)),
        RoleClosure => new RoleClosure((Role)parts[0]),
        RestrictedRole => new RestrictedRole((Concept)parts[0], (Role)parts[1], (Concept)parts[2]),
        IdentityRole => new IdentityRole((Concept)parts[0]),
        ProductRole => new ProductRole((Concept)parts[0], (Concept)parts[1]),
        DataRoleComplement => new DataRoleComplement((DataRole)parts[0]),
        DataRoleIntersection => new DataRoleIntersection(All<DataRole>(parts)),
        DataRoleUnion => new DataRoleUnion(All<DataRole>(parts)),
        RestrictedDataRole restricted => new RestrictedDataRole((Concept)parts[0], (DataRole)parts[1], restricted.Range),
        _ => throw new UnreachableException($"No names stand inside a {construct.GetType().Name}."),
    };

    /// <summary>An inclusion of two concepts, two roles or two data roles.</summary>
    public static Axiom Inclusion(Construct sub, Construct super) => sub switch
    {
        Concept concept => new SubConcept(concept, (Concept)super),
        Role role => new SubRole(role, (Role)super),
        _ => new SubDataRole((DataRole)sub, (DataRole)super),
    };

    /// <summary>The union of some names of the same sort as <paramref name="name"/>.</summary>
    public static Construct Union(Construct name, Construct[] cases) => cases switch
    {
        [] => Triviality.EmptyLike(name),
        [Construct only] => only,
        [Concept, ..] => new ConceptUnion(All<Concept>(cases)),
        [Role, ..] => new RoleUnion(All<Role>(cases)),
        _ => new DataRoleUnion(All<DataRole>(cases)),
    };

    private static Axiom AxiomOf(Axiom axiom, Construct[] parts) => axiom switch
    {
        NegatedAtom => !(Atom)parts[0],
        Atom => new AtomParts(parts[0], true, parts[1], parts[^1]).ToAtom(),
        RoleChain => new RoleChain(All<Role>(parts[..^1]), (Role)parts[^1]),
        DisjointRoles => new DisjointRoles(All<Role>(parts)),
        DisjointDataRoles => new DisjointDataRoles(All<DataRole>(parts)),
        Rule rule => new Rule(All<Atom>(parts[..rule.Body.Length]), All<Atom>(parts[rule.Body.Length..]), rule.IsDLSafe),
        Key => new Key((Concept)parts[0], [.. parts.OfType<Role>()], [.. parts.OfType<DataRole>()]),
        _ => Inclusion(parts[0], parts[1]),
    };

    private static ImmutableArray<T> All<T>(Construct[] parts) => [.. parts.Cast<T>()];
}
