using System.Runtime.InteropServices;

namespace Setreason.Kernels;

/// <summary>
/// Consequence-based saturation, after Kazakov, "Consequence-Driven Reasoning for Horn SHIQ Ontologies". Children with the
/// same core share one context, so no tree is ever built. A finished context never changes again.
/// </summary>
/// <param name="rules">The rules.</param>
/// <param name="guesses">
/// If null, only what is certain is derived. If given, it makes each choice: nothing is then proved, but a settled
/// context is still a model.
/// </param>
/// <param name="budget">Stops the work.</param>
internal sealed class ContextSaturation(TreeRules rules, Guesses? guesses, Budget budget)
{
    private readonly SetInterner cores = new();
    private readonly List<Context?> byCore = [];
    private readonly List<Context?> byQuestion = [];
    private readonly List<Context> unfinished = [];
    private readonly Stack<Context> queue = new();
    private readonly List<long> key = [];
    private readonly Inferences inferences = new(rules);
    private int allowance = guesses is null ? 1000 + (10 * rules.BoundCount) : 100 + rules.BoundCount;

    /// <summary>The finished context of a real node's label, with its lemmas.</summary>
    public Context Ask(ReadOnlySpan<int> label)
    {
        int id = Intern(label);
        if (byQuestion[id] is { } known)
        {
            return known;
        }

        Context context = byQuestion[id] = Start(new Context { Lemmas = guesses is null ? [] : null }, label);
        Saturate();

        // Once the lemmas have completed the node's label, it asks again.
        id = Intern(context.Label.Members);
        byQuestion[id] ??= context;
        return context;
    }

    /// <summary>The finished context of one set.</summary>
    public Context Of(int set)
    {
        Context context = ContextOf([set], isValue: false);
        if (unfinished.Count > 0)
        {
            Saturate();
        }

        return context;
    }

    /// <summary>
    /// Cores can be exponentially many. Past the allowance, what was proved stands and the rest is left to the search.
    /// The allowance then shrinks, so that a knowledge base that does not suit saturation soon stops paying for it.
    /// </summary>
    private void Saturate()
    {
        var crowds = new Crowds(rules, (core, isValue) => ContextOf(core.Members, isValue));
        do
        {
            while (unfinished.Count <= allowance && queue.TryPop(out Context? next))
            {
                Advance(next);
            }
        }
        while (queue.Count == 0
            && ((guesses is not null && Change(context => Inferences.Choose(context, guesses))) || Thin(crowds)));

        if (queue.Count > 0)
        {
            allowance /= 2;
            queue.Clear();
            unfinished.ForEach(context => context.Links.ForEach(link => link.IsUnsettled = true));
            unfinished.ForEach(context => context.IsUnsettled = true);
        }

        Finish();
    }

    private int Intern(ReadOnlySpan<int> sets, bool isValue = false)
    {
        key.Clear();
        key.Add(isValue ? -2 : -1);
        foreach (int set in sets)
        {
            key.Add(set);
        }

        int id = cores.Intern(CollectionsMarshal.AsSpan(key));
        if (id == byCore.Count)
        {
            byCore.Add(null);
            byQuestion.Add(null);
        }

        return id;
    }

    private Context Start(Context context, ReadOnlySpan<int> core, bool isValue = false)
    {
        budget.Spend();
        inferences.Start(context, core, isValue);
        unfinished.Add(context);
        Enqueue(context);
        return context;
    }

    private void Enqueue(Context context)
    {
        if (!context.IsQueued)
        {
            context.IsQueued = true;
            queue.Push(context);
        }
    }

    private void EnqueueDependents(Context context)
    {
        foreach (Context dependent in context.Dependents!)
        {
            Enqueue(dependent);
        }
    }

    private void Advance(Context context)
    {
        budget.Poll();
        context.IsQueued = false;
        int versionAtStart = context.Version;
        for (bool hasChanged = true; hasChanged;)
        {
            // A child's context is looked up only when nothing more can be told it, so that few are made in vain.
            int version = context.Version;
            inferences.Apply(context);
            if (context.HasClash && guesses?.TryBlame(context) == true)
            {
                inferences.StartAgain(context);
            }

            hasChanged = !context.HasClash && (context.Version != version || AttachChildren(context));
        }

        if (context.Version != versionAtStart)
        {
            EnqueueDependents(context);
        }
    }

    /// <summary>Gives each link that has grown the context of its new core. False if none had.</summary>
    private bool AttachChildren(Context parent)
    {
        bool found = false;
        foreach (Link link in parent.Links)
        {
            if (link.HasGrown)
            {
                Context child = ContextOf(link.Core.Members, link.IsValue);
                child.Dependents?.Add(parent);

                // What the old child had by a guess was not added to the core, and the new one may guess otherwise.
                link.EdgesSeen = guesses is not null && link.Child is not null ? 0 : link.EdgesSeen;
                (link.Child, link.HasGrown, link.ChildSeen, found) = (child, false, 0, true);
            }
        }

        return found;
    }

    private Context ContextOf(ReadOnlySpan<int> core, bool isValue)
    {
        int id = Intern(core, isValue);
        return byCore[id] ??= Start(new Context(), core, isValue);
    }

    private bool Thin(Crowds crowds)
    {
        for (int i = 0, count = rules.CountsPastOne ? unfinished.Count : 0; i < count; i++)
        {
            crowds.Probe(unfinished[i]);
        }

        return queue.Count > 0 || (rules.CountsPastOne
            && Change(context => crowds.TryRefute(context) || (guesses is not null && crowds.TryMerge(context))));
    }

    /// <summary>Tries a change in each context. False if it applied to none.</summary>
    private bool Change(Predicate<Context> tryChange)
    {
        for (int i = 0, count = unfinished.Count; i < count; i++)
        {
            if (!unfinished[i].HasClash && tryChange(unfinished[i]))
            {
                EnqueueDependents(unfinished[i]);
                Enqueue(unfinished[i]);
            }
        }

        return queue.Count > 0;
    }

    private void Finish()
    {
        var unsettled = new Stack<Context>();
        foreach (Context context in unfinished)
        {
            inferences.Judge(context);
        }

        foreach (Context context in unfinished.Where(context => context.IsUnsettled || !context.Links.TrueForAll(link => link.IsSettled)))
        {
            context.IsUnsettled = true;
            unsettled.Push(context);
        }

        while (unsettled.TryPop(out Context? context))
        {
            foreach (Context parent in context.Dependents!.Where(parent =>
                !parent.IsUnsettled && parent.Links.Exists(link => link.Child == context)))
            {
                parent.IsUnsettled = true;
                unsettled.Push(parent);
            }
        }

        unfinished.ForEach(context => (context.Dependents, context.Undecided) = (null, null));
        unfinished.Clear();
    }
}
