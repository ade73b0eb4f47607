using Setreason.Model;

namespace Setreason.Translation;

/// <summary>The laws that take a regular role expression apart.</summary>
internal static class PathTerms
{
    /// <summary>The same role, with an inverse at its top moved one level in, unless it is that of a name.</summary>
    public static Role PushInverse(Role role)
    {
        bool isInverse = false;
        for (; role is InverseRole inverse; isInverse = !isInverse)
        {
            role = inverse.Operand;
        }

        return !isInverse ? role : role switch
        {
            RoleComposition path => new RoleComposition([.. path.Operands.Reverse().Select(step => step.Inverse())]),
            RoleUnion union => new RoleUnion([.. union.Operands.Select(option => option.Inverse())]),
            RoleClosure closure => closure.Operand.Inverse().Closure(),
            RestrictedRole restricted => restricted.Operand.Inverse().Between(restricted.Range, restricted.Domain),
            IdentityRole => role,
            _ => role.Inverse(),
        };
    }

    //  ∃(R ∘ S).C = ∃R.∃S.C      ∃(R ⊔ S).C = ∃R.C ⊔ ∃S.C      ∃id(T).C = T ⊓ C
    /// <summary>∃R.C without the constructor at the top of R; null if that is a closure, or has no such law.</summary>
    public static Concept? Unroll(Role role, Concept filler, ReasonerLimits limits)
    {
        limits.CheckStack();
        Concept Along(Role step, Concept rest) => (step.HasPath ? null : Unroll(step, rest, limits)) ?? step.Some(rest);
        return PushInverse(role) switch
        {
            RoleComposition path => path.Operands.Reverse().Aggregate(filler, (rest, step) => Along(step, rest)),
            RoleUnion union => new ConceptUnion([.. union.Operands.Select(option => Along(option, filler))]),
            RestrictedRole restricted => restricted.Domain & Along(restricted.Operand, restricted.Range & filler),
            IdentityRole test => test.Concept & filler,
            _ => null,
        };
    }

    /// <summary>∃R.C, with a role that is a union or a test taken apart, so that each part is read in the way that suits it.</summary>
    public static Concept Some(Role role, Concept filler, ReasonerLimits limits) => Unroll(role, filler, limits) ?? role.Some(filler);

    /// <summary>The steps of a chain, with those that are compositions written out.</summary>
    public static ImmutableArray<Role> Flatten(ImmutableArray<Role> steps) => steps.Any(step => step.HasPath)
        ? [.. steps.SelectMany(step => PushInverse(step) is RoleComposition path ? path.Operands : [step])]
        : steps;
}
