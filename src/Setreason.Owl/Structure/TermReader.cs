using Setreason.Model;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Structure;

/// <summary>Reads concepts, roles, data ranges, individuals and annotations at a cursor.</summary>
internal sealed class TermReader(Cursor cursor)
{
    private readonly Terms names = cursor.Document.Terms;

    public SpecifierReader Annotated => field ??= new SpecifierReader(cursor, this);

    /// <summary>Reads items up to the end of the form that was last entered.</summary>
    public ImmutableArray<T> Many<T>(Func<T> read)
    {
        ImmutableArray<T>.Builder items = ImmutableArray.CreateBuilder<T>(2);
        while (cursor.Next != Form.End)
        {
            items.Add(read());
        }

        return items.DrainToImmutable();
    }

    public Concept Concept() => cursor.Next switch
    {
        Form.ObjectMinCardinality => Counted(CardinalityKind.AtLeast),
        Form.ObjectMaxCardinality => Counted(CardinalityKind.AtMost),
        Form.ObjectExactCardinality => Counted(CardinalityKind.Exactly),
        Form.DataMinCardinality => DataCounted(CardinalityKind.AtLeast),
        Form.DataMaxCardinality => DataCounted(CardinalityKind.AtMost),
        Form.DataExactCardinality => DataCounted(CardinalityKind.Exactly),
        Form.ObjectIntersectionOf => Inside(static read => new ConceptIntersection(read.Many(read.Concept))),
        Form.ObjectUnionOf => Inside(static read => new ConceptUnion(read.Many(read.Concept))),
        Form.ObjectComplementOf => Inside(static read => new ConceptComplement(read.Concept())),
        Form.ObjectOneOf => Inside(static read => new Nominal(read.Many(read.Individual))),
        Form.ObjectSomeValuesFrom => Inside(static read => new SomeRestriction(read.Role(), read.Concept())),
        Form.ObjectAllValuesFrom => Inside(static read => new OnlyRestriction(read.Role(), read.Concept())),
        Form.ObjectHasValue => Inside(static read => new ValueRestriction(read.Role(), read.Individual())),
        Form.ObjectHasSelf => Inside(static read => new SelfRestriction(read.Role())),
        Form.DataSomeValuesFrom => Inside(static read => new DataSomeRestriction(read.DataRole(), read.DataRange())),
        Form.DataAllValuesFrom => Inside(static read => new DataOnlyRestriction(read.DataRole(), read.DataRange())),
        Form.DataHasValue => Inside(static read => new DataValueRestriction(read.DataRole(), read.Literal())),
        Form.ClassAt => Annotated.Concept(),
        _ => cursor.Name(Form.Class, names.Concepts, "a class expression"),
    };

    public Role Role() => cursor.Next switch
    {
        Form.ObjectInverseOf => Inside(static read => new InverseRole(read.Role())),
        Form.ObjectPropertyComplementOf => Inside(static read => new RoleComplement(read.Role())),
        Form.ObjectPropertyUnionOf => Inside(static read => new RoleUnion(read.Many(read.Role))),
        Form.ObjectPropertyIntersectionOf => Inside(static read => new RoleIntersection(read.Many(read.Role))),
        Form.ObjectPropertyRestriction => Inside(static read => new RestrictedRole(read.Concept(), read.Role(), read.Concept())),
        Form.ObjectPropertyComposition => Inside(static read => new RoleComposition(read.Many(read.Role))),
        Form.ObjectPropertyClosure => Inside(static read => new RoleClosure(read.Role())),
        Form.ObjectPropertyIdentity => Inside(static read => new IdentityRole(read.Concept())),
        Form.ObjectPropertyProduct => Inside(static read => new ProductRole(read.Concept(), read.Concept())),
        Form.ObjectPropertyAt => Annotated.Role(),
        _ => cursor.Name(Form.ObjectProperty, names.Roles, "an object property"),
    };

    public DataRole DataRole() => cursor.Next switch
    {
        Form.DataPropertyComplementOf => Inside(static read => new DataRoleComplement(read.DataRole())),
        Form.DataPropertyUnionOf => Inside(static read => new DataRoleUnion(read.Many(read.DataRole))),
        Form.DataPropertyIntersectionOf => Inside(static read => new DataRoleIntersection(read.Many(read.DataRole))),
        Form.DataPropertyRestriction => Inside(static read => new RestrictedDataRole(read.Concept(), read.DataRole(), read.DataRange())),
        Form.DataPropertyAt => Annotated.DataRole(),
        _ => cursor.Name(Form.DataProperty, names.DataRoles, "a data property"),
    };

