namespace Setreason.Sql;

/// <summary>How a <see cref="SqlReasoner"/> works.</summary>
public sealed record SqlReasonerOptions
{
    /// <summary>How the engine spells SQL.</summary>
    public SqlDialect Dialect { get; init; } = new();

    /// <summary>What to do with axioms outside DL-Lite_R.</summary>
    public UnsupportedPolicy Unsupported { get; init; }

    /// <summary>Whether different IRIs always denote different individuals, which a query needs for <c>?x != ?y</c>.</summary>
    public bool UniqueNames { get; init; }

    /// <summary>
    /// Whether to leave out the consistency check that otherwise comes before each query, and may read whole tables.
    /// If the facts then do break the schema, a query gives what follows without the axioms that forbid something.
    /// </summary>
    public bool AssumeConsistent { get; init; }

    /// <summary>Bounds on the work that the schema and a query may ask for in this process.</summary>
    public ReasonerLimits Limits { get; init; } = new();
}
