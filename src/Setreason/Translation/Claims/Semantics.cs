using Setreason.Datatypes;
using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>The meaning of each constructor of terms, as Table 1 of the first paper gives it.</summary>
internal sealed class Semantics(ClauseSetBuilder builder, DataRanges ranges)
{
    private readonly Dictionary<Construct, Concept> denials = [];
    private readonly Dictionary<DataRange, int> setOfRange = [];
    private readonly Dictionary<(Construct?, bool), bool> concludes = [];
    private readonly Dictionary<(Construct?, bool), bool> needsSuccessors = [];

    /// <summary>From now on, being outside the name means being in the other concept.</summary>
    public void DenyThrough(ConceptName name, Concept denial) => denials[name] = denial;

    public Meaning Unfold(Claim claim)
    {
        (Construct? term, bool isPositive, SetTerm x, SetTerm y) = claim;
        return term switch
        {
            null => new Meaning.Plain(new SetLiteral(SetLiteral.Equality, x, y, isPositive)),
            DataRange range when ranges.ValuesOf(range) is { } values => Fixed(claim, range, values),
            Datatype name when ranges.DefinitionOf(name) is { } definition => Both(claim, Claim.That(definition, x)),
            IEntity when term == Concept.Top || term == Role.Top || term == DataRole.Top => Both(claim),
            IEntity when term == Concept.Bottom || term == Role.Bottom || term == DataRole.Bottom => Either(claim),
            ConceptName when !isPositive && denials.TryGetValue(term, out Concept? denial) => new Meaning.All([Claim.That(denial, x)]),
            IEntity => new Meaning.Plain(new SetLiteral(isPositive ? builder.StatedSetOf(term) : builder.SetOf(term), x, y, isPositive)),

            ConceptComplement or RoleComplement or DataRoleComplement or DataRangeComplement =>
                Both(claim, !Claim.That(term.Parts[0], x, y)),
            ConceptIntersection or RoleIntersection or DataRoleIntersection or DataRangeIntersection =>
                Both(claim, OfOperands(claim)),
            ConceptUnion or RoleUnion or DataRoleUnion or DataRangeUnion =>
                Either(claim, OfOperands(claim)),

            InverseRole inverse => Both(claim, Claim.That(inverse.Operand, y, x)),
            RestrictedRole or RestrictedDataRole =>
                Both(claim, Claim.That(term.Parts[0], x), Claim.That(term.Parts[1], x, y), Claim.That(term.Parts[2], y)),
            IdentityRole identity => Both(claim, Claim.Equal(x, y), Claim.That(identity.Concept, x)),
            ProductRole product => Both(claim, Claim.That(product.Domain, x), Claim.That(product.Range, y)),
            RoleComposition or RoleClosure => Linked(claim, (Role)term),

            Nominal nominal => Either(claim, Equalities(x, nominal)),
            SelfRestriction self => Both(claim, Claim.That(self.Role, x, x)),
            ValueRestriction value when value.Role.HasPath || (!isPositive && builder.IsForest) =>
                AtLeast(claim, 1, value.Role, Filler(Concept.OneOf(value.Filler))),
            ValueRestriction or DataValueRestriction => Both(claim, Claim.That(term.Parts[0], x, builder.Elements.Of(term.Parts[1]))),
            SomeRestriction or DataSomeRestriction => AtLeast(claim, 1, term.Parts[0], Filler(term.Parts[1])),
            OnlyRestriction or DataOnlyRestriction => AtLeast(!claim, 1, term.Parts[0], !Filler(term.Parts[1])),
            CardinalityRestriction bound => Counted(claim, bound.Kind, bound.Count),
            DataCardinalityRestriction bound => Counted(claim, bound.Kind, bound.Count),
            _ => throw new UntranslatableException($"{term} is a variable, and stands for no set"),
        };
    }

    /// <summary>Unfolds until the meaning is more than a wrapper round one other claim, and moves the claim there.</summary>
    public Meaning Unwrap(ref Claim claim)
    {
        while (true)
        {
            Meaning meaning = Unfold(claim);
            if ((meaning as Meaning.Any)?.Options is not [_] && (meaning as Meaning.All)?.Parts is not [_])
            {
                return meaning;
            }

            claim = meaning is Meaning.Any any ? any.Options[0] : ((Meaning.All)meaning).Parts[0];
        }
    }

