using static Setreason.Tests.Attributed.Marriages;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Attributed;

/// <summary>The services beside entailment and queries, and what is refused.</summary>
public sealed class AnnotatedServiceTests
{
    private static readonly Axiom Copying = Axiom.SubConcept(Spouse.At(Set).Some(), A.At(Closed(Start.Is(Set.ValuesOf(Start)))));
    private static readonly Axiom WithPlus = Axiom.Domain(Spouse.At(Open(End.IsSome())), B);

    [Fact]
    public void Explanations_quote_the_annotated_axioms()
    {
        Reasoner reasoner = Given([.. Twice, Copying, C.Of(Ann)]);
        Query query = Query.Where(A.At(Closed(Start.Is(V))).Of(Bob));
        HashSet<Axiom> expected = [Twice[0], Twice[2], Copying];
        static HashSet<Axiom> Only(IEnumerable<Explanation> found) =>
            [.. Assert.Single(found).Statements.Select(statement => statement.Axiom)];

        Assert.Equal(expected, Only(reasoner.Explain(A.At(Closed(Start.Is(1975))).Of(Bob), maxCount: 5)));
        Assert.Equal(expected, Only(reasoner.Explain(query, query.CertainAnswers(reasoner).Single(answer => answer[V] == (Literal)1975))));
        Assert.Equal(2, reasoner.Explain(A.Of(Bob), maxCount: 5).Length);

        Axiom denial = (!A.At(Open(Start.Is(1975)))).Of(Bob);
        Assert.Equal([.. expected, denial], Only(reasoner.With(denial).ExplainInconsistency(maxCount: 5)));
        Assert.Equal(4, reasoner.With(denial).FindRepairs(maxCount: 9).Length);
        Assert.Throws<InconsistentKnowledgeBaseException>(() => reasoner.With(denial).InstancesOf(A));
    }

