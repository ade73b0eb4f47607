using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>The main loop of the default kernel. It keeps one model of the clause set, and each search repairs a copy of it.</summary>
internal sealed class LearningSaturation : Saturation
{
    private readonly Origins origins;
    private readonly HashSet<Statement>? usedAxioms;
    private readonly Retraction retraction;
    private readonly List<Lit> assumed = [];
    private readonly Budget budget;
    private readonly Solver solver;
    private readonly Trail trail;
    private readonly FactBase facts;
    private readonly BuiltInCalls calls;
    private readonly InstanceWriter writer;
    private readonly Grounder grounder;
    private readonly TrunkMerges merges;
    private readonly Counting counting;
    private readonly Subtrees subtrees;
    private readonly Completion completion;
    private readonly Loader loader;
    private readonly SymmetryBreaking symmetry;
    private readonly BranchView branch;
    private readonly SearchResult open;

    // How far the trunk had come when the defaults were last known to be a model.
    private int settledLiterals;
    private long settledClauses;

    /// <param name="clauses">The first clause set, which must then be given to <see cref="TryExtend"/>.</param>
    /// <param name="usedAxioms">If given, every axiom is an assumption, and those that close a search are added here.</param>
    public LearningSaturation(ClauseSet clauses, HashSet<Statement>? usedAxioms = null)
    {
        this.usedAxioms = usedAxioms;
        budget = new Budget(clauses.Limits, clauses.Progress);
        solver = new Solver(budget);
        trail = solver.Trail;
        facts = new FactBase(clauses, solver, budget);
        origins = new Origins(usedAxioms is null ? null : () => solver.Selectors.Add(facts.NewFlag()));
        solver.Selectors.AddRange(usedAxioms is null ? [] : [Lit.True]);
        var congruence = new Congruence(facts, solver);
        var compiler = new RuleCompiler(facts);
        Imitation? imitation = clauses.UnnamedPart == UnnamedPart.Finite ? null : new Imitation(facts, trail);
        solver.Prefers = imitation is null ? solver.Prefers : imitation.Suggests;
        var successors = new Successors(facts, congruence, imitation, budget);
        var blocking = new Blocking(facts, trail, congruence, successors.Demands, budget);
        var unknownValues = new UnknownValues(facts, solver, congruence, budget);
        calls = new BuiltInCalls(facts, solver, budget);
        writer = new InstanceWriter(facts, solver, calls);
        grounder = new Grounder(facts, solver, compiler, writer, congruence, budget);
        subtrees = new Subtrees(facts, solver, compiler, grounder, budget);
        retraction = new Retraction(facts, solver, grounder, writer);
        merges = new TrunkMerges(facts, solver, congruence, budget);
        counting = new Counting(facts, solver, congruence);
        completion = new Completion(facts, solver, congruence, counting, successors, blocking, subtrees, unknownValues);
        loader = new Loader(facts, solver, compiler, grounder, completion, blocking, subtrees, unknownValues, origins, budget);
        symmetry = new SymmetryBreaking(facts, solver, compiler, loader);
        Trunk = new BranchView(loader, compiler, facts, trail, congruence, isTrunk: true);
        branch = new BranchView(loader, compiler, facts, trail, congruence, isTrunk: false);
        open = SearchResult.Open(branch);
    }

    public override Branch Trunk { get; }

    internal override IReadOnlyDictionary<int, Literal> ComputedValues => calls.Computed;

    internal override long Size => budget.Spent + retraction.Overhead;

    private bool IsClosed => solver.Refutation is not null;

    public override bool TryExtend(ClauseSet extended, CancellationToken cancellationToken)
    {
        if (extended.Goals.Count > 0)
        {
            return false;
        }

        budget.Cancellation = cancellationToken;
        ReturnToTrunk();
        loader.Load(extended);
        symmetry.Forget();
        Propagate();
        while (!IsClosed && usedAxioms is null && completion.ExpandTrunk())
        {
            Propagate();
        }

        SettleDefaults();
        return true;
    }

    public override SearchResult Search(IReadOnlyList<SetLiteral> assumptions, CancellationToken cancellationToken)
    {
        budget.Cancellation = cancellationToken;
        long stepsBefore = solver.Steps + completion.Steps;
        SettleDefaults();
        assumed.AddRange(solver.Selectors);
        for (int i = 0; i < assumptions.Count; i++)
        {
            assumed.Add(facts.LiteralOf(branch.FactOf(assumptions[i])).WithSign(assumptions[i].IsPositive));
        }

        // A poor choice is cheap to undo, unless it has called for successors.
        if (usedAxioms is null && loader.Clauses.LowerBounds.Count == 0)
        {
            solver.TryRepairFirst();
        }

        if (!IsClosed && (assumed.Count == 0 || FindBranch()))
        {
            branch.Reset(assumed.Count, solver.Steps + completion.Steps - stepsBefore);
            return open;
        }

        return IsClosed ? SearchResult.Closed([], DescribeClash()) : Blame(assumptions);
    }

