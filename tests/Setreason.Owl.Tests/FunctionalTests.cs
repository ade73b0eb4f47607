using Setreason.Model;
using Setreason.Owl.Tests.Support;
using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class FunctionalTests
{
    private static readonly ConceptName A = T.Concept("A"), B = T.Concept("B");
    private static readonly RoleName R = T.Role("r"), S = T.Role("s");
    private static readonly DataRoleName P = T.DataRole("p"), Q = T.DataRole("q");
    private static readonly Datatype D = T.Datatype("D");
    private static readonly Individual I = T.Individual("i"), J = T.Individual("j");
    private static readonly AnnotationProperty N = T.AnnotationProperty("n");
    private static readonly IndividualVariable X = new("x");
    private static readonly ValueVariable V = new("v");
    private static readonly SetVariable Set = new("X");

    // Version 1 of the stored format. A line here may never change its meaning.
    private static readonly (string Text, Axiom Axiom)[] Version1 =
    [
        ("Declaration(Datatype(:D))", new Declaration(D)),
        ("SubClassOf(ObjectIntersectionOf(:A :B) ObjectUnionOf(:A ObjectComplementOf(:B)))", Axiom.SubConcept(A & B, A | !B)),
        ("EquivalentClasses(ObjectSomeValuesFrom(:r :A) ObjectAllValuesFrom(:s :B))", Axiom.Equivalent(R.Some(A), S.Only(B))),
        ("DisjointClasses(ObjectOneOf(:i :j) ObjectHasValue(:r :i) ObjectHasSelf(:r))",
            Axiom.Disjoint(Concept.OneOf(I, J), R.Value(I), R.Self())),
        ("DisjointUnion(:A ObjectMinCardinality(1 :r) ObjectMaxCardinality(2 :r :B) ObjectExactCardinality(0 :s))",
            Axiom.DisjointUnion(A, R.AtLeast(1), R.AtMost(2, B), S.Exactly(0))),
        ("DisjointClasses(DataMinCardinality(1 :p) DataMaxCardinality(2 :p :D) DataExactCardinality(3 :q))",
            Axiom.Disjoint(P.AtLeast(1), P.AtMost(2, D), Q.Exactly(3))),
        ("DisjointClasses(DataSomeValuesFrom(:p :D) DataAllValuesFrom(:q :D) DataHasValue(:p \"a\"))",
            Axiom.Disjoint(P.Some(D), Q.Only(D), P.Value("a"))),
        ("HasKey(:A (:r ObjectInverseOf(:s)) ())", Axiom.Key(A, [R, S.Inverse()], [])),
        ("SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r)", Axiom.Chain([R, S], R)),
        ("SubObjectPropertyOf(ObjectInverseOf(ObjectPropertyComplementOf(:r)) :s)", Axiom.SubRole((!R).Inverse(), S)),
        ("EquivalentObjectProperties(ObjectPropertyComposition(:r :s) ObjectPropertyClosure(:r))",
            Axiom.Equivalent(R.Then(S), R.Closure())),
        ("EquivalentObjectProperties(ObjectPropertyUnionOf(:r :s) ObjectPropertyIntersectionOf(:r :s))", Axiom.Equivalent(R | S, R & S)),
        ("DisjointObjectProperties(ObjectPropertyRestriction(:A :r :B) ObjectPropertyIdentity(:A) ObjectPropertyProduct(:A :B))",
            Axiom.Disjoint(R.Between(A, B), A.Identity(), A.Times(B))),
        ("InverseObjectProperties(:r :s)", Axiom.Inverses(R, S)),
        ("ObjectPropertyDomain(:r :A)", Axiom.Domain(R, A)),
        ("ObjectPropertyRange(:r :A)", Axiom.Range(R, A)),
        ("FunctionalObjectProperty(:r)", Axiom.Functional(R)),
        ("InverseFunctionalObjectProperty(:r)", Axiom.InverseFunctional(R)),
        ("ReflexiveObjectProperty(:r)", Axiom.Reflexive(R)),
        ("IrreflexiveObjectProperty(:r)", Axiom.Irreflexive(R)),
        ("SymmetricObjectProperty(:r)", Axiom.Symmetric(R)),
        ("AsymmetricObjectProperty(:r)", Axiom.Asymmetric(R)),
        ("TransitiveObjectProperty(:r)", Axiom.Transitive(R)),
        ("SubDataPropertyOf(DataPropertyComplementOf(:p) DataPropertyRestriction(:A :q :D))", Axiom.SubRole(!P, Q.Between(A, D))),
        ("EquivalentDataProperties(DataPropertyUnionOf(:p :q) DataPropertyIntersectionOf(:p :q))", Axiom.Equivalent(P | Q, P & Q)),
        ("DisjointDataProperties(:p :q)", Axiom.Disjoint(P, Q)),
        ("DataPropertyDomain(:p :A)", Axiom.Domain(P, A)),
        ("DataPropertyRange(:p DataUnionOf(:D DataComplementOf(:D)))", Axiom.Range(P, D | !D)),
        ("FunctionalDataProperty(:p)", Axiom.Functional(P)),
        ("DatatypeDefinition(:D DatatypeRestriction(xsd:integer xsd:minInclusive \"1\"^^xsd:integer))",
            Axiom.Define(D, Xsd.Integer.Where(Facet.MinInclusive(1)))),
        ("SubDataRangeOf(:D DataOneOf(\"a\"@en \"\\\"\\\\\"))", Axiom.SubRange(D, DataRange.OneOf(Literal.Tagged("a", "en"), "\"\\"))),
        ("EquivalentDataRanges(:D DataIntersectionOf(:D xsd:string))", Axiom.Equivalent(D, D & Xsd.String)),
        ("DataRangeAssertion(:D \"a\")", D.Of("a")),
        ("SameIndividual(:i :j)", Axiom.Same(I, J)),
        ("DifferentIndividuals(:i _:a\\u0020b)", Axiom.Different(I, new AnonymousIndividual("a b"))),
        ("ClassAssertion(ObjectUnionOf() <a\\u003Eb>)", Concept.Union().Of(new Individual("a>b"))),
        ("ObjectPropertyAssertion(:r :i :j)", R.Of(I, J)),
        ("NegativeObjectPropertyAssertion(:r :i :j)", !R.Of(I, J)),
        ("DataPropertyAssertion(:p :i \"a\")", P.Of(I, "a")),
        ("NegativeDataPropertyAssertion(:p :i \"a\")", !P.Of(I, "a")),
        ("AnnotationAssertion(:n :A :B)", new AnnotationAssertion(N, new IriReference(A.Iri), new IriReference(B.Iri))),
        ("SubAnnotationPropertyOf(:n rdfs:label)", new SubAnnotationProperty(N, new(Namespaces.Rdfs + "label"))),
        ("AnnotationPropertyDomain(:n :A)", new AnnotationPropertyDomain(N, new(A.Iri))),
        ("AnnotationPropertyRange(:n :A)", new AnnotationPropertyRange(N, new(A.Iri))),
        ("DLSafeRule(Body(DataPropertyAtom(:p Variable(<x>) Variable(<v>)) BuiltInAtom(:f Variable(<v>) \"a\")) Head())",
            Axiom.DLSafeRule([P.Of(X, V), new BuiltInAtom(Namespace + "f", [V, "a"])], [])),
        ("Rule(Body(Not(ClassAtom(:A Variable(<x>))) SameIndividualAtom(:i :j)) Head(DifferentIndividualsAtom(Variable(<x>) :i)))",
            Axiom.Rule([!A.Of(X), I.SameAs(J)], [X.DifferentFrom(I)])),
        ("Rule(Body(ObjectPropertyAtom(:r Variable(<x>) :i) DataRangeAtom(:D ValueVariable(<x>))) "
            + "Head(SameValueAtom(Variable(<v>) \"a\")))",
            Axiom.Rule([R.Of(X, I), D.Of(new ValueVariable("x"))], [V.SameAs("a")])),
        ("ClassAssertion(ClassAt(:A ClosedSet(Attribute(:i :j) Attribute(:i \"a\"))) :i)",
            A.At(AnnotationSet.Closed(I.Is(J), I.Is("a"))).Of(I)),
        ("DataPropertyAssertion(DataPropertyAt(:p OpenSet(Attribute(:i SomeValue()))) :i \"a\")",
            P.At(AnnotationSet.Open(I.IsSome())).Of(I, "a")),
        ("Where(Bound(SetVariable(<X>) OpenSet(Attribute(:i ValuesOf(SetVariable(<X>) :j)))) "
            + "SubObjectPropertyOf(ObjectPropertyAt(:r SetVariable(<X>)) :s))",
            Axiom.SubRole(R.At(Set), S).Where(Set, AnnotationSet.Open(I.Is(Set.ValuesOf(J))))),
    ];

    [Fact]
    public void Each_form_of_version_1_is_read_and_written_as_it_stands()
    {
        Assert.All(Version1, form =>
        {
            Ontology ontology = Read(form.Text);
            Assert.Equal(form.Axiom, ontology.KnowledgeBase.Axioms.Single());
            Assert.Contains(form.Text, ontology.Written(OntologySyntax.Functional).Split('\n'));
        });
    }

    [Theory]
    [InlineData("SubClassOf(:A)", 14, "expected a class expression in SubClassOf, found ')'")]
    [InlineData("SubClassOf(:Ä :B :C)", 18, "expected ')'")]
    [InlineData("SubclassOf(:A :B)", 1, "Did you mean 'SubClassOf'?")]
    [InlineData("SubClassOf(x:A :B)", 12, "the prefix of 'x:A' is not declared")]
    [InlineData("SubClassOf(<a :B)", 12, "no closing '>'")]
    [InlineData("SubClassOf(<> :B)", 12, "cannot be empty")]
    [InlineData("SubClassOf(:A ObjectMinCardinality(-1 :r))", 36, "whole number")]
    [InlineData("DataPropertyAssertion(:p :i \"one\"^^xsd:integer)", 29, "\"one\" is not a value of integer")]
    [InlineData("DataPropertyAssertion(:p :i \"one)", 29, "no closing quote")]
    [InlineData("Rule(Body(DataPropertyAtom(:p Variable(:x) Variable(:x))) Head())", 44, "both for an individual and for a value")]
    [InlineData(") SubClassOf(:A :B", 3, "nothing after the end")]
    [InlineData("Sub\u001bClassOf(:A :B)", 1, "'Sub\u001bClassOf'")]
    public void A_fault_has_its_place_and_cause(string text, int column, string cause)
    {
        AssertFault(() => Read(text), 2, column, cause);
        Assert.DoesNotContain(Assert.Throws<SyntaxException>(() => Read(text)).Message, char.IsControl);
    }

    [Fact]
    public void White_space_and_comments_may_stand_between_any_tokens()
    {
        var ontology =
            Ontology.Parse($"Prefix ( : = <{Namespace}> )Ontology#c\n(DataPropertyAssertion\t( :p#)\n:i \"1\" ^^ xsd:integer ) )#");
        Assert.Equal(P.Of(I, 1), ontology.KnowledgeBase.Axioms.Single());
    }

    [Fact]
    public void A_statement_keeps_its_place_and_its_annotations()
    {
        Statement statement = Read("\r\n\r  SubClassOf(Annotation(Annotation(:n _:a) :n \"why\") :A :B)").KnowledgeBase.Statements.Single();
        Assert.Equal(new SourceLocation("text", 4, 3), statement.Origin);
        Assert.Equal(new Annotation(N, (Literal)"why", new Annotation(N, new AnonymousIndividual("a"))), statement.Annotations.Single());
    }

    [Fact]
    public void A_name_is_one_object_however_it_is_spelt()
    {
        SubConcept axiom = Assert.IsType<SubConcept>(Read($"SubClassOf(:Ä <{Namespace}Ä>)").KnowledgeBase.Axioms.Single());
        Assert.Same(axiom.Sub, axiom.Super);
    }

    [Fact]
    public void Many_names_stay_apart()
    {
        string[] names = [.. Enumerable.Range(0, 20_000).Select(n => $"{(n % 2 == 0 ? 'é' : 'e')}{n}")];
        Ontology ontology = Read(string.Join('\n', names.Concat(names).Select(name => $"ClassAssertion(:A <{name}>)")));
        Assert.Equal(names, ontology.KnowledgeBase.Signature.Individuals.Select(individual => individual.Iri));
    }

    [Fact]
    public void A_plain_literal_is_its_text_and_language_and_a_lone_backslash_stays()
    {
        Axiom axiom = Read(
            "SubDataRangeOf(:D DataOneOf(\"a@b@en\"^^rdf:PlainLiteral \"a@\"^^rdf:PlainLiteral \"\\d\"))").KnowledgeBase.Axioms.Single();
        Assert.Equal(Axiom.SubRange(D, DataRange.OneOf(Literal.Tagged("a@b", "en"), "a", "\\d")), axiom);
    }

    [Fact]
    public void An_unknown_datatype_gives_one_warning()
    {
        ReadWarning warning = Read("DataRangeAssertion(:D \"a\"^^:wkt)\nDataRangeAssertion(:D \"b\"^^:wkt)").Warnings.Single();
        Assert.StartsWith($"text:2:23: the datatype <{Namespace}wkt> is not built in", warning.ToString());
    }

    [Fact]
    public void A_misspelt_standard_datatype_gives_a_warning_and_an_open_one_does_not() =>
        Assert.Contains("#intger>", Read("DataPropertyRange(:p DataUnionOf(xsd:intger xsd:integer :D))").Warnings.Single().Message);

    [Fact]
    public void A_faulty_literal_in_an_annotation_is_kept_as_text()
    {
        Ontology ontology = Read("Annotation(:n \"May 2019\"^^xsd:dateTime)");
        Assert.Equal((Literal)"May 2019", ontology.Annotations.Single().Value);
        Assert.Contains("May 2019", ontology.Warnings.Single().Message);
    }

    [Theory]
    [InlineData(null, "plain")]
    [InlineData("de", "Deutsch")]
    [InlineData("de-CH", "Schweiz")]
    [InlineData("de-AT", "Deutsch")]
    [InlineData("fr", "plain")]
    public void A_label_is_chosen_by_language(string? language, string expected)
    {
        string[] labels = ["\"Schweiz\"@de-ch", "\"Deutsch\"@de", "\"English\"@en", "\"plain\""];
        Ontology ontology = Read(string.Concat(labels.Select(label => $"AnnotationAssertion(rdfs:label :A {label})")));
        Assert.Equal(expected, ontology.LabelOf(A.Iri, language));
        Assert.Null(ontology.LabelOf(B.Iri, language));
    }
}
