using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>Which requirement of which statement.</summary>
internal readonly record struct AxiomHalf(Statement Statement, int Index);

internal enum Approach
{
    /// <summary>Every axiom is kept as it is, and every successor is to be built.</summary>
    Finite,

    /// <summary>The same, but given up at the first axiom that asks for unnamed individuals.</summary>
    FiniteUntilSuccessors,

    /// <summary>Ready for successors without end, at the price of refusing what blocking cannot decide.</summary>
    Forest,
}

/// <summary>One translation of a knowledge base, the papers' mapping θ. Questions then add their definitions to it.</summary>
internal sealed class Theory
{
    private const int ReportEvery = 4096;

    private readonly DataRanges ranges;

    public Theory(
        AxiomStore store,
        KnownElements known,
        TranslationSettings settings,
        Approach approach,
        IReadOnlyDictionary<AxiomHalf, string> skipped,
        CancellationToken cancellation)
    {
        bool isForest = approach == Approach.Forest;
        Builder = new ClauseSetBuilder(known, settings, isForest);
        ranges = new DataRanges(store.Others, settings.Limits);
        Semantics = new Semantics(Builder, ranges);
        Requirements = new Requirements(Builder.Elements);
        IEnumerable<(AxiomHalf Half, Requirement Requirement)> requirements = Split(store.Others, skipped);

        // Only the forest needs them all beforehand. Another attempt may be given up after the first few.
        requirements = isForest ? requirements.ToList() : requirements;
        RoleBox? roles = isForest
            ? new RoleBox(requirements.Select(entry => (entry.Half.Statement, entry.Requirement)), settings.Limits)
            : null;
        Clausifier = new Clausifier(Builder, Semantics, roles);
        if (roles is not null && !CheckRegularity(roles, requirements))
        {
            return;
        }

        HashSet<Statement> partlySkipped = [.. skipped.Keys.Select(half => half.Statement)];
        var abbreviations = new Abbreviations(
            Builder, Semantics, Clausifier, isForest ? store.Others.Where(statement => !partlySkipped.Contains(statement)) : []);
        AddFacts(store);
        int done = 0;
        List<AxiomHalf> withGoals = [];
        foreach ((AxiomHalf half, Requirement requirement) in requirements)
        {
            cancellation.ThrowIfCancellationRequested();
            if (approach == Approach.FiniteUntilSuccessors && Builder.HasUnnamedSuccessors)
            {
                return;
            }

            if (++done % ReportEvery == 0)
            {
                settings.Progress?.Report(new ReasoningProgress(ReasoningPhase.Translating, done, null));
            }

            Builder.Origin = half.Statement;
            int goalsBefore = Builder.Goals.Count;
            try
            {
                if (!abbreviations.TryAdd(half.Statement, requirement))
                {
                    Add(requirement);
                }
            }
            catch (UntranslatableException fault)
            {
                Faults[half] = fault;
            }
            catch (LimitExceededException limit) when (!limit.Origin.IsKnown)
            {
                throw new LimitExceededException(
                    limit.LimitName, limit.Limit, $"{limit.Cause}, in {half.Statement.Axiom}", half.Statement.Origin);
            }

            if (Builder.Goals.Count > goalsBefore)
            {
                withGoals.Add(half);
            }
        }

        Builder.Origin = null;
        if (isForest && Faults.Count == 0 && GoalShape.Prepare(Builder) is { } obstacle)
        {
            withGoals.ForEach(half => Faults[half] = new UntranslatableException(obstacle) { IsAboutGoal = true });
        }
    }

    public ClauseSetBuilder Builder { get; }

    public Semantics Semantics { get; }

    public Requirements Requirements { get; }

    public Clausifier Clausifier { get; }

    /// <summary>What could not be translated, and why. A theory with faults is not fit for use.</summary>
    public Dictionary<AxiomHalf, UntranslatableException> Faults { get; } = [];

