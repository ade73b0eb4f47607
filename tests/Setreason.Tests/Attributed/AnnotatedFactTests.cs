using static Setreason.Tests.Attributed.Marriages;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Attributed;

/// <summary>What follows from axioms with specifiers.</summary>
public sealed class AnnotatedFactTests
{
    [Fact]
    public void The_same_fact_keeps_its_sets_apart()
    {
        Reasoner reasoner = Given(Twice);

        Assert.Equal(Truth.True, reasoner.Check(Spouse.At(Closed(End.Is(1974), Start.Is(1964))).Of(Bob, Ann)));
        Assert.Equal(Truth.True, reasoner.Check(Spouse.At(Open(Start.Is(1975))).Of(Bob, Ann)));
        Assert.Equal(Truth.True, reasoner.Check(Spouse.Of(Bob, Ann)));
        Assert.Equal(Truth.Unknown, reasoner.Check(Spouse.At(Open(Start.Is(1975), End.Is(1974))).Of(Bob, Ann)));
        Assert.Equal(Truth.Unknown, reasoner.Check(Spouse.At(Closed(Start.Is(1964))).Of(Bob, Ann)));
    }

    [Fact]
    public void Copying_takes_all_the_values_of_an_attribute_or_none()
    {
        Reasoner reasoner = Given(
            Axiom.SubConcept(A.At(Set), B.At(Closed(End.Is(Set.ValuesOf(Start))))),
            A.At(Closed(Start.Is(1), Start.Is(Cy), End.Is(2))).Of(Ann),
            A.At(Closed(End.Is(2))).Of(Bob));

        Assert.Equal("ann", reasoner.Certain(B.At(Closed(End.Is(1), End.Is(Cy))).Of(X)));
        Assert.Equal("", reasoner.Certain(B.At(Closed(End.Is(1))).Of(X)));
        Assert.Equal("bob", reasoner.Certain(B.At(Closed()).Of(X)));
    }

    [Fact]
    public void A_literal_counts_by_its_value() =>
        Assert.True(Given(A.At(Closed(Start.Is(1))).Of(Ann)).Entails(A.At(Closed(Start.Is(1.0m))).Of(Ann)));

    [Fact]
    public void A_set_that_nothing_lists_still_meets_the_axioms()
    {
        Assert.False(Given(A.At(Open()).Of(Ann), Axiom.SubConcept(A.At(Set), Concept.Bottom)).IsConsistent());
        Assert.True(Given(A.Of(Ann), Axiom.SubConcept(A.At(Set), B.At(Set))).Entails(B.Of(Ann)));
    }

    [Fact]
    public void A_set_can_matter_without_being_derived()
    {
        Reasoner reasoner = Given(
            Axiom.SubConcept(C, A.At(Set) | B.At(Set)), C.Of(Ann), (!A.At(Open(Start.Is(1)))).Of(Ann));

        Assert.True(reasoner.Entails(B.At(Closed(Start.Is(1), End.Is(Di))).Of(Ann)));
        Assert.False(reasoner.Entails(B.At(Closed(Start.Is(2))).Of(Ann)));
    }

    [Fact]
    public void The_unknown_sets_of_different_individuals_need_not_agree()
    {
        Axiom[] comparing = [C.Of(Ann), Axiom.SubConcept(C, R.Some(C)), Axiom.SubConcept(A.At(Set) & R.Some(A.At(Set)), B)];

        Assert.False(Given([.. comparing, Axiom.SubConcept(C, A.At(Open()))]).Entails(B.Of(Ann)));
        Assert.True(Given([.. comparing, Axiom.SubConcept(C, A.At(Closed()))]).Entails(B.Of(Ann)));
        Assert.True(Given([.. comparing, A.Of(Ann), Axiom.SubConcept(A.At(Set), R.Only(A.At(Set)))]).Entails(B.Of(Ann)));
    }

    [Fact]
    public void A_chain_joins_only_what_agrees()
    {
        Reasoner reasoner = Given(
            Axiom.Chain([R.At(Set), S.At(Other)], T.At(Set)).Where(Other, Open(Start.Is(Set.ValuesOf(Start)))),
            R.At(Closed(Start.Is(1))).Of(Ann, Bob),
            S.At(Closed(Start.Is(1), End.Is(2))).Of(Bob, Cy),
            S.At(Closed(Start.Is(2))).Of(Bob, Di));

        Assert.Equal("ann cy", reasoner.Certain(T.Of(X, Y)));
    }

    [Fact]
    public void Plus_asks_for_some_value()
    {
        Reasoner reasoner = Given([.. Twice, Spouse.At(Closed(Start.Is(2000))).Of(Cy, Di), Axiom.Domain(Spouse.At(Open(End.IsSome())), A)]);

        Assert.Equal("ann, bob", reasoner.Certain(A.Of(X)));
    }

