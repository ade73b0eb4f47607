using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Turns a disjunction of claims into clauses. A subterm is written in place where that keeps the clauses few and
/// short, and otherwise gets a set of its own, defined only in the direction in which it is used.
/// </summary>
internal sealed class Clausifier
{
    // Each time that a conjunction is multiplied out, the rest of the clause is copied.
    private const int MaxDistributions = 2;
    private const int MaxCopiedLiterals = 8;

    private readonly ClauseSetBuilder builder;
    private readonly Semantics semantics;
    private readonly ClauseWriter writer;
    private readonly Cardinalities cardinalities;
    private readonly Closures closures;
    private readonly PathPairs pairs;
    private readonly Dictionary<(Construct? Term, bool IsPositive, bool IsGuard), int> definitions = [];
    private readonly Stack<Claim> pending = new();
    private HashSet<Claim> seen = [];

    public Clausifier(ClauseSetBuilder builder, Semantics semantics, RoleBox? roles)
    {
        this.builder = builder;
        this.semantics = semantics;
        writer = new ClauseWriter(builder);
        cardinalities = new Cardinalities(builder, semantics, this);
        Paths = roles is null ? null : new RolePaths(builder, semantics, this, roles);
        closures = new Closures(builder, this);
        pairs = new PathPairs(builder, this);
    }

    /// <summary>Set where role chains are compiled away, and not kept as clauses.</summary>
    public RolePaths? Paths { get; }

    /// <summary>Adds clauses that say: a literal of the draft holds, or one of the claims does.</summary>
    /// <param name="draft">It is used up.</param>
    /// <param name="claims">The other disjuncts.</param>
    /// <param name="witnesses">Given only if the clause applies to one tuple at most, so that constants can be its successors.</param>
    public void Add(ClauseDraft draft, ReadOnlySpan<Claim> claims, Witnesses? witnesses = null) =>
        Add(draft, claims, witnesses, MaxDistributions);

    /// <summary>A positive literal that implies the claim.</summary>
    public SetLiteral Guard(Claim claim, Witnesses? witnesses = null)
    {
        Claim inner = claim;
        Meaning meaning = semantics.Unwrap(ref inner);
        return inner.IsAboutPair != claim.IsAboutPair ? Define(claim, isGuard: true, witnesses)
            : meaning is Meaning.Plain { Literal: { IsPositive: true, IsEquality: false } literal } ? literal
            : Define(inner, isGuard: true, witnesses);
    }

    private void Add(ClauseDraft draft, ReadOnlySpan<Claim> claims, Witnesses? witnesses, int distributions)
    {
        builder.Settings.Limits.CheckStack();
        var compound = new List<(Claim Claim, Meaning Meaning)>();
        if (!Flatten(draft, claims, compound) || (witnesses is null && compound.Count > 0 && !InlineOneQuantifier(draft, compound)))
        {
            return;
        }

        if (draft is { Literals: [], Calls: [] } && compound is [({ First.IsVariable: true }, Meaning.AtMost everywhere)])
        {
            cardinalities.Limit(null, everywhere);
            return;
        }

        int distributed = distributions > 0 && draft.Literals.Count + compound.Count <= MaxCopiedLiterals
            ? compound.FindLastIndex(entry => entry.Meaning is Meaning.All)
            : -1;
        for (int i = 0; i < compound.Count; i++)
        {
            if (i == distributed)
            {
                continue;
            }

            Claim claim = compound[i].Claim;
            bool isGuard = witnesses is not null || claim.IsGround || semantics.Concludes(claim);
            SetLiteral name = Define(claim, isGuard, witnesses);
            draft.Literals.Add(isGuard ? name : !name);
        }

        if (distributed < 0)
        {
            pairs.DefineFor(draft);
            Paths?.CheckReadsOfCompositeRoles(draft);
            writer.Write(draft);
            return;
        }

        foreach (Claim part in semantics.Conjuncts(compound[distributed].Claim))
        {
            Add(draft.With(), [part], witnesses, distributions - 1);
        }
    }

