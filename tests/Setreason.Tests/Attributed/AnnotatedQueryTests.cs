using static Setreason.Tests.Attributed.Marriages;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Attributed;

public sealed class AnnotatedQueryTests
{
    // The second sends the same facts through instances of the axioms, and not straight from the assertions.
    public static TheoryData<bool> BothPaths => [false, true];

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_variable_takes_the_value_of_an_attribute(bool isDerived)
    {
        Reasoner reasoner = Married(isDerived);

        Assert.Equal("1964 1974, 1975 1976", reasoner.Certain(Spouse.At(Closed(Start.Is(V), End.Is(W))).Of(Bob, Ann)));
        Assert.Equal("1964 ann, 1975 ann", reasoner.Certain(Spouse.At(Open(Start.Is(V))).Of(Bob, X)));
        Assert.Equal("1964, 1975", reasoner.Certain(Spouse.At(Open(Start.Is(V))).Of(Bob, SomeY)));
        Assert.Equal("1975", reasoner.Certain(Spouse.At(Open(Start.Is(V))).Of(Bob, Ann), Between(1970, 1980).Of(V)));
        Assert.Equal("", reasoner.Certain(Spouse.At(Closed(Start.Is(V))).Of(Bob, Ann)));
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_variable_takes_a_whole_set_and_joins_on_it(bool isDerived)
    {
        Reasoner reasoner = Married(isDerived).With(A.At(Closed(End.Is(1976), Start.Is(1975))).Of(Cy));

        Substitution answer = Assert.Single(Query.Where(Spouse.At(Set).Of(Bob, X), A.At(Set).Of(Y)).CertainAnswers(reasoner));
        Assert.Equal((Closed(End.Is(1976), Start.Is(1975)), Ann, Cy), (answer[Set], answer[X], answer[Y]));
    }

    [Fact]
    public void Equal_values_each_give_a_row()
    {
        Reasoner reasoner = Given(A.At(Closed(Start.Is(Bob))).Of(Ann), Bob.SameAs(Cy));

        Assert.Equal("bob, cy", reasoner.Certain(A.At(Open(Start.Is(X))).Of(Ann)));
        Assert.Equal("[start: bob], [start: cy]", reasoner.Certain(A.At(Set).Of(Ann)));
    }

    [Fact]
    public void A_value_may_be_certain_though_it_is_certainly_equal_to_no_listed_one()
    {
        Reasoner reasoner = Given(A.At(Closed(Start.Is(Bob))).Of(Ann), A.At(Closed(Start.Is(Cy))).Of(Ann), Concept.OneOf(Bob, Cy).Of(Di));

        Assert.Equal("bob, cy, di", reasoner.Certain(A.At(Closed(Start.Is(X))).Of(Ann)));
        Assert.Throws<UnsupportedAxiomException>(() => reasoner.Certain(A.At(Set).Of(Ann)));
    }

    [Fact]
    public void What_is_unknown_or_anonymous_is_no_answer()
    {
        Reasoner reasoner = Given(A.At(Open(Start.Is(Bob))).Of(Ann), A.At(Closed(Start.Is(new AnonymousIndividual("some")))).Of(Cy));

        Assert.Equal("bob ann", reasoner.Certain(A.At(Open(Start.Is(Y))).Of(X)));
        Assert.Equal("", reasoner.Certain(A.At(Set).Of(X)));
    }

    [Fact]
    public void A_name_that_holds_under_every_set_has_every_value()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(B, A.At(Set)), B.Of(Ann), P.Of(Bob, 3));

        Assert.Equal("ann, bob", reasoner.Certain(A.At(Closed(Start.Is(X))).Of(Ann)));
        Assert.Equal("3", reasoner.Certain(A.At(Closed(Start.Is(V))).Of(Ann)));
        Exception refusal = Assert.Throws<UnsupportedAxiomException>(() => reasoner.Certain(A.At(Set).Of(X)));
        Assert.Contains("endlessly many", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Variables_range_over_the_names_of_the_knowledge_base_alone()
    {
        Reasoner reasoner = Given([.. Twice, Axiom.SubRole(Spouse.At(Set), R.At(Set))]);
        (RoleVariable role, RoleVariable super) = (new("r"), new("s"));

        Assert.Equal("r, spouse", reasoner.Certain(role.Of(Bob, Ann)));
        Assert.Equal("r r, spouse r, spouse spouse", reasoner.Certain(Axiom.SubRole(role, super).AsAtom()));
        Assert.Equal("", reasoner.Certain(new ConceptVariable("c").Of(Start)));
        Assert.Equal("ann, bob, end, start", reasoner.Possible(A.At(Closed(Start.Is(Di))).Of(X)));
    }

    [Fact]
    public void A_union_and_a_negated_atom_mix_with_annotations()
    {
        Reasoner reasoner = Given(
            R.At(Closed(Start.Is(Cy))).Of(Ann, Bob), R.At(Closed(Start.Is(Di))).Of(Ann, Bob), Axiom.Different(Cy, Bob), B.Of(Ann));
        Query query = Query.Where(R.At(Open(Start.Is(Z))).Of(Ann, Y), Z.DifferentFrom(Y)).Select(Z).Union(Query.Where(B.Of(Z)));

        Assert.Equal("ann, cy", query.CertainAnswers(reasoner).Text());
    }

    [Fact]
    public void Possible_values_are_refused() =>
        Assert.Throws<UnsupportedAxiomException>(() => Given(Twice).Possible(Spouse.At(Open(Start.Is(V))).Of(X, Y)));

    private static Reasoner Married(bool isDerived) =>
        Given(isDerived ? [Axiom.Chain([Spouse.At(Set), S], Spouse.At(Set).Inverse()), S.Of(Bob, Bob), .. Twice[1..]] : Twice);
}
