using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>A role name or its inverse.</summary>
internal readonly record struct DirectedRole(RoleName Name, bool IsInverse)
{
    public DirectedRole Inverse => Name == Role.Top || Name == Role.Bottom ? this : this with { IsInverse = !IsInverse };

    public Role Term => IsInverse ? Name.Inverse() : Name;

    /// <summary>That an edge leads from <see cref="Claim.X"/> to <see cref="Claim.Y"/>; null for the top and bottom roles.</summary>
    public SetLiteral? LiteralIn(ClauseSetBuilder builder) => Name == Role.Top || Name == Role.Bottom ? null
        : IsInverse ? SetLiteral.Pair(builder.SetOf(Name), Claim.Y, Claim.X)
        : SetLiteral.Pair(builder.SetOf(Name), Claim.X, Claim.Y);

    /// <summary>Null for any other term.</summary>
    public static DirectedRole? Of(Construct term)
    {
        bool isInverse = false;
        for (; term is InverseRole inverse; isInverse = !isInverse)
        {
            term = inverse.Operand;
        }

        return term is not RoleName name ? null : isInverse ? new DirectedRole(name, false).Inverse : new DirectedRole(name, false);
    }
}
