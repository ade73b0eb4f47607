using Setreason.Model;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Rdf;

/// <summary>Gives the axioms whose main triple is a given one: most often one, and more where a property is of two kinds.</summary>
internal sealed class AxiomMapper(
    Document document, TripleStore store, TermMapper terms, ExpressionMapper expressions, Sorts sorts, Untidiness untidy)
{
    private readonly RuleMapper rules = new(store, terms, expressions);

    /// <summary>The axioms; none if the triple is part of another's, or means nothing in OWL.</summary>
    public Axiom[] Map(StoredTriple triple)
    {
        (_, Node subject, Node predicate, Node value) = triple;
        return predicate.Keyword switch
        {
            null => [Assertion(triple)],
            RdfIri.Type when !value.IsKeyword => [expressions.Concept(value, triple).Of(terms.Individual(subject, triple))],
            RdfIri.Type => OfType(triple),
            RdfsIri.SubClassOf => IsDataRange(subject) || IsDataRange(value)
                ? []
                : [new SubConcept(expressions.Concept(subject, triple), expressions.Concept(value, triple))],
            OwlIri.EquivalentClass => Equivalence(triple),
            OwlIri.DisjointWith => [new DisjointConcepts(Both(triple, expressions.Concept))],
            OwlIri.DisjointUnionOf => [new DisjointUnion(terms.Concept(subject, triple), expressions.ListOf(triple, expressions.Concept))],
            OwlIri.HasKey => [Key(triple)],
            RdfsIri.SubPropertyOf or OwlIri.EquivalentProperty or OwlIri.PropertyDisjointWith =>
                ForEachKind(subject.Kinds & value.Kinds, triple, Relation),
            RdfsIri.Domain => ForEachKind(subject.Kinds, triple, Domain),
            RdfsIri.Range => ForEachKind(KindsWithRange(triple), triple, Range),
            OwlIri.PropertyChainAxiom => [Chain(triple)],
            OwlIri.InverseOf => Inverses(triple),
            OwlIri.SameAs => [new SameIndividuals(Both(triple, terms.Individual))],
            OwlIri.DifferentFrom => [new DifferentIndividuals(Both(triple, terms.Individual))],
            OwlIri.DistinctMembers when subject.Use != NodeUse.Carrier =>
                [new DifferentIndividuals(expressions.ListOf(triple, terms.Individual))],
            _ when subject.IsIri && ExpressionMapper.IsConstructor(predicate) => [Definition(triple)],
            _ => [],
        };
    }

    /// <summary>
    /// States a plain assertion without making its axiom, since these are most of a large graph. False for any other triple.
    /// </summary>
    public bool TryStateFact(StoredTriple triple)
    {
        (_, Node subject, Node predicate, Node value) = triple;
        if (document.Sets is not null || (predicate.IsKeyword ? value.IsKeyword || predicate.Text != RdfIri.Type : !IsLogical(triple)))
        {
            return false;
        }

        (KnowledgeBaseBuilder builder, SourceLocation origin) = (document.Session.Builder, store.OriginOf(triple));
        _ = predicate.IsKeyword ? builder.StateFact(expressions.Concept(value, triple), terms.Individual(subject, triple), origin)
            : value.IsLiteral
                ? builder.StateFact(terms.DataRole(predicate, triple), terms.Individual(subject, triple), terms.Literal(triple), origin)
            : builder.StateFact(terms.Role(predicate, triple), terms.Individual(subject, triple), terms.Individual(value, triple), origin);
        store.MarkUsed(triple);
        return true;
    }

    private static ImmutableArray<T> Both<T>(StoredTriple triple, Func<Node, StoredTriple, T> read) =>
        [read(triple.Subject, triple), read(triple.Object, triple)];

    /// <summary>The axiom for each logical kind among some; failing those, for an annotation property.</summary>
    private static Axiom[] ForEachKind(EntityKinds kinds, StoredTriple triple, Func<EntityKinds, StoredTriple, Axiom?> map)
    {
        EntityKinds[] chosen = (kinds & Sorts.LogicalProperties) != 0
            ? [EntityKinds.Role, EntityKinds.DataRole]
            : [EntityKinds.AnnotationProperty];
        return [.. chosen.Where(kind => (kinds & kind) != 0).Select(kind => map(kind, triple)).OfType<Axiom>()];
    }

    private bool IsDataRange(Node node) => !node.IsLiteral && sorts.IsDataRange(node);

    private bool IsLogical(StoredTriple assertion) =>
        assertion.Predicate.Is(assertion.Object.IsLiteral ? EntityKinds.DataRole : EntityKinds.Role)
        && !(assertion.Predicate.Is(EntityKinds.AnnotationProperty) && sorts.IsSchema(assertion.Subject));

    private Axiom Assertion(StoredTriple triple)
    {
        (_, Node subject, Node property, Node value) = triple;
        if (IsLogical(triple))
        {
            return value.IsLiteral
                ? terms.DataRole(property, triple).Of(terms.Individual(subject, triple), terms.Literal(triple))
                : terms.Role(property, triple).Of(terms.Individual(subject, triple), terms.Individual(value, triple));
        }

        if (!property.Is(EntityKinds.AnnotationProperty))
        {
            NoteWrongValue(triple);
        }

        return new AnnotationAssertion(terms.AnnotationProperty(property), terms.Reference(subject, triple), terms.AnnotationValue(triple));
    }

    private void NoteWrongValue(StoredTriple triple)
    {
        if (document.IsConclusion)
        {
            throw store.Error(triple, $"this triple has the wrong sort of value for its property, so it cannot be a conclusion: {triple}");
        }

        untidy.WrongValues.Add(store.OriginOf(triple), triple.ToString);
    }

    private Axiom[] OfType(StoredTriple triple)
    {
        Node subject = triple.Subject;
        return triple.Object.Keyword switch
        {
            OwlIri.AllDifferent => [new DifferentIndividuals(expressions.ListOf(Members(triple), terms.Individual))],
            OwlIri.AllDisjointClasses => [new DisjointConcepts(expressions.ListOf(Members(triple), expressions.Concept))],
            OwlIri.AllDisjointProperties => [DisjointProperties(Members(triple))],
            OwlIri.NegativePropertyAssertion => [NegativeAssertion(triple)],
            SwrlIri.Imp => [rules.Map(triple)],
            OwlIri.NamedIndividual when subject.IsBlank => [Concept.Top.Of(terms.Individual(subject, triple))],
            OwlIri.DeprecatedClass or OwlIri.DeprecatedProperty => [new AnnotationAssertion(
                document.Terms.AnnotationProperties.Get(OwlIri.Deprecated), terms.Reference(subject, triple), (Literal)true)],
            var type when StandardNames.CharacteristicOf(type) is { } characteristic => ForEachKind(subject.Kinds, triple, (kind, _) =>
                kind == EntityKinds.Role ? new CharacterizedRole(characteristic, expressions.Role(subject, triple))
                : kind == EntityKinds.DataRole && type == OwlIri.FunctionalProperty
                    ? new FunctionalDataRole(terms.DataRole(subject, triple))
                    : null),
            { } type when StandardNames.IsUndefinedOwlType(type) => [UndefinedType(triple)],
            _ when !subject.IsIri => [],
            RdfIri.Property => ForEachKind(subject.Kinds, triple, Declaration),
            RdfsIri.Class => [Declaration(IsDataRange(subject) ? EntityKinds.Datatype : EntityKinds.Concept, triple)],
            _ => Survey.DeclaredBy(triple.Object) is not EntityKinds.None and var kind ? [Declaration(kind, triple)] : [],
        };
    }

    private ConceptAtom UndefinedType(StoredTriple triple)
    {
        untidy.UndefinedTypes.Add(store.OriginOf(triple), triple.ToString);
        return document.Terms.Concepts.Get(triple.Object.Text).Of(terms.Individual(triple.Subject, triple));
    }

    private Declaration Declaration(EntityKinds kind, StoredTriple triple) => new(kind switch
    {
        EntityKinds.Concept => terms.Concept(triple.Subject, triple),
        EntityKinds.Datatype => terms.Datatype(triple.Subject, triple),
        EntityKinds.Role => terms.Role(triple.Subject, triple),
        EntityKinds.DataRole => terms.DataRole(triple.Subject, triple),
        EntityKinds.AnnotationProperty => terms.AnnotationProperty(triple.Subject),
        _ => (Individual)terms.Individual(triple.Subject, triple),
    });

    private Axiom[] Equivalence(StoredTriple triple)
    {
        (_, Node left, _, Node right) = triple;
        if (!IsDataRange(left) && !IsDataRange(right))
        {
            return [new EquivalentConcepts(Both(triple, expressions.Concept))];
        }

        // Only a name that is not built in can be defined. Vocabularies also say "ex:Date is xsd:date" of a class, which defines nothing.
        (Node name, Node range) = CanDefine(left) ? (left, right) : (right, left);
        return CanDefine(name) && (IsDataRange(range) || !sorts.IsDeclaredClass(range))
            ? [new DatatypeDefinition(terms.Datatype(name, triple), expressions.DataRange(range, triple))]
            : [];

        bool CanDefine(Node node) => node.IsIri && StandardNames.KindOf(node.Text) == EntityKinds.None && !sorts.IsDeclaredClass(node);
    }

    /// <summary>A constructor on a name defines the name, as in OWL 1.</summary>
    private Axiom Definition(StoredTriple constructor) => sorts.BuildsDataRange(constructor)
        ? new DatatypeDefinition(terms.Datatype(constructor.Subject, constructor), expressions.DataRangeOf(constructor))
        : new EquivalentConcepts([terms.Concept(constructor.Subject, constructor), expressions.ConceptOf(constructor)]);

    private Key Key(StoredTriple triple)
    {
        ImmutableArray<Construct> parts = expressions.ListOf(triple, Property);
        return new Key(expressions.Concept(triple.Subject, triple), [.. parts.OfType<Role>()], [.. parts.OfType<DataRole>()]);
    }

    private Construct Property(Node node, StoredTriple at) =>
        (node.Kinds & Sorts.LogicalProperties) == EntityKinds.DataRole ? terms.DataRole(node, at) : expressions.Role(node, at);

    private Role StrictRole(Node node, StoredTriple at) => Property(node, at) as Role ?? throw terms.Misfit(node, at, "an object property");

    private RoleChain Chain(StoredTriple triple) => expressions.ListOf(triple, StrictRole) is [_, ..] steps
        ? new RoleChain(steps, StrictRole(triple.Subject, triple))
        : throw store.Error(triple, "this property chain is empty");

    // The first owl:inverseOf of a blank node says what the node is, and is no axiom.
    private Axiom[] Inverses(StoredTriple triple) =>
        (triple.Subject.IsBlank && store.Find(triple.Subject, OwlIri.InverseOf)?.Object == triple.Object)
        || Property(triple.Subject, triple) is not Role first || Property(triple.Object, triple) is not Role second
            ? []
            : [new InverseRoles(first, second)];

    private Axiom? Relation(EntityKinds kind, StoredTriple triple) => (triple.Predicate.Keyword, kind) switch
    {
        (RdfsIri.SubPropertyOf, EntityKinds.Role) =>
            new SubRole(expressions.Role(triple.Subject, triple), expressions.Role(triple.Object, triple)),
        (RdfsIri.SubPropertyOf, EntityKinds.DataRole) =>
            new SubDataRole(terms.DataRole(triple.Subject, triple), terms.DataRole(triple.Object, triple)),
        (RdfsIri.SubPropertyOf, _) =>
            new SubAnnotationProperty(terms.AnnotationProperty(triple.Subject), terms.AnnotationProperty(triple.Object)),
        (OwlIri.EquivalentProperty, EntityKinds.Role) => new EquivalentRoles(Both(triple, expressions.Role)),
        (OwlIri.EquivalentProperty, EntityKinds.DataRole) => new EquivalentDataRoles(Both<DataRole>(triple, terms.DataRole)),
        (_, EntityKinds.Role) => new DisjointRoles(Both(triple, expressions.Role)),
        (_, EntityKinds.DataRole) => new DisjointDataRoles(Both<DataRole>(triple, terms.DataRole)),
        _ => null,
    };

    private Axiom? Domain(EntityKinds kind, StoredTriple triple) => kind switch
    {
        EntityKinds.Role => new RoleDomain(expressions.Role(triple.Subject, triple), expressions.Concept(triple.Object, triple)),
        EntityKinds.DataRole => new DataRoleDomain(terms.DataRole(triple.Subject, triple), expressions.Concept(triple.Object, triple)),
        _ => triple.Object.IsIri ? new AnnotationPropertyDomain(terms.AnnotationProperty(triple.Subject), new(triple.Object.Text)) : null,
    };

    private EntityKinds KindsWithRange(StoredTriple triple) =>
        (triple.Subject.Kinds & Sorts.LogicalProperties) != Sorts.LogicalProperties ? triple.Subject.Kinds
        : sorts.IsDataRange(triple.Object) ? EntityKinds.DataRole
        : EntityKinds.Role;

    private Axiom? Range(EntityKinds kind, StoredTriple triple) => kind switch
    {
        EntityKinds.Role => new RoleRange(expressions.Role(triple.Subject, triple), expressions.Concept(triple.Object, triple)),
        EntityKinds.DataRole => new DataRoleRange(terms.DataRole(triple.Subject, triple), expressions.DataRange(triple.Object, triple)),
        _ => triple.Object.IsIri ? new AnnotationPropertyRange(terms.AnnotationProperty(triple.Subject), new(triple.Object.Text)) : null,
    };

    private StoredTriple Members(StoredTriple type) =>
        store.Take(type.Subject, OwlIri.DistinctMembers) ?? store.Require(type.Subject, OwlIri.Members, type, type.Object.ToString());

    private Axiom DisjointProperties(StoredTriple members)
    {
        ImmutableArray<Construct> all = expressions.ListOf(members, Property);
        return all.All(member => member is Role) ? new DisjointRoles([.. all.Cast<Role>()])
            : all.All(member => member is DataRole) ? new DisjointDataRoles([.. all.Cast<DataRole>()])
            : throw store.Error(members, "this list of disjoint properties mixes object and data properties");
    }

    private Atom NegativeAssertion(StoredTriple type)
    {
        const string Construct = "negative assertion";
        StoredTriple source = store.Require(type.Subject, OwlIri.SourceIndividual, type, Construct);
        StoredTriple property = store.Require(type.Subject, OwlIri.AssertionProperty, type, Construct);
        IndividualTerm subject = terms.Individual(source.Object, source);
        if (store.Take(type.Subject, OwlIri.TargetValue) is { } value)
        {
            return !terms.DataRole(property.Object, property).Of(subject, terms.Literal(value));
        }

        StoredTriple target = store.Require(type.Subject, OwlIri.TargetIndividual, type, Construct);
        return !StrictRole(property.Object, property).Of(subject, terms.Individual(target.Object, target));
    }
}
