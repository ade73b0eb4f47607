using static Setreason.Tests.Names;

namespace Setreason.Tests.Reasoning;

public sealed class MetamodellingTests
{
    private static readonly ConceptVariable Kind = new("c"), Other = new("d");
    private static readonly RoleVariable Link = new("r");
    private static readonly IndividualVariable SomeW = IndividualVariable.Existential("w");

    [Fact]
    public void A_variable_joins_its_uses_as_a_predicate_and_as_an_argument_in_any_logic()
    {
        Reasoner reasoner = Given(
            (A | B).Of(Ann), Axiom.SubConcept(A, C), Axiom.SubConcept(B, C), P.Of(C.AsIndividual(), "see"), P.Of(A.AsIndividual(), "a"));
        Query query = Query.Where(P.Of(Kind.AsIndividual(), V), Kind.Of(Ann));

        Substitution answer = Assert.Single(query.CertainAnswers(reasoner));
        Assert.Equal((C, (Literal)"see"), (answer[Kind], answer[V]));
        Assert.Equal(4, reasoner.Explain(query, answer)[0].Statements.Length);
        Assert.Contains("A \"a\"", query.PossibleAnswers(reasoner).Text());
        Assert.DoesNotContain("B", query.PossibleAnswers(reasoner).Text());
    }

    [Fact]
    public void Equating_individuals_does_not_equate_their_concepts()
    {
        Reasoner reasoner = Given(Axiom.Same(A.AsIndividual(), B.AsIndividual()), A.Of(Ann), B.Of(Bob), D.Of(B.AsIndividual()));

        Assert.Equal("A", reasoner.Certain(Kind.Of(Ann), D.Of(Kind.AsIndividual())));
    }

    [Fact]
    public void Schema_atoms_ask_about_what_follows()
    {
        Reasoner reasoner = Given(
            Axiom.SubConcept(A, B | C), Axiom.SubConcept(B, D), Axiom.SubConcept(C, D), Axiom.SubRole(R, S.Inverse()), Axiom.Range(S, A),
            Axiom.SubRole(P, Q), Axiom.Domain(Q, B), Axiom.Range(Q, Xsd.Integer));
        var data = new DataRoleVariable("p");

        Assert.Equal("A, D", reasoner.Certain(Axiom.SubConcept(A, Kind).AsAtom()));
        Assert.Equal("A, B, C", reasoner.Certain(Axiom.SubConcept(Kind, B | C).AsAtom()));
        Assert.Equal("r A, r D", reasoner.Certain(Axiom.Domain(Link, Kind).AsAtom()));
        Assert.Equal("s", reasoner.Certain(Axiom.Range(Link, D).AsAtom()));
        Assert.Equal("r", reasoner.Certain(Axiom.SubRole(Link.Inverse(), S).AsAtom()));
        Assert.Equal("p, q", reasoner.Certain(Axiom.SubRole(data, Q).AsAtom(), Axiom.Domain(data, D).AsAtom()));
        Assert.Equal("integer", reasoner.Certain(Axiom.Range(P, new DatatypeVariable("t")).AsAtom()));
        Assert.Equal(4, Query.Where(Axiom.SubConcept(Kind, Kind).AsAtom()).CertainAnswers(reasoner).Count);
    }

    [Fact]
    public void A_schema_atom_is_false_only_where_no_model_has_it()
    {
        Reasoner reasoner = Given(A.Of(Ann), !B.Of(Ann), Axiom.SubConcept(A, C), new Setreason.Model.Declaration(D));
        Atom below = Axiom.SubConcept(A, Kind).AsAtom();

        Assert.Equal("B", reasoner.Certain(!below));
        Assert.Equal("A, C, D", reasoner.Possible(below));
        Assert.Equal("B, D", reasoner.Possible(!below));
        Assert.Equal("", reasoner.Possible(below, !Kind.Of(Ann)));
        Assert.Equal(
            [Truth.False, Truth.True, Truth.Unknown],
            new[] { B, C, D }.Select(super => reasoner.Check(Axiom.SubConcept(A, super).AsAtom())));
    }

