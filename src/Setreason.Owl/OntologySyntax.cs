namespace Setreason.Owl;

/// <summary>A way to write an ontology down.</summary>
public enum OntologySyntax
{
    /// <summary>OWL 2 functional syntax, extended to hold every knowledge base. Read and written.</summary>
    Functional,

    /// <summary>OWL/XML. Read and written.</summary>
    OwlXml,

    /// <summary>Manchester syntax. Read only.</summary>
    Manchester,

    /// <summary>RDF/XML. Read only.</summary>
    RdfXml,

    /// <summary>Turtle. Read and written.</summary>
    Turtle,

    /// <summary>N-Triples. Read only.</summary>
    NTriples,

    /// <summary>Wikidata's JSON, with qualifiers as annotation sets. Read only, and never told from the content.</summary>
    WikidataJson,
}
