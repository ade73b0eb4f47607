namespace Setreason.Owl;

/// <summary>How documents are read.</summary>
public sealed record ReadOptions
{
    /// <summary>An XML catalog that maps imports to files. It is asked before any <c>catalog-v001.xml</c> beside a file.</summary>
    public string? CatalogPath { get; init; }

    /// <summary>
    /// Gives the document for an import's IRI, or null if it has none. It is asked last, after the catalogs and the folder.
    /// The library itself fetches nothing.
    /// </summary>
    public Func<string, CancellationToken, OntologySource?>? ImportResolver { get; init; }

    /// <summary>
    /// An ontology whose declarations hold in what is read, as a premise's do in a conclusion. Its axioms are not copied,
    /// and an import of it or of its imports is not read again. A triple that would be left out is then an error.
    /// </summary>
    public Ontology? Premise { get; init; }

    /// <summary>
    /// Whether the OWL annotations of a class or property assertion become its closed <see cref="AnnotationSet"/>, which axioms and
    /// queries can see. An assertion without any gets the empty set, except in a conclusion, where any set will do.
    /// </summary>
    public bool AnnotationsAsSets { get; init; }

    /// <summary>How many threads one load may use. The result is the same with any number. By default, one for each core.</summary>
    public int MaxThreads
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A load needs a thread.");
    } = Environment.ProcessorCount;

    /// <summary>The sizes past which input is refused.</summary>
    public ReadLimits Limits { get; init; } = new();
}