    internal override Consequences? ConsequencesOf(int set, CancellationToken cancellationToken)
    {
        budget.Cancellation = cancellationToken;
        return subtrees.ConsequencesOf(set);
    }

    internal override bool TryRetract(IEnumerable<SetLiteral> assertions, CancellationToken cancellationToken)
    {
        budget.Cancellation = cancellationToken;
        ReturnToTrunk();
        retraction.Restore();
        Propagate();
        bool isRetracted = loader.Clauses.LowerBounds.Count == 0 && retraction.TryRetract([.. assertions.Select(branch.FactOf)]);
        settledLiterals = isRetracted ? 0 : settledLiterals;
        SettleDefaults();
        return isRetracted;
    }

    private SearchResult Blame(IReadOnlyList<SetLiteral> assumptions)
    {
        Lit failed = assumed[trail.Level];
        HashSet<Lit> culprits = [failed, .. solver.DecisionsAgainst(failed)];
        usedAxioms?.UnionWith(solver.Selectors.Select((selector, origin) => culprits.Contains(selector) ? origins[origin] : null)
            .OfType<Statement>());
        return SearchResult.Closed(assumptions.Where((_, index) => culprits.Contains(assumed[solver.Selectors.Count + index])));
    }

    /// <summary>False if the trunk closes, or if the next assumption is false.</summary>
    private bool FindBranch()
    {
        while (true)
        {
            Propagate();
            if (IsClosed || (trail.Level < assumed.Count && trail.IsFalse(assumed[trail.Level])))
            {
                return false;
            }

            if (trail.Level < assumed.Count)
            {
                solver.Assume(assumed[trail.Level]);
            }
            else if (!(assumed.Count == 0 && symmetry.TryStep()) && !solver.TryDecide()
                && completion.Accepts(settledLiterals, isDefault: assumed.Count == 0))
            {
                return true;
            }
        }
    }

    /// <summary>Draws every conclusion that needs no decision, and learns from each branch that closes on the way.</summary>
    private void Propagate()
    {
        while (!IsClosed)
        {
            budget.Poll();
            int conflict = solver.Propagate();
            if (conflict != ClauseStore.None)
            {
                solver.Resolve(conflict);
            }
            else if (!grounder.CatchUp() && !merges.MergePending() && !counting.CheckNewRows() && !subtrees.AddRules())
            {
                return;
            }
        }
    }

    private void ReturnToTrunk()
    {
        solver.BeginSearch();
        Propagate();
    }

    /// <summary>Returns to the trunk, and makes the defaults a model again if it has outgrown them.</summary>
    private void SettleDefaults()
    {
        assumed.Clear();
        if (usedAxioms is not null)
        {
            // Without its axioms the clause set has no model worth keeping, so each search starts from nothing.
            ReturnToTrunk();
            return;
        }

        for (ReturnToTrunk(); !IsClosed && TrunkHasOutgrownDefaults() && FindBranch(); ReturnToTrunk())
        {
            trail.AdoptAsDefaults(settledLiterals);
            settledClauses = solver.TrunkClauses;
            facts.Unsettled = [];
        }

        settledLiterals = trail.Count;
        solver.TrustDefaults();
    }

    private bool TrunkHasOutgrownDefaults()
    {
        bool hasOutgrown = facts.Unsettled is not [] || solver.TrunkClauses != settledClauses;
        for (int position = settledLiterals; position < trail.Count && !hasOutgrown; position++)
        {
            hasOutgrown = !trail.IsDefault(trail[position]);
        }

        return hasOutgrown;
    }

    private Clash DescribeClash()
    {
        (Lit[] literals, int origin) = solver.Refutation!.Value;
        IEnumerable<(Fact Fact, bool IsTrue)> clash = writer.Clash
            ?? (merges.Clash is { } merge ? [(merge, true)] : literals.Where(literal => literal.Variable > 0)
                .Select(literal => (facts.FactOf(literal.Variable), !literal.IsPositive)).ToList());
        return new Clash(
            [
                .. clash.Where(entry => entry.Fact.Relation.Set is not null).Select(entry =>
                    SetLiteral.Ground(
                        entry.Fact.Relation.Set!.Value, facts.Domain.Outside(entry.Fact.First), facts.Domain.Outside(entry.Fact.Second))
                        with { IsPositive = entry.IsTrue }),
            ],
            origins[origin]);
    }
}
