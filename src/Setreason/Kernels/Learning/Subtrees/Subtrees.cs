using System.Runtime.InteropServices;
using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// Spares the search from building what saturation can sum up. An element gets at once the facts that its subtree would
/// send up to it, so that it looks like its blocker from the start. And it gets no real child where a context is a model of one.
/// </summary>
internal sealed class Subtrees(FactBase facts, Solver solver, RuleCompiler compiler, Grounder grounder, Budget budget)
{
    private const int UsesBeforeRule = 4;

    private readonly SetInterner lemmas = new();
    private readonly List<int> usesOfLemma = [];
    private readonly Queue<Clause> promoted = new();
    private readonly List<int> label = [];
    private readonly List<long> key = [];
    private readonly List<Lit> clause = [];
    private readonly List<Relation> concepts = [];
    private ClauseSet? clauses;
    private TreeRules? rules;
    private ContextSaturation? certain;
    private ContextSaturation? hopeful;
    private Context? context;
    private Context? guess;

    // A lemma does not say which axioms it rests on.
    private bool IsUsable => clauses!.UnnamedPart != UnnamedPart.Finite && solver.Selectors.Count == 0;

    private TreeRules Rules => rules ??= new TreeRules(clauses!);

    private ContextSaturation Certain => certain ??= new ContextSaturation(Rules, null, budget);

    private ContextSaturation? Hopeful => hopeful ??= Rules.HasChoices
        ? new ContextSaturation(Rules, new Guesses(set => solver.Reluctance.Of(compiler.RelationOf(set).Id)), budget)
        : null;

    public void Load(ClauseSet next)
    {
        concepts.AddRange(Enumerable.Range(clauses?.Sets.Count ?? 0, next.Sets.Count - (clauses?.Sets.Count ?? 0))
            .Select(compiler.RelationOf).Where(relation => relation.Kind == SetKind.Concept));
        if (clauses is null || SizeOfRules(clauses) != SizeOfRules(next))
        {
            (rules, certain, hopeful) = (null, null, null);
        }

        clauses = next;
    }

    /// <summary>A settled context is a model of its core, which can be laid beside any model of the clause set.</summary>
    public Consequences? ConsequencesOf(int set)
    {
        if (!IsUsable)
        {
            return null;
        }

        Context proved = Certain.Of(set);
        Context? example = proved.HasClash || !proved.IsUnsettled ? proved : Hopeful?.Of(set);
        return proved.HasClash || example is { HasClash: false, IsUnsettled: false }
            ? new Consequences(proved.HasClash, proved.Label.Contains, example!.Label.Memory)
            : null;
    }

    /// <summary>
    /// Turns to an element, and adds the lemmas that its label does not meet yet. False if there were none,
    /// and only then may <see cref="CanSpare"/> be asked.
    /// </summary>
    public bool AddConsequences(int element, bool onTrunkOnly)
    {
        if (!IsUsable)
        {
            return false;
        }

        ReadLabel(element);
        (context, guess) = (Certain.Ask(CollectionsMarshal.AsSpan(label)), null);
        bool added = false;
        for (int i = 0; i < context.Lemmas!.Count && (context.HasClash || context.Label.Count > label.Count); i++)
        {
            added |= TryAddLemma(element, context.Lemmas[i].Premises, context.Lemmas[i].Conclusion, onTrunkOnly);
        }

        return added;
    }

    /// <summary>
    /// Makes rules of the lemmas that have earned it. That waits until no labels are being read. False if there were none.
    /// </summary>
    public bool AddRules()
    {
        bool found = promoted.Count > 0;
        while (promoted.TryDequeue(out Clause? lemma))
        {
            grounder.Add(lemma, Origins.Unknown);
        }

        return found;
    }

    /// <summary>Whether the element last turned to is sure to have the successors of a bound, with no need to build them.</summary>
    public bool CanSpare(Bound bound, int element)
    {
        // Clauses can see that a child's parent is a nominal, which a context cannot.
        if (context is null || facts.Holds(Fact.Member(facts.Nominals, element)))
        {
            return false;
        }

        if (Serves(context, bound, element))
        {
            return true;
        }

        guess ??= Hopeful?.Ask(CollectionsMarshal.AsSpan(label));
        return guess is not null && Serves(guess, bound, element);
    }