    [Fact]
    public void Hierarchies_are_of_the_bare_names()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A.At(Set), B.At(Set)), Axiom.SubConcept(B.At(Open(Start.Is(1))), C), A.Of(Ann));

        Assert.Equal(Given(Axiom.SubConcept(A, B), Axiom.SubConcept(C, Concept.Top)).Classify().ToString(), reasoner.Classify().ToString());
        Assert.Equal(["A", "C"], reasoner.Locate(A.At(Closed(Start.Is(1)))).Parents.Select(node => $"{node}").Order());
        Assert.Equal(Kb(Axiom.SubConcept(A, B), B.Of(Ann)), reasoner.Infer());
    }

    [Fact]
    public void Counterexamples_models_and_tableaux_show_the_sets()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A.At(Set), B.At(Set) | C.At(Set)), A.At(Closed(Start.Is(1))).Of(Ann));

        Assert.Contains("C@[start: 1](ann)", $"{reasoner.FindCounterexample(B.Of(Ann))}", StringComparison.Ordinal);
        Assert.Contains("A@[start: 1](ann)", $"{reasoner.FindModel()}", StringComparison.Ordinal);
        Assert.Contains("x_ann ∈ X¹_A@[start: 1]", $"{reasoner.GetTableau().OpenBranches().First()}", StringComparison.Ordinal);
    }

    [Fact]
    public void Edits_can_bring_annotations_in_and_take_them_away()
    {
        Reasoner plain = Given(Axiom.Domain(Spouse, A)), annotated = plain.With(Twice);

        Assert.Equal("ann, bob", annotated.Certain(A.Of(X)));
        Assert.Equal("ann", annotated.Without(Twice[0]).Certain(A.Of(X)));
        Assert.Equal(Logic.Dl4, annotated.Without(Twice).GetProfile().Logic);
        Assert.Equal("", plain.Certain(A.Of(X)));
    }

    [Fact]
    public void Plus_with_copying_is_refused_or_skipped()
    {
        KnowledgeBase both = Kb([.. Twice, Copying, WithPlus]);
        var skipping = new Reasoner(both, new ReasonerOptions { Unsupported = UnsupportedPolicy.Skip });

        UnsupportedAxiomException refusal = Assert.Throws<UnsupportedAxiomException>(() => new Reasoner(both).IsConsistent());
        Assert.Equal([WithPlus, Copying], refusal.Axioms.Select(fault => fault.Axiom));
        Assert.Contains("undecidable", refusal.Message, StringComparison.Ordinal);
        Assert.Throws<UnsupportedAxiomException>(() => Given([.. Twice, Copying]).Entails(WithPlus));
        Assert.Equal(WithPlus, Assert.Single(Query.Where(A.Of(X)).CertainAnswers(skipping).SkippedAxioms).Axiom);
        Assert.Equal(Logic.Undecided, skipping.GetProfile().Logic);
    }

    [Fact]
    public void A_refusal_of_an_instance_quotes_the_axiom()
    {
        Axiom product = Axiom.SubRole(A.At(Set).Times(B), R.At(Set));
        Reasoner reasoner = Given(product, A.At(Closed()).Of(Ann), Axiom.SubConcept(B, R.Some(B)), Axiom.SubConcept(C, R.AtMost(1)));

        Assert.Contains(
            product, Assert.Throws<UnsupportedAxiomException>(() => reasoner.IsConsistent()).Axioms.Select(fault => fault.Axiom));
    }

    [Fact]
    public void An_answer_that_needs_endlessly_many_unknown_sets_is_refused()
    {
        // No element has the set of any of its ancestors, and there is no last one.
        Reasoner reasoner = Given(
            C.Of(Ann),
            Axiom.SubConcept(C, A.At(Open()) & R.Some(C)),
            Axiom.SubConcept(A.At(Set) | D.At(Set), R.Only(D.At(Set))),
            Axiom.Disjoint(A.At(Set), D.At(Set)));

        Exception refusal = Assert.Throws<UnsupportedAxiomException>(() => reasoner.IsConsistent());
        Assert.Contains("whether the unknown annotation sets", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_profile_tests_the_conditions_for_tractability()
    {
        Axiom mixing = Axiom.SubConcept(A.At(Set), B.At(Closed(Start.Is(Set.ValuesOf(Start)), Start.Is(Set.ValuesOf(End)))));
        Profile easy = Given(Copying).GetProfile(), hard = Given(mixing, Twice[0]).GetProfile();

        Assert.Equal((Logic.Attributed, true, 1), (easy.Logic, easy.Annotations!.IsTractable, easy.Annotations.MaxVariablesPerAxiom));
        Assert.Equal((false, 2), (hard.Annotations!.IsTractable, hard.Annotations.MaxCopiesPerSpecifier));
        Assert.Equal(mixing, Assert.Single(hard.Annotations.MixedCopies).Axiom);
        Assert.Equal(Twice[0], Assert.Single(hard.Annotations.OutsideEL).Axiom);
        Assert.Null(Given(A.Of(Ann)).GetProfile().Annotations);
    }

    [Fact]
    public void Grounding_stops_at_its_limits_and_on_cancellation()
    {
        Axiom[] unions =
        [
            Axiom.SubConcept(A.At(Set) & A.At(Other), A.At(Closed(Start.Is(Set.ValuesOf(Start)), Start.Is(Other.ValuesOf(Start))))),
            .. Enumerable.Range(0, 40).Select(value => A.At(Closed(Start.Is(value))).Of(Ann)),
        ];
        Axiom unguarded = Axiom.SubConcept(B, A.At(Closed(Start.Is(Set.ValuesOf(End)))));
        var limited = new Reasoner(Kb(unions), new ReasonerOptions { Limits = new ReasonerLimits { MaxGroundings = 1000 } });
        Reasoner reasoner = Given(Twice);

        Assert.Equal("MaxGroundings", Assert.Throws<LimitExceededException>(() => limited.IsConsistent()).LimitName);
        Assert.Equal(
            "MaxAnnotationCases", Assert.Throws<LimitExceededException>(() => Given([unguarded, .. unions[1..]]).IsConsistent()).LimitName);
        Assert.ThrowsAny<OperationCanceledException>(() => reasoner.IsConsistent(new CancellationToken(canceled: true)));
        Assert.True(reasoner.IsConsistent());
    }

    [Fact]
    public void Threads_that_share_a_reasoner_get_the_sequential_answers()
    {
        Individual[] people = Numbered(40);
        Reasoner reasoner =
            Given([Twice[0], Copying, .. people.Select((person, year) => Spouse.At(Closed(Start.Is(year))).Of(Ann, person))]);

        Assert.Equal(
            people.Select(person => $"ann, {person}"),
            people.AsParallel().AsOrdered().Select((_, year) => reasoner.Certain(A.At(Open(Start.Is(year))).Of(X))));
    }
}
