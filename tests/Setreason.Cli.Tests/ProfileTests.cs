namespace Setreason.Cli.Tests;

public sealed class ProfileTests : ToolTest
{
    private string Endless => Axioms("kb.ofn", "SubClassOf(:A :B)\nSubClassOf(:A ObjectSomeValuesFrom(:r :A))");

    [Fact]
    public void Annotation_sets_are_tested_for_tractability() => Assert.Equal(
        "an attributed description logic\n\nThe conditions for tractable annotations hold. "
        + "An axiom has at most 1 set variable, and a specifier at most 0 expressions X.a.\n",
        Output("profile", Axioms("kb.ofn", "SubClassOf(ClassAt(:A SetVariable(:X)) ClassAt(:B SetVariable(:X)))")));

    [Fact]
    public void Universal_axioms_are_DL4_even_if_they_clash() => Assert.Equal("DL4\n", Output("profile", Clash));

    [Fact]
    public void Existential_axioms_are_listed_with_their_places() => Assert.Equal(
        $"OWL 2 DL\n\n1 existential axiom, outside DL4:\n  {Endless}:4:1: A ⊑ ∃r.A\n", Output("profile", Endless));

    [Fact]
    public void A_goal_is_CIQ() => Assert.StartsWith(
        "CIQ\n\n1 existential axiom",
        Output("profile", Axioms("kb.ofn", "SubClassOf(:A ObjectSomeValuesFrom(ObjectPropertyClosure(:r) :B))")),
        StringComparison.Ordinal);

    [Fact]
    public void A_table_has_the_logic_and_then_the_axioms() => Assert.Equal(
        $"kind,place,axiom,note\r\nlogic,,,OWL 2 DL\r\nexistential,{Endless}:4:1,A ⊑ ∃r.A,\r\n",
        Output("profile", Endless, "--format", "csv"));

    [Fact]
    public void An_undecided_mix_is_exit_3_with_the_axioms_at_fault()
    {
        Outcome outcome = Run("profile", Undecided);

        Assert.Equal(3, outcome.Code);
        Assert.Matches(@"(?s)^undecided\n.*unsupported axioms?, outside the decided logics:\n  .*kb\.ofn:\d", outcome.Output);
    }
}
