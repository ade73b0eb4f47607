using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// The first guess at what choosing a set costs: the successors that it asks for, and those of whatever it implies outright.
/// </summary>
internal sealed class ReluctanceEstimate(Reluctance reluctance, RuleCompiler compiler)
{
    private const int MaxSetsEstimated = 64;

    private ClauseSet estimated = new();
    private bool hasChoices;

    /// <summary>The work waits until some clause leaves a choice.</summary>
    public void Update(ClauseSet next, ClauseSet before)
    {
        hasChoices = hasChoices || next.Clauses.Skip(before.Clauses.Count).Any(LeavesChoice);
        if (hasChoices && next.LowerBounds.Count > estimated.LowerBounds.Count)
        {
            Estimate(next, estimated);
            estimated = next;
        }
    }

    private void Estimate(ClauseSet next, ClauseSet before)
    {
        ILookup<int, int> premisesOf = next.Clauses.Skip(before.Clauses.Count)
            .Where(clause => clause is { Variables.Length: 1, Literals: [{ IsEquality: false } one, { IsEquality: false } other] }
                && one.IsPositive != other.IsPositive)
            .ToLookup(clause => clause.Literals.First(literal => literal.IsPositive).Set,
                clause => clause.Literals.First(literal => !literal.IsPositive).Set);
        foreach (LowerBound bound in next.LowerBounds.Skip(before.LowerBounds.Count))
        {
            int cost = next.Sets[bound.Role].Kind == SetKind.Role ? bound.Count * 4 : 1;
            HashSet<int> reached = [bound.Guard];
            var pending = new Queue<int>(reached);
            while (reached.Count < MaxSetsEstimated && pending.TryDequeue(out int set))
            {
                reluctance.Raise(compiler.RelationOf(set).Id, cost);
                foreach (int premise in premisesOf[set].Where(reached.Add))
                {
                    pending.Enqueue(premise);
                }
            }
        }
    }

    private static bool LeavesChoice(Clause clause)
    {
        int conclusions = 0;
        foreach (SetLiteral literal in clause.Literals)
        {
            conclusions += literal.IsPositive ? 1 : 0;
        }

        return conclusions > 1;
    }
}