    private void Add(Requirement requirement)
    {
        ReasonerLimits limits = Builder.Settings.Limits;
        if (requirement.Variables.Length > limits.MaxNestingDepth)
        {
            throw new LimitExceededException(
                nameof(limits.MaxNestingDepth), limits.MaxNestingDepth, "A rule or chain has too many variables");
        }

        if (Clausifier.Paths?.TryAddInclusion(requirement) == true)
        {
            return;
        }

        var draft = new ClauseDraft(requirement.Variables)
        {
            Calls = [.. requirement.BuiltIns.Select(call => new BuiltInCall(Resolve(call.Atom), call.Arguments, call.IsPositive))],
        };
        if (requirement.IsAboutNames)
        {
            draft.Literals.AddRange(Enumerable.Range(0, requirement.Variables.Length)
                .Where(variable => requirement.Variables[variable] == Sort.Individual)
                .Select(variable => !SetLiteral.Member(Builder.RequireNamedSet(), SetTerm.Variable(variable))));
        }

        bool needsWitnesses = requirement.Variables.IsEmpty && !Builder.Settings.Has(KernelFeatures.Successors);
        Clausifier.Add(draft, requirement.Claims.AsSpan(), needsWitnesses ? new Witnesses(Builder.Elements) : null);
    }

    private IEnumerable<(AxiomHalf Half, Requirement Requirement)> Split(
        List<Statement> statements, IReadOnlyDictionary<AxiomHalf, string> skipped)
    {
        foreach (Statement statement in statements)
        {
            int index = 0;
            foreach (Requirement requirement in RequirementsOf(statement))
            {
                var half = new AxiomHalf(statement, index++);
                if (skipped.Count == 0 || !skipped.ContainsKey(half))
                {
                    yield return (half, requirement);
                }
            }
        }
    }

    private IEnumerable<Requirement> RequirementsOf(Statement statement) => statement.Axiom switch
    {
        DatatypeDefinition definition when ranges.DefinitionOf(definition.Datatype) == definition.DataRange => [],
        DifferentIndividuals different => AddGroup(different, statement),
        Axiom other => Requirements.Of(other),
    };

    /// <summary>Returns what is left to require: a contradiction, if an individual is listed twice.</summary>
    private Requirement[] AddGroup(DifferentIndividuals different, Statement statement)
    {
        ImmutableArray<int> elements = [.. different.Operands.Select(individual => Builder.Elements.Of(individual).Index).Distinct()];
        Builder.DistinctGroups.Add(new DistinctGroup(elements, statement));
        return elements.Length < different.Operands.Length ? [new Requirement([], [])] : [];
    }

    private bool CheckRegularity(RoleBox roles, IEnumerable<(AxiomHalf Half, Requirement Requirement)> requirements)
    {
        foreach ((AxiomHalf half, Requirement requirement) in requirements)
        {
            if (RoleBox.TryRead(requirement, out DirectedRole[] steps, out DirectedRole super)
                && RoleBox.IsChain(steps) && super.Name != Role.Top && !roles.IsRegular(steps, super))
            {
                Faults[half] = new($"the chains that imply '{super.Name}' need it inside themselves, so they are not regular");
            }
        }

        return Faults.Count == 0;
    }

    private void AddFacts(AxiomStore store) => Builder.Facts.AddRange(store.Facts.Tables.Select(table => new FactTable(
        Builder.StatedSetOf(table.Predicate),
        table.Subjects,
        table.Predicate is Concept ? table.Subjects : table.Fillers,
        table.Predicate is DataRole ? Builder.Elements.Known.ElementOfFactLiteral : null)));

    private BuiltIn Resolve(BuiltInAtom atom)
    {
        TranslationSettings settings = Builder.Settings;
        if (!settings.Has(KernelFeatures.Datatypes))
        {
            throw new UntranslatableException($"the kernel '{settings.KernelName}' evaluates no built-ins");
        }

        BuiltIn? builtIn = settings.BuiltIns.FirstOrDefault(own => own.Iri == atom.Iri);
        if (builtIn is null && !BuiltIn.TryGetStandard(atom.Iri, out builtIn))
        {
            throw new UntranslatableException($"<{atom.Iri}> is neither a standard built-in nor one that the host supplied");
        }

        return builtIn.AcceptsArity(atom.Arguments.Length)
            ? builtIn
            : throw new UntranslatableException($"the built-in <{atom.Iri}> does not take {atom.Arguments.Length} arguments");
    }
}
