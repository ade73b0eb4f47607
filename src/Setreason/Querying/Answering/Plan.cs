using Setreason.Model;
using Setreason.Sets;
using static Setreason.Querying.QueryShape;

namespace Setreason.Querying;

/// <summary>A conjunction as conditions on slots: what to match on a branch, and what would refute a match.</summary>
internal sealed class Plan
{
    private readonly Session session;
    private readonly ConditionCompiler compiler;

    /// <summary>Clauses have no variables for sets, so no atom may have both a variable predicate and an existential argument.</summary>
    public Plan(Session session, Slots slots, ImmutableArray<AtomParts> atoms)
    {
        session.Cancellation.ThrowIfCancellationRequested();
        this.session = session;
        compiler = new ConditionCompiler(session, slots);
        Parts(atoms).ForEach(Add);
    }

    /// <summary>What an answer meets in every model, and so in the one at hand.</summary>
    public List<Condition> Necessary { get; } = [];

    /// <summary>Single literals that are certain just when their part of the query is.</summary>
    public List<Condition> Exact { get; } = [];

    /// <summary>For each other part, assumptions that make it false.</summary>
    public List<Condition> Doubts { get; } = [];

    /// <summary>False once it has defined a set, since the definition may mention the constants.</summary>
    public bool SuitsAnyConstants { get; private set; } = true;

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
        Construct[] own = [.. atom.Arguments.Where(IsExistential)];
        bool IsLinked(ImmutableArray<AtomParts> part) => part.Any(other => other.Arguments.Intersect(own).Any());
        AtomParts[] linked = [.. parts.Where(IsLinked).SelectMany(part => part)];
        parts.RemoveAll(IsLinked);
        return linked;
    }
}
