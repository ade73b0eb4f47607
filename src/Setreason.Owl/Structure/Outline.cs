using Setreason.Model;

namespace Setreason.Owl.Structure;

/// <summary>Gives each compound construct its form, one level at a time. It is the inverse of the structural readers.</summary>
internal static class Outline
{
    public static Node Of(Statement statement)
    {
        Node axiom = OfAxiom(statement.Axiom);
        return statement.Annotations.IsEmpty ? axiom : axiom with { Items = [.. statement.Annotations, .. axiom.Items] };
    }

    /// <summary>The form of a compound term or an annotation; null for a name, a literal or an anonymous individual.</summary>
    public static Node? OfTerm(Construct term) => term switch
    {
        IEntity or Literal or IriReference or AnonymousIndividual => null,
        Annotation note => new(Form.Annotation, [.. note.Annotations, note.Property, note.Value]),
        ConceptComplement it => new(Form.ObjectComplementOf, it.Operand),
        ConceptIntersection it => new(Form.ObjectIntersectionOf, [.. it.Operands]),
        ConceptUnion it => new(Form.ObjectUnionOf, [.. it.Operands]),
        Nominal it => new(Form.ObjectOneOf, [.. it.Individuals]),
        SomeRestriction it => new(Form.ObjectSomeValuesFrom, it.Role, it.Filler),
        OnlyRestriction it => new(Form.ObjectAllValuesFrom, it.Role, it.Filler),
        ValueRestriction it => new(Form.ObjectHasValue, it.Role, it.Filler),
        SelfRestriction it => new(Form.ObjectHasSelf, it.Role),
        CardinalityRestriction it =>
            Counted(Form.ObjectMinCardinality, it.Kind, it.Count, it.Filler == Concept.Top ? [it.Role] : [it.Role, it.Filler]),
        DataSomeRestriction it => new(Form.DataSomeValuesFrom, it.Role, it.Filler),
        DataOnlyRestriction it => new(Form.DataAllValuesFrom, it.Role, it.Filler),
        DataValueRestriction it => new(Form.DataHasValue, it.Role, it.Value),
        DataCardinalityRestriction it =>
            Counted(Form.DataMinCardinality, it.Kind, it.Count, it.Filler == DataRange.Top ? [it.Role] : [it.Role, it.Filler]),
        InverseRole it => new(Form.ObjectInverseOf, it.Operand),
        RoleComplement it => new(Form.ObjectPropertyComplementOf, it.Operand),
        RoleUnion it => new(Form.ObjectPropertyUnionOf, [.. it.Operands]),
        RoleIntersection it => new(Form.ObjectPropertyIntersectionOf, [.. it.Operands]),
        RestrictedRole it => new(Form.ObjectPropertyRestriction, it.Domain, it.Operand, it.Range),
        RoleComposition it => new(Form.ObjectPropertyComposition, [.. it.Operands]),
        RoleClosure it => new(Form.ObjectPropertyClosure, it.Operand),
        IdentityRole it => new(Form.ObjectPropertyIdentity, it.Concept),
        ProductRole it => new(Form.ObjectPropertyProduct, it.Domain, it.Range),
        DataRoleComplement it => new(Form.DataPropertyComplementOf, it.Operand),
        DataRoleUnion it => new(Form.DataPropertyUnionOf, [.. it.Operands]),
        DataRoleIntersection it => new(Form.DataPropertyIntersectionOf, [.. it.Operands]),
        RestrictedDataRole it => new(Form.DataPropertyRestriction, it.Domain, it.Operand, it.Range),
        DataRangeComplement it => new(Form.DataComplementOf, it.Operand),
        DataRangeUnion it => new(Form.DataUnionOf, [.. it.Operands]),
        DataRangeIntersection it => new(Form.DataIntersectionOf, [.. it.Operands]),
        DataEnumeration it => new(Form.DataOneOf, [.. it.Values]),
        DatatypeRestriction it => new(Form.DatatypeRestriction, [it.Datatype, .. it.Facets]),
        Facet it => new(Form.FacetRestriction, it.Value) { Iri = it.Iri },
        AnnotatedConcept it => new(Form.ClassAt, it.Name, it.Specifier),
        AnnotatedRole it => new(Form.ObjectPropertyAt, it.Name, it.Specifier),
        AnnotatedDataRole it => new(Form.DataPropertyAt, it.Name, it.Specifier),
        SetVariable it => new(Form.SetVariable) { Iri = it.Name },
        AnnotationSet it => new(it.IsOpen ? Form.OpenSet : Form.ClosedSet, [.. it.Pairs]),
        AttributeValue it => new(Form.Attribute, it.Attribute, it.Value),
        CopiedValues it => new(Form.ValuesOf, it.Set, it.Attribute),
        SomeValues => new(Form.SomeValue),
        _ => throw Unknown(term),
    };

