using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Hands the kernel whatever a clause set has beyond the one before it. Only for level 0, with every row joined.</summary>
internal sealed class Loader(
    FactBase facts,
    Solver solver,
    RuleCompiler compiler,
    Grounder grounder,
    Completion completion,
    Blocking blocking,
    Subtrees subtrees,
    UnknownValues unknownValues,
    Origins origins,
    Budget budget)
{
    private const int MaxSetsEstimated = 64;
    private const int MinFactsForThreads = 100_000;

    private readonly Domain domain = facts.Domain;

    public ClauseSet Clauses { get; private set; } = new();

    public void Load(ClauseSet next)
    {
        ClauseSet before = Clauses;
        Clauses = next;
        facts.Unsettled = null;
        blocking.ForgetModels();
        if (next.UnnamedPart == UnnamedPart.ForestWithNominals)
        {
            blocking.NoteNominals();
        }

        LoadElements(next, before.Elements.Count);
        foreach (SetSymbol set in next.Sets.Skip(before.Sets.Count))
        {
            Relation relation = compiler.AddSet(set);
            if (set.Kind == SetKind.Path)
            {
                relation.Listen(new PathWatcher(domain, blocking));
            }
        }

        subtrees.Load(next);
        if (next.LowerBounds.Count > before.LowerBounds.Count)
        {
            EstimateReluctance(next, before);
        }

        foreach (DistinctGroup distinct in next.DistinctGroups.Skip(before.DistinctGroups.Count))
        {
            int group = facts.Identities.NewGroup();
            foreach (int element in distinct.Elements)
            {
                facts.Identities.Join(group, domain.Inside(element));
            }
        }

        if (before.Elements.Count == 0)
        {
            LoadAssertions(next);
        }
        else
        {
            ConcludeFacts(next.Facts.Skip(before.Facts.Count));
        }

        foreach (Clause clause in next.Clauses.Skip(before.Clauses.Count))
        {
            budget.Poll();
            unknownValues.AreCompared |= ComparesValues(next, clause);
            grounder.Add(clause, origins.Of(clause.Origin));
        }

        foreach (UpperBound bound in next.UpperBounds.Skip(before.UpperBounds.Count))
        {
            completion.Add(new Bound(bound.Count, compiler.RelationOf(bound.Role), bound.IsInverse, origins.Of(bound.Origin)));
        }

        foreach (LowerBound bound in next.LowerBounds.Skip(before.LowerBounds.Count))
        {
            completion.Add(new Bound(bound.Count, compiler.RelationOf(bound.Role), bound.IsInverse, origins.Of(bound.Origin))
            {
                Source = bound,
                Guard = compiler.RelationOf(bound.Guard),
                Filler = bound.Filler is int filler ? compiler.RelationOf(filler) : null,
            });
        }
    }

    /// <summary>Choosing a set costs the successors that it asks for, and those of whatever it implies outright.</summary>
    private void EstimateReluctance(ClauseSet next, ClauseSet before)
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
                solver.Reluctance.Raise(compiler.RelationOf(set).Id, cost);
                foreach (int premise in premisesOf[set].Where(reached.Add))
                {
                    pending.Enqueue(premise);
                }
            }
        }
    }

    private void LoadElements(ClauseSet next, int from)
    {
        for (int index = from; index < next.Elements.Count; index++)
        {
            int element = index < domain.TakenIn ? index : domain.TakeIn(next.Elements[index]);
            if (facts.Peek(facts.Existence(element)) == Lit.None)
            {
                facts.AddRow(facts.Existence(element));
            }
        }
    }

    /// <summary>Relations share nothing, so large ones are filled side by side.</summary>
    private void LoadAssertions(ClauseSet first)
    {
        (Relation Relation, FactTable[] Tables, int Count)[] loads =
        [
            .. first.Facts.GroupBy(
                table => table.Set, (set, tables) => (compiler.RelationOf(set), tables.ToArray(), tables.Sum(table => table.Count))),
        ];
        int threads = loads.Sum(load => (long)load.Count) < MinFactsForThreads ? 1 : first.MaxThreads;
        Workers.ForEach([.. loads.OrderByDescending(load => load.Count)], threads, load => Fill(load.Relation, load.Tables, load.Count));
        Array.ForEach(loads, load => facts.NoteRows(load.Relation));
    }

    private void Fill(Relation relation, FactTable[] tables, int count)
    {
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

    private void ConcludeFacts(IEnumerable<FactTable> tables)
    {
        foreach (FactTable table in tables)
        {
            Relation relation = compiler.RelationOf(table.Set);
            for (int row = 0; row < table.Count; row++)
            {
                budget.Poll();
                Fact fact = facts.Canonical(relation, domain.Inside(table.First(row)), domain.Inside(table.Second(row)));
                facts.Conclude(Lit.True, fact, Origins.Unknown);
            }
        }
    }

    /// <summary>Whether the clause says anything of a value but what one individual's own data roles and fixed ranges do.</summary>
    private static bool ComparesValues(ClauseSet clauses, Clause clause)
    {
        if (!clause.Calls.IsEmpty
            || clause.Literals.Any(literal => !literal.IsEquality && clauses.Sets[literal.Set].Kind == SetKind.Datatype))
        {
            return true;
        }

        if (!clause.Variables.Contains(Sort.Value))
        {
            return false;
        }

        SetLiteral[] edges =
            [.. clause.Literals.Where(literal => !literal.IsEquality && clauses.Sets[literal.Set].Kind == SetKind.DataRole)];
        return edges.DistinctBy(edge => edge.First).Count() != 1 || edges.All(edge => edge.IsPositive)
            || clause.Literals.Any(literal => literal.IsEquality && edges.Any(edge => literal.Mentions(edge.Second)));
    }

    /// <summary>A path from a name that enters a tree ties the tree to that name.</summary>
    private sealed class PathWatcher(Domain domain, Blocking blocking) : IRowListener
    {
        public void OnJoined(Relation relation, int from, int to)
        {
            for (int index = from; index < to; index++)
            {
                if (domain.IsDependent(relation[index].Second))
                {
                    blocking.NoteNominals();
                }
            }
        }
    }
}
