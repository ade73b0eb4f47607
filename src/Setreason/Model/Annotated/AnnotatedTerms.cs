namespace Setreason.Model;

/// <summary>A@S: the individuals that are in a concept name under some annotation set that fits.</summary>
public sealed class AnnotatedConcept : Concept
{
    internal AnnotatedConcept(ConceptName name, Specifier specifier)
        : base(Unlabelled, name, specifier)
    {
    }

    /// <summary>The concept name.</summary>
    public ConceptName Name => (ConceptName)Parts[0];

    /// <summary>Which sets fit.</summary>
    public Specifier Specifier => (Specifier)Parts[1];
}

/// <summary>r@S: the pairs that are in a role name under some annotation set that fits.</summary>
public sealed class AnnotatedRole : Role
{
    internal AnnotatedRole(RoleName name, Specifier specifier)
        : base(Unlabelled, name, specifier)
    {
    }

    /// <summary>The role name.</summary>
    public RoleName Name => (RoleName)Parts[0];

    /// <summary>Which sets fit.</summary>
    public Specifier Specifier => (Specifier)Parts[1];
}

/// <summary>p@S: the pairs that are in a data role name under some annotation set that fits.</summary>
public sealed class AnnotatedDataRole : DataRole
{
    internal AnnotatedDataRole(DataRoleName name, Specifier specifier)
        : base(Unlabelled, name, specifier)
    {
    }

    /// <summary>The data role name.</summary>
    public DataRoleName Name => (DataRoleName)Parts[0];

    /// <summary>Which sets fit.</summary>
    public Specifier Specifier => (Specifier)Parts[1];
}

/// <summary>X.a, in the place of a value: all the values that a set has for an attribute.</summary>
public sealed class CopiedValues : Construct
{
    internal CopiedValues(SetVariable set, Individual attribute)
        : base(Unlabelled, set, attribute)
    {
    }

    /// <summary>The set.</summary>
    public SetVariable Set => (SetVariable)Parts[0];

    /// <summary>The attribute.</summary>
    public Individual Attribute => (Individual)Parts[1];
}

/// <summary>+, in the place of a value: one or more values.</summary>
public sealed class SomeValues : Construct
{
    private SomeValues()
        : base(labelHash: '+')
    {
    }

    internal static SomeValues Instance { get; } = new();
}
