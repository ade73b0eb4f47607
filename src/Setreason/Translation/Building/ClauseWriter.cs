using System.Runtime.InteropServices;
using Setreason.Datatypes;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>Simplifies finished drafts, checks them, and adds them to the clause set.</summary>
internal sealed class ClauseWriter(ClauseSetBuilder builder)
{
    private const int ShortClause = 16;

    private readonly HashSet<SetLiteral> scratch = [];
    private readonly List<int> used = [];
    private Func<SetTerm, SetTerm>? renumber;

    public void Write(ClauseDraft draft)
    {
        SubstituteInequalities(draft);
        if (IsTautology(draft) || (draft.Variables.Contains(Sort.Value) && !SettleLoneValues(draft)))
        {
            return;
        }

        if (MayHaveIndependentParts(draft))
        {
            SplitIndependentParts(draft);
        }

        Add(draft);
    }

    //  ∀z (z ≠ t ∨ φ)  ⇒  φ[z/t]
    private static void SubstituteInequalities(ClauseDraft draft)
    {
        int index;
        while ((index = draft.Literals.FindIndex(literal => literal is { IsEquality: true, IsPositive: false, IsGround: false })) >= 0)
        {
            (_, SetTerm first, SetTerm second, _) = draft.Literals[index];
            (SetTerm variable, SetTerm other) = second.IsVariable ? (second, first) : (first, second);
            draft.Literals.RemoveAt(index);
            draft.Rename(term => term == variable ? other : term);
        }
    }

    /// <summary>Also drops repeated literals.</summary>
    private bool IsTautology(ClauseDraft draft)
    {
        HashSet<SetLiteral> seen = draft.Literals.Count <= ShortClause ? scratch : [];
        seen.Clear();
        Span<SetLiteral> literals = CollectionsMarshal.AsSpan(draft.Literals);
        foreach (SetLiteral literal in literals)
        {
            if (seen.Contains(!literal) || (literal is { IsEquality: true, IsPositive: true } && literal.First == literal.Second))
            {
                return true;
            }

            literals[seen.Count] = literal;
            seen.Add(literal);
        }

        CollectionsMarshal.SetCount(draft.Literals, seen.Count);
        return false;
    }

    /// <summary>Decides the literals of a variable that only fixed ranges speak of. False if they make the clause true.</summary>
    private bool SettleLoneValues(ClauseDraft draft)
    {
        for (int index = 0; index < draft.Variables.Length && draft.Calls.IsEmpty; index++)
        {
            if (draft.Variables[index] != Sort.Value)
            {
                continue;
            }

            var variable = SetTerm.Variable(index);
            if (draft.Literals.Exists(literal => literal.Mentions(variable) && !IsRange(literal)))
            {
                continue;
            }

            ValueSet counterexamples = ValueSet.All;
            foreach (SetLiteral literal in draft.Literals.Where(literal => literal.Mentions(variable)))
            {
                ValueSet values = builder.Sets[literal.Set].Values!;
                counterexamples = counterexamples.Intersect(literal.IsPositive ? values.Complement() : values);
            }

            if (counterexamples.IsEmpty)
            {
                return false;
            }

            draft.Literals.RemoveAll(literal => literal.Mentions(variable));
        }

        return true;
    }

    private static bool MayHaveIndependentParts(ClauseDraft draft) => draft.Variables.Length >= 2 && draft.Calls.IsEmpty
        && (draft.Variables.Length > 2 || !draft.Literals.Exists(literal => literal.Mentions(Claim.X) && literal.Mentions(Claim.Y)));

