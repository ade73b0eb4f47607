using static Setreason.Tests.Names;

namespace Setreason.Tests.Reasoning;

/// <summary>Large input is held to a number of derived facts, which a quadratic encoding would pass.</summary>
public sealed class ScaleTests
{
    private const int Size = 5_000;
    private static readonly Individual[] Many = Numbered(Size);

    [Fact]
    public void Many_different_individuals_cost_no_pairs() =>
        Assert.Equal(Truth.False, Frugal([Axiom.Different(Many)]).Check(Many[7].SameAs(Many[^1])));

    [Fact]
    public void Many_equal_individuals_cost_no_pairs() =>
        Assert.Equal(Size, Frugal([Axiom.Functional(R), A.Of(Many[9]), .. Many.Select(other => R.Of(Ann, other))]).InstancesOf(A).Length);

    [Fact]
    public void Many_disjoint_concepts_cost_no_pairs()
    {
        Concept[] concepts = [.. Many.Select(individual => Words.Concept(individual.Name))];

        Assert.Equal(Truth.False, Frugal([Axiom.Disjoint(concepts), concepts[3].Of(Ann)]).Check(concepts[^2].Of(Ann)));
    }

    [Fact]
    public void A_large_upper_bound_costs_no_combinations()
    {
        Axiom[] crowd = [Axiom.Different(Many), .. Many.Select(other => R.Of(Ann, other))];

        Assert.True(Frugal([R.AtMost(Size).Of(Ann), .. crowd]).IsConsistent());
        Assert.False(Frugal([R.AtMost(Size - 1).Of(Ann), .. crowd]).IsConsistent());
    }

    [Fact]
    public void The_universal_role_and_products_in_premises_cost_no_pairs() =>
        Assert.Equal(Size, Frugal([Axiom.SubConcept(A.Times(A).Some(A), B), Axiom.Range(Role.Top.From(B), C), .. Many.Select(A.Of)])
            .InstancesOf(C).Length);

    [Fact]
    public void A_deep_chain_of_inclusions_is_followed_and_classified()
    {
        ConceptName[] chain = [.. Enumerable.Range(0, 100_000).Select(number => Words.Concept($"C{number}"))];
        Reasoner reasoner = Given([chain[0].Of(Ann), .. chain.Zip(chain.Skip(1), Axiom.SubConcept)]);

        Assert.Equal(Truth.True, reasoner.Check(chain[^1].Of(Ann)));
        Assert.Equal(chain.Length, reasoner.Classify().NodeOf(chain[0]).Ancestors.Count());
    }

    [Fact]
    public void The_answers_and_their_order_are_the_same_with_any_number_of_threads()
    {
        var random = new Random(1);
        RoleName[] roles = [R, S, T];
        KnowledgeBase large = Kb([Axiom.SubRole(R, S), Axiom.Domain(T, A),
            .. Enumerable.Range(0, 24 * Size).Select(row => roles[row % 3].Of(Many[random.Next(Size)], Many[random.Next(Size)]))]);
        SubstitutionSet Ask(int threads) =>
            Query.Where(S.Of(X, Y), T.Of(Y, X), A.Of(X)).CertainAnswers(new Reasoner(large, new() { MaxThreads = threads }));

        Assert.NotEmpty(Ask(1));
        Assert.Equal(Ask(1), Ask(3));
    }

    [Fact]
    public void Too_many_derived_facts_are_refused() => Assert.Equal(
        "MaxDerivedFacts",
        Assert.Throws<LimitExceededException>(() => Frugal([Axiom.SubRole(A.Times(A), R), .. Many.Select(A.Of)]).IsConsistent()).LimitName);

    private static Reasoner Frugal(Axiom[] axioms) => new(Kb(axioms), new() { Limits = new() { MaxDerivedFacts = 20 * Size } });
}
