using System.Globalization;
using Setreason.Owl.Imports;

namespace Setreason.Owl.Reading;

/// <summary>Reads some documents and all that they import into one ontology.</summary>
internal sealed class Loader(ReadOptions options, CancellationToken cancellationToken)
{
    private readonly ReadSession session = new(options.Limits, cancellationToken)
    {
        MaxThreads = options.MaxThreads,
        AnnotationsAsSets = options.AnnotationsAsSets,
    };

    private readonly ImportFinder finder = new(options, cancellationToken);
    private readonly List<(OntologySource Source, Document Document, IDocumentReader Reader)> loaded = [];
    private readonly Dictionary<string, Document> byPath = [];
    private readonly HashSet<string> names = [];

    // Null for an ontology that the premise has.
    private readonly Dictionary<string, Document?> byIri = [];

    public Ontology Load(IEnumerable<OntologySource> sources)
    {
        AdoptPremise();
        Document[] given = [.. sources.Select(Read).Distinct()];
        for (int next = 0; next < loaded.Count; next++)
        {
            ReadImports(loaded[next].Source, loaded[next].Document);
        }

        loaded.ForEach(each => each.Reader.InferKinds());
        loaded.ForEach(each => each.Reader.Map());
        loaded.ForEach(each => each.Document.Sets?.Report());
        WarnOfUnknownDatatypes();
        return Assemble(given);
    }

    private void AdoptPremise()
    {
        if (options.Premise is { } premise)
        {
            session.Declarations.Adopt(premise);
            session.AnonymousIds.UnionWith(premise.Provenance.AnonymousIds);
            foreach (string iri in premise.Provenance.OntologyIris.Append(premise.Iri).OfType<string>())
            {
                byIri[iri] = null;
            }
        }
    }

    private Document Read(OntologySource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (source.FullPath is not null && byPath.TryGetValue(source.FullPath, out Document? known))
        {
            return known;
        }

        var document = new Document(session, UniqueName(source.Name), source.BaseIri) { IsConclusion = options.Premise is not null };
        loaded.Add((source, document, DocumentOpener.Read(source, document)));
        if (source.FullPath is not null)
        {
            byPath[source.FullPath] = document;
        }

        foreach (string iri in new[] { document.Iri, document.VersionIri }.OfType<string>())
        {
            byIri.TryAdd(iri, document);
        }

        return document;
    }

    private void ReadImports(OntologySource source, Document document)
    {
        foreach ((string iri, SourceLocation origin) in document.Imports)
        {
            if (!byIri.ContainsKey(iri) && finder.Find(iri, origin, source) is { } import)
            {
                byIri[iri] = Read(import);
            }
        }
    }

    private void WarnOfUnknownDatatypes()
    {
        foreach ((Datatype datatype, SourceLocation origin) in session.LiteralDatatypes)
        {
            Warn(datatype, origin, "its literals are opaque values");
        }

        // Other namespaces may name open sets on purpose, but in this one it is a misspelling or a type that OWL leaves out.
        foreach (Datatype datatype in session.Terms.Datatypes.Items.Except(session.LiteralDatatypes.Select(use => use.Datatype)))
        {
            if (datatype.Iri.StartsWith(Namespaces.Xsd, StringComparison.Ordinal))
            {
                Warn(datatype, default, "it is an open set of values");
            }
        }

        void Warn(Datatype datatype, SourceLocation origin, string consequence)
        {
            if (!Xsd.IsBuiltIn(datatype))
            {
                session.Warn(origin, $"the datatype <{datatype.Iri}> is not built in, so {consequence}");
            }
        }
    }

    private string UniqueName(string name)
    {
        string unique = name;
        for (int copy = 2; !names.Add(unique); copy++)
        {
            unique = string.Create(CultureInfo.InvariantCulture, $"{name} ({copy})");
        }

        return unique;
    }

    private Ontology Assemble(Document[] given)
    {
        Document? first = given.FirstOrDefault();
        IEnumerable<string> imports = given.SelectMany(document => document.Imports).Select(import => import.Iri).Distinct();
        ImmutableHashSet<string> imported = [.. loaded.Skip(given.Length).Select(each => each.Document.Name)];
        return new Ontology(session.Builder.Build())
        {
            Iri = first?.Iri,
            VersionIri = first?.VersionIri,
            Imports = [.. imports.Where(iri => !given.Contains(byIri.GetValueOrDefault(iri)))],
            Annotations = [.. given.SelectMany(document => document.Annotations).Distinct()],
            Prefixes = first?.Prefixes.ToImmutableDictionary() ?? ImmutableDictionary<string, string>.Empty,
            Warnings = [.. session.Warnings],
            Provenance = new Provenance(imported, [.. byIri.Keys], session.AnonymousIds, session.Declarations.Names()),
        };
    }
}
