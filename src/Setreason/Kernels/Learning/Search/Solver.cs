using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Setreason.Kernels;

/// <summary>Conflict-driven search over ground clauses, which may arrive at any point of a branch.</summary>
internal sealed class Solver
{
    // Past this many levels, a backjump would throw away too much unrelated work, so it goes back one level instead.
    // If the branch closes again at once, the cause does lie far back, and the next jump is made in full.
    private const int MaxJump = 100;

    private readonly VariableActivity activity = new();
    private readonly Restarts restarts = new();
    private readonly Marks inClause = new();
    private readonly List<Lit> simplified = [];
    private readonly Budget budget;
    private ClauseStore clauses;
    private Watches watches;
    private Agenda agenda;
    private ConflictAnalysis analysis;
    private Forgetting forgetting;
    private int announced;
    private int conflictsBeforeSearch;
    private bool hasCutJumpShort;

    public Solver(Budget budget)
    {
        this.budget = budget;
        Prefers = Trail.IsSavedPhase;
        ForgetClauses();
    }

    public Trail Trail { get; } = new();

    public Reluctance Reluctance { get; } = new();

    /// <summary>Which literals a decision should lean to. By default, those that were true when last assigned.</summary>
    public Predicate<Lit> Prefers { get; set; }

    /// <summary>Set once every branch is closed under no assumptions: the last clause to fail, and its origin.</summary>
    public (Lit[] Literals, int Origin)? Refutation { get; private set; }

    /// <summary>Grows with each clause and each variable that is added.</summary>
    public long Additions { get; private set; }

    /// <summary>How many clauses were added at level 0. The defaults may not satisfy those.</summary>
    public long TrunkClauses { get; private set; }

    public long Steps => watches.Steps;

    public int ConflictsOfSearch => analysis.Conflicts - conflictsBeforeSearch;

    /// <summary>By origin, the literal that its clauses hold under. Empty unless axioms are being traced.</summary>
    public List<Lit> Selectors { get; } = [];

    /// <summary>Whether a clause with one literal, added now, would hold on every branch.</summary>
    public bool IsOnTrunk => Trail.Level == 0 && Selectors.Count == 0;

    /// <summary>Drops every clause and every assignment, and keeps the variables.</summary>
    [MemberNotNull(nameof(clauses), nameof(watches), nameof(agenda), nameof(analysis), nameof(forgetting))]
    public void ForgetClauses()
    {
        Trail.Clear();
        announced = 0;
        clauses = new ClauseStore();
        watches = new Watches(Trail, clauses);
        watches.Reach(Trail.VariableCount);
        agenda = new Agenda(Trail, clauses);
        analysis = new ConflictAnalysis(Trail, clauses, activity);
        forgetting = new Forgetting(clauses, watches);
    }

    public int NewVariable(int set)
    {
        budget.Spend();
        Additions++;
        int variable = Trail.NewVariable();
        watches.Reach(variable);
        Reluctance.Register(variable, set);
        return variable;
    }

    /// <summary>Adds a clause. What it implies shows at the next <see cref="Propagate"/>.</summary>
    public void Add(ReadOnlySpan<Lit> literals, int origin)
    {
        if (!TrySimplify(Selectors.Count == 0 ? literals : [.. literals, !Selectors[origin]]))
        {
            return;
        }

        budget.Spend();
        Additions++;
        TrunkClauses += Trail.Level == 0 ? 1 : 0;
        Span<Lit> kept = CollectionsMarshal.AsSpan(simplified);
        if (kept.IsEmpty)
        {
            Refutation ??= (literals.ToArray(), origin);
            return;
        }

        if (kept.Length > 1)
        {
            MoveBestWatchFirst(kept);
            MoveBestWatchFirst(kept[1..]);
        }

        agenda.Add(Store(kept, origin));
    }