    /// <summary>The claims that together say the same, none of them a conjunction or a wrapper.</summary>
    public List<Claim> Conjuncts(Claim conjunction)
    {
        if (Unwrap(ref conjunction) is not Meaning.All)
        {
            return [conjunction];
        }

        var conjuncts = new List<Claim>();
        var pending = new Stack<Claim>([conjunction]);
        var seen = new HashSet<Claim>();
        while (pending.TryPop(out Claim claim))
        {
            if ((seen.Add(claim) ? Unwrap(ref claim) : Meaning.True) is Meaning.All all)
            {
                PushAll(pending, all.Parts);
            }
            else
            {
                conjuncts.Add(claim);
            }
        }

        return conjuncts;
    }

    public static void PushAll(Stack<Claim> pending, ReadOnlySpan<Claim> claims)
    {
        for (int i = claims.Length - 1; i >= 0; i--)
        {
            pending.Push(claims[i]);
        }
    }

    /// <summary>The set of a range that depends on no open datatype.</summary>
    public int? RangeSet(DataRange range)
    {
        if (!setOfRange.TryGetValue(range, out int set))
        {
            if (ranges.ValuesOf(range) is not { } values)
            {
                return null;
            }

            setOfRange[range] = set = builder.NewRange(range, values);
        }

        return set;
    }

    /// <summary>Whether making the claim true may take adding facts. If not, it only forbids some.</summary>
    public bool Concludes(Claim claim) => Memoize(concludes, claim, static (self, claim, meaning) => self.Concludes(claim, meaning));

    /// <summary>Whether making the claim true may take individuals or values that have no name.</summary>
    public bool NeedsSuccessors(Claim claim) =>
        Memoize(needsSuccessors, claim, static (self, claim, meaning) => self.NeedsSuccessors(claim, meaning));

    private bool Concludes(Claim claim, Meaning meaning) => meaning switch
    {
        Meaning.Plain plain => plain.Literal.IsPositive || IsFixedRange(claim),
        Meaning.Linked => claim.IsPositive,
        Meaning.Any any => any.Options.Length == 0 ? claim.Term is DataRange : any.Options.Any(Concludes),
        Meaning.All all => all.Parts.Any(Concludes),
        Meaning.Every every =>
            Concludes(!Claim.That(every.Role, Claim.X, Claim.Y)) || (!IsFixedRange(every.Filler) && Concludes(every.Filler)),
        _ => true,
    };

    private bool NeedsSuccessors(Claim claim, Meaning meaning) => meaning switch
    {
        Meaning.Plain => false,
        Meaning.Linked => claim.IsPositive,
        Meaning.Any any => any.Options.Any(NeedsSuccessors),
        Meaning.All all => all.Parts.Any(NeedsSuccessors),
        Meaning.Every every => NeedsSuccessors(!Claim.That(every.Role, Claim.X, Claim.Y)) || NeedsSuccessors(every.Filler),
        Meaning.AtMost bound => NeedsSuccessors(!Claim.That(bound.Role, Claim.X, Claim.Y)) || NeedsSuccessors(!bound.Filler),
        _ => true,
    };

    private bool Memoize(Dictionary<(Construct?, bool), bool> known, Claim claim, Func<Semantics, Claim, Meaning, bool> decide)
    {
        if (!known.TryGetValue((claim.Term, claim.IsPositive), out bool result))
        {
            builder.Settings.Limits.CheckStack();
            known[(claim.Term, claim.IsPositive)] = result = decide(this, claim, Unfold(claim.Generic));
        }

        return result;
    }

    private bool IsFixedRange(Claim claim) => claim.Term is DataRange range && ranges.ValuesOf(range) is not null;

    private Meaning Fixed(Claim claim, DataRange range, ValueSet values) =>
        range == DataRange.Top ? Both(claim)
        : values.IsEmpty ? Either(claim)
        : new Meaning.Plain(SetLiteral.Member(RangeSet(range)!.Value, claim.First) with { IsPositive = claim.IsPositive });

