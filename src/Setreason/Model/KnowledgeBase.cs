using Setreason.Model;

namespace Setreason;

/// <summary>
/// An immutable set of axioms, safe to share between threads. Two knowledge bases are equal when they hold the same
/// axioms, whatever their order, places and annotations.
/// </summary>
public sealed class KnowledgeBase : IEquatable<KnowledgeBase>
{
    // An edited copy shares the store, and records its own edits beside it.
    private readonly AxiomStore store;
    private readonly ImmutableDictionary<Axiom, long> added;
    private readonly ImmutableHashSet<Axiom> removed;
    private readonly long editCount;
    private readonly bool addsSpecifiers;
    private AxiomStore? flattened;
    private Signature? signature;

    internal KnowledgeBase(AxiomStore store)
        : this(store, ImmutableDictionary<Axiom, long>.Empty, [], 0, addsSpecifiers: false)
    {
    }

    private KnowledgeBase(
        AxiomStore store, ImmutableDictionary<Axiom, long> added, ImmutableHashSet<Axiom> removed, long editCount, bool addsSpecifiers)
    {
        this.store = store;
        this.added = added;
        this.removed = removed;
        this.editCount = editCount;
        this.addsSpecifiers = addsSpecifiers;
    }

    /// <summary>The knowledge base with no axioms.</summary>
    public static KnowledgeBase Empty { get; } = new(new AxiomStore());

    /// <summary>The distinct axioms, in a stable order.</summary>
    public IEnumerable<Axiom> Axioms => Statements.Select(statement => statement.Axiom).Distinct();

    /// <summary>The axioms as they were stated, with places and annotations. An axiom stated twice comes twice.</summary>
    public IEnumerable<Statement> Statements => store.Statements
        .Where(statement => !removed.Contains(statement.Axiom))
        .Concat(added.OrderBy(entry => entry.Value).Select(entry => new Statement(entry.Key, default, [])));

    /// <summary>The names that the axioms declare or use.</summary>
    public Signature Signature => LazyInitializer.EnsureInitialized(ref signature, () => new Signature(Content));

    /// <summary>All the statements in one store.</summary>
    internal AxiomStore Content => added.IsEmpty && removed.IsEmpty ? store : LazyInitializer.EnsureInitialized(ref flattened, Flatten);

    /// <summary>True too if only removed axioms have any.</summary>
    internal bool HasSpecifiers => (addsSpecifiers || store.HasSpecifiers) && Content.HasSpecifiers;

    /// <summary>Whether this very axiom is stated. To ask whether it follows, use a reasoner.</summary>
    public bool Contains(Axiom axiom)
    {
        axiom = AxiomStore.Canonical(axiom);
        return added.ContainsKey(axiom) || (store.OriginOf(axiom) is not null && !removed.Contains(axiom));
    }

    /// <summary>Where the axiom was first stated; the default value if that is unknown or it is not stated.</summary>
    public SourceLocation OriginOf(Axiom axiom)
    {
        axiom = AxiomStore.Canonical(axiom);
        return removed.Contains(axiom) ? default : store.OriginOf(axiom) ?? default;
    }

    /// <summary>A knowledge base with these axioms too. It shares this one's storage.</summary>
    public KnowledgeBase With(params IEnumerable<Axiom> axioms)
    {
        ArgumentNullException.ThrowIfNull(axioms);
        ImmutableDictionary<Axiom, long>.Builder more = added.ToBuilder();
        (long order, bool hasSpecifiers) = (editCount, addsSpecifiers);
        foreach (Axiom axiom in axioms.Select(AxiomStore.Canonical))
        {
            more.TryAdd(axiom, order++);
            hasSpecifiers |= axiom.HasSpecifiers;
        }

        return new KnowledgeBase(store, more.ToImmutable(), removed, order, hasSpecifiers);
    }

    /// <summary>A knowledge base without these axioms. It shares this one's storage.</summary>
    public KnowledgeBase Without(params IEnumerable<Axiom> axioms)
    {
        ArgumentNullException.ThrowIfNull(axioms);
        Axiom[] gone = [.. axioms.Select(AxiomStore.Canonical)];
        return new KnowledgeBase(store, added.RemoveRange(gone), removed.Union(gone), editCount, addsSpecifiers);
    }

    /// <inheritdoc/>
    public bool Equals(KnowledgeBase? other) =>
        ReferenceEquals(this, other) || (other is not null && Axioms.ToHashSet().SetEquals(other.Axioms));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as KnowledgeBase);

    /// <inheritdoc/>
    public override int GetHashCode() => Axioms.Aggregate(0, (sum, axiom) => unchecked(sum + axiom.GetHashCode()));

    /// <summary>The axioms, one on each line.</summary>
    public override string ToString() => string.Join('\n', Axioms);

    private AxiomStore Flatten()
    {
        var all = new AxiomStore();
        foreach (Statement statement in Statements)
        {
            all.Add(statement.Axiom, statement.Origin, statement.Annotations);
        }

        return all;
    }
}
