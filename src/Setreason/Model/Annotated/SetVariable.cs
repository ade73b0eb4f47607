using Setreason.Model;

namespace Setreason;

/// <summary>A variable for an annotation set. An axiom holds for every set in its place, and a query reports it.</summary>
public sealed class SetVariable(string name) : Specifier(Iris.Hash(name)), IVariable
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <inheritdoc/>
    public bool IsExistential => false;

    /// <summary>X.a: all the values, perhaps none, that the set has for an attribute.</summary>
    public CopiedValues ValuesOf(Individual attribute) => new(this, attribute);

    private protected override bool HasSameLabel(Construct other) => Name == ((SetVariable)other).Name;
}
