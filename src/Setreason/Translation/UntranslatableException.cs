namespace Setreason.Translation;

/// <summary>What is being translated cannot be decided this way. The message is the reason, as a clause with no full stop.</summary>
internal sealed class UntranslatableException(string reason) : Exception(reason)
{
    /// <summary>Whether all that is lacking is a kernel that builds successors.</summary>
    public bool IsExistential { get; init; }

    /// <summary>Whether a goal is at fault, in which case the reason already names what it clashes with.</summary>
    public bool IsAboutGoal { get; init; }
}
