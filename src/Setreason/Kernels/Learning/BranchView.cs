using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>The trunk or the current branch, as the contract shows it: with outside numbers, and a row for each of equal names.</summary>
internal sealed class BranchView(Loader loader, RuleCompiler compiler, FactBase facts, Trail trail, Congruence congruence, bool isTrunk)
    : Branch
{
    private readonly Domain domain = facts.Domain;
    private readonly Identities identities = facts.Identities;
    private int assumptionLevels;
    private long effort;

    public override ClauseSet Clauses => loader.Clauses;

    public override long Effort => effort;

    public void Reset(int assumptionCount, long steps) => (assumptionLevels, effort) = (assumptionCount, steps);

    public Fact FactOf(SetLiteral literal) =>
        facts.Canonical(compiler.RelationOf(literal.Set), domain.Inside(literal.First.Index), domain.Inside(literal.Second.Index));

    public override bool Contains(SetLiteral literal)
    {
        Lit atom = facts.Peek(FactOf(literal));
        return atom == Lit.None ? !isTrunk && !literal.IsPositive : Shows(atom.WithSign(literal.IsPositive));
    }

    public override bool IsForced(SetLiteral literal)
    {
        Lit atom = facts.Peek(FactOf(literal));
        return atom != Lit.None && trail.IsTrue(atom.WithSign(literal.IsPositive)) && trail.LevelOf(atom) <= assumptionLevels;
    }

    public override int EstimateCount(int set) => set == SetLiteral.Equality ? domain.Count : compiler.RelationOf(set).Count;

    public override void Match(int set, int first, int second, List<(int First, int Second)> matches)
    {
        Relation relation = compiler.RelationOf(set);
        if (first == Any && second == Any && relation != facts.Equality)
        {
            for (int index = 0; index < relation.Joined; index++)
            {
                AddIfShown(new Fact(relation, relation[index]), first, second, matches);
            }

            return;
        }

        if ((first == Any) == (second == Any) || !relation.HoldsPairs)
        {
            base.Match(set, first, second, matches);
            return;
        }

        bool isInverse = first == Any;
        int known = identities.Find(domain.Inside(isInverse ? second : first));
        if (relation != facts.Equality)
        {
            foreach (int neighbour in relation.Neighbours(known, isInverse))
            {
                AddIfShown(Fact.Edge(relation, known, neighbour, isInverse), first, second, matches);
            }

            return;
        }

        AddEveryName(new Row(known, known), true, first, second, matches);
        foreach (int partner in congruence.PartnersOf(known))
        {
            if (Shows(facts.LiteralOfRow(facts.Same(known, partner))))
            {
                AddEveryName(new Row(partner, partner), true, first, second, matches);
            }
        }
    }

    internal override bool HasOnlyTrunkMembers(int set) => !compiler.RelationOf(set).HasVariables;

    internal override List<int>? SetsHolding(int first, int second)
    {
        var row = new Row(identities.Find(domain.Inside(first)), identities.Find(domain.Inside(second)));
        if (!facts.ListsFactsOf(row.First))
        {
            return null;
        }

        List<int> sets = [];
        foreach ((Fact fact, Lit literal) in facts.FactsOf[row.First])
        {
            if (trail.Holds(literal) && fact.Row == row && fact.Relation.Set is int set)
            {
                sets.Add(set);
            }
        }

        return sets;
    }

    private bool IsMergedAway(int element) => domain.KindOf(element) >= Node.Root && !congruence.StandsForItself(element);

    private bool Shows(Lit literal) => isTrunk ? literal == Lit.True : trail.Holds(literal);

    private void AddIfShown(Fact fact, int first, int second, List<(int First, int Second)> matches)
    {
        if (!facts.IsStale(fact.Row) && Shows(facts.LiteralOfRow(fact)) && !IsMergedAway(fact.First) && !IsMergedAway(fact.Second))
        {
            AddEveryName(fact.Row, fact.Relation.HoldsPairs, first, second, matches);
        }
    }

    /// <summary>Runs round the class of each end that the pattern leaves open.</summary>
    private void AddEveryName(Row row, bool isPair, int first, int second, List<(int First, int Second)> matches)
    {
        int x = row.First;
        do
        {
            int y = isPair ? row.Second : x;
            do
            {
                matches.Add((first == Any ? domain.Outside(x) : first, second == Any ? domain.Outside(y) : second));
            }
            while (isPair && second == Any && (y = identities.NextInClass(y)) != row.Second);
        }
        while (first == Any && (x = identities.NextInClass(x)) != row.First);
    }
}
