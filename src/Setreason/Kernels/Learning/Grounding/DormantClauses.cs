using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// Holds back each clause until every relation in its body has a row. Most clauses of a large terminology never get that far,
/// and so cost neither a rule nor a visit.
/// </summary>
internal sealed class DormantClauses(RuleCompiler compiler)
{
    private readonly LinkedLists<(Clause Clause, int Origin)> byEmptyRelation = new();

    /// <summary>False if the clause must be compiled now.</summary>
    public bool TryHold(Clause clause, int origin) => CanWait(clause) && TryHold(clause, origin, waking: null);

    /// <summary>The rules that only this relation still held back. To be called once, before its first row is joined.</summary>
    public IEnumerable<GroundingRule> Wake(Relation relation) =>
        relation.Id >= 0 && byEmptyRelation.HasAny(relation.Id) ? RulesOf(relation) : [];

    /// <summary>Compiling a constant or a transitivity has effects that must come first.</summary>
    private static bool CanWait(Clause clause)
    {
        foreach (SetLiteral literal in clause.Literals)
        {
            if (!literal.First.IsVariable || !literal.Second.IsVariable)
            {
                return false;
            }
        }

        return clause.Calls.IsEmpty && !(clause is { Variables.Length: 3, Literals: [var one, var two, var three] }
            && one.Set == two.Set && two.Set == three.Set);
    }

    private List<GroundingRule> RulesOf(Relation relation)
    {
        List<(Clause Clause, int Origin)> ready = [];
        foreach ((Clause clause, int origin) in byEmptyRelation[relation.Id])
        {
            if (!TryHold(clause, origin, relation))
            {
                ready.Add((clause, origin));
            }
        }

        ready.Reverse();
        return ready.ConvertAll(entry => compiler.Compile(entry.Clause, entry.Origin));
    }

    private bool TryHold(Clause clause, int origin, Relation? waking)
    {
        foreach (SetLiteral literal in clause.Literals)
        {
            if (!literal.IsPositive && !literal.IsEquality
                && compiler.RelationOf(literal.Set) is { Joined: 0, Values: null } empty && empty != waking)
            {
                byEmptyRelation.Add(empty.Id, (clause, origin));
                return true;
            }
        }

        return false;
    }
}
