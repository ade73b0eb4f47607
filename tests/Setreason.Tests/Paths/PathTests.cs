using static Setreason.Tests.Names;

namespace Setreason.Tests.Paths;

public sealed class PathTests
{
    /// <summary>It holds of everything, by a path of no steps, but it is a goal, and so changes the kernel.</summary>
    internal static readonly Axiom Idle = Axiom.SubConcept(Words.Concept("Idle"), Words.Role("idle").Closure().Some(Words.Concept("Idle")));

    private static readonly ConceptName Directory = Words.Concept("Directory"), File = Words.Concept("File");
    private static readonly ConceptName Root = Words.Concept("Root"), Element = Words.Concept("Element");
    private static readonly Axiom[] OneToOne = [Always(R.AtMost(1)), Always(R.Inverse().AtMost(1))];
    private static readonly Axiom[] FileSystem =
    [
        Axiom.SubConcept(Directory, R.Only((Directory | File) & R.Inverse().AtMost(1))),
        Axiom.SubConcept(File, R.Only(Concept.Bottom) & !Directory),
        Axiom.SubConcept(Root, Directory & R.Inverse().Only(Concept.Bottom)),
        Axiom.Equivalent(Element, R.Inverse().Closure().Some(Root)),
    ];

    [Fact]
    public void A_cycle_of_directories_is_no_file_system()
    {
        Reasoner reasoner = Unique([.. FileSystem, R.Of(Ann, Bob), R.Of(Bob, Ann), R.Of(Cy, Di), Element.Of(Di)]);
        Assert.Equal("ann, bob", reasoner.Certain(!Element.Of(X)));
        Assert.Equal("cy, di", reasoner.Certain(Element.Of(X)));
        Assert.Equal("cy", reasoner.Possible(Root.Of(X)));
        Assert.True(reasoner.Entails(Axiom.SubConcept(Element, Directory | File)));
        Assert.False(reasoner.With(Element.Of(Ann)).IsConsistent());
        Assert.Equal(Logic.Ciq, reasoner.GetProfile().Logic);
    }

    [Fact]
    public void Each_entry_of_a_wide_directory_reaches_the_root_through_it()
    {
        Individual[] entries = Numbered(12);
        Reasoner reasoner = Unique([.. FileSystem, .. entries.Select(entry => R.Of(Ann, entry)), .. entries.Select(Element.Of)]);
        Assert.Equal("ann", reasoner.Certain(Directory.Of(X)));
        Assert.Equal("ann", reasoner.Possible(Root.Of(X)));
        Assert.False(reasoner.With(R.Of(entries[^1], Ann)).IsConsistent());
    }

    [Fact]
    public void A_goal_may_pass_through_a_nominal_but_not_round_it()
    {
        Axiom[] axioms =
        [
            Axiom.SubConcept(A, !B & R.Only(C)),
            Axiom.SubConcept(C, !B & R.Only(Concept.OneOf(Bob))),
            (A & R.Closure().Some(B)).Of(Ann),
        ];
        Assert.True(Given(axioms).Entails(R.Then(R).Of(Ann, Bob)));
        Assert.False(Given([.. axioms, A.Of(Bob)]).IsConsistent());
    }

    [Fact]
    public void A_chain_that_never_ends_has_a_model_until_it_must_end()
    {
        Axiom[] endless = [.. OneToOne, Axiom.SubConcept(A, R.Some(A)), (A & R.Inverse().Only(Concept.Bottom)).Of(Ann)];
        Assert.True(Given([.. endless, Always(R.Closure().Some(B) & R.Closure().Some(!B))]).IsConsistent());
        Assert.False(Given([.. endless, R.Closure().Some(R.Only(Concept.Bottom)).Of(Ann)]).IsConsistent());
    }

