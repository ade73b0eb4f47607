using Setreason.Kernels;
using Setreason.Sets;

namespace Setreason.Querying;

/// <summary>
/// The rows that hold in every model. They are among the matches on any one open branch, and include those on the trunk.
/// A conjunction is certain just when each part is, so the rest is settled part by part, by trying to refute it.
/// </summary>
internal sealed class CertainAnswers
{
    private const int MaxPrepared = 256;

    private readonly Session session;
    private readonly Slots slots;
    private readonly RowTable rows;
    private readonly Plan plan;
    private readonly Matcher matcher;
    private Branch? model;

    private CertainAnswers(Session session, Conjunction conjunction)
    {
        this.session = session;

        // The constants have slots too, so that the plan does not depend on them.
        slots = new Slots(conjunction.NamedVariables.Concat(conjunction.Constants), session.Ranges);
        rows = new RowTable(slots, session.Theory.Builder.Settings.Limits);
        plan = new Plan(session, slots, conjunction.Atoms);
        matcher = new Matcher(slots, plan.Necessary, Holds, Collect);
    }

    public static Rows Find(Session session, Conjunction conjunction, ImmutableArray<string> columns)
    {
        if (!session.Prepared.TryGetValue(conjunction, out CertainAnswers? prepared))
        {
            prepared = new CertainAnswers(session, conjunction);
            if (session.Prepared.Count == MaxPrepared)
            {
                session.Prepared.Clear();
            }

            if (prepared.plan.SuitsAnyConstants)
            {
                session.Prepared[conjunction] = prepared;
            }
        }

        return prepared.Find(conjunction.Constants, columns);
    }

    private Rows Find(Construct[] constants, ImmutableArray<string> columns)
    {
        try
        {
            for (int i = 0; i < constants.Length; i++)
            {
                matcher.Give(slots.Count - constants.Length + i, session.Theory.Builder.Elements.Of(constants[i]).Index);
            }

            model = session.Search().Branch!;
            slots.Computed = session.Saturation.ComputedValues;
            matcher.Run(model, session.Cancellation);
            if (!IsSettledByTrunk())
            {
                Confirm();
            }

            return rows.Project(columns);
        }
        finally
        {
            rows.Clear();
            model = null;
        }
    }

    private bool Holds(Condition condition, int[] row)
    {
        foreach (SetLiteral literal in condition.For(row))
        {
            if (!model!.Satisfies(literal.Instantiate(row)))
            {
                return false;
            }
        }

        return true;
    }

    private void Collect(int[] row) => rows.Add(row);

    private bool IsSettledByTrunk()
    {
        foreach (Condition condition in plan.Exact)
        {
            if (!IsSettledByTrunk(condition))
            {
                return false;
            }
        }

        return plan.Doubts.Count == 0;
    }

    private bool IsSettledByTrunk(Condition condition)
    {
        foreach (SetLiteral[] variant in condition.Variants)
        {
            if (variant is [SetLiteral literal] && !(literal.IsPositive && model!.HasOnlyTrunkMembers(literal.Set)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Drops the rows that some model refutes.</summary>
    private void Confirm()
    {
        bool[] isRefuted = new bool[rows.Count];
        List<(int Row, SetLiteral Literal)>[] gaps =
            [.. plan.Exact.Where(condition => !IsSettledByTrunk(condition)).Select(FindGap)];
        foreach (List<(int Row, SetLiteral Literal)> gap in gaps)
        {
            gap.RemoveAll(entry => isRefuted[entry.Row]);
            if (gap.Count == 0)
            {
                continue;
            }

            HashSet<SetLiteral> certain = Gap.Certain(session, gap.Select(entry => entry.Literal).Distinct());
            gap.ForEach(entry => isRefuted[entry.Row] = !certain.Contains(entry.Literal));
        }

        List<SetLiteral> doubt = [];
        int kept = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            for (int i = 0; i < plan.Doubts.Count && !isRefuted[row]; i++)
            {
                doubt.Clear();
                plan.Doubts[i].AddInstances(rows[row], doubt);
                isRefuted[row] = session.Allows(doubt);
            }

            if (!isRefuted[row])
            {
                rows[row].CopyTo(rows[kept++]);
            }
        }

        rows.Truncate(kept);
    }

    /// <summary>The instances of a condition that took a choice to become true in the model.</summary>
    private List<(int Row, SetLiteral Literal)> FindGap(Condition condition)
    {
        Branch trunk = session.Trunk;
        List<(int Row, SetLiteral Literal)> gap = [];
        for (int row = 0; row < rows.Count; row++)
        {
            if (condition.For(rows[row]) is [SetLiteral pattern] && pattern.Instantiate(rows[row]) is var literal
                && !model!.IsForced(literal) && !trunk.Contains(literal))
            {
                gap.Add((row, literal));
            }
        }

        return gap;
    }
}
