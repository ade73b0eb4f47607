using Setreason.Kernels;
using Setreason.Tests.Properties;
using Xunit.Abstractions;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Paths;

public sealed class PathProperties(ITestOutputHelper output)
{
    private static readonly int[] Sizes = [3, 4, 5];

    private readonly List<bool> verdicts = [];
    private int unconfirmed;

    public static TheoryData<string> Logics =>
        ["Counting, Inverses", "Counting, Inverses, Loops", "Counting, Nominals", "Inverses, Nominals, Loops"];

    [Fact]
    public void Without_counting_it_agrees_with_type_elimination() => Verify(100, seed =>
    {
        var grammar = new PathGrammar(seed, Constructs.Inverses);
        Axiom[] axioms = seed % 2 == 0 ? grammar.Axioms(inclusions: 3, assertions: 3) : grammar.DenseAxioms();
        if (TypeElimination.IsConsistent(axioms) is bool expected)
        {
            Assert.True(expected == Unique(axioms).IsConsistent() && expected == Given(axioms).IsConsistent(), Describe(axioms));
            verdicts.Add(expected);
        }
    });

    [Theory]
    [MemberData(nameof(Logics))]
    public void It_is_consistent_just_when_a_model_is_small_or_has_short_paths(string logic) => Verify(100, seed =>
    {
        var grammar = new PathGrammar(seed, Enum.Parse<Constructs>(logic));
        Axiom[] axioms = seed % 3 == 0 ? grammar.Axioms(inclusions: 4, assertions: 4) : grammar.DenseAxioms();
        Confirm(Unique(axioms).IsConsistent(), axioms);
    });

    [Theory]
    [MemberData(nameof(Logics))]
    public void A_query_finds_just_what_is_entailed(string logic) => Verify(16, seed =>
    {
        var grammar = new PathGrammar(seed, Enum.Parse<Constructs>(logic), closes: seed % 3 > 0);
        Axiom[] axioms = [.. grammar.Axioms(3, 4), .. PathGrammar.Individuals.Select(Concept.Top.Of)];
        (Role path, Concept concept) = (grammar.Path(2).Closure().Then(grammar.Path(1)), grammar.Path(1).Closure().Only(grammar.Term(1)));
        Reasoner reasoner = Unique(axioms);
        if (!reasoner.IsConsistent())
        {
            return;
        }

        foreach (Individual x in PathGrammar.Individuals)
        {
            bool isMember = reasoner.InstancesOf(concept).Contains(x);
            Assert.True(isMember == reasoner.Entails(concept.Of(x)), Describe([.. axioms, concept.Of(x)]));
            Confirm(!isMember, [.. axioms, (!concept).Of(x)]);
        }

        Atom[] linked = [.. Query.Where(path.Of(X, Y)).CertainAnswers(reasoner).Select(answer => path.Of(answer[X], answer[Y]))];
        foreach (Individual y in PathGrammar.Individuals)
        {
            bool isLinked = linked.Contains(path.Of(Ann, y));
            Assert.True(isLinked == reasoner.Entails(path.Of(Ann, y)), Describe([.. axioms, path.Of(Ann, y)]));
            Assert.True(isLinked == reasoner.FillersOf(path, Ann).Contains(y), Describe([.. axioms, path.Of(Ann, y)]));
            Confirm(!isLinked, [.. axioms, path.Only(!Concept.OneOf(y)).Of(Ann)]);
        }
    });

    [Theory]
    [InlineData("Counting")]
    [InlineData("Inverses, Nominals")]
    public void A_path_is_possible_just_when_it_can_be_asserted(string logic) => Verify(20, seed =>
    {
        var grammar = new PathGrammar(seed, Enum.Parse<Constructs>(logic), closes: seed % 2 == 0);
        Axiom[] axioms = [.. grammar.Axioms(3, 4), .. PathGrammar.Individuals.Select(Concept.Top.Of)];
        Role path = grammar.Path(1).Then(grammar.Term(0).Identity().Then(grammar.Path(1)).Closure()).Then(grammar.Term(1).Identity());
        Reasoner reasoner = Unique(axioms);
        if (!reasoner.IsConsistent())
        {
            return;
        }

        Atom[] Facts(SubstitutionSet answers) => [.. answers.Select(answer => path.Of(answer[X], answer[Y]))];
        Atom[] possible = Facts(Query.Where(path.Of(X, Y)).PossibleAnswers(reasoner));
        Atom[] impossible = Facts(Query.Where(!path.Of(X, Y)).CertainAnswers(reasoner));
        foreach (Individual y in PathGrammar.Individuals)
        {
            Atom link = path.Of(Ann, y);
            bool isPossible = reasoner.With(link).IsConsistent();
            bool[] routes = [possible.Contains(link), !impossible.Contains(link), reasoner.Check(link) != Truth.False];
            Assert.True(routes.All(verdict => verdict == isPossible), Describe([.. axioms, link]));
            Confirm(isPossible, [.. axioms, path.Some(Concept.OneOf(y)).Of(Ann)]);
        }
    });

