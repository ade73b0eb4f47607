using System.Globalization;
using Setreason.Model;
using static Setreason.Querying.QueryShape;

namespace Setreason.Metamodelling;

/// <summary>Unfolds atoms into a conjunctive query: positive atoms of names and variables, with fresh existential variables.</summary>
internal sealed class Conjunctive(LiteSchema schema)
{
    private int freshVariables;

    public List<AtomParts> Atoms { get; } = [];

    /// <summary>A name, ∃r, ∃r⁻ or ∃p in the one spelling that the schema's graph has. Null for any other concept.</summary>
    public static Concept? Basic(Concept concept) => concept switch
    {
        ConceptName => concept,
        _ when Existential(concept) is (Role role, Concept filler) && filler == Concept.Top => Basic(role)?.Some(),
        _ when Existential(concept) is (DataRoleName role, DataRange filler) && filler == DataRange.Top && IsOrdinary(role) => role.Some(),
        _ => null,
    };

    /// <summary>A name other than top and bottom, or its inverse. Null for any other role.</summary>
    public static Role? Basic(Role role) =>
        ElementTerms.Split(role) is (RoleName name, ElementForm form) && IsOrdinary(name) ? (Role)ElementTerms.Build(name, form) : null;

    public static bool IsOrdinary(Construct name) => name != Concept.Top && name != Concept.Bottom
        && name != Role.Top && name != Role.Bottom && name != DataRole.Top && name != DataRole.Bottom;

    /// <summary>The role and the filler of ∃r.C or ≥1 r.C.</summary>
    public static (Construct Role, Construct Filler)? Existential(Construct concept) => concept
        is SomeRestriction or DataSomeRestriction or CardinalityRestriction { Kind: CardinalityKind.AtLeast, Count: 1 }
        or DataCardinalityRestriction { Kind: CardinalityKind.AtLeast, Count: 1 }
        ? (concept.Parts[0], concept.Parts[1])
        : null;

    /// <summary>False if the atom is not conjunctive, in which case <see cref="Atoms"/> is of no more use.</summary>
    public bool TryAdd(AtomParts atom) => atom.Predicate is DataRange range and not IVariable
        ? TryAdd(atom.IsPositive ? range : !range, atom.First, atom.First)
        : atom.IsPositive && TryAdd(atom.Predicate, atom.First, atom.Second);

    private bool TryAdd(Construct? predicate, Construct x, Construct y)
    {
        schema.Limits.CheckStack();
        switch (predicate)
        {
            case DataRange range when range is IVariable || schema.ValuesOf(range) is null:
                return false;
            case Role or DataRole when predicate == Role.Top || predicate == DataRole.Top:
                return false;
            case Concept or DataRange when (predicate == Concept.Top || predicate == DataRange.Top)
                && (x is not IVariable || IsExistential(x)):
                return true;
            case null or IEntity or IVariable or DataRange:
                Atoms.Add(new(predicate, true, x, y));
                return true;
            case InverseRole inverse:
                return TryAdd(inverse.Operand, y, x);
            case ConceptIntersection or RoleIntersection or DataRoleIntersection:
                return predicate.Parts.Length > 0 && predicate.Parts.All(operand => TryAdd(operand, x, y));
            case ConceptUnion union when union.Operands.All(operand => Basic(operand) is { } basic && basic != Concept.Top):
                Atoms.Add(new(Concept.Union(union.Operands.Select(operand => Basic(operand)!)), true, x, y));
                return true;
            case SelfRestriction self:
                return TryAdd(self.Role, x, x);
            case ValueRestriction or DataValueRestriction:
                return TryAdd(predicate.Parts[0], x, predicate.Parts[1]);
            case Nominal { Individuals: [IndividualTerm only] }:
                return TryAdd(null, x, only);
            case Concept when Existential(predicate) is (Construct role, Construct filler):
                string name = string.Create(CultureInfo.InvariantCulture, $"{Reading.Hidden}filler{freshVariables++}");
                Construct successor = role is Role ? IndividualVariable.Existential(name) : ValueVariable.Existential(name);
                return TryAdd(role, x, successor) && TryAdd(filler, successor, successor);
            default:
                return false;
        }
    }
}
