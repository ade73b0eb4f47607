using Setreason.Attributed;
using Setreason.Model;
using Setreason.Services;

namespace Setreason;

public sealed partial class Reasoner
{
    /// <summary>Minimal sets of axioms that contradict each other; none if the knowledge base is consistent.</summary>
    /// <param name="maxCount">How many to look for. Showing that there are no more can take much longer than finding one.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public ImmutableArray<Explanation> ExplainInconsistency(int maxCount = 1, CancellationToken cancellationToken = default) =>
        FirstOf(maxCount, () => IsConsistent(cancellationToken) ? [] : InconsistencyExplainer(cancellationToken).Explanations());

    /// <summary>Minimal sets of axioms whose removal makes the knowledge base consistent; none if it is.</summary>
    /// <inheritdoc cref="ExplainInconsistency" path="/param"/>
    public ImmutableArray<Repair> FindRepairs(int maxCount = 1, CancellationToken cancellationToken = default) =>
        FirstOf(maxCount, () => IsConsistent(cancellationToken) ? [] : InconsistencyExplainer(cancellationToken).Repairs());

    /// <summary>Up to so many minimal sets of axioms from which this one follows; none if it does not.</summary>
    public ImmutableArray<Explanation> Explain(Axiom axiom, int maxCount = 1, CancellationToken cancellationToken = default) =>
        Explain(KnowledgeBase.Empty.With(axiom), maxCount, cancellationToken);

    /// <summary>Up to so many minimal sets of axioms from which all of these follow; none if they do not.</summary>
    public ImmutableArray<Explanation> Explain(KnowledgeBase conclusion, int maxCount = 1, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(conclusion);
        return Explain(conclusion.Axioms, part => part.Entails(conclusion, cancellationToken), maxCount, cancellationToken);
    }

    /// <summary>Up to so many minimal sets of axioms that leave the concept no member; none if it can have one.</summary>
    public ImmutableArray<Explanation> ExplainUnsatisfiable(
        Concept concept, int maxCount = 1, CancellationToken cancellationToken = default) =>
        Explain(Axiom.SubConcept(concept, Concept.Bottom), maxCount, cancellationToken);

    /// <summary>
    /// Up to so many minimal sets of axioms that make the substitution a certain answer to the query; none if it is not one.
    /// </summary>
    public ImmutableArray<Explanation> Explain(
        Query query, Substitution answer, int maxCount = 1, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(answer);
        Query[] instances = [.. query.Instances(answer)];
        return Explain(
            instances.SelectMany(instance => instance.Conjunctions[0]),
            part => instances.Any(instance => instance.CertainAnswers(part, cancellationToken).Count > 0),
            maxCount,
            cancellationToken);
    }

    /// <summary>A situation that the knowledge base allows and in which the axiom is false; null if the axiom follows.</summary>
    public Counterexample? FindCounterexample(Axiom axiom, CancellationToken cancellationToken = default) => Observe(() =>
        Entails(axiom, cancellationToken) ? null
        : DeciderFor(axiom.HasSpecifiers) is { } annotated ? annotated.FindCounterexample(axiom, cancellationToken)
        : dispatcher.Ask(() => axiom, session => CounterexampleFinder.Find(session, axiom), cancellationToken));

    internal bool IsForest(CancellationToken cancellation) => dispatcher.PrefersForest(cancellation);

    private ImmutableArray<Explanation> Explain(
        IEnumerable<Axiom> about, Predicate<Reasoner> follows, int maxCount, CancellationToken cancellation) =>
        FirstOf(maxCount, () =>
        {
            // A claim about all named individuals would hold vacuously of a part that names none.
            IEnumerable<Individual> names = about.Any(axiom => axiom is Key or Rule { IsDLSafe: true })
                ? KnowledgeBase.Signature.Individuals
                : [];
            return !follows(this) ? [] : new Explainer(this, [.. about.SelectMany(Neighbourhood.IndividualsOf)], follows, cancellation)
            {
                Background = [.. names.Select(name => new Statement(new Declaration(name), default, []))],
            }.Explanations();
        });

    private Explainer InconsistencyExplainer(CancellationToken cancellation)
    {
        Reasoner plain = DeciderFor()?.Basic(cancellation).Lower ?? this;
        return new(this, [.. plain.dispatcher.Judge(cancellation).About.SelectMany(Neighbourhood.IndividualsOf)],
            part => !part.IsConsistent(cancellation), cancellation);
    }

    private ImmutableArray<T> FirstOf<T>(
        int maxCount, Func<IEnumerable<T>> find, [System.Runtime.CompilerServices.CallerMemberName] string operation = "")
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxCount);
        return Observe(() => find().Take(maxCount).ToImmutableArray(), operation);
    }
}