    [Fact]
    public void Element_terms_are_arguments_and_on_request_answers()
    {
        Reasoner reasoner = Given(R.Of(Ann, Bob), S.Of(Bob, Cy), A.Of(R.Inverse().Some().AsIndividual()), B.Of(Bob));
        Query kinds = Query.Where(Kind.Of(Bob));

        Assert.Equal("r", reasoner.Certain(A.Of(Link.Inverse().Some().AsIndividual())));
        Assert.Equal("B", kinds.CertainAnswers(reasoner).Text());
        Assert.Equal([B, R.Inverse().Some(), S.Some()], kinds.WithElementTerms().CertainAnswers(reasoner).Select(answer => answer["c"]));
        Assert.Equal("bob", reasoner.Certain(ConceptVariable.Existential("k").Of(X), A.Of(IndividualVariable.Existential("k"))));
        Assert.Equal(R.Inverse().Some(), Assert.Single(reasoner.InstancesOf(A)).AsConcept());
    }

    [Fact]
    public void A_negated_atom_can_have_an_element_term_for_an_answer() => Assert.Equal(
        [R.Some()],
        Query.Where(!Kind.Of(Ann)).WithElementTerms().CertainAnswers(Given(R.Only(Concept.Bottom).Of(Ann))).Select(answer => answer["c"]));

    [Theory]
    [InlineData("http://example.org/t#r")]
    [InlineData("http://example.org/t#")]
    [InlineData("∃r⁻")]
    [InlineData("urn:setreason:some:∃r")]
    public void An_element_term_comes_back_from_its_individual(string iri)
    {
        var role = new RoleName(iri);

        Assert.Equal(role.Inverse(), ((Individual)role.Inverse().AsIndividual()).AsRole());
        Assert.Equal(role.Some(), ((Individual)role.Some().AsIndividual()).AsConcept());
        Assert.Equal(role.Inverse().Some(), ((Individual)role.Inverse().Some().AsIndividual()).AsConcept());
        Assert.Null(((Individual)role.Some().AsIndividual()).AsRole());
    }

