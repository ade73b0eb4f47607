using Setreason.Kernels;
using Setreason.Model;

namespace Setreason.Services;

/// <summary>
/// Finds minimal sets of axioms with some consequence. It takes a neighbourhood of the question that is just large enough,
/// lets the kernel's conflict analysis say which axioms of that it used, and tests only those for whether they can be spared.
/// </summary>
/// <param name="reasoner">The reasoner whose knowledge base has the consequence.</param>
/// <param name="focus">The individuals that the consequence is about.</param>
/// <param name="follows">Whether a part of the knowledge base has it too.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Explainer(Reasoner reasoner, IndividualTerm[] focus, Predicate<Reasoner> follows, CancellationToken cancellation)
{
    private const int FirstAssertions = 32;
    private const int Growth = 6;

    private readonly Neighbourhood neighbourhood = new(reasoner.KnowledgeBase.Content);
    private readonly ReasonerOptions options = reasoner.Options with { Kernel = Kernel.Learning, Logger = null, Progress = null };
    private readonly List<List<Statement>> found = [];
    private long trials;

    /// <summary>What every part is given besides, and no explanation lists.</summary>
    public List<Statement> Background { get; init; } = [];

    /// <summary>Any other explanation lacks an axiom of each one found, so they are removed in turn.</summary>
    public IEnumerable<Explanation> Explanations()
    {
        var pending = new Queue<ImmutableHashSet<Axiom>>([[]]);
        var tried = new HashSet<ImmutableHashSet<Axiom>>(EqualityComparer<ImmutableHashSet<Axiom>>.Create(
            (one, other) => one!.SetEquals(other!), axioms => axioms.Aggregate(0, (hash, axiom) => hash ^ axiom.GetHashCode())));
        List<ImmutableHashSet<Axiom>> enough = [];
        while (pending.TryDequeue(out ImmutableHashSet<Axiom>? removed))
        {
            int known = found.Count;
            if (enough.Exists(removed.IsSupersetOf) || FindWithout(removed) is not { } explanation)
            {
                enough.Add(removed);
                continue;
            }

            if (found.Count > known)
            {
                yield return new Explanation(explanation);
            }

            foreach (ImmutableHashSet<Axiom> next in explanation.Select(statement => removed.Add(statement.Axiom)).Where(tried.Add))
            {
                pending.Enqueue(next);
            }
        }
    }

    /// <summary>
    /// A repair removes an axiom of every explanation. Going depth first reaches one soon, however many conflicts there are.
    /// </summary>
    public IEnumerable<Repair> Repairs()
    {
        var pending = new Stack<ImmutableList<Statement>>([[]]);
        List<HashSet<Axiom>> repairs = [];
        static HashSet<Axiom> AxiomsOf(IEnumerable<Statement> statements) => [.. statements.Select(statement => statement.Axiom)];
        while (pending.TryPop(out ImmutableList<Statement>? removed))
        {
            if (repairs.Exists(AxiomsOf(removed).IsSupersetOf))
            {
                continue;
            }

            if (FindWithout(AxiomsOf(removed)) is { } conflict)
            {
                // Assertions are tried first, as the likelier mistakes.
                foreach (Statement culprit in conflict.OrderBy(statement => statement.Axiom is Atom))
                {
                    pending.Push(removed.Add(culprit));
                }

                continue;
            }

            ImmutableList<Statement> repair =
                removed.Aggregate(removed, (rest, one) => FindWithout(AxiomsOf(rest.Remove(one))) is null ? rest.Remove(one) : rest);
            repairs.Add(AxiomsOf(repair));
            yield return new Repair(repair);
        }
    }

    private List<Statement>? FindWithout(IReadOnlySet<Axiom> removed)
    {
        cancellation.ThrowIfCancellationRequested();
        List<Statement>? explanation = found.Find(known => !known.Exists(statement => removed.Contains(statement.Axiom)));
        if (explanation is null && FindModule(removed) is { } module)
        {
            List<Statement> core = Trace(module);
            found.Add(explanation = Follows([]) ? [] : Minimize([], core.Count < module.Count && Follows(core) ? core : module));
        }

        return explanation;
    }

    private List<Statement>? FindModule(IReadOnlySet<Axiom> removed)
    {
        HashSet<Axiom> taken = [.. removed];
        List<Statement> module = [.. neighbourhood.Schema.Where(statement => taken.Add(statement.Axiom))];
        using IEnumerator<Statement> assertions = neighbourhood.AssertionsAround(focus).Where(statement => taken.Add(statement.Axiom))
            .GetEnumerator();
        bool hasMore = true;
        for (long more = focus.Length == 0 ? 0 : FirstAssertions; hasMore; more = Math.Max(FirstAssertions, more * Growth))
        {
            for (long count = 0; count < more && (hasMore = assertions.MoveNext()); count++)
            {
                cancellation.ThrowIfCancellationRequested();
                module.Add(assertions.Current);
            }

            if (Follows(module))
            {
                return module;
            }
        }

        return null;
    }

    /// <summary>
    /// The axioms that the kernel used, and those that the translation works into other axioms' clauses, which it cannot see.
    /// </summary>
    private List<Statement> Trace(List<Statement> module)
    {
        // Of annotated axioms the kernel sees only instances.
        if (module.Exists(statement => statement.Axiom.HasSpecifiers))
        {
            return module;
        }

        var store = new AxiomStore();
        store.Others.AddRange([.. module, .. Background]);
        var kernel = new TracingKernel();
        var tracer = new Reasoner(new KnowledgeBase(store), options with { Kernel = kernel });
        follows(tracer);
        bool hasAutomata = tracer.IsForest(cancellation);
        return module.FindAll(statement => kernel.Used.Contains(statement) || statement.Axiom is DifferentIndividuals or DatatypeDefinition
            || (hasAutomata && statement.Axiom is SubRole or RoleChain or EquivalentRoles or InverseRoles or CharacterizedRole));
    }

    /// <summary>A minimal part of the candidates that suffices beside the kept axioms, by halving.</summary>
    private List<Statement> Minimize(List<Statement> kept, List<Statement> candidates)
    {
        if (candidates.Count == 1)
        {
            return candidates;
        }

        List<Statement> first = candidates[..(candidates.Count / 2)], second = candidates[(candidates.Count / 2)..];
        if (Follows([.. kept, .. first]))
        {
            return Minimize(kept, first);
        }

        second = Minimize([.. kept, .. first], second);
        return Follows([.. kept, .. second]) ? second : [.. Minimize([.. kept, .. second], first), .. second];
    }

    private bool Follows(List<Statement> statements)
    {
        reasoner.Options.Progress?.Report(new ReasoningProgress(ReasoningPhase.Explaining, ++trials, null));
        var store = new AxiomStore();
        store.Others.AddRange(Background);
        statements.ForEach(statement => store.Add(statement.Axiom, statement.Origin, []));
        return follows(new Reasoner(new KnowledgeBase(store), options));
    }
}
