namespace Setreason.Model;

/// <summary>R ∘ S ∘ …: the pairs that a step in each role, in turn, links.</summary>
public sealed class RoleComposition(ImmutableArray<Role> operands) : Role(Unlabelled, [.. operands])
{
    /// <summary>The steps, in order.</summary>
    public ImmutableArray<Role> Operands { get; } = operands;
}

/// <summary>R*: the pairs that finitely many steps in R link. No step at all links every individual to itself.</summary>
public sealed class RoleClosure(Role operand) : Role(Unlabelled, operand)
{
    /// <summary>The role that is repeated.</summary>
    public Role Operand => (Role)Parts[0];
}
