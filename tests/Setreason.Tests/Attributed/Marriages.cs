using static Setreason.Tests.Names;

namespace Setreason.Tests.Attributed;

/// <summary>A vocabulary for examples with annotation sets.</summary>
internal static class Marriages
{
    public static readonly RoleName Spouse = Words.Role("spouse");
    public static readonly Individual Start = Words.Individual("start"), End = Words.Individual("end");
    public static readonly SetVariable Set = new("X"), Other = new("Y");

    /// <summary>Symmetry, and a couple that married twice.</summary>
    public static Axiom[] Twice =>
    [
        Axiom.SubRole(Spouse.At(Set), Spouse.At(Set).Inverse()),
        Spouse.At(Closed(Start.Is(1964), End.Is(1974))).Of(Ann, Bob),
        Spouse.At(Closed(Start.Is(1975), End.Is(1976))).Of(Ann, Bob),
    ];

    public static AnnotationSet Open(params AttributeValue[] pairs) => AnnotationSet.Open(pairs);

    public static AnnotationSet Closed(params AttributeValue[] pairs) => AnnotationSet.Closed(pairs);
}
