using Setreason.Model;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Paths;

/// <summary>The services that are built on the kernel, over knowledge bases with goals.</summary>
public sealed class PathServiceTests
{
    private static readonly Axiom Pursuit = Axiom.SubConcept(A, R.Closure().Some(B));
    private static readonly Axiom Inheritance = Axiom.SubConcept(B | R.Some(C), C);
    private static readonly Axiom[] OneToOne = [Axiom.Functional(R), Axiom.Functional(R.Inverse())];

    [Fact]
    public void A_hierarchy_shows_what_follows_by_induction()
    {
        Reasoner reasoner = Given(Pursuit, Inheritance, A.Of(Ann));
        Assert.Equal([C], reasoner.Locate(A).Parents.SelectMany(parent => parent.Members));
        Assert.Equal([A, B], reasoner.Locate(R.Closure().Some(B)).Children.SelectMany(child => child.Members).OrderBy(name => name.Iri));
        Assert.Equal([A, C], reasoner.ConceptsOf(Ann).ToArray());
    }

    [Fact]
    public void An_explanation_lists_the_goal_and_the_invariant()
    {
        Reasoner reasoner = Given(Pursuit, Axiom.SubConcept(D, S.Closure().Some(A)), Inheritance, A.Of(Ann), R.Of(Ann, Bob));
        Assert.Equal([Pursuit, Inheritance, A.Of(Ann)], AxiomsOf(Assert.Single(reasoner.Explain(C.Of(Ann), maxCount: 2))));
        Assert.Equal(
            [Pursuit, Inheritance, A.Of(Ann), (!C).Of(Ann)],
            AxiomsOf(Assert.Single(reasoner.With(!C.Of(Ann)).ExplainInconsistency())));
    }

    [Fact]
    public void A_counterexample_says_that_it_is_partial()
    {
        Counterexample found = Given(Pursuit, Inheritance).FindCounterexample(Axiom.SubConcept(A, B))!;
        Assert.Equal("A(_:x1), ¬B(_:x1)", string.Join(", ", found.Violation));
        Assert.Contains("C(_:x1)", found.Facts.Select(fact => $"{fact}"));
        Assert.True(found.IsPartial);
    }

    [Fact]
    public void Edits_bring_goals_in_and_take_them_out()
    {
        Reasoner plain = Given(Inheritance, A.Of(Ann)), withGoal = plain.With(Pursuit);
        Assert.Equal("", plain.Certain(C.Of(X)));
        Assert.Equal("ann", withGoal.Certain(C.Of(X)));
        Assert.Equal("ann, bob", withGoal.With(R.Of(Bob, Ann)).Certain(C.Of(X)));
        Assert.Equal("ann, cy", withGoal.With(S.Closure().Only(A).Of(Cy)).Certain(C.Of(X)));
        Assert.Equal("", withGoal.Without(A.Of(Ann)).Certain(C.Of(X)));
        Assert.Equal("", withGoal.Without(Pursuit).Certain(C.Of(X)));
        Assert.False(withGoal.With(Axiom.SubConcept(B, Concept.Bottom)).IsConsistent());
        Assert.Equal("ann", withGoal.Certain(C.Of(X)));
    }

    [Fact]
    public void Inclusions_between_paths_are_decided()
    {
        Reasoner reasoner = Given([.. OneToOne, Axiom.SubRole(R, T), Axiom.Transitive(T), Pursuit]);
        Assert.True(reasoner.Entails(Axiom.SubRole(R.Then(R.Closure()), T)));
        Assert.False(reasoner.Entails(Axiom.SubRole(R.Closure(), T)));
        Assert.True(reasoner.Entails(Axiom.Equivalent((R | S).Closure(), R.Closure().Then(S.Then(R.Closure()).Closure()))));
        Assert.True(reasoner.Entails(Axiom.SubRole((R | R.Inverse()).Closure(), R.Closure() | R.Inverse().Closure())));
        Assert.False(reasoner.Entails(Axiom.SubRole((S | S.Inverse()).Closure(), S.Closure() | S.Inverse().Closure())));
        Assert.True(reasoner.Entails(Axiom.Transitive(S.Closure())));
        Assert.NotNull(reasoner.FindCounterexample(Axiom.SubRole(R.Closure(), T)));
    }

    [Fact]
    public void A_path_between_names_can_be_checked_and_asserted()
    {
        Reasoner reasoner = Given(Axiom.SubConcept(A, R.Only(A)), A.Of(Ann), !A.Of(Bob), R.Closure().Of(Ann, Cy), R.Of(Cy, Di));
        Assert.Equal(Truth.True, reasoner.Check(R.Closure().Of(Ann, Di)));
        Assert.Equal(Truth.False, reasoner.Check(R.Closure().Of(Ann, Bob)));
        Assert.Equal(Truth.Unknown, reasoner.Check(R.Closure().Of(Bob, Ann)));
        Assert.Equal("ann, cy, di", reasoner.Certain(A.Of(X)));
        Assert.Equal("ann cy, ann di, cy cy, cy di, di di", reasoner.Certain(R.Closure().Of(X, Y), R.Closure().Of(Cy, Y)));
        Assert.Equal("ann bob, cy bob, di bob", reasoner.Certain(!R.Closure().Of(X, Y)));
        Assert.Equal("bob", reasoner.Possible(R.Closure().Of(X, Bob)));
    }

