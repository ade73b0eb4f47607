namespace Setreason.Owl.Tests.Support;

/// <summary>One small ontology in every syntax, with text beyond ASCII and numbers that cultures spell differently.</summary>
public static class Samples
{
    public static IEnumerable<OntologySyntax> OwlSyntaxes => Enum.GetValues<OntologySyntax>().Except([OntologySyntax.WikidataJson]);

    public static TheoryData<OntologySyntax> Syntaxes => [.. OwlSyntaxes];

    internal static string In(OntologySyntax syntax) => syntax switch
    {
        OntologySyntax.Functional => """
            # The Café
            Prefix(:=<http://example.org/t#>)
            Ontology(<http://example.org/t>
            Declaration(Class(:Café)) Declaration(Class(:INN)) Declaration(DataProperty(:price)) Declaration(NamedIndividual(:Zoë))
            SubClassOf(:Café :INN)
            SubClassOf(:INN DataMaxCardinality(1000 :price))
            ClassAssertion(:Café :Zoë)
            DataPropertyAssertion(:price :Zoë "1.50"^^xsd:decimal)
            AnnotationAssertion(rdfs:label :Café "Idéal \"5 €\""@fi)
            )
            """,
        OntologySyntax.OwlXml => """
            <?xml version="1.0"?>
            <!DOCTYPE Ontology [ <!ENTITY xsd "http://www.w3.org/2001/XMLSchema#"> ]>
            <Ontology xmlns="http://www.w3.org/2002/07/owl#" xml:base="http://example.org/t" ontologyIRI="http://example.org/t">
              <Prefix name="" IRI="http://example.org/t#"/>
              <Declaration><Class IRI="#Café"/></Declaration> <Declaration><Class abbreviatedIRI=":INN"/></Declaration>
              <Declaration><DataProperty IRI="#price"/></Declaration> <Declaration><NamedIndividual IRI="#Zoë"/></Declaration>
              <SubClassOf><Class IRI="#Café"/><Class IRI="#INN"></Class></SubClassOf>
              <SubClassOf>
                <Class IRI="#INN"/><DataMaxCardinality cardinality="1000"><DataProperty IRI="#price"/></DataMaxCardinality>
              </SubClassOf>
              <ClassAssertion><Class IRI="#Café"/><NamedIndividual IRI="#Zoë"/></ClassAssertion>
              <DataPropertyAssertion>
                <DataProperty IRI="#price"/><NamedIndividual IRI="#Zoë"/><Literal datatypeIRI="&xsd;decimal">1.50</Literal>
              </DataPropertyAssertion>
              <AnnotationAssertion>
                <AnnotationProperty abbreviatedIRI="rdfs:label"/><IRI>#Café</IRI><Literal xml:lang="fi">Idéal <![CDATA["5 €"]]></Literal>
              </AnnotationAssertion>
            </Ontology>
            """,
        OntologySyntax.Manchester => """
            Prefix: : <http://example.org/t#>
            Ontology: <http://example.org/t>
            Class: Café
                Annotations: rdfs:label "Idéal \"5 €\""@fi
                SubClassOf: INN
            Class: INN SubClassOf: price max 1000
            Individual: Zoë Types: Café Facts: price 1.50
            DataProperty: price
            """,
        OntologySyntax.RdfXml => """
            <?xml version="1.0"?>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
                xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns="http://example.org/t#" xml:base="http://example.org/t">
              <owl:Ontology rdf:about=""/> <owl:DatatypeProperty rdf:ID="price"/>
              <owl:Class rdf:about="#Café">
                <rdfs:subClassOf rdf:resource="#INN"/><rdfs:label xml:lang="fi">Idéal "5 €"</rdfs:label>
              </owl:Class>
              <owl:Class rdf:about="#INN"><rdfs:subClassOf><owl:Restriction>
                <owl:onProperty rdf:resource="#price"/>
                <owl:maxCardinality rdf:datatype="http://www.w3.org/2001/XMLSchema#nonNegativeInteger">1000</owl:maxCardinality>
              </owl:Restriction></rdfs:subClassOf></owl:Class>
              <owl:NamedIndividual rdf:about="#Zoë">
                <rdf:type rdf:resource="#Café"/><price rdf:datatype="http://www.w3.org/2001/XMLSchema#decimal">1.50</price>
              </owl:NamedIndividual>
            </rdf:RDF>
            """,
        OntologySyntax.Turtle => """
            @prefix : <http://example.org/t#> .
            @prefix owl: <http://www.w3.org/2002/07/owl#> .
            prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>
            <http://example.org/t> a owl:Ontology . :price a owl:DatatypeProperty .
            :Café a owl:Class ; rdfs:subClassOf :INN ; rdfs:label 'Idéal "5 €"'@fi .
            :INN a owl:Class ; rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :price ; owl:maxCardinality 1000 ] .
            :Zoë a owl:NamedIndividual, :Café ; :price 1.50 .
            """,
        _ => """
            <http://example.org/t> <rdf:type> <owl:Ontology> .
            <t:price> <rdf:type> <owl:DatatypeProperty> .
            <t:Café> <rdf:type> <owl:Class> .
            <t:Café> <rdfs:subClassOf> <t:INN> .
            <t:Café> <rdfs:label> "Idéal \"5 €\""@fi .
            <t:INN> <rdf:type> <owl:Class> .
            <t:INN> <rdfs:subClassOf> _:r .
            _:r <rdf:type> <owl:Restriction> .
            _:r <owl:onProperty> <t:price> .
            _:r <owl:maxCardinality> "1000"^^<xsd:nonNegativeInteger> .
            <t:Zoë> <rdf:type> <owl:NamedIndividual> .
            <t:Zoë> <rdf:type> <t:Café> .
            <t:Zoë> <t:price> "1.50"^^<xsd:decimal> .
            """.Replace("<t:", "<" + Texts.Namespace).Replace("<rdf:", "<" + Namespaces.Rdf).Replace("<rdfs:", "<" + Namespaces.Rdfs)
            .Replace("<owl:", "<" + Namespaces.Owl).Replace("<xsd:", "<" + Namespaces.Xsd),
    };

    internal static void AssertIsTheSample(Ontology ontology)
    {
        Vocabulary t = Texts.T;
        (ConceptName cafe, ConceptName inn, DataRoleName price, Individual zoe) =
            (t.Concept("Café"), t.Concept("INN"), t.DataRole("price"), t.Individual("Zoë"));
        KnowledgeBase expected = new KnowledgeBaseBuilder()
            .Declare(cafe, inn, price, zoe)
            .SubConcept(cafe, inn)
            .SubConcept(inn, price.AtMost(1000))
            .Assert(cafe.Of(zoe), price.Of(zoe, new Literal("1.50", Xsd.Decimal)))
            .Add(new Model.AnnotationAssertion(
                new(Namespaces.Rdfs + "label"), new IriReference(cafe.Iri), Literal.Tagged("Idéal \"5 €\"", "fi")))
            .Build();
        Assert.Equal(expected, ontology.KnowledgeBase);
        Assert.Equal("http://example.org/t", ontology.Iri);
        Assert.Empty(ontology.Warnings);
    }
}
