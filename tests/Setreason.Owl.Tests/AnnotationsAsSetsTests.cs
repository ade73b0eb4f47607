using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class AnnotationsAsSetsTests
{
    private const string Annotated = """
        ObjectPropertyAssertion(Annotation(:start "1964"^^xsd:integer) Annotation(:place :montreal) :spouse :liz :dick)
        ObjectPropertyAssertion(Annotation(:start "1975"^^xsd:integer) :spouse :liz :dick)
        DataPropertyAssertion(Annotation(:place :london) :name :liz "Liz")
        ClassAssertion(:Actor :liz)
        SubClassOf(Annotation(:place :london) :Actor :Person)
        """;

    private const string WithSets = """
        ObjectPropertyAssertion(
          ObjectPropertyAt(:spouse ClosedSet(Attribute(:place :montreal) Attribute(:start "1964"^^xsd:integer))) :liz :dick)
        ObjectPropertyAssertion(ObjectPropertyAt(:spouse ClosedSet(Attribute(:start "1975"^^xsd:integer))) :liz :dick)
        DataPropertyAssertion(DataPropertyAt(:name ClosedSet(Attribute(:place :london))) :liz "Liz")
        ClassAssertion(ClassAt(:Actor ClosedSet()) :liz)
        SubClassOf(Annotation(:place :london) :Actor :Person)
        """;

    private static readonly ReadOptions AsSets = new() { AnnotationsAsSets = true };

    [Theory]
    [InlineData(OntologySyntax.Functional)]
    [InlineData(OntologySyntax.OwlXml)]
    [InlineData(OntologySyntax.Turtle)]
    public void Annotations_of_assertions_become_closed_sets(OntologySyntax syntax) => AssertHasTheSets(Read(Annotated).Written(syntax));

    [Fact]
    public void So_they_do_in_Manchester_syntax() => AssertHasTheSets(InManchester("""
        ObjectProperty: spouse DataProperty: name AnnotationProperty: start AnnotationProperty: place
        Class: Person Class: Actor SubClassOf: Annotations: place london Person
        Individual: dick
        Individual: liz
          Types: Actor
          Facts: Annotations: start 1964, place montreal spouse dick, Annotations: start 1975 spouse dick,
            Annotations: place london name "Liz"
        """));

    [Fact]
    public void An_inverse_and_an_anonymous_value_are_kept() => Assert.Equal(
        Read("ObjectPropertyAssertion(ObjectPropertyAt(ObjectInverseOf(:r) ClosedSet(Attribute(:by _:x))) :a _:x)").Content(),
        Ontology.Parse(InFunctional("ObjectPropertyAssertion(Annotation(:by _:x) ObjectInverseOf(:r) :a _:x)"), AsSets).Content());

    [Fact]
    public void What_takes_no_set_stays_as_it_is_with_a_warning()
    {
        const string Unfit = """
            ClassAssertion(Annotation(:n :v) ObjectComplementOf(:A) :a)
            ClassAssertion(Annotation(:n :v) owl:Thing :a)
            ClassAssertion(Annotation(:n :v) ClassAt(:A OpenSet()) :a)
            NegativeObjectPropertyAssertion(Annotation(:n :v) :r :a :b)
            ClassAssertion(owl:Thing :b)
            """;
        var ontology = Ontology.Parse(InFunctional(Unfit), AsSets);
        Assert.Equal(Read(Unfit).Content(), ontology.Content());
        Assert.StartsWith("4 assertions are negative", Assert.Single(ontology.Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_annotation_with_annotations_is_a_pair_and_stays_a_note()
    {
        var ontology = Ontology.Parse(InFunctional("ClassAssertion(Annotation(Annotation(:m :w) :n :v) :A :a)"), AsSets);
        Assert.Equal(
            Read("ClassAssertion(Annotation(Annotation(:m :w) :n :v) ClassAt(:A ClosedSet(Attribute(:n :v))) :a)").Content(),
            ontology.Content());
        Assert.Contains("annotations on its annotations", Assert.Single(ontology.Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void In_a_conclusion_a_bare_assertion_stands_for_any_set()
    {
        ReadOptions options = AsSets with { Premise = Read(WithSets) };
        var conclusion = Ontology.Parse(InFunctional("ClassAssertion(:A :a) ClassAssertion(Annotation(:n :v) :A :b)"), options);
        Assert.Equal(
            Read("ClassAssertion(:A :a) ClassAssertion(ClassAt(:A ClosedSet(Attribute(:n :v))) :b)").Content(), conclusion.Content());
    }

    private static void AssertHasTheSets(string text)
    {
        var ontology = Ontology.Parse(text, AsSets);
        Assert.Equal(Read(WithSets).Content(), ontology.Content(withDeclarations: false));
        Assert.Empty(ontology.Warnings);
    }
}