    public static Form SortOf(IEntity entity) => entity switch
    {
        ConceptName => Form.Class,
        Datatype => Form.Datatype,
        RoleName => Form.ObjectProperty,
        DataRoleName => Form.DataProperty,
        AnnotationProperty => Form.AnnotationProperty,
        _ => Form.NamedIndividual,
    };

    private static Node OfAxiom(Axiom axiom) => axiom switch
    {
        RoleAtom it => new(Form.ObjectPropertyAssertion, it.Role, it.Subject, it.Filler),
        DataRoleAtom it => new(Form.DataPropertyAssertion, it.Role, it.Subject, it.Value),
        ConceptAtom it => new(Form.ClassAssertion, it.Concept, it.Individual),
        DataRangeAtom it => new(Form.DataRangeAssertion, it.DataRange, it.Value),
        NegatedAtom { Operand: RoleAtom it } => new(Form.NegativeObjectPropertyAssertion, it.Role, it.Subject, it.Filler),
        NegatedAtom { Operand: DataRoleAtom it } => new(Form.NegativeDataPropertyAssertion, it.Role, it.Subject, it.Value),
        SameIndividuals it => new(Form.SameIndividual, [.. it.Operands]),
        DifferentIndividuals it => new(Form.DifferentIndividuals, [.. it.Operands]),
        Declaration it => new(Form.Declaration, new Node(SortOf(it.Entity)) { Iri = it.Entity.Iri }),
        SubConcept it => new(Form.SubClassOf, it.Sub, it.Super),
        EquivalentConcepts it => new(Form.EquivalentClasses, [.. it.Operands]),
        DisjointConcepts it => new(Form.DisjointClasses, [.. it.Operands]),
        DisjointUnion it => new(Form.DisjointUnion, [it.Whole, .. it.Operands]),
        Key it => new(Form.HasKey, it.Concept, new Node(Form.Unknown, [.. it.Roles]), new Node(Form.Unknown, [.. it.DataRoles])),
        SubRole it => new(Form.SubObjectPropertyOf, it.Sub, it.Super),
        RoleChain it => new(Form.SubObjectPropertyOf, new Node(Form.ObjectPropertyChain, [.. it.Steps]), it.Super),
        EquivalentRoles it => new(Form.EquivalentObjectProperties, [.. it.Operands]),
        DisjointRoles it => new(Form.DisjointObjectProperties, [.. it.Operands]),
        InverseRoles it => new(Form.InverseObjectProperties, it.First, it.Second),
        RoleDomain it => new(Form.ObjectPropertyDomain, it.Role, it.Concept),
        RoleRange it => new(Form.ObjectPropertyRange, it.Role, it.Concept),
        CharacterizedRole it => new(Enum.Parse<Form>($"{it.Characteristic}ObjectProperty"), it.Role),
        SubDataRole it => new(Form.SubDataPropertyOf, it.Sub, it.Super),
        EquivalentDataRoles it => new(Form.EquivalentDataProperties, [.. it.Operands]),
        DisjointDataRoles it => new(Form.DisjointDataProperties, [.. it.Operands]),
        DataRoleDomain it => new(Form.DataPropertyDomain, it.Role, it.Concept),
        DataRoleRange it => new(Form.DataPropertyRange, it.Role, it.DataRange),
        FunctionalDataRole it => new(Form.FunctionalDataProperty, it.Role),
        SubDataRange it => new(Form.SubDataRangeOf, it.Sub, it.Super),
        EquivalentDataRanges it => new(Form.EquivalentDataRanges, [.. it.Operands]),
        DatatypeDefinition it => new(Form.DatatypeDefinition, it.Datatype, it.DataRange),
        AnnotationAssertion it => new(Form.AnnotationAssertion, it.Property, it.Subject, it.Value),
        SubAnnotationProperty it => new(Form.SubAnnotationPropertyOf, it.Sub, it.Super),
        AnnotationPropertyDomain it => new(Form.AnnotationPropertyDomain, it.Property, it.Target),
        AnnotationPropertyRange it => new(Form.AnnotationPropertyRange, it.Property, it.Target),
        Rule it => OfRule(it),
        ConditionalAxiom it => OfConditional(it),
        _ => throw Unknown(axiom),
    };

