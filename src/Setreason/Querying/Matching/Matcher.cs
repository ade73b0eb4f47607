using System.Runtime.InteropServices;
using Setreason.Kernels;
using Setreason.Sets;

namespace Setreason.Querying;

/// <summary>Finds the rows that meet every condition, by a backtracking join. Slots that nothing binds run through their range.</summary>
/// <param name="slots">The variables.</param>
/// <param name="conditions">What a row must meet.</param>
/// <param name="holds">Tests a condition whose slots are all bound.</param>
/// <param name="found">Is given each match, in an array that is then reused.</param>
internal sealed class Matcher(Slots slots, IEnumerable<Condition> conditions, Func<Condition, int[], bool> holds, Action<int[]> found)
{
    private const int MaxIdleMatches = 512;

    private readonly List<Step> plan = [];
    private readonly int[] row = new int[slots.Count];
    private readonly bool[] isGiven = new bool[slots.Count];

    // The matches of each lookup in progress, the innermost last.
    private List<(int First, int Second)> matches = [];
    private Branch? source;
    private CancellationToken cancellation;

    /// <summary>Fixes a slot. The join order of the first run is kept, so every run must be given the same slots.</summary>
    public void Give(int slot, int value) => (isGiven[slot], row[slot]) = (true, value);

    /// <param name="branch">If given, a positive literal holds just where this branch has it, so it can supply the matches.</param>
    /// <param name="token">Stops the work.</param>
    public void Run(Branch? branch, CancellationToken token)
    {
        (source, cancellation) = (branch, token);
        try
        {
            if (plan.Count == 0)
            {
                Plan([.. conditions], [.. isGiven]);
            }

            Continue(0);
        }
        finally
        {
            (source, cancellation) = (null, default);
            plan.ForEach(step => step.Forget());
            matches.Clear();
            matches = matches.Capacity > MaxIdleMatches ? [] : matches;
        }
    }

    private void Plan(List<Condition> waiting, bool[] isBound)
    {
        while (waiting.MinBy(condition => Cost(condition, isBound)) is { } next)
        {
            waiting.Remove(next);
            if (next.PredicateSlot is int predicate)
            {
                PlanEnumeration(predicate, isBound, CanSupply(next) && HasKnownEnd(next, isBound) ? next : null);
            }

            int enumerated = !CanSupply(next) ? next.ArgumentSlots.Length : IsEquality(next) && !HasKnownEnd(next, isBound) ? 1 : 0;
            foreach (int slot in next.ArgumentSlots.AsSpan(0, enumerated))
            {
                PlanEnumeration(slot, isBound);
            }

            plan.Add(IsFullyBound(next, isBound) ? new Test(next) : new Lookup(next, [.. isBound]));
            foreach (int slot in next.ArgumentSlots)
            {
                isBound[slot] = true;
            }
        }

        for (int slot = 0; slot < slots.Count; slot++)
        {
            PlanEnumeration(slot, isBound);
        }
    }

    /// <param name="slot">The slot to bind, unless it is bound.</param>
    /// <param name="isBound">The slots bound so far.</param>
    /// <param name="indexed">A condition that has the slot for its predicate, and one end known.</param>
    private void PlanEnumeration(int slot, bool[] isBound, Condition? indexed = null)
    {
        if (!isBound[slot])
        {
            isBound[slot] = true;
            SetLiteral literal = indexed?.Variants[0][0] ?? default;
            plan.Add(new Enumeration(slot)
            {
                Index = indexed is null ? null : new NameIndex(indexed, IsKnown(literal.First, isBound) ? literal.First : literal.Second),
            });
        }
    }

    /// <summary>About how many rows the condition turns each row into.</summary>
    private double Cost(Condition condition, bool[] isBound)
    {
        double names = condition.PredicateSlot is int predicate && !isBound[predicate] ? slots.SizeOf(predicate) : 1;
        if (IsFullyBound(condition, isBound))
        {
            return names - 1;
        }

        if (!CanSupply(condition))
        {
            double combinations = 2 * names;
            foreach (int slot in condition.ArgumentSlots)
            {
                combinations *= isBound[slot] ? 1 : slots.SizeOf(slot) + 1;
            }

            return combinations;
        }

        double members = 0;
        foreach (SetLiteral[] variant in condition.Variants)
        {
            members += (double)source!.EstimateCount(variant[0].Set) / condition.Variants.Length;
        }

        return names * (HasKnownEnd(condition, isBound) ? Math.Log2(2 + members) : members);
    }

    private static bool IsFullyBound(Condition condition, bool[] isBound)
    {
        foreach (int slot in condition.ArgumentSlots)
        {
            if (!isBound[slot])
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasKnownEnd(Condition condition, bool[] isBound) =>
        condition.Variants is [[SetLiteral literal, ..], ..] && (IsKnown(literal.First, isBound) || IsKnown(literal.Second, isBound));

    private static bool IsKnown(SetTerm term, bool[] isBound) => !term.IsVariable || isBound[term.Index];

    private static bool IsEquality(Condition condition) => condition.Variants is [[{ IsEquality: true }]];

    private bool CanSupply(Condition condition)
    {
        foreach (SetLiteral[] variant in condition.Variants)
        {
            if (variant is not [{ IsPositive: true } literal]
                || (!literal.IsEquality && source?.Clauses.Sets[literal.Set].Kind == SetKind.Range))
            {
                return false;
            }
        }

        return source is not null;
    }

    private void Continue(int depth)
    {
        for (; depth < plan.Count && plan[depth] is Test test; depth++)
        {
            if (!holds(test.Condition, row))
            {
                return;
            }
        }

        cancellation.ThrowIfCancellationRequested();
        if (depth == plan.Count)
        {
            found(row);
        }
        else if (plan[depth] is Enumeration enumeration)
        {
            foreach (int value in enumeration.Index?.NamesAt(row, source!, cancellation)
                ?? (enumeration.Values ??= [.. slots.RangeOf(enumeration.Slot)]))
            {
                row[enumeration.Slot] = value;
                Continue(depth + 1);
            }
        }
        else
        {
            Supply((Lookup)plan[depth], depth);
        }
    }

    private void Supply(Lookup lookup, int depth)
    {
        (int set, SetTerm first, SetTerm second, _) = lookup.Condition.For(row)[0];
        int Known(SetTerm term) => !term.IsVariable ? term.Index : lookup.WasBound[term.Index] ? row[term.Index] : Branch.Any;
        bool Bind(SetTerm term, int element) => IsKnown(term, lookup.WasBound) || slots.Admits(term.Index, row[term.Index] = element);

        int start = matches.Count;
        source!.Match(set, Known(first), Known(second), matches);
        for (int index = start, end = matches.Count; index < end; index++)
        {
            (int x, int y) = matches[index];
            if ((first != second || x == y) && Bind(first, x) && Bind(second, y))
            {
                Continue(depth + 1);
            }
        }

        CollectionsMarshal.SetCount(matches, start);
    }

    private abstract record Step
    {
        /// <summary>Drops what held for one run only.</summary>
        public virtual void Forget()
        {
        }
    }

    private sealed record Test(Condition Condition) : Step;

    private sealed record Enumeration(int Slot) : Step
    {
        /// <summary>Listed anew in each run, since rules may have computed more.</summary>
        public int[]? Values { get; set; }

        public NameIndex? Index { get; init; }

        public override void Forget()
        {
            Values = null;
            Index?.Clear();
        }
    }

    private sealed record Lookup(Condition Condition, bool[] WasBound) : Step;
}