    /// <summary>Sorts disjuncts into literals and the rest. False if one of them is plainly true.</summary>
    private bool Flatten(ClauseDraft draft, ReadOnlySpan<Claim> claims, List<(Claim, Meaning)> compound)
    {
        pending.Clear();
        Semantics.PushAll(pending, claims);
        seen = seen.Count > MaxCopiedLiterals ? [] : seen;
        seen.Clear();
        while (pending.TryPop(out Claim claim))
        {
            switch (seen.Add(claim) ? semantics.Unwrap(ref claim) : Meaning.False)
            {
                case Meaning.Plain plain:
                    draft.Literals.Add(plain.Literal);
                    break;
                case Meaning.Linked linked:
                    draft.Literals.Add(pairs.Deny(linked.Path, claim));
                    break;
                case Meaning.Any any:
                    Semantics.PushAll(pending, any.Options);
                    break;
                case Meaning.All { Parts: [] }:
                    return false;
                case Meaning other:
                    compound.Add((claim, other));
                    break;
            }
        }

        return true;
    }

    //  φ(x) ∨ x ∈ ∀R.C  ⇒  ∀y (φ(x) ∨ ¬R(x,y) ∨ C(y))
    // Only one, so that a clause joins an element with one neighbour, and never with the product of several.
    private bool InlineOneQuantifier(ClauseDraft draft, List<(Claim Claim, Meaning Meaning)> compound)
    {
        bool CanInline((Claim Claim, Meaning Meaning) entry) =>
            entry is ({ First.IsVariable: true }, Meaning.Every { Role: not RoleClosure } every) && Paths?.IsComposite(every.Role) != true;

        int index = compound.FindIndex(entry => CanInline(entry) && semantics.Concludes(entry.Claim));
        index = index >= 0 ? index : compound.FindIndex(CanInline);
        if (index < 0 || draft.Variables.Length != 1)
        {
            return true;
        }

        var (role, filler) = (Meaning.Every)compound[index].Meaning;
        compound.RemoveAt(index);
        SetTerm successor = draft.NewVariable(filler.Sorts[0]);
        return Flatten(draft, [!Claim.That(role, Claim.X, successor), filler.At(successor)], compound);
    }

    /// <summary>A literal of a new set Q. For a guard, Q implies the claim. Otherwise, the claim's failure implies Q.</summary>
    private SetLiteral Define(Claim claim, bool isGuard, Witnesses? witnesses)
    {
        builder.Settings.Limits.CheckStack();
        Claim generic = claim.Generic;
        Meaning meaning = semantics.Unfold(generic);
        if (witnesses is not null && (meaning is Meaning.Every or Meaning.AtMost || !semantics.NeedsSuccessors(claim)))
        {
            witnesses = null;
        }

        // A definition with witnesses is good for one use only.
        if (witnesses is not null || !definitions.TryGetValue((claim.Term, claim.IsPositive, isGuard), out int set))
        {
            set = DefineAnew(generic, meaning, isGuard, witnesses);
            if (witnesses is null)
            {
                definitions[(claim.Term, claim.IsPositive, isGuard)] = set;
            }
        }

        return SetLiteral.Pair(set, claim.First, claim.Second);
    }

    private int DefineAnew(Claim claim, Meaning meaning, bool isGuard, Witnesses? witnesses)
    {
        if (meaning is Meaning.Every every && Paths?.IsComposite(every.Role) == true)
        {
            return isGuard ? Paths.GuardOf(every) : Paths.ViolatorsOf(every);
        }

        if (meaning is Meaning.Every(RoleClosure repeated, Claim kept))
        {
            return isGuard ? closures.GuardOf(repeated, kept) : closures.ViolatorsOf(repeated, kept);
        }

        if (meaning is Meaning.AtLeast(_, RoleClosure followed, Claim sought))
        {
            return closures.Pursue(followed, sought);
        }

        int set = builder.NewSet(claim.Term is null ? SetKind.Role : ClauseSetBuilder.KindOf(claim.Term));
        switch (meaning)
        {
            case Meaning.AtLeast atLeast:
                cardinalities.Require(set, atLeast, witnesses);
                break;
            case Meaning.AtMost atMost:
                cardinalities.Limit(set, atMost);
                break;
            default:
                Add(new ClauseDraft(claim.Sorts).With(new SetLiteral(set, claim.First, claim.Second, !isGuard)), [claim], witnesses);
                break;
        }

        return set;
    }
}
