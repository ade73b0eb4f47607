namespace Setreason.Kernels;

/// <summary>Matches the rest of a rule's body against the joined rows, once one atom of the rule, or none, has been matched.</summary>
internal sealed class Join(GroundingRule rule, Pattern? trigger, InstanceWriter writer, FactBase facts, Budget budget) : IRowListener
{
    private readonly int[] binding = rule.Binding;
    private readonly Identities identities = facts.Identities;
    private Step[]? steps;

    public enum Access
    {
        Test,
        FromFirst,
        FromSecond,
        Scan,
    }

    public GroundingRule Rule => rule;

    public void OnJoined(Relation relation, int from, int to)
    {
        if (!CanMatch())
        {
            return;
        }

        Pattern atom = trigger!.Value;
        for (int index = from; index < to; index++)
        {
            if (TryBind(atom, relation[index]))
            {
                Continue(0);
            }
        }
    }

    /// <summary>Finds again the matches of a row that has been joined.</summary>
    public void Repeat(Row row)
    {
        // A slot of a conclusion may hold a constant, which must be matched and not overwritten.
        Pattern atom = trigger!.Value;
        bool Fits(int slot, int element) => slot < rule.Clause.Variables.Length || rule.Body.Contains(atom) || binding[slot] == element;
        if (Fits(atom.First, row.First) && Fits(atom.Second, row.Second) && CanMatch() && TryBind(atom, row))
        {
            Continue(0);
        }
    }

    /// <summary>Finds the matches among the rows joined before the rule was there.</summary>
    public void CatchUp()
    {
        if (CanMatch())
        {
            Continue(0);
        }
    }

    private bool CanMatch() => steps is not null || TryPlan();

    private bool TryPlan()
    {
        foreach (Pattern atom in rule.Body)
        {
            if (atom.Relation.Joined == 0)
            {
                return false;
            }
        }

        // With one variable, every trigger leaves the same tests. Sharing them keeps a long rule from costing its square.
        steps = trigger is not null && binding.Length == 1 && rule.Body.Length > 2
            ? rule.Tests ??= Array.ConvertAll(rule.Body, atom => new Step(atom, Access.Test))
            : Plan();
        return true;
    }

    private void Continue(int depth)
    {
        Step[] plan = steps!;
        for (; depth < plan.Length && plan[depth].Access == Access.Test; depth++)
        {
            Pattern test = plan[depth].Atom;
            if (!test.Relation.HasJoined(new Row(binding[test.First], binding[test.Second])))
            {
                return;
            }
        }

        if (depth == plan.Length)
        {
            writer.Write(rule);
            return;
        }

        budget.Poll();
        (Pattern atom, Access access) = plan[depth];
        if (access == Access.Scan)
        {
            for (int index = 0; index < atom.Relation.Joined; index++)
            {
                if (TryBind(atom, atom.Relation[index]))
                {
                    Continue(depth + 1);
                }
            }

            return;
        }

        (int known, int unknown) = access == Access.FromFirst ? (atom.First, atom.Second) : (atom.Second, atom.First);
        foreach (int neighbour in atom.Relation.Neighbours(binding[known], access == Access.FromSecond))
        {
            if (!identities.IsStale(neighbour))
            {
                binding[unknown] = neighbour;
                Continue(depth + 1);
            }
        }
    }

    private bool TryBind(Pattern atom, Row row)
    {
        binding[atom.First] = row.First;
        binding[atom.Second] = row.Second;
        return binding[atom.First] == row.First && !(identities.HasMerges && facts.IsStale(row));
    }

    /// <summary>Tests first, then steps from what is bound, then scans; the smaller relation where that leaves a choice.</summary>
    private Step[] Plan()
    {
        bool[] isBound = new bool[binding.Length];
        List<Pattern> waiting = [.. rule.Body];
        var plan = new List<Step>();
        Access AccessTo(Pattern atom) => isBound[atom.First]
            ? isBound[atom.Second] ? Access.Test : Access.FromFirst
            : isBound[atom.Second] ? Access.FromSecond : Access.Scan;

        if (trigger is { } given)
        {
            isBound[given.First] = isBound[given.Second] = true;
            waiting.Remove(given);
        }

        while (waiting.Count > 0)
        {
            int best = 0;
            long bestCost = long.MaxValue;
            for (int i = 0; i < waiting.Count && bestCost > 0; i++)
            {
                long cost = AccessTo(waiting[i]) switch
                {
                    Access.Test => 0,
                    Access.Scan => (1L << 32) + waiting[i].Relation.Count,
                    _ => 1 + waiting[i].Relation.Count,
                };
                (best, bestCost) = cost < bestCost ? (i, cost) : (best, bestCost);
            }

            plan.Add(new Step(waiting[best], AccessTo(waiting[best])));
            isBound[waiting[best].First] = isBound[waiting[best].Second] = true;
            waiting.RemoveAt(best);
        }

        return [.. plan];
    }

    public readonly record struct Step(Pattern Atom, Access Access);
}
