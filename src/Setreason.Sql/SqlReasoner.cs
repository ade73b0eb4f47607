using System.Data.Common;
using System.Runtime.CompilerServices;

namespace Setreason.Sql;

/// <summary>
/// Answers queries about facts that stay in a database, by rewriting them to SQL under a DL-Lite_R schema that is in memory.
/// It holds no connection and no row, keeps the SQL of a query for as long as the query lives, and is safe to share between threads.
/// </summary>
/// <remarks>
/// A closed connection is opened for the call and closed after it, and an open one stays open. Errors of the database reach the
/// caller as they are. A value that is not of its column's declared type is a <see cref="System.Data.DataException"/>.
/// </remarks>
public sealed class SqlReasoner
{
    private readonly Catalog catalog;
    private readonly Planner planner;
    private readonly ConditionalWeakTable<Query, Plan> plans = [];
    private (Statement Axiom, SqlStatement Violations)[]? checks;

    /// <summary>Creates a reasoner. It does not touch the database.</summary>
    /// <param name="schema">The axioms. Its assertions, such as those about concepts, count beside the facts in the database.</param>
    /// <param name="mappings">Where the facts are.</param>
    /// <param name="options">How it works.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="UnsupportedAxiomException">An axiom is outside DL-Lite_R, and the options do not allow skipping it.</exception>
    public SqlReasoner(
        KnowledgeBase schema,
        IEnumerable<SqlMapping> mappings,
        SqlReasonerOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(schema);
        ArgumentNullException.ThrowIfNull(mappings);
        Options = options ?? new SqlReasonerOptions();
        catalog = new Catalog(schema, [.. mappings], Options, cancellationToken);
        planner = new Planner(catalog, Options);
        if (!SkippedAxioms.IsEmpty && Options.Unsupported != UnsupportedPolicy.Skip)
        {
            throw new UnsupportedAxiomException(SkippedAxioms, "Change the axioms, or reason without them: UnsupportedPolicy.Skip.");
        }
    }

    /// <summary>How it works.</summary>
    public SqlReasonerOptions Options { get; }

    /// <summary>The axioms left out, in whole or in part. If there are any, answers may be missing, and clashes go unseen.</summary>
    public ImmutableArray<UnsupportedAxiom> SkippedAxioms => catalog.Skipped;

    /// <summary>The SQL whose rows are the certain answers, one for one.</summary>
    /// <exception cref="UnsupportedAxiomException">The query is not conjunctive.</exception>
    /// <exception cref="LimitExceededException">It rewrites into too many conjunctions.</exception>
    public SqlStatement Rewrite(Query query, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        return PlanOf(query, cancellationToken).Statement;
    }

    /// <summary>For each axiom that the facts could break, the SQL that has a row if they do.</summary>
    public ImmutableArray<SqlStatement> RewriteConsistencyChecks(CancellationToken cancellationToken = default) =>
        [.. Checks(cancellationToken).Select(check => check.Violations)];

    /// <summary>Whether the schema and the facts together have a model.</summary>
    public async Task<bool> IsConsistentAsync(
        DbConnection connection, DbTransaction? transaction = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(connection);
        Visit visit = await Visit.BeginAsync(connection, transaction, cancellationToken).ConfigureAwait(false);
        await using (visit.ConfigureAwait(false))
        {
            return await FindViolatedAsync(visit, cancellationToken).ConfigureAwait(false) is null;
        }
    }

    /// <summary>
    /// The substitutions under which the query holds in every model: each once, in no set order, as the database sends them.
    /// The query is rewritten, or refused, at once. Each enumeration runs it anew.
    /// </summary>
    /// <exception cref="InconsistentKnowledgeBaseException">The facts break the schema. It comes before the first answer.</exception>
    /// <inheritdoc cref="Rewrite" path="/exception"/>
    public IAsyncEnumerable<Substitution> CertainAnswersAsync(
        Query query, DbConnection connection, DbTransaction? transaction = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(connection);
        return StreamAsync(PlanOf(query, cancellationToken), connection, transaction, cancellationToken);
    }

    private Plan PlanOf(Query query, CancellationToken cancellation) => plans.GetValue(query, asked => planner.Plan(asked, cancellation));

    private (Statement Axiom, SqlStatement Violations)[] Checks(CancellationToken cancellation) =>
        checks ??= planner.PlanChecks(cancellation);

    private async IAsyncEnumerable<Substitution> StreamAsync(
        Plan plan, DbConnection connection, DbTransaction? transaction, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Visit visit = await Visit.BeginAsync(connection, transaction, cancellation).ConfigureAwait(false);
        await using (visit.ConfigureAwait(false))
        {
            if (!Options.AssumeConsistent && await FindViolatedAsync(visit, cancellation).ConfigureAwait(false) is { } violated)
            {
                throw new InconsistentKnowledgeBaseException(violated, $"the facts break {violated.Axiom}");
            }

            DbDataReader reader = await visit.RunAsync(plan.Statement).ConfigureAwait(false);
            while (await visit.ReadAsync().ConfigureAwait(false))
            {
                yield return plan.Read(reader);
            }
        }
    }

    private async Task<Statement?> FindViolatedAsync(Visit visit, CancellationToken cancellation)
    {
        foreach ((Statement axiom, SqlStatement violations) in Checks(cancellation))
        {
            await visit.RunAsync(violations).ConfigureAwait(false);
            if (await visit.ReadAsync().ConfigureAwait(false))
            {
                // There is no second row, and a statement that has ended need not be cancelled.
                await visit.ReadAsync().ConfigureAwait(false);
                return axiom;
            }
        }

        return null;
    }
}
