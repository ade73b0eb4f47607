using Setreason.Model;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Structure;

/// <summary>Reads annotated names, their specifiers, and the conditions of an axiom at a cursor.</summary>
internal sealed class SpecifierReader(Cursor cursor, TermReader terms)
{
    private readonly Terms names = cursor.Document.Terms;

    public Concept Concept() => (Concept)cursor.Repeated(this, static read => read.ClassAt());

    public Role Role() => (Role)cursor.Repeated(this, static read => read.ObjectPropertyAt());

    public DataRole DataRole() => (DataRole)cursor.Repeated(this, static read => read.DataPropertyAt());

    public (SetVariable Variable, Specifier Specifier) Bound()
    {
        cursor.Enter(Form.Bound);
        return cursor.Leave((Variable(), Specifier()));
    }

    private Concept ClassAt()
    {
        cursor.Enter();
        SourceLocation origin = cursor.Location;
        return cursor.Leave((Concept)names.Annotated.At(terms.ConceptName(), Specifier(), origin));
    }

    private Role ObjectPropertyAt()
    {
        cursor.Enter();
        bool isInverse = cursor.Next == Form.ObjectInverseOf;
        if (isInverse)
        {
            cursor.Enter();
        }

        SourceLocation origin = cursor.Location;
        RoleName name = cursor.Name(Form.ObjectProperty, names.Roles, "an object property's name");
        if (isInverse)
        {
            cursor.Leave();
        }

        var role = (Role)names.Annotated.At(name, Specifier(), origin);
        return cursor.Leave(isInverse ? role.Inverse() : role);
    }

    private DataRole DataPropertyAt()
    {
        cursor.Enter();
        SourceLocation origin = cursor.Location;
        DataRoleName name = cursor.Name(Form.DataProperty, names.DataRoles, "a data property's name");
        return cursor.Leave((DataRole)names.Annotated.At(name, Specifier(), origin));
    }

    private Specifier Specifier()
    {
        Form form = cursor.Next;
        if (form is not (Form.ClosedSet or Form.OpenSet))
        {
            return form == Form.SetVariable ? Variable() : throw cursor.Expected("ClosedSet, OpenSet or SetVariable");
        }

        cursor.Enter();
        ImmutableArray<AttributeValue> pairs = cursor.Leave(terms.Many(Pair));
        return form == Form.OpenSet ? AnnotationSet.Open(pairs) : AnnotationSet.Closed(pairs);
    }

    private SetVariable Variable() =>
        cursor.Next == Form.SetVariable ? new(cursor.SortedName(names.Words)) : throw cursor.Expected("SetVariable");

    private Individual Attribute() => cursor.Name(Form.NamedIndividual, names.Individuals, "an attribute");

    private AttributeValue Pair()
    {
        cursor.Enter(Form.Attribute);
        Individual attribute = Attribute();
        return cursor.Leave(cursor.Next switch
        {
            Form.Literal => attribute.Is(cursor.Literal()),
            Form.SomeValue => SomeValue(attribute),
            Form.ValuesOf => attribute.Is(ValuesOf()),
            _ => attribute.Is(terms.Individual("an individual, a literal, SomeValue or ValuesOf")),
        });
    }

    private AttributeValue SomeValue(Individual attribute)
    {
        cursor.Enter();
        return cursor.Leave(attribute.IsSome());
    }

    private CopiedValues ValuesOf()
    {
        cursor.Enter();
        return cursor.Leave(Variable().ValuesOf(Attribute()));
    }
}
