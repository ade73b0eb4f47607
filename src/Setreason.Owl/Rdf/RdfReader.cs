using Setreason.Owl.Reading;

namespace Setreason.Owl.Rdf;

/// <summary>Takes one RDF document through the mapping from RDF graphs to OWL 2.</summary>
internal sealed class RdfReader : IDocumentReader
{
    private const int TriplesBetweenChecks = 1024;

    private readonly Document document;
    private readonly Action<TripleStore> parse;
    private readonly TripleStore store;
    private readonly Untidiness untidy = new();
    private readonly Survey survey;
    private readonly PropertyEvidence evidence;
    private readonly KindInference inference;
    private readonly AnnotationMapper annotations;
    private readonly AxiomMapper axioms;

    // Matching by axiom and not by triple also serves the tools that copy a class expression for its owl:Axiom node.
    private readonly Dictionary<Axiom, List<ImmutableArray<Annotation>>> annotated = [];

    public RdfReader(Document document, Action<TripleStore> parse)
    {
        (this.document, this.parse) = (document, parse);
        store = new TripleStore(document.Name);
        var sorts = new Sorts(document, store);
        var lists = new RdfLists(store, untidy, document.Session.CancellationToken);
        var terms = new TermMapper(document, store, untidy);
        survey = new Survey(document, store);
        evidence = new PropertyEvidence(store, sorts, lists);
        inference = new KindInference(document, store, sorts, evidence, untidy);
        annotations = new AnnotationMapper(document, store, terms);
        axioms = new AxiomMapper(document, store, terms, new ExpressionMapper(document, store, terms, sorts, lists), sorts, untidy);
    }

    public void Read()
    {
        parse(store);
        survey.NoteNewTriples();
        annotations.Unfold(survey.Reifications);
        survey.NoteNewTriples();
        survey.DeclareImplied();
    }

    public void InferKinds()
    {
        evidence.Gather();
        inference.SettleClearCases();
    }

    public void Map()
    {
        inference.SettleAll();
        document.Annotations.AddRange(survey.Header is { } header ? annotations.Of(header) : []);
        CollectAnnotatedAxioms();
        for (int index = 0; index < store.Count; index++)
        {
            if (index % TriplesBetweenChecks == 0)
            {
                document.Session.CancellationToken.ThrowIfCancellationRequested();
            }

            StoredTriple triple = store[index];
            if (!store.IsUsed(index) && !AnnotationMapper.IsOnCarrier(triple) && !(annotated.Count == 0 && axioms.TryStateFact(triple)))
            {
                State(triple);
            }
        }

        if (document.IsConclusion)
        {
            RefuseUnusedClaims();
        }

        ReportUnused();
        untidy.Report(document);
        if (store.Count == 0)
        {
            document.Warn(new SourceLocation(document.Name, 0), "the document has no triples");
        }
    }

    private void CollectAnnotatedAxioms()
    {
        foreach ((Node reification, StoredTriple triple) in annotations.OnAxioms)
        {
            Axiom[] found = axioms.Map(triple);
            ImmutableArray<Annotation> notes = found.Length > 0 ? annotations.OfReification(reification) : [];
            foreach (Axiom axiom in found)
            {
                annotated.TryAdd(axiom, []);
                annotated[axiom].Add(notes);
            }
        }
    }

    private void State(StoredTriple triple)
    {
        foreach (Axiom axiom in axioms.Map(triple))
        {
            store.MarkUsed(triple);
            SourceLocation origin = store.OriginOf(triple);
            if (annotated.Count > 0 && annotated.TryGetValue(axiom, out List<ImmutableArray<Annotation>>? versions))
            {
                foreach (ImmutableArray<Annotation> notes in versions)
                {
                    document.State(axiom, origin, notes);
                }

                versions.Clear();
            }
            else
            {
                bool standsForAxiom = triple.Subject.Use == NodeUse.Carrier && Survey.StandsForAxiom(triple.Object);
                document.State(axiom, origin, standsForAxiom ? annotations.Of(triple.Subject) : []);
            }
        }
    }

    // An expression that no axiom uses claims nothing, so leaving it out loses nothing.
    private void RefuseUnusedClaims()
    {
        ILookup<bool, StoredTriple> byUse = Enumerable.Range(0, store.Count).ToLookup(store.IsUsed, index => store[index]);
        HashSet<Node> inUse = [.. byUse[true].Select(triple => triple.Subject)];
        foreach (StoredTriple triple in byUse[false])
        {
            if (!triple.Subject.IsBlank || inUse.Contains(triple.Subject) || !BuildsExpression(triple))
            {
                throw store.Error(triple, $"this triple maps to nothing in OWL 2, so it cannot be a conclusion: {triple}");
            }
        }

        static bool BuildsExpression(StoredTriple triple) => ExpressionMapper.IsConstructor(triple.Predicate)
            || triple.Predicate.Keyword is RdfIri.First or RdfIri.Rest or OwlIri.OnProperty or OwlIri.OnClass or OwlIri.OnDataRange
            || (triple.Predicate.Keyword == RdfIri.Type
                && triple.Object.Keyword is OwlIri.Class or OwlIri.Restriction or RdfsIri.Datatype or RdfIri.List);
    }

    private void ReportUnused()
    {
        for (int index = 0; index < store.Count; index++)
        {
            if (!store.IsUsed(index))
            {
                StoredTriple triple = store[index];
                untidy.Unmapped.Add(store.OriginOf(triple), () => triple.ToString());
            }
        }
    }
}