    public DataRange DataRange() => cursor.Next switch
    {
        Form.DataIntersectionOf => Inside(static read => new DataRangeIntersection(read.Many(read.DataRange))),
        Form.DataUnionOf => Inside(static read => new DataRangeUnion(read.Many(read.DataRange))),
        Form.DataComplementOf => Inside(static read => new DataRangeComplement(read.DataRange())),
        Form.DataOneOf => Inside(static read => new DataEnumeration(read.Many(read.Literal))),
        Form.DatatypeRestriction => Inside(static read => new DatatypeRestriction(read.Datatype(), read.Many(read.Facet))),
        _ => cursor.Name(Form.Datatype, names.Datatypes, "a data range"),
    };

    public ConceptName ConceptName() => cursor.Name(Form.Class, names.Concepts, "a class name");

    public Datatype Datatype() => cursor.Name(Form.Datatype, names.Datatypes, "a datatype");

    public IndividualTerm Individual() => Individual("an individual");

    public IndividualTerm Individual(string what) => cursor.Next switch
    {
        Form.AnonymousIndividual => cursor.Anonymous(),
        Form.ObjectSomeValuesFrom or Form.ObjectInverseOf => ElementTerm(),
        _ => cursor.Name(Form.NamedIndividual, names.Individuals, what),
    };

    public Literal Literal() => cursor.Next == Form.Literal ? cursor.Literal() : throw cursor.Expected("a literal");

    public IEntity Entity() => cursor.Next switch
    {
        Form.Class => cursor.SortedName(names.Concepts),
        Form.Datatype => cursor.SortedName(names.Datatypes),
        Form.ObjectProperty => cursor.SortedName(names.Roles),
        Form.DataProperty => cursor.SortedName(names.DataRoles),
        Form.AnnotationProperty => cursor.SortedName(names.AnnotationProperties),
        Form.NamedIndividual => cursor.SortedName(names.Individuals),
        _ => throw cursor.Expected("Class, Datatype, ObjectProperty, DataProperty, AnnotationProperty or NamedIndividual"),
    };

    public ImmutableArray<Annotation> Annotations()
    {
        ImmutableArray<Annotation>.Builder? annotations = null;
        while (cursor.Next == Form.Annotation)
        {
            (annotations ??= ImmutableArray.CreateBuilder<Annotation>()).Add(Annotation());
        }

        return annotations?.ToImmutable() ?? [];
    }

    public Annotation Annotation()
    {
        cursor.Enter();
        ImmutableArray<Annotation> nested = Annotations();
        return cursor.Leave(new Annotation(AnnotationProperty(), AnnotationValue(), nested));
    }

    public AnnotationProperty AnnotationProperty() =>
        cursor.Name(Form.AnnotationProperty, names.AnnotationProperties, "an annotation property");

    public Construct AnnotationSubject() =>
        cursor.Next == Form.AnonymousIndividual ? cursor.Anonymous() : cursor.Reference("an IRI or an anonymous individual");

    public Construct AnnotationValue() => cursor.Next switch
    {
        Form.Literal => cursor.Literal(isNote: true),
        Form.AnonymousIndividual => cursor.Anonymous(),
        _ => cursor.Reference("a literal, an IRI or an anonymous individual"),
    };

    private IndividualTerm ElementTerm()
    {
        SourceLocation origin = cursor.Location;
        try
        {
            return cursor.Next == Form.ObjectInverseOf ? Role().AsIndividual() : Concept().AsIndividual();
        }
        catch (ArgumentException)
        {
            throw new SyntaxException(origin, "only an inverse property, or ObjectSomeValuesFrom(R owl:Thing), can stand as an individual");
        }
    }

    private Facet Facet() => cursor.Facet();

    private T Inside<T>(Func<TermReader, T> read)
    {
        cursor.Enter();
        return cursor.Leave(read(this));
    }

    private CardinalityRestriction Counted(CardinalityKind kind) => cursor.Leave(
        new CardinalityRestriction(kind, cursor.EnterCardinality(), Role(), cursor.Next == Form.End ? Setreason.Concept.Top : Concept()));

    private DataCardinalityRestriction DataCounted(CardinalityKind kind) => cursor.Leave(new DataCardinalityRestriction(
        kind, cursor.EnterCardinality(), DataRole(), cursor.Next == Form.End ? Setreason.DataRange.Top : DataRange()));
}
