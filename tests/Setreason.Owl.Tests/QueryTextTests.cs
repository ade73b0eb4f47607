using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class QueryTextTests
{
    private static readonly Ontology Family = Read("""
        Declaration(Class(:Doctor)) Declaration(Class(:Parent)) Declaration(Class(<urn:other:Parent>)) Declaration(Class(:C_017))
        Declaration(Datatype(:Small)) Declaration(NamedIndividual(:Doctor))
        ObjectPropertyAssertion(:hasChild :ann :bob) DataPropertyAssertion(:age :bob "7"^^xsd:integer)
        AnnotationAssertion(rdfs:label :C_017 "heart surgeon"@en)
        """);

    private static readonly ConceptName Doctor = T.Concept("Doctor");
    private static readonly RoleName HasChild = T.Role("hasChild");
    private static readonly DataRoleName Age = T.DataRole("age");
    private static readonly Individual Ann = T.Individual("ann"), Bob = T.Individual("bob");
    private static readonly IndividualVariable X = new("x"), Y = new("y");
    private static readonly ValueVariable V = new("v"), W = new("w");

    [Fact]
    public void Atoms_are_read_with_their_sorts()
    {
        var some = IndividualVariable.Existential("y");
        (string Text, Atom[] Atoms)[] queries =
        [
            (":Parent(?x) ^ hasChild(?x, ?y) ^ not Doctor(?y) ^ ?x!=?y",
                [T.Concept("Parent").Of(X), HasChild.Of(X, Y), !Doctor.Of(Y), X.DifferentFrom(Y)]),
            ("?c(:ann)", [new ConceptVariable("c").Of(Ann)]),
            ($"?r(ann, <{Namespace}bob>)", [new RoleVariable("r").Of(Ann, Bob)]),
            ("?r(bob, 7) ^ ?r(?x, ?v)", [new DataRoleVariable("r").Of(Bob, 7), new DataRoleVariable("r").Of(X, V)]),
            ("?t(?w) ^ ?w = ?v ^ age(?x, ?v)", [new DatatypeVariable("t").Of(W), W.SameAs(V), Age.Of(X, V)]),
            ("?r(?x, ?y) ^ ?c(?y)", [new RoleVariable("r").Of(X, Y), new ConceptVariable("c").Of(Y)]),
            ("hasChild(?y, _:y) ^ Doctor(_:y)", [HasChild.Of(Y, some), Doctor.Of(some)]),
            ("age(?x, _:v)", [Age.Of(X, ValueVariable.Existential("v"))]),
            ("(hasChild some (Doctor or {bob}))(?x)", [HasChild.Some(Doctor | Concept.OneOf(Bob)).Of(X)]),
            ("integer[>= 18](?v) ^ not (not Small)(?v)", [Xsd.Integer.Where(Facet.MinInclusive(18)).Of(V), !(!T.Datatype("Small")).Of(V)]),
            ("inverse hasChild(?x, ?y), inverse(hasChild)(?y, ?x)", [HasChild.Inverse().Of(X, Y), HasChild.Inverse().Of(Y, X)]),
            ("'heart surgeon'(?x) ^ owl:Thing(Doctor)", [T.Concept("C_017").Of(X), Concept.Top.Of(T.Individual("Doctor"))]),
            ("sameAs(?x, ann) ^ not differentFrom(?x, ?y)", [X.SameAs(Ann), X.SameAs(Y)]),
            ("age(bob, \"7\"^^xsd:int) # a comment", [Age.Of(Bob, new Literal("7", Xsd.Int))]),
        ];
        Assert.All(queries, query => Assert.Equal(query.Atoms, QueryText.Parse(query.Text, Family).Conjunctions.Single()));
    }

    [Fact]
    public void Paths_stand_wherever_a_role_may()
    {
        (Role star, Role up) = (HasChild.Closure(), HasChild.Inverse());
        (string Text, Atom Atom)[] queries =
        [
            ("hasChild*(?x, ?y)", star.Of(X, Y)),
            ($"not <{Namespace}hasChild>+(ann, ?y)", !HasChild.Then(star).Of(Ann, Y)),
            ("inverse :hasChild*(?x, ?y)", star.Inverse().Of(X, Y)),
            ("inverse (hasChild o hasChild)(?x, ?y)", HasChild.Then(HasChild).Inverse().Of(X, Y)),
            ("(hasChild or inverse hasChild o id(not Doctor))*(?x, ?y)", (HasChild | up.Then((!Doctor).Identity())).Closure().Of(X, Y)),
            ("(hasChild* some Doctor)(?x)", star.Some(Doctor).Of(X)),
            ("((Doctor) or (hasChild o hasChild) only ((inverse hasChild)* value ann))(?x)",
                (Doctor | HasChild.Then(HasChild).Only(up.Closure().Value(Ann))).Of(X)),
            ("rdfs:subPropertyOf(?r, (hasChild*))", Axiom.SubRole(new RoleVariable("r"), star).AsAtom()),
        ];
        Assert.All(queries, query => Assert.Equal(query.Atom, QueryText.Parse(query.Text, Family).Conjunctions.Single().Single()));
    }

    [Fact]
    public void A_name_may_look_like_a_path()
    {
        Ontology odd = Read($"ClassAssertion(<{Namespace}C++> <{Namespace}a*>) ObjectPropertyAssertion(:id :a :b)");
        Assert.Equal<Atom>(
            [T.Concept("C++").Of(T.Individual("a*")), T.Role("id").Of(X, Y)],
            QueryText.Parse("C++(a*) ^ id(?x, ?y)", odd).Conjunctions.Single());
    }

    [Fact]
    public void A_filler_with_no_other_use_covers_roles_and_data_roles()
    {
        Query query = QueryText.Parse("?r(?x, ?y)", Family);
        Assert.Equal<string>(["r", "x", "y"], query.Columns);
        Assert.Equal<Atom>(
            [new RoleVariable("r").Of(X, Y), new DataRoleVariable("r").Of(X, new ValueVariable("y"))],
            query.Conjunctions.Select(atoms => atoms.Single()));
        Assert.Equal(2, QueryText.Parse("?r(ann, ?y) ^ ?r(bob, _:z)", Family).Conjunctions.Length);
        Assert.Equal(4, QueryText.Parse("?r(ann, ?y) ^ ?s(bob, ?z)", Family).Conjunctions.Length);
    }

    [Fact]
    public void Metamodelling_is_read_with_its_sorts()
    {
        (ConceptVariable c, RoleVariable r, DataRoleVariable p) = (new("c"), new("r"), new("r"));
        (string Text, Atom[] Atoms)[] queries =
        [
            ("?c(ann) ^ age(?c, ?v) ^ ?c(ann, bob)", [c.Of(Ann), Age.Of(c.AsIndividual(), V), new RoleVariable("c").Of(Ann, Bob)]),
            ("?r(bob, 7) ^ hasChild(?r, ann)", [p.Of(Bob, 7), HasChild.Of(p.AsIndividual(), Ann)]),
            ("?r(?x, ?c) ^ ?c(ann)", [r.Of(X, c.AsIndividual()), c.Of(Ann)]),
            ("_:c(ann) ^ Doctor(_:c)", [ConceptVariable.Existential("c").Of(Ann), Doctor.Of(IndividualVariable.Existential("c"))]),
            ("Doctor(hasChild) ^ Doctor((inverse hasChild))",
                [Doctor.Of(HasChild.AsIndividual()), Doctor.Of(HasChild.Inverse().AsIndividual())]),
            ("Doctor((inverse(?r) some owl:Thing))", [Doctor.Of(r.Inverse().Some().AsIndividual())]),
            ("not rdfs:subClassOf(?c, (hasChild some Doctor))", [!Axiom.SubConcept(c, HasChild.Some(Doctor)).AsAtom()]),
            ("rdfs:subClassOf((?r some Thing), ?c) ^ rdfs:domain(?r, Doctor)",
                [Axiom.SubConcept(r.Some(), c).AsAtom(), Axiom.Domain(r, Doctor).AsAtom()]),
            ("rdfs:subPropertyOf(?r, (inverse hasChild))", [Axiom.SubRole(r, HasChild.Inverse()).AsAtom()]),
            ("?r(?x, ?v) ^ ?v != ?w ^ rdfs:subPropertyOf(?r, age)", [p.Of(X, V), V.DifferentFrom(W), Axiom.SubRole(p, Age).AsAtom()]),
            ("rdfs:range(?r, (integer[>= 18]))", [Axiom.Range(p, Xsd.Integer.Where(Facet.MinInclusive(18))).AsAtom()]),
        ];
        Assert.All(queries, query => Assert.Equal(query.Atoms, QueryText.Parse(query.Text, Family).Conjunctions.Single()));
    }

    [Fact]
    public void A_schema_atom_with_an_open_property_covers_roles_and_data_roles()
    {
        Assert.Equal(
            [
                Axiom.Range(new RoleVariable("r"), new ConceptVariable("c")),
                Axiom.Range(new DataRoleVariable("r"), new DatatypeVariable("c")),
            ],
            QueryText.Parse("rdfs:range(?r, ?c)", Family).Conjunctions.Select(atoms => ((Model.SchemaAtom)atoms.Single()).Axiom));
        Assert.Equal(2, QueryText.Parse("rdfs:subPropertyOf(?r, ?s) ^ rdfs:domain(?s, ?c) ^ ?r(ann, _:y)", Family).Conjunctions.Length);
    }

    [Fact]
    public void A_class_as_an_argument_is_a_slip_where_the_ontology_has_no_metamodelling() =>
        AssertFault(() => QueryText.Parse("A(A)", Read("ClassAssertion(:A :a)")), 1, 3, "is a class, where an individual belongs");

    [Theory]
    [InlineData(OntologySyntax.Functional)]
    [InlineData(OntologySyntax.OwlXml)]
    [InlineData(OntologySyntax.Turtle)]
    public void Element_terms_in_a_file_survive_every_syntax(OntologySyntax syntax)
    {
        Ontology read = Read("""
            ClassAssertion(:Doctor :Doctor) ClassAssertion(:Doctor ObjectSomeValuesFrom(:hasChild owl:Thing))
            ObjectPropertyAssertion(:hasChild ObjectInverseOf(:hasChild) ObjectSomeValuesFrom(ObjectInverseOf(:hasChild) owl:Thing))
            """);

        Assert.True(read.KnowledgeBase.Contains(HasChild.Of(HasChild.Inverse().AsIndividual(), HasChild.Inverse().Some().AsIndividual())));
        Assert.Equal(read.Content(withDeclarations: false), Ontology.Parse(read.Written(syntax)).Content(withDeclarations: false));
        AssertFault(() => Read("ClassAssertion(:A ObjectSomeValuesFrom(:r :A))"), 2, 19, "can stand as an individual");
    }

    [Fact]
    public void A_knowledge_base_built_in_code_has_bare_names()
    {
        var ontology = new Ontology(new KnowledgeBaseBuilder().Assert(Doctor.Of(Ann)).Build());
        Assert.Equal(Doctor.Of(Ann), QueryText.Parse("Doctor(:ann)", ontology).Conjunctions.Single().Single());
    }

    [Theory]
    [InlineData("Docter(?x)", 1, "no class or datatype 'Docter'. Did you mean 'Doctor'?")]
    [InlineData("Doctor(:anne)", 8, "Did you mean <http://example.org/t#ann>?")]
    [InlineData("'heart sturgeon'(?x)", 1, "Did you mean 'heart surgeon'?")]
    [InlineData("(hasChild some Docter)(?x)", 16, "Did you mean 'Doctor'?")]
    [InlineData("hasChld*(?x, ?y)", 1, "Did you mean 'hasChild'?")]
    [InlineData("age*(?x, ?y)", 1, "is a data property, where an object property belongs")]
    [InlineData("?r*(?x, ?y)", 1, "a variable cannot stand in a path")]
    [InlineData("(hasChild o)(?x, ?y)", 12, "expected an object property")]
    [InlineData("Parent(?x)", 1, "ambiguous")]
    [InlineData("hasChild(?x)", 1, "is an object property, where a class belongs")]
    [InlineData("hasChild(?x, 7)", 14, "expected an individual")]
    [InlineData("age(?x, ann)", 9, "expected a value")]
    [InlineData("age(?x, ?v) ^ Doctor(?v)", 22, "both with individuals and with values")]
    [InlineData("rdfs:label(?x, ?l)", 1, "annotation property")]
    [InlineData("age(?x, ?v) ^ swrlb:lessThan(?v, 9)", 15, "only in a rule")]
    [InlineData("x:A(?x)", 1, "prefix")]
    [InlineData("?c(ann) ^ age(?x, ?c)", 19, "both with individuals and with values")]
    [InlineData("rdfs:subClassOf(?a)", 1, "two arguments")]
    [InlineData("rdfs:subClassOf(hasChild, ?a)", 17, "is an object property, where a class belongs")]
    [InlineData("rdfs:subPropertyOf(age, hasChild)", 25, "is an object property, where a data property belongs")]
    [InlineData("rdfs:subClassOf(\"x\", ?a)", 17, "expected a class")]
    [InlineData("rdfs:subPropertyOf(?r, age) ^ ?r(ann, bob)", 20, "both with individuals and with values")]
    [InlineData("rdfs:subClassOf((?r some Doctor), ?a)", 17, "only (inverse r)")]
    [InlineData("rdfs:subClassOf((inverse ?r), ?a)", 17, "expected a class")]
    [InlineData("Doctor((hasChild only Thing))", 8, "only (inverse r)")]
    [InlineData("age(?x, (inverse hasChild))", 9, "expected a value")]
    [InlineData("Doctor((inverse hasChild", 8, "never closed")]
    [InlineData("(hasChild some ?c)(?x)", 16, "cannot stand in an expression")]
    [InlineData("Doctor(?x) Doctor(?y)", 12, "expected '^'")]
    [InlineData("Doctor()", 1, "one argument or two")]
    [InlineData("", 1, "expected an atom")]
    public void A_fault_has_its_place_and_cause(string text, int column, string cause) =>
        AssertFault(() => QueryText.Parse(text, Family), 1, column, cause);

    [Theory]
    [InlineData("rdfs:subClassOf(?a, _:b)", "'_:b' is existential")]
    [InlineData("rdfs:subClassOf((_:r some Thing), ?b)", "'_:r' is existential")]
    [InlineData("age(?x, ?v) ^ _:t(?v)", "a datatype cannot be existential")]
    public void What_is_well_formed_and_not_supported_is_no_syntax_error(string text, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<UnsupportedSyntaxException>(() => QueryText.Parse(text, Family)).Cause, StringComparison.Ordinal);
}
