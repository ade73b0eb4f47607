namespace Setreason.Sets;

/// <summary>
/// What a kernel handles beyond facts, clauses, equality and <see cref="ClauseSet.AreDistinct"/>.
/// The translation gives a kernel nothing else: it uses plain clauses where it can, and refuses the axiom where it cannot.
/// </summary>
[Flags]
public enum KernelFeatures
{
    /// <summary>Plain clauses only.</summary>
    None = 0,

    /// <summary><see cref="ClauseSet.UpperBounds"/>. Without it, counting becomes clauses with equalities.</summary>
    Counting = 1,

    /// <summary><see cref="ClauseSet.LowerBounds"/>, also where they call for successors without end.</summary>
    Successors = 2,

    /// <summary>
    /// The meaning of ranges, unknown values and built-ins, which only Setreason's own kernel can read.
    /// Without it, ranges are spelt out as literals about the known values, and built-ins are refused.
    /// </summary>
    Datatypes = 4,

    /// <summary><see cref="ClauseSet.Goals"/>, which come with lower bounds that call for successors without end.</summary>
    Goals = 8,
}
