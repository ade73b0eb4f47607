using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// A kernel's state for one clause set. The reasoner calls it from one thread at a time, and drops it if a call throws.
/// </summary>
public abstract class Saturation
{
    /// <summary>Literals that hold on every open branch. They need not be all that do.</summary>
    public abstract Branch Trunk { get; }

    /// <summary>The values that built-ins have computed, by element. Their numbers may lie beyond the clause set's.</summary>
    internal virtual IReadOnlyDictionary<int, Literal> ComputedValues => ImmutableDictionary<int, Literal>.Empty;

    /// <summary>How many facts and clause instances it has made so far, with other leftovers counted in the same unit.</summary>
    internal virtual long Size => 0;

    /// <summary>Finds an open branch on which the ground assumptions hold, or shows that they close every branch.</summary>
    public abstract SearchResult Search(IReadOnlyList<SetLiteral> assumptions, CancellationToken cancellationToken);

    /// <summary>
    /// Moves on to a clause set whose every list starts with the present one's. If this returns false, as it does unless
    /// overridden, the reasoner saturates the new set afresh.
    /// </summary>
    public virtual bool TryExtend(ClauseSet extended, CancellationToken cancellationToken) => false;

    /// <summary>
    /// Takes these of the clause set's facts away, so that they hold only where assumed or derived, and puts back any taken
    /// before. If it cannot, it returns false, with none taken away.
    /// </summary>
    internal virtual bool TryRetract(IEnumerable<SetLiteral> assertions, CancellationToken cancellationToken) => false;

    /// <summary>Null if it takes a search to tell. Only for a clause set that has a model.</summary>
    internal virtual Consequences? ConsequencesOf(int set, CancellationToken cancellationToken) => null;

    /// <summary>Every open branch, lazily. Each is good until the next is asked for.</summary>
    /// <exception cref="NotSupportedException"><see cref="Kernel.ListsBranches"/> is false.</exception>
    public virtual IEnumerable<Branch> OpenBranches(CancellationToken cancellationToken) =>
        throw new NotSupportedException("This kernel does not list its branches.");
}
