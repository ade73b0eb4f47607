namespace Setreason;

/// <summary>One answer to a query: a name or a value for each variable that it reports. Immutable, and equal by value.</summary>
public sealed class Substitution : IEquatable<Substitution>
{
    private readonly ReadOnlyMemory<Construct> terms;

    internal Substitution(ImmutableArray<string> columns, ReadOnlyMemory<Construct> terms)
    {
        Columns = columns;
        this.terms = terms;
    }

    /// <summary>The names of the variables.</summary>
    public ImmutableArray<string> Columns { get; }

    /// <summary>The individual that the variable stands for.</summary>
    public Individual this[IndividualVariable variable] => Get<Individual>(variable);

    /// <summary>The value that the variable stands for.</summary>
    public Literal this[ValueVariable variable] => Get<Literal>(variable);

    /// <summary>The concept name that the variable stands for.</summary>
    public ConceptName this[ConceptVariable variable] => Get<ConceptName>(variable);

    /// <summary>The role name that the variable stands for.</summary>
    public RoleName this[RoleVariable variable] => Get<RoleName>(variable);

    /// <summary>The data role name that the variable stands for.</summary>
    public DataRoleName this[DataRoleVariable variable] => Get<DataRoleName>(variable);

    /// <summary>The datatype name that the variable stands for.</summary>
    public Datatype this[DatatypeVariable variable] => Get<Datatype>(variable);

    /// <summary>The closed annotation set that the variable stands for.</summary>
    public AnnotationSet this[SetVariable variable] => Get<AnnotationSet>(variable);

    /// <summary>
    /// What the variable with this name stands for: an <see cref="IEntity"/>, a <see cref="Literal"/>, or one of the terms that
    /// <see cref="Query.WithElementTerms"/> asks for.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The query does not report it.</exception>
    public Construct this[string column] => Columns.IndexOf(column) is int index and >= 0
        ? terms.Span[index]
        : throw new KeyNotFoundException($"The query does not report ?{column}. It reports: {string.Join(", ", Columns)}.");

    /// <summary>What stands in a column, counted from 0.</summary>
    public Construct this[int column] =>
        (uint)column < (uint)terms.Length ? terms.Span[column] : throw new ArgumentOutOfRangeException(nameof(column));

    /// <inheritdoc/>
    public bool Equals(Substitution? other) => other is not null && Columns.Length == other.Columns.Length
        && Columns.All(column => other.Columns.Contains(column) && this[column] == other[column]);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Substitution);

    /// <inheritdoc/>
    public override int GetHashCode() => Columns.Aggregate(0, (hash, column) => hash ^ HashCode.Combine(column, this[column]));

    /// <summary>The substitution in the papers' notation, such as <c>{x/Ann, c/Mother}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", Columns.Select((column, index) => $"{column}/{this[index]}"))}}}";

    private T Get<T>(IVariable variable)
        where T : Construct
    {
        ArgumentNullException.ThrowIfNull(variable);
        return this[variable.Name] as T
            ?? throw new ArgumentException(
                $"In this answer ?{variable.Name} is {this[variable.Name]}, which is no {typeof(T).Name}.", nameof(variable));
    }
}
