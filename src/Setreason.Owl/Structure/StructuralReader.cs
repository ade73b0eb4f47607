using Setreason.Model;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Structure;

/// <summary>Reads a document in functional syntax or OWL/XML. Every name shows its sort there, so axioms are stated as they come.</summary>
internal sealed class StructuralReader(Cursor cursor) : IDocumentReader
{
    private readonly Document document = cursor.Document;
    private readonly TermReader read = new(cursor);

    public void Read()
    {
        cursor.EnterOntology();
        if (document.IsHeaderEnough)
        {
            return;
        }

        while (cursor.Next != Form.End)
        {
            bool isAssertion = cursor.Next is Form.ClassAssertion or Form.ObjectPropertyAssertion or Form.DataPropertyAssertion;
            if (!(isAssertion && document.Sets is null && cursor.TryStateFacts()))
            {
                ReadItem();
            }
        }

        cursor.Leave();
        if (cursor.Next != Form.EndOfInput)
        {
            throw cursor.Expected("nothing after the end of the ontology");
        }
    }

    private static bool IsAxiom(Form form) => form is Form.Declaration or Form.Rule or Form.Where
        or (>= Form.SubClassOf and <= Form.DLSafeRule)
        or (>= Form.SubDataRangeOf and <= Form.DataRangeAssertion);

    private void ReadItem()
    {
        (Form form, SourceLocation origin) = (cursor.Next, cursor.Location);
        if (IsAxiom(form))
        {
            Axiom axiom = Annotated(out ImmutableArray<Annotation> annotations);
            document.State(axiom, origin, annotations);
        }
        else if (form == Form.Import)
        {
            document.Imports.Add((cursor.Import(), origin));
        }
        else
        {
            document.Annotations.Add(form == Form.Annotation ? read.Annotation() : throw cursor.Expected("an axiom or the end"));
        }
    }

    private Axiom Annotated(out ImmutableArray<Annotation> annotations)
    {
        Form form = cursor.Next;
        cursor.Enter();
        annotations = read.Annotations();
        return cursor.Leave(Assertion(form) ?? (form == Form.Where ? Conditional(ref annotations) : Axiom(form)));
    }

    private Axiom Conditional(ref ImmutableArray<Annotation> annotations)
    {
        var conditions = new Stack<(SetVariable Variable, Specifier Specifier)>();
        do
        {
            conditions.Push(read.Annotated.Bound());
        }
        while (cursor.Next == Form.Bound);

        SourceLocation origin = cursor.Location;
        Axiom axiom = IsAxiom(cursor.Next) ? Annotated(out ImmutableArray<Annotation> inner) : throw cursor.Expected("Bound or an axiom");
        annotations = annotations.AddRange(inner);
        return axiom.IsLogical
            ? conditions.Aggregate(axiom, (whole, condition) => whole.Where(condition.Variable, condition.Specifier))
            : throw new SyntaxException(origin, "nothing follows from a declaration or an annotation axiom, so it takes no condition");
    }

    // These are most of any large file, so they are kept apart in a method that is quick to optimise.
    private Atom? Assertion(Form form) => form switch
    {
        Form.ClassAssertion => read.Concept().Of(read.Individual()),
        Form.ObjectPropertyAssertion => read.Role().Of(read.Individual(), read.Individual()),
        Form.DataPropertyAssertion => read.DataRole().Of(read.Individual(), read.Literal()),
        _ => null,
    };

