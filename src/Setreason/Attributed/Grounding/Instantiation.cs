using System.Runtime.InteropServices;
using Setreason.Datatypes;

namespace Setreason.Attributed;

/// <summary>
/// Finds the bindings of set variables that can matter. A variable is guarded if the axiom holds anyway where the names tested
/// under it are empty: it then takes only sets under which one of those may hold. Any other takes all that stand for all sets.
/// </summary>
/// <param name="ledger">The grounding.</param>
/// <param name="allSets">Lists those.</param>
/// <param name="write">Is given each binding once, and may derive more sets.</param>
internal sealed class Instantiation(Ledger ledger, Func<List<int>> allSets, Action<Schema, int[]> write)
{
    private readonly Dictionary<Extension, Arrivals> arrivals = [];
    private readonly Queue<(Extension Extension, int Set, bool IsDerived)> pending = new();
    private readonly Dictionary<(Extension, int), List<(Rule Rule, int[] Binding)>> waiting = [];
    private readonly List<Rule> rules = [];

    /// <param name="schema">It has variables.</param>
    /// <param name="isLinear">Whether the listed tuples have been through it already.</param>
    public void Add(Schema schema, bool isLinear)
    {
        Template template = schema.Template;
        bool[] isGuarded =
            [.. template.Variables.Select(variable => !ledger.IsClosed && template.HoldsWithout(use => use.Specifier == variable))];
        Use[] needed = Array.FindAll(schema.Uses, use => !ledger.IsClosed && !use.IsPositive && use.Pattern is { IsExact: true }
            && template.HoldsWithout(other => ReferenceEquals(other, use.Occurrence)));
        var rule = new Rule(schema, isLinear, isGuarded, needed, new(SequenceComparer.Instance));
        rules.Add(rule);
        foreach (Use premise in schema.Uses.Where(use => !use.IsPositive && use.Pattern.Variable is int variable && isGuarded[variable]))
        {
            ArrivalsOf(ledger.ExtensionOf(premise.Name)).Triggers.Add((rule, premise.Pattern.Variable!.Value));
        }
    }

    public void Derive(Extension extension, int set)
    {
        if (extension.Derive(set))
        {
            pending.Enqueue((extension, set, IsDerived: true));
        }
    }

    public void Run()
    {
        foreach ((Extension extension, Arrivals seen) in arrivals)
        {
            foreach (int set in seen.Triggers.TrueForAll(trigger => trigger.Rule.IsLinear) ? [] : extension.Listed.Keys.AsEnumerable())
            {
                pending.Enqueue((extension, set, IsDerived: false));
            }
        }

        rules.ForEach(rule => Extend(rule, rule.Schema.NewBinding()));
        while (pending.TryDequeue(out (Extension Extension, int Set, bool IsDerived) next))
        {
            Arrive(next.Extension, next.Set, next.IsDerived);
        }
    }

    private void Arrive(Extension extension, int set, bool isDerived)
    {
        if (waiting.Remove((extension, set), out List<(Rule Rule, int[] Binding)>? woken))
        {
            woken.ForEach(entry => Finish(entry.Rule, entry.Binding));
        }

        Arrivals seen = ArrivalsOf(extension);
        bool isFirst = seen.Add(set);
        foreach ((Rule rule, int variable) in seen.Triggers)
        {
            if (rule.IsLinear ? isDerived : isFirst)
            {
                int[] binding = rule.Schema.NewBinding();
                binding[variable] = set;
                Extend(rule, binding);
            }
        }
    }

    private void Extend(Rule rule, int[] binding)
    {
        ledger.CountTrial();
        if (!rule.Schema.Allows(binding))
        {
            return;
        }

        if (!binding.Contains(SetPattern.Unbound))
        {
            int[] whole = [.. binding];
            if (rule.Found.Add(whole))
            {
                Finish(rule, whole);
            }

            return;
        }

        (int variable, IEnumerable<int> candidates) = Choose(rule, binding);
        foreach (int set in candidates)
        {
            binding[variable] = set;
            Extend(rule, binding);
        }

        binding[variable] = SetPattern.Unbound;
    }

    /// <summary>A variable that a condition fixes comes first, then a guarded one.</summary>
    private (int Variable, IEnumerable<int> Candidates) Choose(Rule rule, int[] binding)
    {
        foreach ((int variable, SetPattern pattern) in rule.Schema.Conditions)
        {
            if (binding[variable] == SetPattern.Unbound && pattern.IsExact && pattern.IsBound(binding))
            {
                return (variable, [pattern.Evaluate(binding).Set]);
            }
        }

        int[] unbound = [.. Enumerable.Range(0, binding.Length).Where(variable => binding[variable] == SetPattern.Unbound)];
        int guarded = unbound.FirstOrDefault(variable => rule.IsGuarded[variable], -1);
        if (guarded < 0)
        {
            // One that a condition will fix had better wait for that.
            bool WillBeFixed(int variable) =>
                rule.Schema.Conditions.Any(condition => condition.Variable == variable && condition.Pattern.IsExact);
            return (unbound.MinBy(WillBeFixed), allSets());
        }

        Pair[] required = [.. rule.Schema.Conditions.Where(condition => condition.Variable == guarded)
            .SelectMany(condition => condition.Pattern.Listed(binding))];
        return (guarded, rule.Schema.Uses.Where(use => !use.IsPositive && use.Pattern.Variable == guarded)
            .SelectMany(use => arrivals[ledger.ExtensionOf(use.Name)].With(required, ledger.Sets)));
    }

    /// <summary>The instance waits for as long as a name that it cannot do without is empty.</summary>
    private void Finish(Rule rule, int[] binding)
    {
        foreach (Use premise in rule.Needed)
        {
            (Extension extension, int set) = (ledger.ExtensionOf(premise.Name), premise.Pattern.Evaluate(binding).Set);
            if (!extension.MayHoldUnder(set))
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(waiting, (extension, set), out _) ??= []).Add((rule, binding));
                ledger.CountInstance();
                return;
            }
        }

        ledger.CountInstance();
        write(rule.Schema, binding);
    }

    private Arrivals ArrivalsOf(Extension extension) => CollectionsMarshal.GetValueRefOrAddDefault(arrivals, extension, out _) ??= new();

    private sealed record Rule(Schema Schema, bool IsLinear, bool[] IsGuarded, Use[] Needed, HashSet<int[]> Found);

    /// <summary>The sets of one name that the rules have been told of.</summary>
    private sealed class Arrivals
    {
        private readonly HashSet<int> known = [];
        private readonly List<int> inOrder = [];
        private readonly Dictionary<Pair, List<int>> byPair = [];
        private int indexed;

        public List<(Rule Rule, int Variable)> Triggers { get; } = [];

        public bool Add(int set)
        {
            bool isNew = known.Add(set);
            if (isNew)
            {
                inOrder.Add(set);
            }

            return isNew;
        }

        /// <summary>All that have these pairs, and perhaps others.</summary>
        public List<int> With(Pair[] required, SetTable sets)
        {
            for (; required.Length > 0 && indexed < inOrder.Count; indexed++)
            {
                foreach (Pair pair in sets[inOrder[indexed]])
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(byPair, pair, out _) ??= []).Add(inOrder[indexed]);
                }
            }

            return required.Select(pair => byPair.GetValueOrDefault(pair) ?? []).MinBy(bucket => bucket.Count) ?? inOrder;
        }
    }
}