    private static int SizeOfRules(ClauseSet clauses) =>
        clauses.Sets.Count + clauses.Clauses.Count + clauses.LowerBounds.Count + clauses.UpperBounds.Count;

    private bool Serves(Context summary, Bound bound, int element)
    {
        if (summary.HasClash || summary.Label.Count != label.Count)
        {
            return false;
        }

        bool isServed = false;
        foreach (Link link in summary.Links)
        {
            if (link.Serves.Contains(bound.Source!) && !(isServed = link.IsSettled && HasRoom(summary, link, element)))
            {
                return false;
            }
        }

        return isServed;
    }

    private bool HasRoom(Context summary, Link link, int element)
    {
        // The context knows nothing of the element's real neighbours, which the upper bounds count too.
        foreach (int edge in link.Edges.Members)
        {
            long room = Rules.Allowed[edge] == 0 ? long.MaxValue : Rules.Allowed[edge] - Inferences.CountChildren(summary, edge);
            (Relation role, bool isInverse) = (compiler.RelationOf(edge / 2), edge % 2 == 1);
            foreach (int neighbour in room == long.MaxValue ? default : role.Neighbours(element, isInverse))
            {
                if (facts.RowHolds(Fact.Edge(role, element, neighbour, isInverse)) && --room < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool TryAddLemma(int element, int[] premises, int conclusion, bool onTrunkOnly)
    {
        Fact Member(int set) => Fact.Member(compiler.RelationOf(set), element);
        if (conclusion >= 0 && facts.Holds(Member(conclusion)))
        {
            return false;
        }

        clause.Clear();
        foreach (int premise in premises)
        {
            if (onTrunkOnly && facts.Peek(Member(premise)) != Lit.True)
            {
                return false;
            }

            if (facts.LiteralOf(Member(premise)) is var literal && literal != Lit.True)
            {
                clause.Add(!literal);
            }
        }

        if (conclusion >= 0 && clause.Count == 0)
        {
            facts.Conclude(Lit.True, Member(conclusion), Origins.Unknown);
        }
        else
        {
            clause.Add(conclusion < 0 ? Lit.False : facts.LiteralOf(Member(conclusion)));
            solver.Add(CollectionsMarshal.AsSpan(clause), Origins.Unknown);
        }

        CountUse(premises, conclusion);
        return true;
    }

    /// <summary>A lemma that element after element needs becomes a rule, so that the next one gets it before making any choice.</summary>
    private void CountUse(int[] premises, int conclusion)
    {
        key.Clear();
        key.Add(-2L - conclusion);
        foreach (int premise in premises)
        {
            key.Add(premise);
        }

        int lemma = lemmas.Intern(CollectionsMarshal.AsSpan(key));
        if (lemma == usesOfLemma.Count)
        {
            usesOfLemma.Add(0);
        }

        if (++usesOfLemma[lemma] == UsesBeforeRule)
        {
            var x = SetTerm.Variable(0);
            ImmutableArray<SetLiteral> body = [.. premises.Select(set => !SetLiteral.Member(set, x))];
            var rule = new Clause([Sort.Individual], conclusion < 0 ? body : body.Add(SetLiteral.Member(conclusion, x)), [], null);
            promoted.Enqueue(rule);
        }
    }

    private void ReadLabel(int element)
    {
        label.Clear();
        if (facts.ListsFactsOf(element))
        {
            foreach ((Fact fact, Lit literal) in facts.FactsOf.MembershipsOf(element))
            {
                if (fact.Relation is { Kind: SetKind.Concept, Set: int set } && solver.Trail.Holds(literal))
                {
                    label.Add(set);
                }
            }

            return;
        }

        var row = new Row(element, element);
        foreach (Relation concept in concepts)
        {
            if (concept.HasJoined(row) && facts.RowHolds(new Fact(concept, row)))
            {
                label.Add(concept.Set!.Value);
            }
        }
    }
}