    private Axiom Axiom(Form form) => form switch
    {
        Form.Declaration => new Declaration(read.Entity()),
        Form.SubClassOf => new SubConcept(read.Concept(), read.Concept()),
        Form.EquivalentClasses => new EquivalentConcepts(read.Many(read.Concept)),
        Form.DisjointClasses => new DisjointConcepts(read.Many(read.Concept)),
        Form.DisjointUnion => new DisjointUnion(read.ConceptName(), read.Many(read.Concept)),
        Form.HasKey => Key(),
        Form.SubObjectPropertyOf when cursor.Next == Form.ObjectPropertyChain => Chain(),
        Form.SubObjectPropertyOf => new SubRole(read.Role(), read.Role()),
        Form.EquivalentObjectProperties => new EquivalentRoles(read.Many(read.Role)),
        Form.DisjointObjectProperties => new DisjointRoles(read.Many(read.Role)),
        Form.InverseObjectProperties => new InverseRoles(read.Role(), read.Role()),
        Form.ObjectPropertyDomain => new RoleDomain(read.Role(), read.Concept()),
        Form.ObjectPropertyRange => new RoleRange(read.Role(), read.Concept()),
        Form.FunctionalObjectProperty => new CharacterizedRole(RoleCharacteristic.Functional, read.Role()),
        Form.InverseFunctionalObjectProperty => new CharacterizedRole(RoleCharacteristic.InverseFunctional, read.Role()),
        Form.ReflexiveObjectProperty => new CharacterizedRole(RoleCharacteristic.Reflexive, read.Role()),
        Form.IrreflexiveObjectProperty => new CharacterizedRole(RoleCharacteristic.Irreflexive, read.Role()),
        Form.SymmetricObjectProperty => new CharacterizedRole(RoleCharacteristic.Symmetric, read.Role()),
        Form.AsymmetricObjectProperty => new CharacterizedRole(RoleCharacteristic.Asymmetric, read.Role()),
        Form.TransitiveObjectProperty => new CharacterizedRole(RoleCharacteristic.Transitive, read.Role()),
        Form.SubDataPropertyOf => new SubDataRole(read.DataRole(), read.DataRole()),
        Form.EquivalentDataProperties => new EquivalentDataRoles(read.Many(read.DataRole)),
        Form.DisjointDataProperties => new DisjointDataRoles(read.Many(read.DataRole)),
        Form.DataPropertyDomain => new DataRoleDomain(read.DataRole(), read.Concept()),
        Form.DataPropertyRange => new DataRoleRange(read.DataRole(), read.DataRange()),
        Form.FunctionalDataProperty => new FunctionalDataRole(read.DataRole()),
        Form.DatatypeDefinition => new DatatypeDefinition(read.Datatype(), read.DataRange()),
        Form.SubDataRangeOf => new SubDataRange(read.DataRange(), read.DataRange()),
        Form.EquivalentDataRanges => new EquivalentDataRanges(read.Many(read.DataRange)),
        Form.DataRangeAssertion => read.DataRange().Of(read.Literal()),
        Form.SameIndividual => new SameIndividuals(read.Many(read.Individual)),
        Form.DifferentIndividuals => new DifferentIndividuals(read.Many(read.Individual)),
        Form.NegativeObjectPropertyAssertion => !read.Role().Of(read.Individual(), read.Individual()),
        Form.NegativeDataPropertyAssertion => !read.DataRole().Of(read.Individual(), read.Literal()),
        Form.AnnotationAssertion => new AnnotationAssertion(read.AnnotationProperty(), read.AnnotationSubject(), read.AnnotationValue()),
        Form.SubAnnotationPropertyOf => new SubAnnotationProperty(read.AnnotationProperty(), read.AnnotationProperty()),
        Form.AnnotationPropertyDomain => new AnnotationPropertyDomain(read.AnnotationProperty(), cursor.Reference("an IRI")),
        Form.AnnotationPropertyRange => new AnnotationPropertyRange(read.AnnotationProperty(), cursor.Reference("an IRI")),
        _ => new RuleReader(cursor, read).Rule(isDLSafe: form == Form.DLSafeRule),
    };

    private Key Key()
    {
        Concept concept = read.Concept();
        (ImmutableArray<Role> roles, ImmutableArray<DataRole> dataRoles) = cursor.KeyParts(read);
        return new Key(concept, roles, dataRoles);
    }

    private RoleChain Chain()
    {
        cursor.Enter();
        return new RoleChain(cursor.Leave(read.Many(read.Role)), read.Role());
    }
}
