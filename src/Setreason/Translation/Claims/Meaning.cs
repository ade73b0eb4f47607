using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>A claim unfolded by one step, with negation pushed inwards.</summary>
internal abstract record Meaning
{
    public static readonly Meaning True = new All([]);
    public static readonly Meaning False = new Any([]);

    public sealed record Plain(SetLiteral Literal) : Meaning;

    public sealed record Any(Claim[] Options) : Meaning;

    public sealed record All(Claim[] Parts) : Meaning;

    /// <summary>The claim's pair is in this composition or closure, or for a negative claim is not.</summary>
    public sealed record Linked(Role Path) : Meaning;

    /// <summary>The filler, a claim about <see cref="Claim.X"/>, holds of every successor in the role or data role.</summary>
    public sealed record Every(Construct Role, Claim Filler) : Meaning;

    /// <summary>The filler holds of at least so many successors, and at least one.</summary>
    public sealed record AtLeast(int Count, Construct Role, Claim Filler) : Meaning;

    /// <summary>The filler holds of at most so many successors, and the count is not zero.</summary>
    public sealed record AtMost(int Count, Construct Role, Claim Filler) : Meaning;
}