    [Fact]
    public void Data_roles_and_rules_take_specifiers()
    {
        Reasoner reasoner = Given(
            P.At(Closed(Start.Is(2020))).Of(Ann, 7),
            P.At(Closed(Start.Is(2021))).Of(Ann, 8),
            Axiom.Functional(P.At(Set)),
            new Rule([P.At(Set).Of(X, V)], [Q.At(Set).Of(X, V)]).Where(Set, Open(Start.Is(2021))));

        Assert.Equal("ann 8", reasoner.Certain(Q.Of(X, V)));
        Assert.False(reasoner.With(P.At(Closed(Start.Is(2020))).Of(Ann, 9)).IsConsistent());
    }

    [Fact]
    public void Equal_individuals_make_sets_equal_even_case_by_case()
    {
        Axiom[] facts = [A.At(Closed(Start.Is(Bob))).Of(Ann), Axiom.SubConcept(A.At(Closed(Start.Is(Cy))) | A.At(Closed(Start.Is(Di))), B)];

        Assert.False(Given(facts).Entails(B.Of(Ann)));
        Assert.True(Given([.. facts, Bob.SameAs(Cy)]).Entails(B.Of(Ann)));
        Assert.True(Given([.. facts, Concept.OneOf(Cy, Di).Of(Bob)]).Entails(B.Of(Ann)));
    }

    [Fact]
    public void Values_differ_if_their_sets_must()
    {
        Reasoner reasoner = Given(A.At(Closed(Start.Is(Bob))).Of(Ann), !A.At(Closed(Start.Is(Cy))).Of(Ann));

        Assert.True(reasoner.Entails(Axiom.Different(Bob, Cy)));
        Assert.False(reasoner.Entails(Axiom.Different(Bob, Ann)));
        Assert.Equal("cy", reasoner.Certain(Bob.DifferentFrom(X)));
        Assert.Equal("ann, bob, start", reasoner.Possible(Bob.SameAs(X)));
    }

    [Fact]
    public void A_path_can_keep_to_one_set()
    {
        Reasoner reasoner = Given(
            R.At(Closed(Start.Is(1))).Of(Ann, Bob),
            R.At(Closed(Start.Is(1))).Of(Bob, Cy),
            R.At(Closed(Start.Is(2))).Of(Cy, Di),
            A.At(Closed(Start.Is(1))).Of(Ann),
            Axiom.SubConcept(A.At(Set), R.At(Set).Closure().Only(B)));

        Assert.Equal("ann, bob, cy", reasoner.Certain(B.Of(X)));
        Assert.Equal("cy", reasoner.Certain(R.At(Open(Start.Is(1))).Then(R).Of(Ann, X)));
    }

    [Fact]
    public void Unique_names_hold_of_values_too() => Assert.False(new Reasoner(
        Kb(A.At(Closed(Start.Is(Bob))).Of(Ann), Axiom.SubConcept(Concept.Top, Concept.OneOf(Ann, Start))),
        new ReasonerOptions { UniqueNames = true }).IsConsistent());

    [Fact]
    public void A_bounded_domain_narrows_an_open_specifier()
    {
        Atom fact = A.At(Open(Start.Is(Start))).Of(Start), exactly = A.At(Closed(Start.Is(Start))).Of(Start);

        Assert.False(Given(fact).Entails(exactly));
        Assert.True(Given(fact, Axiom.SubConcept(Concept.Top, Concept.OneOf(Start))).Entails(exactly));
    }

    [Fact]
    public void Attributes_are_taken_to_differ() => Assert.False(Given([.. Twice, Start.SameAs(End)]).IsConsistent());

    [Fact]
    public void An_axiom_with_a_variable_follows_only_if_it_does_for_every_set()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A.At(Set), B.At(Set)).Where(Set, Open(Start.Is(1))));

        Assert.True(reasoner.Entails(Axiom.SubConcept(A.At(Other), B.At(Other)).Where(Other, Open(Start.Is(1), End.Is(2)))));
        Assert.False(reasoner.Entails(Axiom.SubConcept(A.At(Other), B.At(Other))));
    }

    [Fact]
    public void A_plain_knowledge_base_can_be_asked_about_annotations()
    {
        Reasoner reasoner = Given(A.Of(Ann), Axiom.Disjoint(A, B));

        Assert.Equal(Truth.True, reasoner.Check(A.At(Open()).Of(Ann)));
        Assert.Equal(Truth.Unknown, reasoner.Check(A.At(Closed()).Of(Ann)));
        Assert.Equal(Truth.False, reasoner.Check(B.At(Closed()).Of(Ann)));
    }
}
