using Setreason.Model;

namespace Setreason;

/// <summary>A variable that ranges over individuals: in a query, the named ones.</summary>
public sealed class IndividualVariable : IndividualTerm, IVariable
{
    /// <summary>The variable with this name.</summary>
    public IndividualVariable(string name)
        : this(name, isExistential: false)
    {
    }

    private IndividualVariable(string name, bool isExistential)
        : base(Iris.Hash(name))
    {
        Name = name;
        IsExistential = isExistential;
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public bool IsExistential { get; }

    /// <summary>A query variable for any individual, named or not, which may differ from model to model. It is not reported.</summary>
    public static IndividualVariable Existential(string name) => new(name, isExistential: true);

    private protected override bool HasSameLabel(Construct other) =>
        other is IndividualVariable variable && Name == variable.Name && IsExistential == variable.IsExistential;
}

/// <summary>A variable that ranges over values: in a query, those that the knowledge base spells or computes.</summary>
public sealed class ValueVariable : ValueTerm, IVariable
{
    /// <summary>The variable with this name.</summary>
    public ValueVariable(string name)
        : this(name, isExistential: false)
    {
    }

    private ValueVariable(string name, bool isExistential)
        : base(Iris.Hash(name))
    {
        Name = name;
        IsExistential = isExistential;
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public bool IsExistential { get; }

    /// <summary>A query variable for any value, named or not, which may differ from model to model. It is not reported.</summary>
    public static ValueVariable Existential(string name) => new(name, isExistential: true);

    private protected override bool HasSameLabel(Construct other) =>
        other is ValueVariable variable && Name == variable.Name && IsExistential == variable.IsExistential;
}

/// <summary>A query variable that ranges over concept names.</summary>
public sealed class ConceptVariable(string name) : Concept(Iris.Hash(name)), IVariable
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <inheritdoc/>
    public bool IsExistential { get; private init; }

    /// <summary>A query variable for some concept name, ∃r or ∃r⁻. It is not reported, and needs a DL-Lite knowledge base.</summary>
    public static ConceptVariable Existential(string name) => new(name) { IsExistential = true };

    private protected override bool HasSameLabel(Construct other) =>
        other is ConceptVariable variable && Name == variable.Name && IsExistential == variable.IsExistential;
}

/// <summary>A query variable that ranges over role names.</summary>
public sealed class RoleVariable(string name) : Role(Iris.Hash(name)), IVariable
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <inheritdoc/>
    public bool IsExistential { get; private init; }

    /// <summary>A query variable for some role name or its inverse. It is not reported, and needs a DL-Lite knowledge base.</summary>
    public static RoleVariable Existential(string name) => new(name) { IsExistential = true };

    private protected override bool HasSameLabel(Construct other) =>
        other is RoleVariable variable && Name == variable.Name && IsExistential == variable.IsExistential;
}

/// <summary>A query variable that ranges over data role names.</summary>
public sealed class DataRoleVariable(string name) : DataRole(Iris.Hash(name)), IVariable
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <inheritdoc/>
    public bool IsExistential { get; private init; }

    /// <summary>A query variable for some data role name. It is not reported, and needs a DL-Lite knowledge base.</summary>
    public static DataRoleVariable Existential(string name) => new(name) { IsExistential = true };

    private protected override bool HasSameLabel(Construct other) =>
        other is DataRoleVariable variable && Name == variable.Name && IsExistential == variable.IsExistential;
}

/// <summary>A query variable that ranges over datatype names.</summary>
public sealed class DatatypeVariable(string name) : DataRange(Iris.Hash(name)), IVariable
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    bool IVariable.IsExistential => false;

    private protected override bool HasSameLabel(Construct other) => Name == ((DatatypeVariable)other).Name;
}
