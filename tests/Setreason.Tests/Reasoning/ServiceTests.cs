using Setreason.Kernels;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Reasoning;

public sealed class ServiceTests
{
    [Fact]
    public void The_retrieval_services_give_certain_answers()
    {
        Reasoner reasoner =
            Given(Axiom.SubRole(R, S), Axiom.Domain(S, A), R.Of(Ann, Bob), (B | C).Of(Ann), P.Of(Ann, "text"), Bob.SameAs(Cy));

        Assert.Equal([Ann], reasoner.InstancesOf(A & (B | C)).AsEnumerable());
        Assert.Equal([Bob, Cy], reasoner.FillersOf(S, Ann).AsEnumerable());
        Assert.Equal([A], reasoner.ConceptsOf(Ann).AsEnumerable());
        Assert.Equal([R, S], reasoner.RolesOf(Ann, Cy).AsEnumerable());
        Assert.Equal("text", Assert.Single(reasoner.ValuesOf(P, Ann)).LexicalForm);
    }

    [Fact]
    public void Answers_are_typed_by_their_variables_and_work_with_linq()
    {
        var concept = new ConceptVariable("c");
        SubstitutionSet answers = Query.Where(concept.Of(X), P.Of(X, V)).CertainAnswers(Given(B.Of(Ann), A.Of(Ann), P.Of(Ann, 7)));

        Assert.Equal(["ann A 7", "ann B 7"], answers.Select(answer => $"{answer[X].Name} {answer[concept].Name} {(int)answer[V]}"));
        Assert.Equal("{c/A, x/ann, v/7}", answers[0].ToString());
        Assert.Throws<KeyNotFoundException>(() => answers[0][Y]);
    }

    [Fact]
    public void Queries_that_differ_only_in_their_constants_each_get_their_own_answers()
    {
        Reasoner reasoner = Given(R.Of(Ann, Bob), R.Of(Bob, Cy), S.Of(Bob, Ann), S.Of(Cy, Ann), (A | B).Of(Ann), A.Of(Bob), !A.Of(Cy));

        Assert.Equal("bob", reasoner.Certain(R.Of(Ann, X), S.Of(X, Ann)));
        Assert.Equal("cy", reasoner.Certain(R.Of(Bob, X), S.Of(X, Ann)));
        Assert.Equal("", reasoner.Certain(R.Of(Bob, X), S.Of(X, Bob)));
        Assert.Equal("di", reasoner.With(R.Of(Cy, Di), S.Of(Di, Ann)).Certain(R.Of(Cy, X), S.Of(X, Ann)));
        Assert.Equal("", reasoner.Certain(R.Of(Cy, X), S.Of(X, Ann)));
        Assert.Equal([1, 1, 0], new[] { Ann, Bob, Cy }.Select(one => Query.Where((A | B).Of(one)).CertainAnswers(reasoner).Count));
        Assert.Equal([0, 1, 0], new[] { Ann, Bob, Cy }.Select(one => Query.Where(A.Of(one)).CertainAnswers(reasoner).Count));
    }

    [Fact]
    public void Select_and_union_leave_no_repeated_row()
    {
        Reasoner reasoner = Given(R.Of(Ann, Bob), R.Of(Ann, Cy), A.Of(Ann), A.Of(Di));

        Assert.Equal("ann", Query.Where(R.Of(X, Y)).Select(X).CertainAnswers(reasoner).Text());
        Assert.Equal("ann, di", Query.Where(R.Of(X, Y)).Select(X).Union(Query.Where(A.Of(X))).CertainAnswers(reasoner).Text());
        Assert.Single(Query.Where(R.Of(Ann, SomeY)).CertainAnswers(reasoner));
        Assert.Empty(Query.Where(R.Of(Bob, SomeY)).CertainAnswers(reasoner));
    }

    [Fact]
    public void The_hierarchy_groups_equivalent_names_and_links_direct_ones()
    {
        ConceptName empty = Words.Concept("Empty"), all = Words.Concept("All");
        Hierarchy<ConceptName> hierarchy = Given(
            Axiom.SubConcept(A, B), Axiom.SubConcept(B, C), Axiom.SubConcept(C, B), Axiom.SubConcept(C, D), Axiom.SubConcept(A, D),
            Axiom.SubConcept(empty, A & !D), Axiom.SubConcept(!all, all)).Classify();

        Assert.Equal("⊤ ≡ All\n⊥ ≡ Empty\nA ⊑ B ≡ C\nB ≡ C ⊑ D\nD ⊑ ⊤ ≡ All", hierarchy.ToString());
        Assert.Equal([hierarchy.NodeOf(B), hierarchy.NodeOf(D), hierarchy.Top], hierarchy.NodeOf(A).Ancestors);
        Assert.Equal(hierarchy.Bottom, Assert.Single(hierarchy.NodeOf(A).Children));
    }

