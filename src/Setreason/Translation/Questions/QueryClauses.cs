using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Adds to a theory the clauses for a part of a query: a compound atom, or atoms that existential variables tie together.
/// </summary>
internal sealed class QueryClauses(Theory theory)
{
    private readonly Dictionary<Rule, int> answerSets = [];
    private readonly Dictionary<Rule, int[]> selectorSets = [];

    private ClauseSetBuilder Builder => theory.Builder;

    /// <summary>
    /// Sets that every answer belongs to, each with the variables that are its arguments.
    /// If there is one and it is exact, a tuple is a certain answer just when it is a certain member.
    /// </summary>
    public List<(int Set, Construct[] Arguments)> Define(ImmutableArray<AtomParts> atoms, out bool isExact)
    {
        Construct[] variables = [.. Attachments(atoms).Where(term => term is IVariable).Distinct().OrderBy(VariableScope.SortOf)];
        bool hasExistentials = atoms.Any(atom => atom.Arguments.Any(RollUp.IsExistential));
        if (Builder.IsForest && hasExistentials)
        {
            var ends = atoms.SelectMany(atom =>
                atom.Arguments.Where(term => term is IndividualVariable { IsExistential: false }), (atom, term) => (atom, term)).ToArray();
            isExact = ends.Length == 1 && variables.Length == 1;
            return [.. ends.Select(end => AnswerSet([new(RollUp.From(atoms, end.atom, Loosely), true, end.term, end.term)], [end.term]))];
        }

        // Witnesses serve one candidate at a time, where defining the set would give every individual successors.
        var scope = new VariableScope(Builder.Elements);
        if ((!Builder.IsForest || atoms[0].Predicate is Role { HasPath: true }) && !hasExistentials
            && theory.Semantics.NeedsSuccessors(!scope.ClaimOf(atoms[0].ToAtom())))
        {
            isExact = false;
            return [];
        }

        isExact = variables is [_] or [IndividualTerm, _];
        return isExact ? [AnswerSet(atoms, variables)] : [.. variables.Select(variable => AnswerSet(atoms, [variable]))];
    }

    /// <summary>Sets such that putting each term in its own makes the atoms fail, whatever the existential variables are.</summary>
    public List<(int Set, Construct? Term)> Refute(ImmutableArray<AtomParts> atoms)
    {
        Construct[] terms = [.. Attachments(atoms).Distinct()];
        Construct[] stand = [.. terms.Select((term, index) =>
            term is ValueTerm ? new ValueVariable($"{index}") : (Construct)new IndividualVariable($"{index}"))];
        atoms = [.. atoms.Select(atom => atom.Replace(term => Array.IndexOf(terms, term) is int index and >= 0 ? stand[index] : term))];
        var key = new Rule([.. atoms.Select(atom => atom.ToAtom())], []);
        if (!selectorSets.TryGetValue(key, out int[]? sets))
        {
            Construct[] selected = stand.Any(term => term is IndividualTerm) ? stand : [.. stand, new IndividualVariable("anchor")];
            Dictionary<Construct, Construct> selectors =
                selected.ToDictionary(term => term, term => Builder.NewMarker(VariableScope.SortOf(term)));
            if (Builder.IsForest && atoms.Any(atom => atom.First is IndividualTerm))
            {
                Construct root = selected.First(term => term is IndividualTerm);
                Concept match = RollUp.From(
                    atoms, atoms.Cast<AtomParts?>().FirstOrDefault(atom => atom!.Value.Arguments.Contains(root)), term => selectors[term]);
                Forbid([new(selectors[root], true, root, root), new(match, true, root, root)], null, []);
            }
            else
            {
                Forbid([.. atoms, .. selected.Select(term => new AtomParts(selectors[term], true, term, term))], null, []);
            }

            selectorSets[key] = sets = [.. selected.Select(term => Builder.SetOf(selectors[term]))];
        }

        return [.. sets.Select((set, index) => (set, terms.ElementAtOrDefault(index)))];
    }

    /// <summary>A variable is read as anything at all, which can only widen the set.</summary>
    private static Construct Loosely(Construct term) => term switch
    {
        IndividualVariable => Concept.Top,
        ValueVariable => DataRange.Top,
        Literal literal => DataRange.OneOf(literal),
        _ => Concept.OneOf((IndividualTerm)term),
    };

    private static IEnumerable<Construct> Attachments(ImmutableArray<AtomParts> atoms) =>
        atoms.SelectMany(atom => atom.Arguments).Where(term => !RollUp.IsExistential(term));

    private (int Set, Construct[] Arguments) AnswerSet(ImmutableArray<AtomParts> atoms, Construct[] arguments)
    {
        var key = new Rule(
            [.. atoms.Select(atom => atom.ToAtom())], [.. arguments.Select(term => new AtomParts(null, true, term, term).ToAtom())]);
        if (!answerSets.TryGetValue(key, out int set))
        {
            set = Builder.NewSet(arguments switch
            {
                [IndividualTerm] => SetKind.Concept,
                [ValueTerm] => SetKind.Datatype,
                [_, ValueTerm] => SetKind.DataRole,
                _ => SetKind.Role,
            });
            Forbid(atoms, set, arguments);
            answerSets[key] = set;
        }

        return (set, arguments);
    }

    /// <summary>The atoms never hold together, unless the arguments are in the set or have no names.</summary>
    private void Forbid(ImmutableArray<AtomParts> atoms, int? set, Construct[] arguments)
    {
        var scope = new VariableScope(Builder.Elements);
        Claim[] claims = [.. atoms.Select(atom => !scope.ClaimOf(atom.ToAtom()))];
        var draft = new ClauseDraft(scope.Sorts);
        if (set is int answers)
        {
            draft.Literals.Add(SetLiteral.Pair(answers, scope.TermOf(arguments[0]), scope.TermOf(arguments[^1])));
            draft.Literals.AddRange(
                arguments.OfType<IndividualTerm>().Select(term => !SetLiteral.Member(Builder.RequireNamedSet(), scope.TermOf(term))));
        }

        theory.Clausifier.Add(draft, claims);
    }
}
