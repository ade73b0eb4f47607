using Setreason.Datatypes;
using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// Ties the relations to the solver. An atom gets a variable only when a clause instance needs one, so what follows
/// on the trunk by Horn steps costs a row and nothing more. Every element given here must lead its class.
/// </summary>
internal sealed class FactBase
{
    private const int MaxListedElements = 20_000;

    // Without the lists, reading a label tests every set, and with this many that costs more than they do.
    private const int MaxScannedSets = 1_000;

    private readonly bool listsEveryIndividual;
    private readonly Solver solver;
    private readonly Trail trail;
    private readonly Budget budget;
    private readonly ChunkedList<(int Relation, Row Row)> factOfVariable = [default];
    private readonly Queue<Relation> unjoined = new();
    private Relation? flags;

    public FactBase(ClauseSet clauses, Solver solver, Budget budget)
    {
        this.solver = solver;
        this.budget = budget;
        trail = solver.Trail;
        listsEveryIndividual = clauses.UnnamedPart != UnnamedPart.Finite
            && (clauses.Elements.Count <= MaxListedElements || clauses.Sets.Count > MaxScannedSets);
        FactsOf = new FactLists(Relations);
        Domain = new Domain(clauses);
        Identities = new Identities(Domain, clauses.UniqueNames);
        Equality = NewRelation(SetKind.Role, SetLiteral.Equality);
        Individuals = NewRelation(SetKind.Concept);
        Values = NewRelation(SetKind.Datatype);
        Nominals = NewRelation(SetKind.Concept);
    }

    public Domain Domain { get; }

    public Identities Identities { get; }

    public List<Relation> Relations { get; } = [];

    public List<Relation> DataRoles { get; } = [];

    /// <summary>Equalities off the trunk, each with the lower number first. Those on the trunk are merges.</summary>
    public Relation Equality { get; }

    /// <summary>The individuals that exist. A successor does so only on the branches that call for it.</summary>
    public Relation Individuals { get; }

    public Relation Values { get; }

    /// <summary>The individuals that a clause with variables mentions, and so can tell from all others.</summary>
    public Relation Nominals { get; }

    /// <summary>For each element, the variables of the atoms that mention it.</summary>
    public LinkedLists<int> Mentions { get; } = new();

    /// <summary>For each element that <see cref="ListsFactsOf"/>, the joined rows that mention it, each with its literal.</summary>
    public FactLists FactsOf { get; }

    /// <summary>The roots that have had an edge to a tree node other than their own child.</summary>
    public HashSet<int> RootsWithStrangers { get; } = [];

    /// <summary>Equalities of the trunk that are not yet merges, each with its origin.</summary>
    public Queue<(Row Pair, int Origin)> PendingMerges { get; } = new();

    /// <summary>The elements whose facts have changed under the defaults. Null while every element counts as changed.</summary>
    public List<int>? Unsettled { get; set; }

    public Relation NewRelation(SetKind kind, int? set = null, ValueSet? values = null)
    {
        Relations.Add(new Relation(Relations.Count, kind, values) { Set = set });
        if (kind == SetKind.DataRole)
        {
            DataRoles.Add(Relations[^1]);
        }

        return Relations[^1];
    }

    /// <summary>Labels are read over and over where there are trees, but a list for each of a great many individuals is too dear.</summary>
    public bool ListsFactsOf(int element) =>
        listsEveryIndividual ? !Domain.IsValue(element) || Domain.IsDependent(element) : Domain.IsDependent(element);

    public bool ListsAnyFacts => listsEveryIndividual || Domain.HasDependents;

    public Fact FactOf(int variable) => new(Relations[factOfVariable[variable].Relation], factOfVariable[variable].Row);

    public Fact Same(int one, int other) => new(Equality, new Row(Math.Min(one, other), Math.Max(one, other)));

    public Fact Existence(int element) => Fact.Member(Domain.IsValue(element) ? Values : Individuals, element);

    /// <summary>The same fact about the leaders of its elements.</summary>
    public Fact Canonical(Relation relation, int first, int second) => relation == Equality
        ? Same(Identities.Find(first), Identities.Find(second))
        : Fact.Edge(relation, Identities.Find(first), Identities.Find(second));

    public bool IsStale(Row row) => Identities.IsStale(row.First) || Identities.IsStale(row.Second);

    /// <summary>The atom's literal, a constant if the trunk decides it, or <see cref="Lit.None"/> if nothing has needed it yet.</summary>
    public Lit Peek(Fact fact)
    {
        (Relation relation, Row row) = fact;
        if (relation == Equality)
        {
            if (Identities.AreDistinct(row.First, row.Second))
            {
                return Lit.False;
            }

            if (row.First == row.Second)
            {
                return Lit.True;
            }
        }
        else if (relation.Values is { } values && !Domain.IsUnknownValue(row.First))
        {
            return Lit.True.WithSign(values.Contains(Domain.LiteralOf(row.First).Value));
        }

        return relation.TryGetVariable(row, out int variable) ? trail.Simplify(Lit.Of(variable)) : relation.Contains(row)
            ? Lit.True
            : Lit.None;
    }

