using Setreason.Model;

namespace Setreason;

/// <summary>A named concept.</summary>
/// <param name="iri">The full name.</param>
public sealed class ConceptName(string iri) : Concept(Iris.Hash(iri)), IEntity
{
    /// <inheritdoc/>
    public string Iri { get; } = iri;

    /// <inheritdoc/>
    public string Name => Alias ?? Iris.ShortName(Iri);

    /// <summary>Set for a name that the reasoner made up, which is in no signature: what messages call it.</summary>
    internal string? Alias { get; init; }

    /// <summary>A@S: this name under the annotation sets that fit. With no specifier, a name is read under any set.</summary>
    /// <exception cref="InvalidOperationException">This is the top or the bottom name.</exception>
    public Concept At(Specifier specifier) => new AnnotatedConcept(Signature.Annotatable(this), specifier);

    private protected override bool HasSameLabel(Construct other) => other is ConceptName name && Iri == name.Iri && Alias == name.Alias;
}

/// <summary>A named role.</summary>
/// <param name="iri">The full name.</param>
public sealed class RoleName(string iri) : Role(Iris.Hash(iri)), IEntity
{
    /// <inheritdoc/>
    public string Iri { get; } = iri;

    /// <inheritdoc/>
    public string Name => Alias ?? Iris.ShortName(Iri);

    /// <summary>Set for a name that the reasoner made up, which is in no signature: what messages call it.</summary>
    internal string? Alias { get; init; }

    /// <summary>r@S: this name under the annotation sets that fit. With no specifier, a name is read under any set.</summary>
    /// <exception cref="InvalidOperationException">This is the top or the bottom name.</exception>
    public Role At(Specifier specifier) => new AnnotatedRole(Signature.Annotatable(this), specifier);

    private protected override bool HasSameLabel(Construct other) => other is RoleName name && Iri == name.Iri && Alias == name.Alias;
}

/// <summary>A named data role.</summary>
/// <param name="iri">The full name.</param>
public sealed class DataRoleName(string iri) : DataRole(Iris.Hash(iri)), IEntity
{
    /// <inheritdoc/>
    public string Iri { get; } = iri;

    /// <inheritdoc/>
    public string Name => Alias ?? Iris.ShortName(Iri);

    /// <summary>Set for a name that the reasoner made up, which is in no signature: what messages call it.</summary>
    internal string? Alias { get; init; }

    /// <summary>p@S: this name under the annotation sets that fit. With no specifier, a name is read under any set.</summary>
    /// <exception cref="InvalidOperationException">This is the top or the bottom name.</exception>
    public DataRole At(Specifier specifier) => new AnnotatedDataRole(Signature.Annotatable(this), specifier);

    private protected override bool HasSameLabel(Construct other) => other is DataRoleName name && Iri == name.Iri && Alias == name.Alias;
}

/// <summary>A named individual. Two names may denote the same thing unless stated otherwise.</summary>
/// <param name="iri">The full name.</param>
public sealed class Individual(string iri) : IndividualTerm(Iris.Hash(iri)), IEntity
{
    /// <inheritdoc/>
    public string Iri { get; } = iri;

    /// <inheritdoc/>
    public string Name => Iris.ShortName(Iri);

    /// <summary>a : b, with this individual as the attribute.</summary>
    public AttributeValue Is(IndividualTerm value) => new(this, value);

    /// <summary>a : v, with this individual as the attribute.</summary>
    public AttributeValue Is(ValueTerm value) => new(this, value);

    /// <summary>a : X.b, which gives this attribute each of those values.</summary>
    public AttributeValue Is(CopiedValues values) => new(this, values);

    /// <summary>a : +, which gives this attribute one or more values.</summary>
    public AttributeValue IsSome() => new(this, SomeValues.Instance);

    private protected override bool HasSameLabel(Construct other) => Iri == ((Individual)other).Iri;
}

/// <summary>Some individual that has no name. No query reports it, and in a conclusion it is existential.</summary>
public sealed class AnonymousIndividual(string id) : IndividualTerm(Iris.Hash(id))
{
    /// <summary>What tells it from the other anonymous individuals, without a leading <c>_:</c>.</summary>
    public string Id { get; } = id;

    private protected override bool HasSameLabel(Construct other) => Id == ((AnonymousIndividual)other).Id;
}

/// <summary>A kind of note, such as <c>rdfs:label</c>.</summary>
/// <param name="iri">The full name.</param>
public sealed class AnnotationProperty(string iri) : Construct(Iris.Hash(iri)), IEntity
{
    /// <inheritdoc/>
    public string Iri { get; } = iri;

    /// <inheritdoc/>
    public string Name => Iris.ShortName(Iri);

    private protected override bool HasSameLabel(Construct other) => Iri == ((AnnotationProperty)other).Iri;
}

/// <summary>An IRI of no particular sort, as the subject or value of an annotation.</summary>
public sealed class IriReference(string iri) : Construct(Iris.Hash(iri))
{
    /// <summary>The IRI, exactly as it was written.</summary>
    public string Iri { get; } = iri;

    private protected override bool HasSameLabel(Construct other) => Iri == ((IriReference)other).Iri;
}