    /// <summary>Applies the E rule while it can. Returns a clause that closes the branch, or <see cref="ClauseStore.None"/>.</summary>
    public int Propagate()
    {
        int conflict = watches.Propagate();
        while (conflict == ClauseStore.None && agenda.TryTakeUnexamined(out int clause))
        {
            conflict = Examine(clause) ? watches.Propagate() : clause;
        }

        return conflict;
    }

    /// <summary>Gives each literal of the trail once, and again if it is undone and comes back.</summary>
    public bool TryAnnounce(out Lit literal)
    {
        bool found = announced < Trail.Count;
        literal = found ? Trail[announced++] : Lit.None;
        return found;
    }

    /// <summary>Learns from a closed branch and leaves it, or sets <see cref="Refutation"/>.</summary>
    public void Resolve(int conflict)
    {
        if (TryGiveUpRepair())
        {
            return;
        }

        int level = 0, origin = clauses.OriginOf(conflict);
        foreach (Lit literal in clauses[conflict])
        {
            level = Math.Max(level, Trail.LevelOf(literal));
        }

        if (level == 0)
        {
            Refutation ??= (clauses[conflict].ToArray(), origin);
            return;
        }

        Backtrack(level);
        Reluctance.Blame(Trail[Trail.StartOf(level)]);
        ReadOnlySpan<Lit> learnt = analysis.Learn(conflict, out int glue);
        int assertingLevel = learnt.Length == 1 ? 0 : Trail.LevelOf(learnt[1]);
        hasCutJumpShort = !hasCutJumpShort && level - assertingLevel > MaxJump;
        Backtrack(hasCutJumpShort ? level - 1 : assertingLevel);
        int clause = learnt.Length <= 2 ? Store(learnt, origin) : clauses.AddForgettable(learnt, origin, glue, analysis.Conflicts);
        if (learnt.Length > 2)
        {
            watches.Attach(clause);
        }
        else if (learnt.Length == 1)
        {
            agenda.Add(clause);
        }

        Trail.Assign(learnt[0], clause);
    }

    //  ─────────  PB, but ¬β is tried only if learning forces it
    //  β  |  ¬β
    /// <summary>Opens a level on a literal that some clause needs. False if every clause is satisfied.</summary>
    public bool TryDecide()
    {
        if (restarts.TakeIfDue(analysis.Conflicts, Steps, Trail.Level == 0 ? 0 : Trail.Count - Trail.StartOf(1)))
        {
            Restart();
            return true;
        }

        Lit decision = MostActive();
        if (decision == Lit.None && agenda.FindUnsatisfied() is int clause and not ClauseStore.None)
        {
            decision = BestOption(clause);
            if (decision == Lit.None)
            {
                return TryGiveUpRepair() ? true : throw new InvalidOperationException("Propagation missed a closed branch.");
            }
        }

        if (decision != Lit.None)
        {
            Assume(decision);
        }

        return decision != Lit.None;
    }

    /// <summary>Opens a level on a literal that is not false.</summary>
    public void Assume(Lit literal)
    {
        hasCutJumpShort = false;
        Trail.OpenLevel();
        agenda.OpenLevel();
        if (!Trail.IsTrue(literal))
        {
            Trail.Assign(literal, ClauseStore.None);
        }
    }

    public int ConflictsOf(int variable) => activity.ConflictsOf(variable);

    public List<Lit> DecisionsAgainst(Lit failed) => analysis.DecisionsAgainst(failed);

    /// <summary>Returns to level 0.</summary>
    public void BeginSearch()
    {
        watches.SkipsDefaults = false;
        activity.EndSearch();
        Restart();
        conflictsBeforeSearch = analysis.Conflicts;
        restarts.BeginSearch(analysis.Conflicts, Steps);
    }

    /// <summary>Declares that the defaults are a model. Only for level 0, with nothing left to propagate.</summary>
    public void TrustDefaults() => agenda.Clear();

