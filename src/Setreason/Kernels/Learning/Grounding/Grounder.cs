using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Creates the clause instances that new true atoms call for, by a semi-naive join of each new row with the older ones.</summary>
internal sealed class Grounder(
    FactBase facts, Solver solver, RuleCompiler compiler, InstanceWriter writer, Congruence congruence, Budget budget)
{
    private const int BatchSize = 2048;

    // Two rows of one batch would find an instance twice, once from each.
    private readonly HashSet<Relation> joinedWithThemselves = [];
    private readonly List<GroundingRule> rules = [];
    private readonly LinkedLists<Join> concluding = new();
    private readonly DormantClauses dormant = new(compiler);
    private int rulesIndexed;
    private int variablesToMatchAgain;
    private BitSet seenTrue = new();

    public void Add(Clause clause, int origin)
    {
        if (!dormant.TryHold(clause, origin))
        {
            GroundingRule rule = compiler.Compile(clause, origin);
            Listen(rule);
            new Join(rule, null, writer, facts, budget).CatchUp();
        }
    }

    public static void MatchAsPremise(Fact fact)
    {
        foreach (IRowListener listener in fact.Relation.Listeners)
        {
            (listener as Join)?.Repeat(fact.Row);
            if (listener is TransitiveSteps steps && steps.Relation.HasJoined(fact.Row))
            {
                MatchAsPremise(fact with { Relation = steps.Relation });
            }
        }
    }

    public void MatchAsConclusion(Fact fact)
    {
        for (; rulesIndexed < rules.Count; rulesIndexed++)
        {
            GroundingRule rule = rules[rulesIndexed];
            foreach (Pattern conclusion in rule.Conclusions.Where(conclusion => conclusion.IsPositive && rule.Body.Length > 0))
            {
                concluding.Add(conclusion.Relation.Id, new Join(rule, conclusion, writer, facts, budget));
            }
        }

        foreach (Join join in concluding[fact.Relation.Id])
        {
            join.Repeat(fact.Row);
        }
    }

    /// <summary>After the solver has dropped its clauses: each older atom is matched again when it is next true.</summary>
    public void ForgetInstances()
    {
        (seenTrue, variablesToMatchAgain) = (new BitSet(), solver.Trail.VariableCount);
        rules.FindAll(rule => rule.Body.Length == 0).ForEach(writer.Write);
    }

    /// <summary>Takes in what the trail has made true, and joins every new row. False if there was none.</summary>
    public bool CatchUp()
    {
        long additions = solver.Additions;
        while (solver.TryAnnounce(out Lit literal))
        {
            if (literal.IsPositive)
            {
                TakeIn(literal.Variable);
            }
        }

        bool found = solver.Additions != additions;
        while (solver.Refutation is null && facts.TryTakeUnjoined(out Relation? relation))
        {
            found = true;
            while (relation.Joined < relation.Count && solver.Refutation is null)
            {
                JoinBatch(relation);
            }
        }

        return found;
    }

    private void Listen(GroundingRule rule)
    {
        for (int atom = 0; atom < rule.Body.Length; atom++)
        {
            Relation relation = rule.Body[atom].Relation;
            if (relation.Listeners is [.., Join last] && last.Rule == rule)
            {
                joinedWithThemselves.Add(relation);
            }

            relation.Listen(new Join(rule, rule.Body[atom], writer, facts, budget));
        }

        rules.Add(rule);
    }

    private void TakeIn(int variable)
    {
        bool isOnTrunk = solver.Trail.Level == 0;
        bool isNew = seenTrue.Add(variable);
        if (!isNew && !isOnTrunk)
        {
            return;
        }

        Fact fact = facts.FactOf(variable);
        if (fact.Relation == facts.Equality && isOnTrunk)
        {
            facts.AddToTrunk(fact, Origins.Unknown);
        }
        else if (fact.Relation.Values is null && !facts.IsStale(fact.Row) && !facts.AddRow(fact) && isNew
            && variable < variablesToMatchAgain)
        {
            MatchAsPremise(fact);
        }
    }

    private void JoinBatch(Relation relation)
    {
        budget.Poll();
        int from = relation.Joined;
        if (from == 0)
        {
            foreach (GroundingRule rule in dormant.Wake(relation))
            {
                Listen(rule);
            }
        }

        int to = relation.Count == from + 1 || joinedWithThemselves.Contains(relation) || relation == facts.Equality
            ? from + 1
            : Math.Min(relation.Count, from + BatchSize);
        relation.MarkJoined(to);
        if (relation.Id >= 0 && (facts.ListsAnyFacts || facts.Equality.Joined > 0))
        {
            for (int index = from; index < to; index++)
            {
                Record(new Fact(relation, relation[index]));
            }
        }

        foreach (IRowListener listener in relation.Listeners)
        {
            listener.OnJoined(relation, from, to);
        }
    }

    private void Record(Fact fact)
    {
        if (fact.Relation != facts.Equality)
        {
            Lit literal = facts.LiteralOfRow(fact);
            Record(fact, literal, fact.First);
            if (fact.Second != fact.First)
            {
                Record(fact, literal, fact.Second);
            }
        }

        if (facts.Equality.Joined > 0 && !facts.IsStale(fact.Row))
        {
            congruence.OnJoined(fact);
        }
    }

    private void Record(Fact fact, Lit literal, int element)
    {
        if (facts.ListsFactsOf(element))
        {
            facts.FactsOf.Add(element, fact, literal);
        }

        if (fact.Relation.Kind == SetKind.Role && !facts.Domain.IsDependent(element)
            && facts.Domain.IsStranger(fact.OtherEnd(element), element))
        {
            facts.RootsWithStrangers.Add(element);
        }
    }
}
