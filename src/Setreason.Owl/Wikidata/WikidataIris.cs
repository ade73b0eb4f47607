namespace Setreason.Owl.Wikidata;

/// <summary>Names from Wikidata's own RDF.</summary>
internal static class WikidataIris
{
    public const string Entity = "http://www.wikidata.org/entity/";
    public const string NoValue = "http://www.wikidata.org/prop/novalue/";
    public const string Wikibase = "http://wikiba.se/ontology#";

    public const string Earth = Entity + "Q2";
    public const string Gregorian = Entity + "Q1985727";
    public const string Julian = Entity + "Q1985786";
    public const string Unit = Wikibase + "quantityUnit";
    public const string Time = Wikibase + "Time";
    public const string Point = "http://www.opengis.net/ont/geosparql#wktLiteral";

    public const string Label = Namespaces.Rdfs + "label";
    public const string Alias = "http://www.w3.org/2004/02/skos/core#altLabel";
    public const string Description = "http://schema.org/description";
}