    [Fact]
    public void Every_one_of_many_goals_has_its_turn()
    {
        Concept[] ends = [.. Enumerable.Range(0, 12).Select(number => Words.Concept($"End{number}"))];
        Axiom[] axioms = [.. OneToOne, Axiom.Disjoint(ends), .. ends.Select(end => Always(R.Closure().Some(end)))];
        Assert.True(Given([.. axioms, R.Inverse().Only(Concept.Bottom).Of(Ann)]).IsConsistent());
        Assert.All(ends, end => Assert.False(Given([.. axioms, (R.Inverse().Only(Concept.Bottom) & R.Closure().Only(!end)).Of(Ann)])
            .IsConsistent()));
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public void Counting_closes_a_ring(int size, bool isConsistent)
    {
        Individual[] ring = Numbered(size);
        Assert.Equal(isConsistent, Unique(
        [
            .. OneToOne,
            .. ring.Select((member, index) => R.Of(member, ring[(index + 1) % size])),
            Always((R | R.Inverse()).Closure().Some(R.Some(D) & R.Inverse().Some(!D))),
        ]).IsConsistent());
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_goal_leaves_a_clique_only_by_a_spare_edge(int spare, bool isConsistent)
    {
        Individual[] clique = Numbered(5);
        Assert.Equal(isConsistent, Unique(
        [
            .. clique.SelectMany(one => clique.Where(other => other != one), R.Of),
            .. clique.Select((!B).Of),
            Always(R.AtMost(clique.Length - 1 + spare)),
            R.Closure().Some(B).Of(clique[0]),
        ]).IsConsistent());
    }

    [Fact]
    public void Going_down_and_back_up_gets_nowhere_if_there_is_one_way_back()
    {
        Atom goal = (!B & R.Then(R).Then(R.Then(R).Inverse()).Closure().Some(B)).Of(Ann);
        Assert.True(Given(OneToOne[0], goal).IsConsistent());
        Assert.False(Given(OneToOne[1], goal).IsConsistent());
    }

    [Fact]
    public void A_path_between_names_may_pass_through_unnamed_individuals()
    {
        Role detour = S.Then(S).Then(B.Identity()).Then(S.Inverse().Closure()).Then(R);
        Assert.Equal("ann bob", Given(S.Then(S).Then(T.Closure()).Some(A).Of(Ann), Axiom.SubConcept(T.Closure().Some(A), B), R.Of(Ann, Bob))
            .Certain(detour.Of(X, Y)));
    }

    [Fact]
    public void A_path_between_names_may_take_a_loop_deep_in_a_tree()
    {
        Role down = S.Then(S).Then(S);
        Reasoner reasoner = Given(Idle, down.Some(R.Self()).Of(Ann), T.Of(Ann, Bob));
        Assert.Equal("ann bob", reasoner.Certain(down.Then(R).Then(down.Inverse()).Then(T).Of(X, Y)));
    }

    [Fact]
    public void A_path_between_names_may_enter_or_leave_a_tree_at_a_nominal()
    {
        Reasoner reasoner = Given(Idle, S.Then(S).Then(S).Then(R).Of(Ann, Bob));
        Assert.Equal("ann bob", reasoner.Certain(S.Closure().Then(R).Of(X, Y)));
        Assert.Equal("bob ann", reasoner.Certain(R.Inverse().Then(S.Inverse().Closure()).Of(X, Y)));
    }

    [Fact]
    public void An_unnamed_individual_can_be_its_own_successor() =>
        Assert.True(Given(Always(R.Self() & R.AtMost(1)), (!B & S.Closure().Some(B & R.Some(C))).Of(Ann)).IsConsistent());

    [Fact]
    public void A_child_knows_which_name_its_parent_has()
    {
        Axiom[] back = [Idle, R.Some(C).Of(Bob), Axiom.SubConcept(C, S.Some(D)), Axiom.SubConcept(D, Concept.OneOf(Bob))];
        Assert.True(Given(back).IsConsistent());
        Assert.False(Given([.. back, Axiom.Disjoint(R.Inverse(), S)]).IsConsistent());
        Assert.True(Given([Idle, .. OneToOne, R.Some().Of(Bob), Axiom.SubConcept(R.Inverse().Value(Bob), S.Some(A))])
            .Entails(R.Then(S).Some(A).Of(Bob)));
    }

    [Fact]
    public void Individuals_that_share_a_neighbour_may_still_need_others() => Assert.True(Given(
    [
        Always(R.AtMost(2)),
        (!B & R.Only(Concept.Bottom)).Of(Ann),
        .. Numbered(8).SelectMany(member => new Axiom[] { R.Of(member, Ann), (!B & R.Closure().Some(B)).Of(member) }),
    ]).IsConsistent());

    [Theory]
    [MemberData(nameof(AllKernels), MemberType = typeof(Names))]
    public void Closure_under_a_universal_needs_only_clauses(string kernel)
    {
        Reasoner reasoner = Given(
            kernel, Axiom.SubConcept(A, R.Closure().Only(B | Concept.OneOf(Di))), A.Of(Ann), R.Of(Ann, Bob), Bob.DifferentFrom(Di));
        Assert.Equal("bob", reasoner.Certain(B.Of(X)));
        Assert.Equal(Logic.Dl4, reasoner.GetProfile().Logic);
    }

    [Fact]
    public void Values_bear_on_goals()
    {
        Axiom goal = R.Closure().Some(P.Some(Between(5, 9))).Of(Ann);
        Assert.True(Given(goal, Always(P.Only(Between(0, 5)))).IsConsistent());
        Assert.False(Given(goal, R.Closure().Only(P.Only(Between(0, 4))).Of(Ann)).IsConsistent());
    }

    [Fact]
    public void What_is_not_decided_is_refused()
    {
        static string Refusal(Reasoner reasoner) => Assert.Throws<UnsupportedAxiomException>(() => reasoner.IsConsistent()).Message;
        Axiom goal = R.Closure().Some(A).Of(Ann);
        Assert.Contains("⊤ ⊑ ≤1 r*.⊤", Refusal(Given(Always(R.Closure().AtMost(1)))));
        Assert.Contains("counted", Refusal(Given(Axiom.SubConcept(A, R.Then(S).AtLeast(2)))));
        Assert.Contains("nominal", Refusal(Given([.. OneToOne, R.Closure().Of(Ann, Bob)])));
        Assert.Contains("does not name", Refusal(Given(Axiom.SubRole(R, S.Then(T)))));
        Assert.Contains("values", Refusal(Given(goal, new Rule([P.Of(X, V)], [Q.Of(Bob, V)]))));
        Assert.Contains("'ke'", Refusal(Given("ke", goal)));
    }

    private static Axiom Always(Concept concept) => Axiom.SubConcept(Concept.Top, concept);

    private static Reasoner Unique(Axiom[] axioms) => new(Kb(axioms), new ReasonerOptions { UniqueNames = true });
}