    private static Node OfConditional(Axiom axiom)
    {
        List<Node> conditions = [];
        while (axiom is ConditionalAxiom conditional)
        {
            conditions.Add(new Node(Form.Bound, conditional.Variable, conditional.Specifier));
            axiom = conditional.Axiom;
        }

        return new(Form.Where, [.. conditions, OfAxiom(axiom)]);
    }

    private static Node OfRule(Rule rule)
    {
        HashSet<string> individuals = [.. rule.DescendantsAndSelf().OfType<IndividualVariable>().Select(variable => variable.Name)];
        return new(
            rule.IsDLSafe ? Form.DLSafeRule : Form.Rule,
            new Node(Form.Body, [.. rule.Body.Select(OfAtom)]),
            new Node(Form.Head, [.. rule.Head.Select(OfAtom)]));

        Node OfAtom(Atom atom) => atom switch
        {
            ConceptAtom it => new(Form.ClassAtom, it.Concept, Argument(it.Individual)),
            RoleAtom it => new(Form.ObjectPropertyAtom, it.Role, Argument(it.Subject), Argument(it.Filler)),
            DataRoleAtom it => new(Form.DataPropertyAtom, it.Role, Argument(it.Subject), Argument(it.Value)),
            DataRangeAtom it => new(Form.DataRangeAtom, it.DataRange, Argument(it.Value)),
            SameIndividualAtom it => new(Form.SameIndividualAtom, Argument(it.Left), Argument(it.Right)),
            SameValueAtom it => new(Form.SameValueAtom, Argument(it.Left), Argument(it.Right)),
            BuiltInAtom it => new(Form.BuiltInAtom, [.. it.Arguments.Select(Argument)]) { Iri = it.Iri },
            NegatedAtom { Operand: SameIndividualAtom it } => new(Form.DifferentIndividualsAtom, Argument(it.Left), Argument(it.Right)),
            NegatedAtom it => new(Form.Not, OfAtom(it.Operand)),
            _ => throw Unknown(atom),
        };

        object Argument(Construct term) => term switch
        {
            ValueVariable variable when individuals.Contains(variable.Name) => new Node(Form.ValueVariable) { Iri = variable.Name },
            IVariable variable => new Node(Form.Variable) { Iri = variable.Name },
            _ => term,
        };
    }

    private static Node Counted(Form atLeast, CardinalityKind kind, int count, object[] items) =>
        new(atLeast + (kind switch { CardinalityKind.AtLeast => 0, CardinalityKind.AtMost => 1, _ => 2 }), items) { Count = count };

    private static NotSupportedException Unknown(Construct construct) => new($"{construct.GetType().Name} has no written form.");
}
