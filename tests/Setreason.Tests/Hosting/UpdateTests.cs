using static Setreason.Tests.Names;

namespace Setreason.Tests.Hosting;

public sealed class UpdateTests
{
    private static readonly Axiom[] Path = [Axiom.Transitive(R), Axiom.Domain(R, A), R.Of(Ann, Bob), R.Of(Bob, Cy), R.Of(Cy, Di), B.Of(Di)];

    private readonly RecordingLogger log = new();

    [Fact]
    public void Adding_facts_and_axioms_reuses_the_saturation_and_leaves_the_old_reasoner_as_it_was()
    {
        Individual eve = Words.Individual("eve");
        Reasoner old = Logged(Path), edited = old.With(R.Of(Di, eve), C.Of(eve), Axiom.SubConcept(R.Some(C), D));

        Assert.Equal("ann, bob, cy, di", edited.Certain(D.Of(X)));
        Assert.Equal("C", edited.Certain(new ConceptVariable("c").Of(eve)));
        Assert.Equal("ann, bob, cy, di", old.Certain(X.SameAs(X)));
        Assert.Equal(Truth.Unknown, old.Check(A.Of(Di)));
        Assert.Single(log.MessagesOf("Saturated"));
    }

    [Fact]
    public void Removing_a_fact_takes_back_only_what_has_no_other_support()
    {
        Reasoner old = Logged([.. Path, R.Of(Ann, Cy)]), edited = old.Without(R.Of(Bob, Cy));

        Assert.Equal("ann bob, ann cy, ann di, cy di", edited.Certain(R.Of(X, Y)));
        Assert.Equal("ann, cy", edited.Certain(A.Of(X)));
        Assert.Equal("ann, bob, cy", old.Certain(A.Of(X)));
        Assert.Equal("ann bob, cy di", edited.Without(R.Of(Ann, Cy)).Certain(R.Of(X, Y)));
        Assert.Equal(old.Certain(R.Of(X, Y)), edited.With(R.Of(Bob, Cy)).Certain(R.Of(X, Y)));
        Assert.Single(log.MessagesOf("Saturated"));
    }

    [Fact]
    public void A_removal_holds_again_after_a_long_rest()
    {
        Reasoner old = Logged(Path), edited = old.Without(R.Of(Bob, Cy));
        for (int round = 0; round < 3; round++)
        {
            Assert.Equal("ann bob, cy di", edited.Certain(R.Of(X, Y)));
            Assert.All(Enumerable.Range(0, 300), _ => Assert.Equal("bob, cy, di", old.Certain(R.Of(Ann, X))));
        }

        Assert.Single(log.MessagesOf("Saturated"));
    }

    [Fact]
    public void A_path_through_merged_names_can_still_be_extended()
    {
        Reasoner old = Logged([Axiom.Transitive(R), R.Of(Ann, Bob), Axiom.Same(Bob, Di), R.Of(Di, Cy), R.Of(Bob, Di)]);

        Assert.Equal("ann, bob, cy, di", old.With(R.Of(Cy, Ann)).Certain(R.Of(X, Ann)));
    }

    [Fact]
    public void A_name_goes_with_its_last_mention() => Assert.Equal("bob, cy, di", Logged(Path).Without(R.Of(Ann, Bob)).Possible(B.Of(X)));

    [Fact]
    public void A_what_if_that_contradicts_harms_nothing()
    {
        Reasoner old = Logged([.. Path, Axiom.Disjoint(A, C)]), whatIf = old.With(C.Of(Bob));

        Assert.Contains("C(bob)", Assert.Throws<InconsistentKnowledgeBaseException>(() => whatIf.Check(B.Of(Ann))).Message);
        Assert.Equal(4, Assert.Single(whatIf.ExplainInconsistency()).Statements.Length);
        Assert.True(old.IsConsistent());
    }

    [Fact]
    public void An_edit_that_cannot_reuse_says_why_and_is_still_exact()
    {
        Assert.Equal("", Logged(Path).Without(Axiom.Domain(R, A)).Certain(A.Of(X)));
        Assert.Contains("is not a plain assertion", Assert.Single(log.MessagesOf("StartingAfresh")));
    }

    private Reasoner Logged(Axiom[] axioms) => new(Kb(axioms), new() { Logger = log });
}
