namespace Setreason;

/// <summary>
/// Describes the annotation sets that a name is read under: a <see cref="SetVariable"/> or an <see cref="AnnotationSet"/>.
/// </summary>
public abstract class Specifier : Construct
{
    private protected Specifier(int labelHash, params Construct[] parts)
        : base(labelHash, parts)
    {
    }
}