    [Fact]
    public void A_cycle_folds_into_the_endless_unnamed_part_of_a_dl_lite_knowledge_base()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A, R.Some(A)), A.Of(Ann), R.Of(Bob, Cy));
        var fourth = IndividualVariable.Existential("v");

        Assert.Equal(
            "ann", reasoner.Certain(R.Of(X, SomeY), R.Of(SomeY, SomeZ), R.Of(SomeY, SomeW), R.Of(SomeZ, fourth), R.Of(SomeW, fourth)));
        Assert.Empty(Query.Where(R.Of(SomeY, SomeZ), R.Of(SomeZ, SomeW), R.Of(SomeY, SomeW)).CertainAnswers(reasoner));
    }

    [Fact]
    public void Equal_names_share_their_unnamed_successors()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A, R.Some(A)), A.Of(Ann), A.Of(Cy), Axiom.Same(Ann, Bob));

        Assert.Equal("r ann, r bob", reasoner.Certain(Link.Of(X, SomeY), Link.Of(Bob, SomeY)));
        Assert.Equal("r", reasoner.Certain(Link.Of(Ann, SomeY), Link.Of(Bob, SomeY)));
        Assert.Equal("", reasoner.Certain(Link.Of(Cy, SomeY), Link.Of(Bob, SomeY)));
    }

    [Fact]
    public void A_conclusion_may_have_a_cycle_of_anonymous_individuals_over_dl_lite()
    {
        AnonymousIndividual w = new("w"), x = new("x"), y = new("y"), z = new("z");
        Reasoner reasoner = Given(Axiom.SubConcept(A, R.Some(A)), A.Of(Ann));

        Assert.True(reasoner.Entails(Kb(R.Of(w, x), R.Of(w, y), R.Of(x, z), R.Of(y, z))));
        Assert.False(reasoner.Entails(Kb(R.Of(x, y), R.Of(y, z), R.Of(z, x))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Variable_predicates_are_not_tried_in_every_combination(bool isLite)
    {
        // The combinations are 60⁴, which no run would finish.
        Reasoner reasoner = Given(
        [
            .. Enumerable.Range(0, 60).SelectMany(i => new[] { Words.Role($"r{i}").Of(Cy, Di), (Axiom)Words.Concept($"C{i}").Of(Di) }),
            Axiom.SubConcept(A, R.Some(S.Some(T.Some(B)))), A.Of(Ann), isLite ? A.Of(Ann) : Axiom.SubConcept(D, A | B),
        ]);

        Assert.Equal(
            "r s t B",
            reasoner.Certain(
                Link.Of(Ann, SomeY), new RoleVariable("s").Of(SomeY, SomeZ), new RoleVariable("t").Of(SomeZ, SomeW), Kind.Of(SomeW)));
    }

    [Fact]
    public void Many_rows_find_their_predicates_in_an_index()
    {
        Individual[] crowd = Numbered(300);
        Reasoner reasoner = Given(
        [
            Axiom.Same(crowd[299], Ann), .. crowd.Select(A.Of), .. crowd[..40].Select(B.Of),
            .. crowd.Select((each, i) => Words.Role($"r{i % 100}").Of(each, crowd[(i + 1) % 300])),
            .. crowd.Select((each, i) => Words.Concept($"C{i}").Of(each)), B.Of(Ann),
        ]);

        Assert.Equal(42 * 3, Query.Where(B.Of(X), Kind.Of(X)).CertainAnswers(reasoner).Count);
        Assert.Equal(42, Query.Where(B.Of(X), Link.Of(X, Y)).CertainAnswers(reasoner).Count);
        Assert.Equal(43, Query.Where(B.Of(Y), Link.Of(X, Y)).CertainAnswers(reasoner).Count);
    }

    [Fact]
    public void What_is_outside_the_papers_result_is_refused()
    {
        var some = ConceptVariable.Existential("k");
        string Refusal(Reasoner reasoner, params Atom[] atoms) =>
            Assert.Throws<UnsupportedAxiomException>(() => reasoner.Certain(atoms)).Message;

        Assert.Contains(
            "existential variable _:k stands in a schema atom", Refusal(Given(A.Of(Ann)), Axiom.SubConcept(some, Other).AsAtom()));
        Assert.Contains("DL-Lite_R", Refusal(Given((A | B).Of(Ann)), some.Of(Ann)));
        Assert.Throws<InconsistentKnowledgeBaseException>(() =>
            Given(Concept.Bottom.Of(Ann)).Certain(Axiom.SubConcept(Kind, Other).AsAtom()));
        Assert.Throws<UnsupportedAxiomException>(() =>
            Given(A.Of(Ann)).GetTableau().OpenBranches().First().Answers(Query.Where(Kind.Of(Kind.AsIndividual()))));
    }

    [Fact]
    public void An_unnamed_value_is_not_split_into_cases()
    {
        ValueVariable u = ValueVariable.Existential("u"), v = ValueVariable.Existential("v");
        Reasoner reasoner = Given(Axiom.SubConcept(A, P.Some(Xsd.Integer) & R.Some(A)), A.Of(Ann));

        Assert.Equal("ann ann", reasoner.Certain(P.Of(X, u), P.Of(Y, u), Xsd.Decimal.Of(u)));
        Assert.Equal("", reasoner.Certain(P.Of(X, u), P.Of(Y, u), Xsd.PositiveInteger.Of(u)));
        Assert.Contains("into cases", Assert.Throws<UnsupportedAxiomException>(() =>
            reasoner.Certain(P.Of(X, u), P.Of(Y, u), P.Of(Y, v), Xsd.PositiveInteger.Of(u), !Xsd.PositiveInteger.Of(v))).Message);
    }

    [Fact]
    public void Too_many_rewritings_are_past_a_limit()
    {
        var reasoner = new Reasoner(
            Kb(Axiom.SubConcept(A, R.Some(B)), A.Of(Ann)), new ReasonerOptions { Limits = new ReasonerLimits { MaxRewritings = 1 } });

        Assert.Equal("MaxRewritings", Assert.Throws<LimitExceededException>(() => reasoner.Certain(Link.Of(X, SomeY))).LimitName);
    }

    [Fact]
    public void Metamodelling_that_means_nothing_is_an_argument_error()
    {
        Atom schema = Axiom.SubConcept(A, B).AsAtom();

        Assert.Throws<ArgumentException>(() => (A & B).AsIndividual());
        Assert.Throws<ArgumentException>(() => Query.Where(R.Some(Kind).Of(X)));
        Assert.Throws<ArgumentException>(() => Query.Where(Kind.Of(X), P.Of(X, new ValueVariable("c"))));
        Assert.Throws<ArgumentException>(() => Query.Where(Kind.Of(X)).Union(Query.Where(Kind.Of(X)).WithElementTerms()));
        Assert.Throws<ArgumentException>(() => Kb(!schema));
        Assert.Throws<ArgumentException>(() => Kb(Axiom.Rule([schema], [A.Of(Ann)])));
        Assert.Throws<InvalidOperationException>(() => Axiom.Transitive(R).AsAtom());
        Assert.Equal(Kb(Axiom.SubConcept(A, B)), Kb(schema));
    }
}
