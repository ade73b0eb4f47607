using Setreason.Model;

namespace Setreason.Owl.Manchester;

/// <summary>Regular paths: <c>*</c> and <c>+</c> bind tightest, then <c>inverse</c>, then <c>o</c>, then <c>or</c>.</summary>
internal sealed partial class ExpressionParser
{
    /// <summary>Manchester syntax has no paths, so only a query may.</summary>
    public bool AllowsPaths { get; init; }

    private Role Path() => Joined("or", Sequence, options => new RoleUnion(options));

    private Role Sequence() => Joined("o", Step, steps => new RoleComposition(steps));

    private Role Step() => tokens.Peek(1).Is("(") && tokens.Skip("id") ? Parenthesised(Concept).Identity() : Role();

    private Role Repeated(Role role)
    {
        if (!tokens.Next.IsRepetition)
        {
            return role;
        }

        return tokens.Take().Is("*") ? role.Closure() : new RoleComposition([role, role.Closure()]);
    }

    private bool StartsPathRestriction() => AllowsPaths
        && tokens.Peek(tokens.Next.Is("(") ? tokens.AfterGroup(0) : 1) is var after
        && (after.IsRepetition || (tokens.Next.Is("(") && IsRestriction(after)));
}