    [Fact]
    public void A_nominal_in_one_question_does_not_stand_in_the_way_of_the_next()
    {
        Reasoner reasoner = Given([.. OneToOne, Axiom.SubConcept(A, R.Some(A)), A.Of(Ann), B.Of(Bob)]);
        Assert.False(reasoner.Entails(Axiom.SubConcept(R.Value(Bob), A)));
        Assert.False(reasoner.Entails(Axiom.SubConcept(A, R.Closure().Only(!B))));
        Assert.False(reasoner.Entails(Axiom.SubConcept(R.Value(Bob), B)));
    }

    [Fact]
    public void A_rule_reads_a_path()
    {
        Axiom rule = new Rule([R.Then(S.Closure()).Of(X, Y), B.Of(Y)], [T.Of(X, Y)], isDLSafe: true);
        Axiom[] facts = [rule, R.Of(Ann, Bob), S.Of(Bob, Cy), S.Of(Cy, Di), B.Of(Bob), B.Of(Di)];
        Assert.Equal("ann bob, ann di", Given(facts).Certain(T.Of(X, Y)));
        Assert.Equal("ann bob, ann di", Given([.. facts, Pursuit]).Certain(T.Of(X, Y)));
    }

    [Fact]
    public void A_query_follows_a_path_to_an_unnamed_individual()
    {
        Reasoner reasoner = Given(Pursuit, A.Of(Ann), R.Of(Bob, Ann), S.Of(Cy, Ann));
        Assert.Equal("ann, bob", reasoner.Certain(R.Closure().Of(X, SomeY), B.Of(SomeY)));
    }

    [Fact]
    public void Schema_atoms_take_paths_and_goals()
    {
        (ConceptVariable c, RoleVariable r) = (new("c"), new("r"));
        Reasoner reasoner = Given(Pursuit, Inheritance, Axiom.SubRole(R, T), Axiom.Transitive(T), Axiom.Domain(S, A));
        Assert.Equal("A, B", reasoner.Certain(Axiom.SubConcept(c, R.Closure().Some(B)).AsAtom()));
        Assert.Equal("C", reasoner.Certain(Axiom.SubConcept(R.Closure().Some(B), c).AsAtom()));
        Assert.Equal("t", reasoner.Certain(Axiom.SubRole(R.Then(R.Closure()), r).AsAtom()));
        Assert.Equal("r, t", reasoner.Certain(Axiom.SubRole(r, T.Closure()).AsAtom()));
        Assert.Equal("s A, s C", reasoner.Certain(Axiom.Domain(r, c).AsAtom()));
        Assert.Equal("C", reasoner.Certain(Axiom.Domain(R.Closure().Then(S), c).AsAtom()));
    }

    [Fact]
    public void A_goal_that_takes_for_ever_can_be_cancelled()
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        var reasoner = new Reasoner(Counter(bits: 40));
        Assert.ThrowsAny<OperationCanceledException>(() => reasoner.IsConsistent(source.Token));
    }

    [Fact]
    public void A_goal_far_away_is_reached_within_the_limits_or_not_at_all()
    {
        Assert.True(new Reasoner(Counter(bits: 5)).IsConsistent());
        var options = new ReasonerOptions { Limits = new ReasonerLimits { MaxDerivedFacts = 2_000 } };
        Assert.Throws<LimitExceededException>(() => new Reasoner(Counter(bits: 40), options).IsConsistent());
    }

    [Fact]
    public void A_long_path_is_followed_or_refused_but_overflows_no_stack()
    {
        static Axiom Far(int steps) => Axiom.SubConcept(A, new RoleComposition([.. Enumerable.Repeat<Role>(R, steps)]).Only(B));
        Assert.Equal("ann", Given(Far(200), A.Of(Ann), R.Of(Ann, Ann)).Certain(B.Of(X)));
        Assert.Throws<LimitExceededException>(() => Given(Far(100_000), A.Of(Ann)).IsConsistent());
    }

    [Fact]
    public void What_is_not_decided_can_be_skipped()
    {
        Axiom counted = Axiom.Functional(R.Closure()), tied = R.Closure().Of(Ann, Bob);
        var reasoner = new Reasoner(Kb([.. OneToOne, counted, tied]), new ReasonerOptions { Unsupported = UnsupportedPolicy.Skip });
        Assert.Equal([counted, tied], reasoner.GetSkippedAxioms().Select(skipped => skipped.Axiom));
        Assert.True(reasoner.IsConsistent());
    }

    /// <summary>Each step adds one to a binary number, and the goal is the highest.</summary>
    private static KnowledgeBase Counter(int bits)
    {
        Concept[] digits = [.. Enumerable.Range(0, bits).Select(bit => Words.Concept($"Bit{bit}"))];
        return Kb(
        [
            .. digits.SelectMany((digit, bit) => Concept.Intersection(digits[..bit]) is var carry
                && ((digit & !carry) | (!digit & carry)) is var next
                    ? new[] { Axiom.SubConcept(next, R.Only(digit)), Axiom.SubConcept(!next, R.Only(!digit)) }
                    : []),
            .. digits.Select(digit => !digit.Of(Ann)),
            R.Closure().Some(Concept.Intersection(digits)).Of(Ann),
        ]);
    }

    private static HashSet<Axiom> AxiomsOf(Explanation explanation) => [.. explanation.Statements.Select(statement => statement.Axiom)];
}
