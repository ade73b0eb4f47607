using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>A call for a subtree whose root and parent meet some literals, and in which the goals that the root owes all end.</summary>
/// <param name="Literals">About <see cref="Parent"/> and <see cref="Child"/>, or ground.</param>
/// <param name="Owed">The states, at the root, of the one goal that is being watched.</param>
internal sealed record Request(ImmutableArray<SetLiteral> Literals, ImmutableArray<int> Owed)
{
    public static readonly SetTerm Parent = SetTerm.Variable(0);
    public static readonly SetTerm Child = SetTerm.Variable(1);

    /// <summary>Whether the parent was watching that goal too. If not, the watch starts afresh here. Equality ignores it.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Whether it says nothing of the parent, and so is about a node wherever that stands.</summary>
    public bool IsOrphan => !Literals.Any(literal => literal.Mentions(Parent));

    public bool Equals(Request? other) => other is not null && Literals.SequenceEqual(other.Literals) && Owed.SequenceEqual(other.Owed);

    public override int GetHashCode() => Literals.Aggregate(Owed.Aggregate(0, HashCode.Combine), HashCode.Combine);
}
