using System.Runtime.InteropServices;

namespace Setreason.Kernels;

/// <summary>Turns a match of a rule's body into a fact of the trunk where it can, and otherwise into a ground clause.</summary>
internal sealed class InstanceWriter(FactBase facts, Solver solver, BuiltInCalls calls)
{
    private readonly List<Lit> literals = [];
    private readonly List<Fact> premises = [];

    /// <summary>What contradicted each other, if it was an instance that closed the trunk.</summary>
    public List<(Fact Fact, bool IsTrue)>? Clash { get; private set; }

    /// <summary>Whether a rule has matched that leaves a choice or computes values.</summary>
    public bool HasMatchedIndefiniteRule { get; private set; }

    /// <summary>While set, it is given the premises and the conclusion of each match, and nothing is written.</summary>
    public Action<List<Fact>, Fact>? Divert { get; set; }

    public void Write(GroundingRule rule)
    {
        HasMatchedIndefiniteRule |= !rule.IsDefinite;
        if (Divert is not null)
        {
            Show(rule, Divert);
        }
        else if (rule.CallSlots.Length == 0)
        {
            Write(rule, Lit.True);
        }
        else
        {
            calls.Evaluate(rule, this);
        }
    }

    //  ∀z̄ (β₁ ∨ … ∨ βₙ)    ¬βⱼτ for every j ≠ i
    //  ─────────────────────────────────────────  E-gamma
    //                    βᵢτ
    /// <summary>Writes the instance for the rule's binding, with one more condition.</summary>
    public void Write(GroundingRule rule, Lit condition)
    {
        literals.Clear();
        if (condition != Lit.True)
        {
            literals.Add(!condition);
        }

        for (int atom = 0; atom < rule.Body.Length; atom++)
        {
            if (rule.SourceOf(atom).HasVariables && facts.LiteralOfRow(BodyFact(rule, atom)) is var premise && premise != Lit.True)
            {
                literals.Add(!premise);
            }
        }

        if (literals.Count == 0 && rule.Conclusions is [{ IsPositive: true, Relation: { HasVariables: false, Values: null } } only]
            && only.Relation != facts.Equality && solver.IsOnTrunk)
        {
            AddToTrunk(rule, Instance(rule, only));
        }
        else
        {
            WriteClause(rule);
        }
    }

    private void Show(GroundingRule rule, Action<List<Fact>, Fact> observer)
    {
        premises.Clear();
        for (int atom = 0; atom < rule.Body.Length; atom++)
        {
            premises.Add(BodyFact(rule, atom));
        }

        foreach (Pattern conclusion in rule.Conclusions)
        {
            if (rule.IsDefinite && conclusion.IsPositive && conclusion.Relation.Values is null && AllOthersFail(rule, conclusion))
            {
                observer(premises, Instance(rule, conclusion));
            }
        }
    }

    private bool AllOthersFail(GroundingRule rule, Pattern conclusion)
    {
        foreach (Pattern other in rule.Conclusions)
        {
            if (other != conclusion && facts.Peek(Instance(rule, other)) != Lit.False.WithSign(other.IsPositive))
            {
                return false;
            }
        }

        return true;
    }

    private void WriteClause(GroundingRule rule)
    {
        // Look before making variables, since the trunk often decides all the conclusions but one.
        (int undecided, Fact? newFact) = (0, null);
        foreach (Pattern conclusion in rule.Conclusions)
        {
            Fact fact = Instance(rule, conclusion);
            Lit known = facts.Peek(fact);
            if (known == Lit.True.WithSign(conclusion.IsPositive))
            {
                return;
            }

            undecided += known == Lit.False.WithSign(conclusion.IsPositive) ? 0 : 1;
            newFact = known == Lit.None && conclusion.IsPositive && fact.Relation.Values is null ? fact : newFact;
        }

        if (literals.Count == 0 && undecided == 1 && newFact is { } sole && solver.IsOnTrunk)
        {
            AddToTrunk(rule, sole);
            return;
        }

        if (literals.Contains(Lit.True))
        {
            return;
        }

        if (literals.Count + undecided == 0 && solver.Refutation is null)
        {
            Clash = DescribeClash(rule);
        }

        foreach (Pattern conclusion in rule.Conclusions)
        {
            Fact fact = Instance(rule, conclusion);
            Lit atom = facts.LiteralOf(fact);
            literals.Add(atom.WithSign(conclusion.IsPositive));

            // Joining a membership before it is chosen lets propagation rule it out, where a conflict would have to.
            // Pairs wait until they are true, since joining all the possible ones may take a power of their number.
            if (conclusion.IsPositive && atom.Variable > 0 && fact.Relation.Kind == Sets.SetKind.Concept)
            {
                facts.AddRow(fact);
            }
        }

        solver.Add(CollectionsMarshal.AsSpan(literals), rule.Origin);
    }

    private List<(Fact Fact, bool IsTrue)> DescribeClash(GroundingRule rule) =>
    [
        .. rule.Body.Select((_, atom) => (BodyFact(rule, atom), true)),
        .. rule.Conclusions.Select(conclusion => (Instance(rule, conclusion), !conclusion.IsPositive)),
    ];

    private void AddToTrunk(GroundingRule rule, Fact fact)
    {
        if (facts.AddToTrunk(fact, rule.Origin))
        {
            rule.Steps?.MarkComposed(fact.Relation.Count - 1);
        }
    }

    private static Fact BodyFact(GroundingRule rule, int atom) =>
        Fact.Edge(rule.SourceOf(atom), rule.Binding[rule.Body[atom].First], rule.Binding[rule.Body[atom].Second]);

    private Fact Instance(GroundingRule rule, Pattern pattern) =>
        facts.Canonical(pattern.Relation, rule.Binding[pattern.First], rule.Binding[pattern.Second]);
}
