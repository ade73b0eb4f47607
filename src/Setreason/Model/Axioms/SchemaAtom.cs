namespace Setreason.Model;

/// <summary>A subsumption, domain or range axiom as an atom of a query, made by <see cref="Setreason.Axiom.AsAtom"/>.</summary>
public sealed class SchemaAtom : Atom
{
    internal SchemaAtom(Axiom axiom)
        : base(Unlabelled, axiom)
    {
    }

    /// <summary>The axiom, whose two sides may be variables.</summary>
    public Axiom Axiom => (Axiom)Parts[0];

    /// <summary>The schema atom that an atom is or negates, if any.</summary>
    internal static SchemaAtom? In(Atom atom) => (atom is NegatedAtom negated ? negated.Operand : atom) as SchemaAtom;

    internal static bool IsIn(Axiom axiom) => axiom.DescendantsAndSelf().Any(part => part is SchemaAtom or ElementVariable);

    /// <summary>The axiom of the same kind between other terms.</summary>
    internal Axiom Between(Construct left, Construct right) => Axiom switch
    {
        Model.SubConcept => SubConcept((Concept)left, (Concept)right),
        Model.SubRole => SubRole((Role)left, (Role)right),
        SubDataRole => SubRole((DataRole)left, (DataRole)right),
        RoleDomain => Domain((Role)left, (Concept)right),
        RoleRange => Range((Role)left, (Concept)right),
        DataRoleDomain => Domain((DataRole)left, (Concept)right),
        _ => Range((DataRole)left, (DataRange)right),
    };
}
