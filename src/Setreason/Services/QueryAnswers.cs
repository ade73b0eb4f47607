using Setreason.Attributed;
using Setreason.Metamodelling;
using Setreason.Querying;

namespace Setreason;

/// <summary>Puts a query to a reasoner.</summary>
public static class QueryAnswers
{
    /// <summary>The substitutions under which the query holds in every model.</summary>
    /// <exception cref="InconsistentKnowledgeBaseException">The knowledge base has no model.</exception>
    /// <exception cref="UnsupportedAxiomException">The query cannot be answered exactly.</exception>
    public static SubstitutionSet CertainAnswers(this Query query, Reasoner reasoner, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(reasoner);
        return reasoner.DeciderFor(query.HasSpecifiers) is { } decider
            ? new AnnotatedQueries(decider, areCertain: true, cancellationToken).Answer(query)
            : query.Traits == QueryTraits.None ? reasoner.Answer(query, Querying.CertainAnswers.Find, cancellationToken)
            : new MetaAnswers(reasoner, cancellationToken).Certain(query);
    }

    /// <summary>The substitutions under which the query holds in some model.</summary>
    /// <exception cref="InconsistentKnowledgeBaseException">The knowledge base has no model.</exception>
    /// <exception cref="UnsupportedAxiomException">The query cannot be answered exactly.</exception>
    public static SubstitutionSet PossibleAnswers(this Query query, Reasoner reasoner, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(reasoner);
        return reasoner.DeciderFor(query.HasSpecifiers) is { } decider
            ? new AnnotatedQueries(decider, areCertain: false, cancellationToken).Answer(query)
            : query.HasMetamodelling ? new MetaAnswers(reasoner, cancellationToken).Possible(query)
            : reasoner.Answer(query, Querying.PossibleAnswers.Find, cancellationToken);
    }
}