    //  ∀x∀y (φ(x) ∨ ψ(y))  ⇒  ∀x (φ(x) ∨ F),  ∀y (¬F ∨ ψ(y))
    // The parts then cost their sum and not their product, which keeps the universal role and products implicit.
    private void SplitIndependentParts(ClauseDraft draft)
    {
        int[] partOf = [.. Enumerable.Range(0, draft.Variables.Length)];
        foreach (SetLiteral literal in draft.Literals.Where(literal => literal.First.IsVariable && literal.Second.IsVariable))
        {
            partOf.AsSpan().Replace(partOf[literal.Second.Index], partOf[literal.First.Index]);
        }

        SetLiteral[][] parts =
        [
            .. draft.Literals.Where(literal => !literal.IsGround)
                .GroupBy(literal => partOf[(literal.First.IsVariable ? literal.First : literal.Second).Index], (_, part) => part.ToArray())
                .OrderByDescending(Concludes),
        ];
        foreach (SetLiteral[] part in parts.Skip(1))
        {
            var flag = SetLiteral.Member(builder.NewSet(SetKind.Concept), builder.Anchor);
            SetLiteral stillNeeded = Concludes(part) ? flag : !flag;
            Add(new ClauseDraft(draft.Variables) { IsTrusted = draft.IsTrusted }.With([.. part, !stillNeeded]));
            draft.Literals.RemoveAll(part.Contains);
            draft.Literals.Add(stillNeeded);
        }
    }

    private bool Concludes(SetLiteral[] part) => part.Any(literal => literal.IsPositive && !IsRange(literal));

    private void Add(ClauseDraft draft)
    {
        used.Clear();
        draft.Rename(renumber ??= Renumber);
        Span<Sort> sorts = used.Count <= ShortClause ? stackalloc Sort[used.Count] : new Sort[used.Count];
        for (int variable = 0; variable < used.Count; variable++)
        {
            sorts[variable] = draft.Variables[used[variable]];
        }

        bool[] isBound = new bool[sorts.Length];
        foreach (SetLiteral literal in draft.Literals)
        {
            if (!literal.IsPositive && !IsRange(literal) && literal.Set != builder.NamedSet)
            {
                Bind(isBound, literal.First, literal.Second);
            }
        }

        var clause = new Clause(
            Claim.Shared(sorts), [.. draft.Literals], draft.Calls.IsEmpty ? [] : OrderCalls(draft.Calls, isBound), builder.Origin);
        if (builder.IsForest && !draft.IsTrusted)
        {
            builder.HasNominals |= ForestShape.Check(builder, clause);
        }

        for (int variable = 0; variable < sorts.Length; variable++)
        {
            builder.RangesOverAllValues |= !isBound[variable] && sorts[variable] == Sort.Value;
            builder.RangesOverAllIndividuals |= !isBound[variable] && sorts[variable] == Sort.Individual;
        }

        builder.Clauses.Add(clause);
    }

    /// <summary>Numbers the variables that are still in use from 0.</summary>
    private SetTerm Renumber(SetTerm term)
    {
        if (term.IsVariable && !used.Contains(term.Index))
        {
            used.Add(term.Index);
        }

        return term.IsVariable ? SetTerm.Variable(used.IndexOf(term.Index)) : term;
    }

    private static ImmutableArray<BuiltInCall> OrderCalls(ImmutableArray<BuiltInCall> calls, bool[] isBound)
    {
        List<BuiltInCall> waiting = [.. calls], ordered = [];
        while (waiting.Count > 0)
        {
            bool[] Known(BuiltInCall call) => [.. call.Arguments.Select(term => !term.IsVariable || isBound[term.Index])];
            BuiltInCall next = waiting.Find(call => !Known(call).Contains(false))
                ?? waiting.Find(call => call.IsPositive && call.BuiltIn.CanEvaluate(Known(call)))
                ?? throw new UntranslatableException(
                    $"an argument of the built-in '{Model.Iris.ShortName(waiting[0].BuiltIn.Iri)}' "
                    + "is neither bound by the body nor computable");
            Bind(isBound, next.Arguments.AsSpan());
            waiting.Remove(next);
            ordered.Add(next);
        }

        return [.. ordered];
    }

    private static void Bind(bool[] isBound, params ReadOnlySpan<SetTerm> terms)
    {
        foreach (SetTerm term in terms)
        {
            if (term.IsVariable)
            {
                isBound[term.Index] = true;
            }
        }
    }

    private bool IsRange(SetLiteral literal) => !literal.IsEquality && builder.Sets[literal.Set].Kind == SetKind.Range;
}
