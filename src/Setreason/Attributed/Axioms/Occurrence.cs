namespace Setreason.Attributed;

/// <summary>One use of a name in an axiom.</summary>
/// <param name="Name">The concept, role or data role name.</param>
/// <param name="Specifier">For a bare name, <see cref="AnySet"/>.</param>
/// <param name="Place">Where it stands.</param>
internal sealed record Occurrence(Construct Name, Specifier Specifier, Place Place)
{
    public static AnnotationSet AnySet { get; } = AnnotationSet.Open();

    public bool IsBare => Specifier == AnySet;

    public static Occurrence Of(Construct term, Place place) =>
        term.Depth == 0 ? new(term, AnySet, place) : new(term.Parts[0], (Specifier)term.Parts[1], place);
}
