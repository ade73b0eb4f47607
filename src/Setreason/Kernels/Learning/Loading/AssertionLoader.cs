using System.Runtime.ExceptionServices;
using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Puts the plain assertions on the trunk.</summary>
internal sealed class AssertionLoader(FactBase facts, RuleCompiler compiler, Budget budget)
{
    private const int MinFactsForThreads = 100_000;

    /// <summary>Relations share nothing, so large ones are filled side by side.</summary>
    public void LoadFirst(ClauseSet first)
    {
        Load[] loads =
        [
            .. first.Facts.GroupBy(table => table.Set)
                .Select(tables => new Load(compiler.RelationOf(tables.Key), [.. tables], tables.Sum(table => table.Count))),
        ];
        int threads = loads.Sum(load => (long)load.Count) < MinFactsForThreads ? 1 : first.MaxThreads;
        FillAll([.. loads.OrderByDescending(load => load.Count)], threads);
        Array.ForEach(loads, load => facts.NoteRows(load.Relation));
    }

    /// <summary>For assertions that come after reasoning has begun.</summary>
    public void Conclude(IEnumerable<FactTable> tables)
    {
        foreach (FactTable table in tables)
        {
            Relation relation = compiler.RelationOf(table.Set);
            for (int row = 0; row < table.Count; row++)
            {
                budget.Poll();
                Fact fact = facts.Canonical(relation, facts.Domain.Inside(table.First(row)), facts.Domain.Inside(table.Second(row)));
                facts.Conclude(Lit.True, fact, Origins.Unknown);
            }
        }
    }

    private void FillAll(Load[] largestFirst, int threads)
    {
        if (threads == 1)
        {
            Array.ForEach(largestFirst, Fill);
            return;
        }

        int taken = -1;
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
            Parallel.For(0, largestFirst.Length, options, _ => Fill(largestFirst[Interlocked.Increment(ref taken)]));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }

    private void Fill(Load load)
    {
        (Relation relation, FactTable[] tables, int count) = load;
        relation.Reserve(count);
        Span<Row> batch = stackalloc Row[PairTable.PrefetchSize];
        foreach (FactTable table in tables)
        {
            for (int start = 0; start < table.Count; start += batch.Length)
            {
                budget.Poll();
                int length = Math.Min(batch.Length, table.Count - start);
                for (int row = 0; row < length; row++)
                {
                    batch[row] = new Row(table.First(start + row), table.Second(start + row));
                }

                relation.AddAll(batch[..length]);
            }
        }

        relation.MarkAsserted();
    }

    private sealed record Load(Relation Relation, FactTable[] Tables, int Count);
}
