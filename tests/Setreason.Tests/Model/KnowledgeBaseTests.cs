using static Setreason.Tests.Names;

namespace Setreason.Tests.Model;

public sealed class KnowledgeBaseTests
{
    [Fact]
    public void Order_repetition_and_places_do_not_bear_on_equality()
    {
        KnowledgeBase one = Kb(A.Of(Ann), Axiom.SubConcept(A, B), A.Of(Ann));
        KnowledgeBase other = new KnowledgeBaseBuilder().SubConcept(A, B).State(A.Of(Ann), new("f", 3, 1)).Build();

        Assert.Equal(one, other);
        Assert.Equal(one.GetHashCode(), other.GetHashCode());
        Assert.Equal(2, one.Axioms.Count());
        Assert.NotEqual(one, one.With(B.Of(Bob)));
    }

    [Fact]
    public void A_fact_stated_by_its_parts_is_the_atom_of_those_parts()
    {
        SourceLocation place = new("f", 3, 1);
        KnowledgeBase stated = new KnowledgeBaseBuilder()
            .StateFact(A, Ann, place).StateFact(A | B, Bob, place).StateFact(R, Ann, Bob, place).StateFact(R.Inverse(), Ann, Cy, place)
            .StateFact(P, Ann, 7, place).Build();

        Assert.Equal(Kb(A.Of(Ann), (A | B).Of(Bob), R.Of(Ann, Bob), R.Inverse().Of(Ann, Cy), P.Of(Ann, 7)), stated);
        Assert.All(stated.Statements, statement => Assert.Equal(place, statement.Origin));
        Assert.Throws<ArgumentException>(() => new KnowledgeBaseBuilder().StateFact(R, Ann, X, place));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_string_is_one_value_whichever_of_its_spellings_comes_first(bool isPlainFirst)
    {
        Atom[] facts = [P.Of(Ann, new Literal("one", Xsd.Token)), P.Of(Bob, "one")];
        Reasoner reasoner =
            Given([.. isPlainFirst ? Enumerable.Reverse(facts) : facts, P.Of(Cy, "other"), Axiom.Key(Concept.Top, [], [P])]);

        Assert.Equal("ann, bob", reasoner.Certain(X.SameAs(Ann)));
    }

    [Fact]
    public void An_edited_copy_leaves_the_original_as_it_was()
    {
        KnowledgeBase original = Kb(A.Of(Ann), R.Of(Ann, Bob), Axiom.SubConcept(A, B));
        KnowledgeBase edited = original.Without(A.Of(Ann)).With(A.Of(Bob));

        Assert.Equal("ann", new Reasoner(original).Certain(B.Of(X)));
        Assert.Equal("bob", new Reasoner(edited).Certain(B.Of(X)));
        Assert.False(edited.Contains(A.Of(Ann)));
        Assert.Equal(original, edited.With(A.Of(Ann)).Without(A.Of(Bob)));
    }

    [Fact]
    public void A_builder_that_goes_on_does_not_change_what_it_built()
    {
        KnowledgeBaseBuilder builder = new KnowledgeBaseBuilder().Assert(A.Of(Ann));
        KnowledgeBase first = builder.Build();
        KnowledgeBase second = builder.Assert(A.Of(Bob)).Build();

        Assert.Equal(Kb(A.Of(Ann)), first);
        Assert.Equal(Kb(A.Of(Ann), A.Of(Bob)), second);
    }

    [Fact]
    public void An_assertion_is_found_however_it_was_written()
    {
        KnowledgeBase kb = Kb(!A.Of(Ann), Ann.DifferentFrom(Bob));

        Assert.True(kb.Contains((!A).Of(Ann)));
        Assert.True(kb.Contains(Axiom.Different(Ann, Bob)));
        Assert.Empty(kb.Without((!A).Of(Ann), Ann.DifferentFrom(Bob)).Axioms);
    }

    [Theory]
    [InlineData(14, 3)]
    [InlineData(1, 70_000)]
    [InlineData(int.MaxValue, 1)]
    public void A_fact_keeps_its_place(int line, int column)
    {
        var place = new SourceLocation("family.ofn", line, column);

        Assert.Equal(place, new KnowledgeBaseBuilder().State(R.Of(Ann, Bob), place).Build().OriginOf(R.Of(Ann, Bob)));
    }

    [Fact]
    public void The_signature_has_what_is_declared_or_used_but_no_top()
    {
        Signature signature = new KnowledgeBaseBuilder().Declare(D).SubConcept(R.Some(), A).Assert(P.Of(Ann, 1)).Build().Signature;

        Assert.Equal([D, A], signature.Concepts.AsEnumerable());
        Assert.Equal([Xsd.Integer], signature.Datatypes.AsEnumerable());
        Assert.True(signature.Contains(Ann));
        Assert.False(signature.Contains(Bob));
    }

    [Fact]
    public void Only_rules_may_have_variables()
    {
        Assert.Contains("A(?x)", Assert.Throws<ArgumentException>(() => Kb(A.Of(X))).Message);
        Assert.Throws<ArgumentException>(() => Kb(Axiom.Rule([new ConceptVariable("c").Of(X)], [A.Of(X)])));
        Assert.Throws<ArgumentException>(() => Kb(Axiom.Rule([R.Of(X, SomeY)], [A.Of(X)])));
    }
}
