using static Setreason.Tests.Names;

namespace Setreason.Tests.Reasoning;

/// <summary>The cases on which tableau procedures are known to go wrong.</summary>
public sealed class ExistentialTests
{
    [Fact]
    public void A_knowledge_base_with_only_infinite_models_is_consistent() => Assert.True(
        Given(Axiom.InverseFunctional(R), Axiom.SubConcept(A, R.Some(A)), (A & R.Inverse().Only(Concept.Bottom)).Of(Ann)).IsConsistent());

    [Fact]
    public void Equal_labels_do_not_block_a_node_that_counts_its_parent()
    {
        // Each D needs a C as its one f-successor. The second D's is its parent, which is no C.
        Concept d = R.Some(C), rest = R.Inverse().Some(d);
        Axiom[] schema = [Axiom.Functional(R), Axiom.Transitive(S), Axiom.SubRole(R, S)];

        Assert.False(Given([.. schema, (!C & rest & S.Inverse().Only(rest)).Of(Ann)]).IsConsistent());
        Assert.True(Given([.. schema, (!C & R.Inverse().Some(!C) & S.Inverse().Only(R.Inverse().Some())).Of(Ann)]).IsConsistent());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_a_child_once_had_by_choice_is_still_asked_of_it_when_it_changes(bool isReversed)
    {
        Concept either = Words.Concept("Either"), other = Words.Concept("Other");

        Assert.False(Given(
            S.Some(A).Of(Ann), Axiom.SubConcept(A, R.Some(either)), Axiom.SubConcept(either, isReversed ? other | B : B | other),
            Axiom.SubConcept(R.Some(B), C), Axiom.SubConcept(R.Some(other), C), Axiom.SubConcept(C, R.Only(B)),
            Axiom.SubConcept(C, R.Only(D)), Axiom.SubConcept(D, other), Axiom.Disjoint(B, D)).IsConsistent());
    }

    [Fact]
    public void Unnamed_individuals_and_unnamed_values_make_their_choices_side_by_side()
    {
        Axiom[] schema =
        [
            Axiom.Equivalent(C, P.AtMost(2, !Xsd.Boolean)), Axiom.SubConcept(B, P.Some()), Axiom.SubConcept(D, S.Some()),
            Axiom.SubConcept(C, B), Axiom.SubConcept(B, D),
        ];
        var random = new Random(1);
        for (int order = 0; order < 40; order++)
        {
            random.Shuffle(schema);
            Reasoner reasoner = Given([.. schema, A.Of(Ann), A.Of(Bob), Axiom.SubConcept(A, R.Some(A))]);

            Assert.Single(reasoner.Classify().Top.Members);
            Assert.Equal("A", reasoner.Certain(new ConceptVariable("c").Of(Ann)));
            Assert.Equal("ann, bob", reasoner.Certain(P.Some().Of(X)));
        }
    }

    [Fact]
    public void An_endless_chain_cannot_all_point_at_a_nominal_that_counts()
    {
        Axiom[] chain =
        [
            Axiom.InverseFunctional(R), Axiom.SubConcept(A, R.Some(A) & S.Value(Bob)), (A & R.Inverse().Only(Concept.Bottom)).Of(Ann),
        ];

        Assert.True(Given(chain).IsConsistent());
        Assert.False(Given([.. chain, S.Inverse().AtMost(3).Of(Bob)]).IsConsistent());
    }

    [Fact]
    public void Unnamed_individuals_of_different_trees_are_merged_through_a_nominal()
    {
        Reasoner reasoner = Given(
            R.Some(R.Some(A & S.Value(Cy))).Of(Ann), R.Some(R.Some(B & S.Value(Cy)))
                .Of(Bob), Axiom.InverseFunctional(S), Axiom.InverseFunctional(R));

        Assert.Equal(Truth.True, reasoner.Check(Ann.SameAs(Bob)));
        Assert.Equal(Truth.True, reasoner.Check(S.Inverse().Some(A & B).Of(Cy)));
    }

    [Fact]
    public void A_chain_may_go_down_a_tree_and_come_back()
    {
        Reasoner reasoner =
            Given(Axiom.Chain([R, R.Inverse(), S], T), Axiom.SubConcept(A, R.Some(A)), A.Of(Ann), S.Of(Ann, Bob), S.Of(Cy, Di));

        Assert.Equal("ann bob", reasoner.Certain(T.Of(X, Y)));
        Assert.Equal(Truth.True, reasoner.Check(T.Of(Ann, Bob)));
        Assert.True(reasoner.Entails(Axiom.SubConcept(A & S.Some(B), T.Some(B))));
    }

    [Fact]
    public void A_transitive_role_links_names_through_unnamed_individuals_for_rules_too()
    {
        Reasoner reasoner = Given(
            Axiom.Transitive(R), Axiom.SubConcept(A, R.Some(A)), R.Some(R.Some(R.Value(Bob)))
                .Of(Ann), A.Of(Ann), Axiom.DLSafeRule([R.Of(X, Y)], [B.Of(Y)]));

        Assert.Equal("bob", reasoner.Certain(B.Of(X)));
    }

    [Fact]
    public void A_reflexive_role_makes_an_individual_its_own_only_successor()
    {
        Reasoner reasoner = Given(Axiom.Reflexive(R), Axiom.SubConcept(A, R.Some(B) & S.Some(A)), Axiom.SubConcept(A, R.AtMost(1)));

        Assert.True(reasoner.Entails(Axiom.SubConcept(A, B & S.Some(B))));
        Assert.False(reasoner.Entails(Axiom.SubConcept(B, A)));
    }

    [Fact]
    public void Successors_are_merged_in_each_case_and_parted_again()
    {
        Axiom[] three = [(R.Some(A) & R.Some(B) & R.Some(C) & R.AtMost(2)).Of(Ann), Axiom.Disjoint(A, B)];
        Reasoner reasoner = Given([.. three, Axiom.SubConcept(A & C, D), Axiom.SubConcept(B & C, D)]);

        Assert.Equal(Truth.True, reasoner.Check(R.Some(D).Of(Ann)));
        Assert.Equal(Truth.Unknown, reasoner.Check(R.Some(A & D).Of(Ann)));
        Assert.False(Given([.. three, Axiom.Disjoint(A, B, C)]).IsConsistent());
    }

    [Theory]
    [InlineData(2_999_999, false, false)]
    [InlineData(3_000_000, false, true)]
    [InlineData(4_999_999, true, false)]
    [InlineData(5_000_000, true, true)]
    public void Large_numbers_are_added_up_and_not_built(int allowed, bool areDisjoint, bool isConsistent)
    {
        Atom crowd = (R.AtLeast(2_000_000, A) & R.AtLeast(3_000_000, B) & R.AtMost(allowed)).Of(Ann);
        var reasoner = new Reasoner(Kb(crowd, Axiom.Disjoint(A, areDisjoint ? B : C)), new() { Limits = new() { MaxDerivedFacts = 1000 } });

        Assert.Equal(isConsistent, reasoner.IsConsistent());
    }

    [Fact]
    public void Many_individuals_share_one_unnamed_tree()
    {
        Individual[] many = Numbered(2000);
        ConceptName[] levels = [.. Enumerable.Range(0, 50).Select(level => Words.Concept($"L{level}"))];
        KnowledgeBase kb = Kb(
        [
            .. levels.Zip(levels.Skip(1), (upper, lower) => Axiom.SubConcept(upper, R.Some(lower) & S.Some(lower & (C | D)))),
            Axiom.SubConcept(R.Some(levels[1]), A), .. many.Select(levels[0].Of),
        ]);

        Assert.Equal(many.Length, new Reasoner(kb, new() { Limits = new() { MaxDerivedFacts = 10 * many.Length } }).InstancesOf(A).Length);
    }

    [Fact]
    public void A_value_with_few_choices_is_forced()
    {
        Assert.Equal("1, 2", Given(P.AtLeast(2, Between(1, 2)).Of(Ann), Q.Of(Bob, 1), Q.Of(Bob, 2)).Certain(P.Of(Ann, V)));
        Assert.False(Given(P.AtLeast(257).Of(Ann), Axiom.Range(P, Xsd.Byte)).IsConsistent());
    }

    [Fact]
    public void A_tree_shaped_query_reaches_unnamed_individuals()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A, R.Some(A & B)), A.Of(Ann), R.Of(Bob, Ann), C.Of(Cy), Axiom.SubConcept(C, R.Only(!B)));

        Assert.Equal("ann, bob", reasoner.Certain(R.Of(X, SomeY), R.Of(SomeY, SomeZ), B.Of(SomeZ)));
        Assert.Equal("ann ann, bob bob", reasoner.Certain(R.Of(X, SomeY), R.Of(Y, SomeY)));
        Assert.Equal("ann, bob", reasoner.Possible(R.Of(X, SomeY), B.Of(SomeY)));
    }

    [Fact]
    public void A_cycle_of_existential_variables_is_answered_only_where_the_unnamed_part_is_finite()
    {
        IndividualVariable third = IndividualVariable.Existential("w");
        Atom[] triangle = [R.Of(SomeY, SomeZ), R.Of(SomeZ, third), R.Of(SomeY, third)];

        Assert.Single(Query.Where(triangle).CertainAnswers(Given(Axiom.Transitive(R), R.Some(R.Some()).Of(Ann))));
        Assert.Contains(
            "do not form a tree",
            Assert.Throws<UnsupportedAxiomException>(() =>
                Given(Axiom.Transitive(R), Axiom.SubConcept(Concept.Top, R.Some())).Certain(triangle)).Message);
    }

    [Fact]
    public void Any_role_construct_mixes_with_existentials_that_end()
    {
        Reasoner reasoner =
            Given(Axiom.SubRole(A.Times(B), S), Axiom.SubConcept(C, R.Some(B)), Axiom.SubConcept(S.Some(B), D), A.Of(Ann), C.Of(Bob));

        Assert.Equal(Logic.AcyclicMix, reasoner.GetProfile().Logic);
        Assert.Equal("ann", reasoner.Certain(D.Of(X)));
    }

    [Fact]
    public void Counting_makes_a_cycle_only_where_it_can_hand_a_guard_to_a_new_individual()
    {
        Axiom[] levels =
            [Axiom.SubRole(D.Times(D), T), Axiom.SubConcept(A, R.Some(B)), Axiom.SubConcept(B, R.Some(C)), Axiom.Functional(R)];

        Assert.Equal(Logic.AcyclicMix, Given(levels).GetProfile().Logic);
        Assert.Equal(Logic.Undecided, Given([.. levels, Axiom.SubConcept(C, R.Some(D)), Axiom.SubConcept(B & C, A)]).GetProfile().Logic);
    }

    [Fact]
    public void Another_mix_is_refused_with_the_axioms_that_conflict_and_the_way_out()
    {
        KnowledgeBase kb = new KnowledgeBaseBuilder()
            .State(Axiom.Transitive(R), new("f.ofn", 9, 1))
            .State(Axiom.SubConcept(A, R.AtMost(1)), new("f.ofn", 14, 3))
            .State(Axiom.SubConcept(B, R.Some(B)), new("f.ofn", 21, 1)).Build();

        string message = Assert.Throws<UnsupportedAxiomException>(() => new Reasoner(kb).IsConsistent()).Message;

        Assert.StartsWith("f.ofn:14:3: 'r' is transitive", message);
        Assert.All(["f.ofn:9:1", "f.ofn:21:1", "A ⊑ ≤1 r.⊤", "--unsupported skip"], part => Assert.Contains(part, message));
    }
}
