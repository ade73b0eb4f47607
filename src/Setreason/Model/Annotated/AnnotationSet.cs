namespace Setreason;

/// <summary>
/// Attribute–value pairs, such as <c>[start: 1964, end: 1974]</c>. An attribute may have several values. Like every construct
/// it is equal to one with the same pairs in the same order; to the reasoner the order makes no difference.
/// </summary>
public sealed class AnnotationSet : Specifier
{
    private AnnotationSet(bool isOpen, ImmutableArray<AttributeValue> pairs)
        : base(isOpen ? 1 : 2, [.. pairs])
    {
        IsOpen = isOpen;
        Pairs = pairs;
    }

    /// <summary>Whether it stands for any set with at least these pairs, and not for the set of exactly these.</summary>
    public bool IsOpen { get; }

    /// <summary>The pairs.</summary>
    public ImmutableArray<AttributeValue> Pairs { get; }

    /// <summary>[a: v, …]: exactly these pairs.</summary>
    public static AnnotationSet Closed(params IEnumerable<AttributeValue> pairs) => new(isOpen: false, Listed(pairs));

    /// <summary>⌊a: v, …⌋: at least these pairs.</summary>
    public static AnnotationSet Open(params IEnumerable<AttributeValue> pairs) => new(isOpen: true, Listed(pairs));

    private protected override bool HasSameLabel(Construct other) => IsOpen == ((AnnotationSet)other).IsOpen;
}