    /// <summary>
    /// Until the first branch closes, follows only what departs from the defaults, which must be a model. A clause can fail
    /// only by such a departure, so an open branch is still a model, and most are found at a fraction of the cost.
    /// </summary>
    public void TryRepairFirst() => watches.SkipsDefaults = true;

    private bool TryGiveUpRepair()
    {
        if (!watches.SkipsDefaults || Trail.Level == 0)
        {
            return false;
        }

        watches.SkipsDefaults = false;
        Backtrack(0);
        return true;
    }

    private void Restart()
    {
        Backtrack(0);
        forgetting.ForgetIfDue();
    }

    private void Backtrack(int level)
    {
        if (level >= Trail.Level)
        {
            return;
        }

        for (int position = Trail.StartOf(level + 1); position < Trail.Count; position++)
        {
            activity.Release(Trail[position].Variable);
        }

        Trail.Backtrack(level);
        agenda.Backtrack(level);
        watches.Backtrack();
        announced = Math.Min(announced, Trail.Count);
    }

    private int Store(ReadOnlySpan<Lit> literals, int origin)
    {
        int clause = clauses.Add(literals, origin);
        if (literals.Length > 1)
        {
            watches.Attach(clause);
        }

        return clause;
    }

    /// <summary>Drops repeated literals and those false on the trunk. False if the clause is true on every branch.</summary>
    private bool TrySimplify(ReadOnlySpan<Lit> literals)
    {
        simplified.Clear();
        inClause.Clear();
        foreach (Lit given in literals)
        {
            Lit literal = Trail.Simplify(given);
            if (literal == Lit.True || inClause.Contains((!literal).Code))
            {
                return false;
            }

            if (literal != Lit.False && inClause.Add(literal.Code))
            {
                simplified.Add(literal);
            }
        }

        return true;
    }

    /// <summary>A literal that is not false, or else the one that backtracking will free first.</summary>
    private void MoveBestWatchFirst(Span<Lit> literals)
    {
        for (int i = 1; i < literals.Length && Trail.IsFalse(literals[0]); i++)
        {
            if (!Trail.IsFalse(literals[i]) || Trail.LevelOf(literals[i]) > Trail.LevelOf(literals[0]))
            {
                (literals[0], literals[i]) = (literals[i], literals[0]);
            }
        }
    }

    /// <summary>Assigns the clause's last hope, if it is down to one. False if it has none.</summary>
    private bool Examine(int clause)
    {
        Lit hope = Lit.None;
        foreach (Lit literal in clauses[clause])
        {
            if (Trail.IsTrue(literal) || (!Trail.IsFalse(literal) && hope != Lit.None))
            {
                return true;
            }

            hope = Trail.IsFalse(literal) ? hope : literal;
        }

        if (hope != Lit.None)
        {
            Trail.Assign(hope, clause);
        }

        return hope != Lit.None;
    }

    private Lit MostActive()
    {
        while (!activity.IsEmpty)
        {
            var literal = Lit.Of(activity.TakeHighest());
            if (!Trail.IsAssigned(literal))
            {
                return literal.WithSign(Prefers(literal));
            }
        }

        return Lit.None;
    }

    /// <summary>
    /// Adding a fact comes before taking one back. Then it counts how far the choice disturbs the defaults, and how it has fared.
    /// </summary>
    private Lit BestOption(int clause)
    {
        (Lit best, (bool, int, bool, int, int) bestRank) = (Lit.None, default);
        foreach (Lit literal in clauses[clause])
        {
            if (Trail.IsAssigned(literal))
            {
                continue;
            }

            (bool, int, bool, int, int) rank =
                (literal.IsPositive, -watches.CountRetractions(literal), Prefers(literal), -Reluctance[literal], -literal.Variable);
            if (best == Lit.None || rank.CompareTo(bestRank) > 0)
            {
                (best, bestRank) = (literal, rank);
            }
        }

        return best;
    }
}