    [Fact]
    public void A_question_to_an_inconsistent_knowledge_base_names_the_clash()
    {
        var reasoner = new Reasoner(new KnowledgeBaseBuilder()
            .State(Axiom.Disjoint(A, B), new("family.ofn", 9, 1)).SubConcept(C, B).Assert(A.Of(Ann), C.Of(Ann)).Build());

        Assert.False(reasoner.IsConsistent());
        Assert.Equal(
            "family.ofn:9:1: The knowledge base is inconsistent: it implies A(ann) ∧ B(ann), which clashes with Disjoint(A, B).",
            Assert.Throws<InconsistentKnowledgeBaseException>(() => reasoner.Check(D.Of(Bob))).Message);
        Assert.Throws<InconsistentKnowledgeBaseException>(() => reasoner.Entails(KnowledgeBase.Empty));
        Assert.Throws<InconsistentKnowledgeBaseException>(() => reasoner.Classify());
        Assert.Null(reasoner.FindModel());
    }

    [Fact]
    public void An_axiom_outside_the_logic_is_refused_with_its_place_or_skipped_by_halves()
    {
        KnowledgeBase kb = new KnowledgeBaseBuilder().State(Axiom.Equivalent(A, R.Some(B)), new("f.ofn", 4, 2))
            .Assert(R.Of(Ann, Bob), B.Of(Bob)).Build();
        var options = new ReasonerOptions { Kernel = Kernel.KeGamma };

        var refusal = Assert.Throws<UnsupportedAxiomException>(() => new Reasoner(kb, options).IsConsistent());
        SubstitutionSet answers =
            Query.Where(A.Of(X)).CertainAnswers(new Reasoner(kb, options with { Unsupported = UnsupportedPolicy.Skip }));

        Assert.StartsWith("f.ofn:4:2: ", refusal.Message);
        Assert.Contains("A ≡ ∃r.B", refusal.Message);
        Assert.Equal("ann", answers.Text());
        Assert.False(answers.IsComplete);
        Assert.Equal(Axiom.Equivalent(A, R.Some(B)), Assert.Single(answers.SkippedAxioms).Axiom);
    }

    [Fact]
    public void A_name_that_only_a_question_mentions_leaves_no_trace()
    {
        var reasoner = new Reasoner(
            Kb(Axiom.SubConcept(Concept.Top, Concept.OneOf(Ann) | A), Axiom.Range(Role.Top.From(A), B)), new() { UniqueNames = true });

        Assert.Equal(Truth.True, reasoner.Check(A.Of(Bob)));
        Assert.Equal(Truth.Unknown, reasoner.Check(B.Of(Ann)));
    }

    [Fact]
    public void An_anonymous_individual_in_a_conclusion_is_existential()
    {
        var someone = new AnonymousIndividual("someone");
        Reasoner reasoner = Given(R.Of(Ann, Bob), A.Of(Bob), B.Of(Cy));

        Assert.True(reasoner.Entails(Kb(R.Of(Ann, someone), A.Of(someone))));
        Assert.False(reasoner.Entails(Kb(R.Of(Ann, someone), B.Of(someone))));
    }

    [Fact]
    public void A_cancelled_question_leaves_the_reasoner_usable()
    {
        using var source = new CancellationTokenSource();
        BuiltIn cancels = BuiltIn.Predicate("urn:test:cancel", _ =>
        {
            source.Cancel();
            return true;
        });
        var reasoner =
            new Reasoner(Kb(Axiom.DLSafeRule([P.Of(X, V), cancels.Of(V)], [A.Of(X)]), P.Of(Ann, 1)), new() { BuiltIns = [cancels] });

        Assert.ThrowsAny<OperationCanceledException>(() => reasoner.Check(A.Of(Ann), source.Token));
        Assert.Equal(Truth.True, reasoner.Check(A.Of(Ann)));
    }

    [Fact]
    public void Many_different_questions_get_the_same_answers_as_the_first()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A, B), A.Of(Ann));

        Assert.All(Enumerable.Range(0, 3000),
            number => Assert.Equal(Truth.True, reasoner.Check((B | R.Only(Words.Concept($"C{number}"))).Of(Ann))));
    }
}
