using Setreason.Model;

namespace Setreason;

/// <summary>a : v, one entry of an <see cref="AnnotationSet"/>. <see cref="Individual.Is(IndividualTerm)"/> and its kin make one.</summary>
public sealed class AttributeValue : Construct
{
    internal AttributeValue(Individual attribute, Construct value)
        : base(Unlabelled, attribute, value)
    {
    }

    /// <summary>The attribute. Different attribute names are taken to denote different things.</summary>
    public Individual Attribute => (Individual)Parts[0];

    /// <summary>
    /// An <see cref="IndividualTerm"/>, a <see cref="ValueTerm"/>, <see cref="CopiedValues"/> or <see cref="SomeValues"/>.
    /// </summary>
    public Construct Value => Parts[1];
}