    /// <summary>The literal of a fact that is a row, which is quicker to find.</summary>
    public Lit LiteralOfRow(Fact fact) =>
        fact.Relation.TryGetVariable(fact.Row, out int variable) ? trail.Simplify(Lit.Of(variable)) : Lit.True;

    /// <summary>The atom's literal, with a new variable if it needs one.</summary>
    public Lit LiteralOf(Fact fact)
    {
        Lit known = Peek(fact);
        return known != Lit.None ? known : GiveVariable(fact);
    }

    /// <summary>A variable that stands for no atom.</summary>
    public Lit NewFlag()
    {
        factOfVariable.Add(((flags ??= NewRelation(SetKind.Range, values: ValueSet.Empty)).Id, default));
        return Lit.Of(solver.NewVariable(0));
    }

    /// <summary>Only for level 0. Drops all clauses, and makes plain rows of the atoms that are true.</summary>
    public void ForgetSolver()
    {
        for (int position = 0; position < trail.Count; position++)
        {
            if (trail[position].IsPositive && FactOf(trail[position].Variable) is var fact)
            {
                fact.Relation.RemoveVariable(fact.Row);
            }
        }

        solver.ForgetClauses();
        Unsettled = null;
    }

    public Lit GiveVariable(Fact fact)
    {
        int variable = solver.NewVariable(fact.Relation.Id);
        factOfVariable.Add((fact.Relation.Id, fact.Row));
        fact.Relation.SetVariable(fact.Row, variable);
        Mentions.Add(fact.First, variable);
        if (fact.Second != fact.First)
        {
            Mentions.Add(fact.Second, variable);
        }

        // Even its default, "outside the range", is a new demand on the value.
        if (fact.Relation.Values is not null)
        {
            Unsettled?.Add(fact.First);
        }

        return Lit.Of(variable);
    }

    /// <summary>Whether the atom is true on the current branch, by assignment or by default.</summary>
    public bool Holds(Fact fact) => Peek(fact) is var literal && literal != Lit.None && trail.Holds(literal);

    public bool RowHolds(Fact fact) => trail.Holds(LiteralOfRow(fact));

    public bool Exists(int element) => Domain.KindOf(element) < Node.Root || Holds(Existence(element));

    /// <summary>Adds premise → fact, as a plain row where the premise is true on the trunk.</summary>
    public void Conclude(Lit premise, Fact fact, int origin)
    {
        if (premise == Lit.True && solver.IsOnTrunk && fact.Relation.Values is null && Peek(fact) == Lit.None)
        {
            AddToTrunk(fact, origin);
        }
        else if (premise != Lit.False)
        {
            solver.Add([!premise, LiteralOf(fact)], origin);
        }
    }

    /// <summary>Only for level 0, and an atom with no variable. False if it was there already.</summary>
    public bool AddToTrunk(Fact fact, int origin)
    {
        if (fact.Relation == Equality)
        {
            PendingMerges.Enqueue((fact.Row, origin));
        }
        else if (AddRow(fact))
        {
            budget.Spend();
        }
        else
        {
            return false;
        }

        Unsettled?.Add(fact.First);
        Unsettled?.Add(fact.Second);
        return true;
    }

    /// <summary>False if it was there already.</summary>
    public bool AddRow(Fact fact)
    {
        Relation relation = fact.Relation;
        if (!relation.Add(fact.Row))
        {
            return false;
        }

        if (relation.Count == relation.Joined + 1)
        {
            unjoined.Enqueue(relation);
        }

        return true;
    }

    /// <summary>Has the rows joined that were added to a relation directly.</summary>
    public void NoteRows(Relation relation) => unjoined.Enqueue(relation);

    /// <summary>A relation that may have rows to join. The caller must join them all.</summary>
    public bool TryTakeUnjoined([System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out Relation relation) =>
        unjoined.TryDequeue(out relation);

    /// <summary>The joined rows that mention an element, equalities aside.</summary>
    public List<Fact> FactsAbout(int element)
    {
        List<Fact> found = [];
        if (ListsFactsOf(element))
        {
            foreach ((Fact fact, _) in FactsOf[element])
            {
                found.Add(fact);
            }

            return found;
        }

        foreach (Relation relation in Relations)
        {
            if (!relation.HoldsPairs && relation.HasJoined(new Row(element, element)))
            {
                found.Add(Fact.Member(relation, element));
            }
            else if (relation.HoldsPairs && relation.Joined > 0 && relation != Equality)
            {
                foreach (int successor in relation.Neighbours(element, isInverse: false))
                {
                    found.Add(Fact.Edge(relation, element, successor));
                }

                foreach (int predecessor in relation.Neighbours(element, isInverse: true))
                {
                    if (predecessor != element)
                    {
                        found.Add(Fact.Edge(relation, predecessor, element));
                    }
                }
            }
        }

        return found;
    }
}
