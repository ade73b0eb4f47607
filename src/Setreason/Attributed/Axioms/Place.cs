namespace Setreason.Attributed;

/// <summary>Where a term stands once negation is pushed inwards.</summary>
/// <param name="IsPositive">Whether the axiom concludes it, and does not test it.</param>
/// <param name="UnderSome">Whether an existential quantifier, or a count, is above it.</param>
/// <param name="UnderAll">Whether a universal quantifier, or a count, is above it, so that it speaks of many tuples.</param>
internal readonly record struct Place(bool IsPositive, bool UnderSome, bool UnderAll)
{
    public Place Flipped => this with { IsPositive = !IsPositive };

    public Place Counted => this with { UnderSome = true, UnderAll = true };

    public Place InsideSome => IsPositive ? this with { UnderSome = true } : this with { UnderAll = true };

    public Place InsideOnly => Flipped.InsideSome.Flipped;
}
