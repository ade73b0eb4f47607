using Setreason.Model;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>A conjunction as conditions on slots: what to match on a branch, and what would refute a match.</summary>
internal sealed class Plan
{
    private readonly Session session;
    private readonly ConditionCompiler compiler;

    private Plan(Session session, Slots slots, ImmutableArray<AtomParts> atoms, ImmutableDictionary<int, int> choice)
    {
        session.Cancellation.ThrowIfCancellationRequested();
        this.session = session;
        compiler = new ConditionCompiler(session, slots);
        Choice = [.. choice];
        Construct Chosen(Construct term) =>
            term is IVariable && choice.TryGetValue(slots.SlotOf(term), out int name) ? slots.NamesFor(term)[name] : term;
        Parts(atoms.Select(atom => atom.Replace(Chosen))).ForEach(Add);
    }

    /// <summary>The slots in predicate position that this plan fixes, each with the number of its name.</summary>
    public KeyValuePair<int, int>[] Choice { get; }

    /// <summary>What an answer meets in every model, and so in the one at hand.</summary>
    public List<Condition> Necessary { get; } = [];

    /// <summary>Single literals that are certain just when their part of the query is.</summary>
    public List<Condition> Exact { get; } = [];

    /// <summary>For each other part, assumptions that make it false.</summary>
    public List<Condition> Doubts { get; } = [];

    /// <summary>False once it has defined a set, since the definition may mention the constants.</summary>
    public bool SuitsAnyConstants { get; private set; } = true;

    public static IEnumerable<Plan> AllFor(Session session, Slots slots, Conjunction conjunction)
    {
        // Clauses have no variables for sets, so those that stand beside an existential variable are tried name by name.
        IEnumerable<ImmutableDictionary<int, int>> choices = [ImmutableDictionary<int, int>.Empty];
        foreach (Construct variable in conjunction.Atoms.Where(HasExistential).Select(atom => atom.Predicate).OfType<Construct>()
            .Where(term => term is IVariable).Distinct())
        {
            choices = choices.SelectMany(choice => slots.NamesFor(variable).Select((_, name) => choice.Add(slots.SlotOf(variable), name)));
        }

        return choices.Select(choice => new Plan(session, slots, conjunction.Atoms, choice));
    }

    private void Add(ImmutableArray<AtomParts> part)
    {
        if (part is [AtomParts atom] && !HasExistential(atom) && (atom.Predicate is IVariable || Reading(atom) is not null))
        {
            AddExact(compiler.Compile(atom, named => Reading(named) is { } literal ? [literal] : Define([named], out _)));
            return;
        }

        SetLiteral[] sets = Define(part, out bool isExact);
        if (isExact)
        {
            AddExact(new Condition(sets));
            return;
        }

        Necessary.AddRange(sets.Select(literal => new Condition(literal)));
        session.Assumptions.Begin();
        Doubts.Add(new Condition(HasExistential(part[0]) ? Refute(part) : session.Assumptions.Of(!compiler.ClaimOf(part[0]))));
    }

    private void AddExact(Condition condition)
    {
        Necessary.Add(condition);
        Exact.Add(condition);
    }

    private SetLiteral? Reading(AtomParts atom) => session.Assumptions.Reading(compiler.ClaimOf(atom));

    private SetLiteral[] Define(ImmutableArray<AtomParts> part, out bool isExact)
    {
        SuitsAnyConstants = false;
        return
        [
            .. session.QueryClauses.Define(part, out isExact)
                .Select(set => SetLiteral.Pair(set.Set, compiler.TermOf(set.Arguments[0]), compiler.TermOf(set.Arguments[^1]))),
        ];
    }

    private SetLiteral[] Refute(ImmutableArray<AtomParts> part) =>
    [
        .. session.QueryClauses.Refute(part)
            .Select(selector =>
                SetLiteral.Member(selector.Set, selector.Term is { } term ? compiler.TermOf(term) : session.Theory.Builder.Anchor)),
    ];

    private static bool HasExistential(AtomParts atom) => RollUp.IsExistential(atom.First) || RollUp.IsExistential(atom.Second);

    /// <summary>The smallest groups of atoms that share no existential variable.</summary>
    private static List<ImmutableArray<AtomParts>> Parts(IEnumerable<AtomParts> atoms)
    {
        List<ImmutableArray<AtomParts>> parts = [];
        foreach (AtomParts atom in atoms.Distinct())
        {
            parts.Add(HasExistential(atom) ? [.. TakeLinked(parts, atom), atom] : [atom]);
        }

        return parts;
    }

    private static AtomParts[] TakeLinked(List<ImmutableArray<AtomParts>> parts, AtomParts atom)
    {
        Construct[] own = [.. atom.Arguments.Where(RollUp.IsExistential)];
        bool IsLinked(ImmutableArray<AtomParts> part) => part.Any(other => other.Arguments.Intersect(own).Any());
        AtomParts[] linked = [.. parts.Where(IsLinked).SelectMany(part => part)];
        parts.RemoveAll(IsLinked);
        return linked;
    }
}
