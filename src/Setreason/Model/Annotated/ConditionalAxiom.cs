namespace Setreason.Model;

/// <summary>
/// X : S (α). The axiom holds for those sets in the place of X that fit S. Several conditions nest, and all apply at once.
/// </summary>
public sealed class ConditionalAxiom : Axiom
{
    internal ConditionalAxiom(SetVariable variable, Specifier specifier, Axiom axiom)
        : base(Unlabelled, variable, specifier, axiom)
    {
    }

    /// <summary>X.</summary>
    public SetVariable Variable => (SetVariable)Parts[0];

    /// <summary>S.</summary>
    public Specifier Specifier => (Specifier)Parts[1];

    /// <summary>α, which may have conditions of its own.</summary>
    public Axiom Axiom => (Axiom)Parts[2];
}