    [Theory]
    [MemberData(nameof(Logics))]
    public void Hierarchies_and_edits_agree_with_fresh_refutations(string logic) => Verify(16, seed =>
    {
        Axiom[] axioms = new PathGrammar(seed, Enum.Parse<Constructs>(logic)).DenseAxioms();
        var options = new ReasonerOptions { UniqueNames = seed % 2 == 0 };
        bool IsConsistent(params Axiom[] more) => new Reasoner(Kb([.. axioms, .. more]), options).IsConsistent();
        Reasoner reasoner = new Reasoner(Kb(axioms[1..]), options).With(axioms[0]);
        Assert.True(IsConsistent() == reasoner.IsConsistent(), Describe(axioms));
        ConceptName[] names = reasoner.IsConsistent() ? [.. reasoner.KnowledgeBase.Signature.Concepts] : [];
        foreach ((ConceptName sub, ConceptName super) in names.SelectMany(sub => names.Except([sub]), (sub, super) => (sub, super)))
        {
            HierarchyNode<ConceptName> node = reasoner.Locate(sub);
            verdicts.Add(node.Ancestors.Append(node).Any(above => above.Members.Contains(super)));
            Assert.True(verdicts[^1] != IsConsistent((sub & !super).Of(new AnonymousIndividual("member"))), Describe(axioms));
            verdicts.Add(reasoner.With(sub.Of(Ann), !super.Of(Bob)).IsConsistent());
            Assert.True(verdicts[^1] == IsConsistent(sub.Of(Ann), !super.Of(Bob)), Describe(axioms));
        }
    });

    [Fact]
    public void Without_closure_it_agrees_with_the_default_kernel() => Verify(200, seed =>
    {
        Axiom[] axioms = new PathGrammar(seed, PathGrammar.Ciq | Constructs.Loops, closes: false).Axioms(inclusions: 6, assertions: 4);
        var options = new ReasonerOptions { UniqueNames = seed % 2 == 0 };
        (Reasoner plain, Reasoner withGoal) = (new(Kb(axioms), options), new(Kb([.. axioms, PathTests.Idle]), options));
        verdicts.Add(plain.IsConsistent());
        Assert.True(verdicts[^1] == withGoal.IsConsistent(), Describe(axioms));
        Assert.True(!verdicts[^1] || plain.InstancesOf(A).SequenceEqual(withGoal.InstancesOf(A)), Describe(axioms));
    });

    [Fact]
    public void An_idle_goal_changes_no_answer_about_an_OWL_ontology()
    {
        const int Count = 60;
        int refused = 0;
        ExistentialCases.Owl.Verify(Count, found =>
        {
            var routes = new Verdicts(found, default);
            Reasoner plain = found.Reasoner(Kernel.Learning), withGoal = new(plain.KnowledgeBase.With(PathTests.Idle), plain.Options);
            try
            {
                Verdicts.AssertSame(routes.InBulk(plain), routes.InBulk(withGoal), "The kernel for goals");
            }
            catch (UnsupportedAxiomException fault) when (fault.Message.Contains("not decided together", StringComparison.Ordinal))
            {
                refused++;
            }
        });
        output.WriteLine($"{refused} are refused.");
        Assert.InRange(refused, 0, Count * Cases.Effort / 3);
    }

    private static Reasoner Unique(Axiom[] axioms) => new(Kb(axioms), new ReasonerOptions { UniqueNames = true });

    private static string Describe(Axiom[] axioms) => string.Join(";  ", axioms.AsEnumerable());

    /// <summary>Neither judge can show that there is no model, so a few verdicts of yes may go unconfirmed.</summary>
    private void Confirm(bool isConsistent, Axiom[] axioms)
    {
        verdicts.Add(isConsistent);
        bool hasModel = Sizes.Any(size => new SmallModels(size, axioms).Exist)
            || Enumerable.Range(1, isConsistent ? 5 : 2).Any(rounds => Unique(new ShortPaths(rounds).Strengthen(axioms)).IsConsistent());
        Assert.True(isConsistent || !hasModel, Describe(axioms));
        if (isConsistent && !hasModel)
        {
            output.WriteLine($"No judge finds a model: {Describe(axioms)}");
            unconfirmed++;
        }
    }

    private void Verify(int count, Action<int> property)
    {
        Assert.All(PathGrammar.Seeds(count), property);
        output.WriteLine($"{verdicts.Count(verdict => verdict)} of {verdicts.Count} verdicts are yes.");
        Assert.InRange(verdicts.Count(verdict => verdict), verdicts.Count / 20 + 1, verdicts.Count * 19 / 20);
        Assert.InRange(unconfirmed, 0, verdicts.Count / 200);
    }
}
