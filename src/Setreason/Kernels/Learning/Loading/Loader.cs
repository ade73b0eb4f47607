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
    private readonly Domain domain = facts.Domain;
    private readonly AssertionLoader assertions = new(facts, compiler, budget);
    private readonly ReluctanceEstimate reluctance = new(solver.Reluctance, compiler);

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
        reluctance.Update(next, before);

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
            assertions.LoadFirst(next);
        }
        else
        {
            assertions.Conclude(next.Facts.Skip(before.Facts.Count));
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
