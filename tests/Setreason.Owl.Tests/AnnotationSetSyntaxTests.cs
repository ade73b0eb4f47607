using Setreason.Model;
using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class AnnotationSetSyntaxTests
{
    private static readonly ConceptName A = T.Concept("A");
    private static readonly RoleName R = T.Role("r");
    private static readonly Individual I = T.Individual("i"), Start = T.Individual("start");
    private static readonly SetVariable X = new(Namespace + "X"), Y = new("Y");

    public static TheoryData<string> Forms { get; } =
    [
        "ClassAssertion(ClassAt(:A ClosedSet()) :i)",
        "ObjectPropertyAssertion(ObjectPropertyAt(:r OpenSet(Attribute(:a :b))) :i :j)",
        "ObjectPropertyAssertion(ObjectPropertyAt(ObjectInverseOf(:r) ClosedSet()) :i :j)",
        "DataPropertyAssertion(DataPropertyAt(:p ClosedSet()) :i \"v\")",
        "SubObjectPropertyOf(ObjectPropertyAt(:r SetVariable(:X)) :s)",
        "Where(Bound(SetVariable(:X) OpenSet()) SubClassOf(:A :B))",
    ];

    [Fact]
    public void Each_form_is_read_as_its_construct()
    {
        Ontology ontology = Read("""
            ClassAssertion(ClassAt(:A ClosedSet(Attribute(:start :i) Attribute(:start "7"^^xsd:integer))) :i)
            DataPropertyAssertion(DataPropertyAt(:p OpenSet(Attribute(:start SomeValue()))) :i "v")
            Where(Bound(SetVariable(:X) OpenSet()) Bound(SetVariable(<Y>) ClosedSet(Attribute(:start ValuesOf(SetVariable(:X) :i))))
              SubObjectPropertyOf(ObjectPropertyAt(:r SetVariable(:X)) ObjectPropertyAt(ObjectInverseOf(:r) SetVariable(<Y>))))
            """);
        Axiom[] expected =
        [
            A.At(AnnotationSet.Closed(Start.Is(I), Start.Is(new Literal("7", Xsd.Integer)))).Of(I),
            T.DataRole("p").At(AnnotationSet.Open(Start.IsSome())).Of(I, "v"),
            new SubRole(R.At(X), R.At(Y).Inverse()).Where(Y, AnnotationSet.Closed(Start.Is(X.ValuesOf(I)))).Where(X, AnnotationSet.Open()),
        ];
        Assert.Equal(expected, ontology.KnowledgeBase.Statements.Select(statement => statement.Axiom));
    }

    [Fact]
    public void Nested_conditions_are_written_as_one_with_all_their_annotations()
    {
        Ontology ontology = Read("""
            Where(Annotation(:n "a") Bound(SetVariable(:X) OpenSet())
              Where(Bound(SetVariable(:Y) SetVariable(:X)) SubClassOf(Annotation(:n "b") :A :B)))
            """);
        Assert.Contains(
            "Where(Annotation(:n \"a\") Annotation(:n \"b\") Bound(SetVariable(:X) OpenSet()) Bound(SetVariable(:Y) SetVariable(:X)) "
            + "SubClassOf(:A :B))\n",
            ontology.Written(OntologySyntax.Functional),
            StringComparison.Ordinal);
    }

    [Fact]
    public void An_atom_under_a_condition_comes_back_as_it_was_written()
    {
        Axiom[] atoms = [!A.At(X).Of(I), Axiom.SubConcept(A.At(X), A).AsAtom(), I.SameAs(Start)];
        var ontology = new Ontology(new KnowledgeBaseBuilder().Add(atoms.Select(atom => atom.Where(X, AnnotationSet.Open()))).Build());
        Assert.Equal(ontology.Content(), Ontology.Parse(ontology.Written(OntologySyntax.Functional)).Content());
    }

    [Fact]
    public void Equal_annotated_names_are_one_object_however_they_are_spelt()
    {
        Concept[] concepts = [.. Read($"""
            ClassAssertion(ClassAt(:A ClosedSet(Attribute(:a ")"))) :i)
            ClassAssertion(ClassAt(:A ClosedSet(Attribute(:a ")"))) :j)
            ClassAssertion(ClassAt(<{Namespace}A> # )
              ClosedSet(Attribute(:a ")"))) :k)
            ClassAssertion(ClassAt(:A ClosedSet(Attribute(:a ")))"))) :l)
            """).KnowledgeBase.Statements.Select(statement => ((ConceptAtom)statement.Axiom).Concept)];
        Assert.Same(concepts[0], concepts[1]);
        Assert.Same(concepts[0], concepts[2]);
        Assert.NotEqual(concepts[0], concepts[3]);
    }

    [Theory]
    [InlineData("ClassAssertion(ClassAt(owl:Thing ClosedSet()) :i)", 24, "cannot be annotated")]
    [InlineData("ClassAssertion(ClassAt(owl:Nothing OpenSet()) :i)", 24, "cannot be annotated")]
    [InlineData("TransitiveObjectProperty(ObjectPropertyAt(ObjectInverseOf(owl:topObjectProperty) OpenSet()))", 59, "cannot be annotated")]
    [InlineData("FunctionalDataProperty(DataPropertyAt(owl:bottomDataProperty OpenSet()))", 39, "cannot be annotated")]
    [InlineData("ClassAssertion(ClassAt(ObjectUnionOf(:A :B) OpenSet()) :i)", 24, "expected a class name")]
    [InlineData("ClassAssertion(ClassAt(:A) :i)", 26, "expected ClosedSet, OpenSet or SetVariable")]
    [InlineData("ClassAssertion(ClassAt(:A OpenSet(:a :b)) :i)", 35, "expected Attribute")]
    [InlineData("ClassAssertion(ClassAt(:A OpenSet(Attribute(:a))) :i)", 47, "SomeValue or ValuesOf")]
    [InlineData("Where(SubClassOf(:A :B))", 7, "expected Bound")]
    [InlineData("Where(Bound(SetVariable(:X) OpenSet()))", 39, "expected Bound or an axiom")]
    [InlineData("Where(Bound(SetVariable(:X) OpenSet()) Declaration(Class(:A)))", 40, "takes no condition")]
    public void A_fault_is_located(string axiom, int column, string cause) => AssertFault(() => Read(axiom), 2, column, cause);

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_other_writers_refuse_each_form(string axiom) => Assert.All([OntologySyntax.OwlXml, OntologySyntax.Turtle], syntax =>
    {
        UnwritableException error = Assert.Throws<UnwritableException>(() => Read(axiom).Written(syntax));
        Assert.Equal(Read(axiom).KnowledgeBase.Statements.Single().Axiom, error.Axiom);
        Assert.Contains("functional syntax", error.Message, StringComparison.OrdinalIgnoreCase);
    });
}