    /// <summary>A path to or from a constant is a restriction of its other end.</summary>
    private Meaning Linked(Claim claim, Role path)
    {
        IndividualTerm? ConstantAt(SetTerm end) => end.IsVariable ? null : builder.Elements[end.Index].Term as IndividualTerm;
        return ConstantAt(claim.Second) is { } last ? Both(claim, Claim.That(path.Value(last), claim.First))
            : ConstantAt(claim.First) is { } first ? Both(claim, Claim.That(path.Inverse().Value(first), claim.Second))
            : new Meaning.Linked(path);
    }

    private Meaning Counted(Claim claim, CardinalityKind kind, int count)
    {
        (Construct role, Construct filler) = (claim.Term!.Parts[0], claim.Term.Parts[1]);
        if (role is Role { HasPath: true } && count > (kind == CardinalityKind.AtLeast ? 1 : 0))
        {
            string form = kind == CardinalityKind.AtLeast ? "Min" : kind == CardinalityKind.AtMost ? "Max" : "Exact";
            throw new UntranslatableException($"'{role}' is a path, so it cannot be counted by Object{form}Cardinality");
        }

        Claim Side(CardinalityKind side) => Claim.That(
            role is Role objects
                ? new CardinalityRestriction(side, count, objects, (Concept)filler)
                : new DataCardinalityRestriction(side, count, (DataRole)role, (DataRange)filler),
            claim.First);
        return kind switch
        {
            CardinalityKind.AtLeast => AtLeast(claim, count, role, Filler(filler)),
            CardinalityKind.AtMost => AtLeast(!claim, count + 1L, role, Filler(filler)),
            _ => Both(claim, Side(CardinalityKind.AtLeast), Side(CardinalityKind.AtMost)),
        };
    }

    /// <summary>≥n R.F with the sign of the claim.</summary>
    private Meaning AtLeast(Claim claim, long count, Construct role, Claim filler)
    {
        if (count == 0)
        {
            return Both(claim);
        }

        if (filler.Term is DataRange range && ranges.ValuesOf(range) is { } values
            && (filler.IsPositive ? values : values.Complement()).CountUpTo(count) < count)
        {
            return Either(claim);
        }

        if (role is Role { HasPath: true } path)
        {
            Concept end = filler.IsPositive ? (Concept)filler.Term! : !(Concept)filler.Term!;
            if (PathTerms.Unroll(path, end, builder.Settings.Limits) is { } unrolled)
            {
                return Both(claim, Claim.That(unrolled, claim.First));
            }

            path = PathTerms.PushInverse(path);
            return claim.IsPositive ? new Meaning.AtLeast(1, path, filler) : new Meaning.Every(path, !filler);
        }

        if (!claim.IsPositive)
        {
            return count == 1 ? new Meaning.Every(role, !filler) : new Meaning.AtMost((int)(count - 1), role, filler);
        }

        return count == 1 && filler is { IsPositive: true, Term: Nominal { Individuals: [IndividualTerm only] } }
            ? new Meaning.All([Claim.That(role, claim.First, builder.Elements.Of(only))])
            : new Meaning.AtLeast((int)Math.Min(count, int.MaxValue), role, filler);
    }

    private Claim[] Equalities(SetTerm term, Nominal nominal) =>
        [.. nominal.Individuals.Select(member => Claim.Equal(term, builder.Elements.Of(member)))];

    private static Claim[] OfOperands(Claim claim) =>
        Array.ConvertAll(claim.Term!.Parts, operand => Claim.That(operand, claim.First, claim.Second));

    private static Claim Filler(Construct term) => Claim.That(term, Claim.X);

    /// <summary>The conjunction of the parts, or its negation if the claim is negative.</summary>
    private static Meaning Both(Claim claim, params Claim[] parts) =>
        claim.IsPositive ? new Meaning.All(parts) : new Meaning.Any(Array.ConvertAll(parts, part => !part));

    private static Meaning Either(Claim claim, params Claim[] options) =>
        claim.IsPositive ? new Meaning.Any(options) : new Meaning.All(Array.ConvertAll(options, option => !option));
}
