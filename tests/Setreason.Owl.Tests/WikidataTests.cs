using System.Globalization;
using System.IO.Compression;
using System.Text;
using Setreason.Model;
using Setreason.Owl.Tests.Support;

namespace Setreason.Owl.Tests;

public sealed class WikidataTests
{
    private const string Wd = "http://www.wikidata.org/entity/";
    private const string Gregorian = "Q1985727", Julian = "Q1985786";

    /// <summary>One entity on one line, with most that an entity can have.</summary>
    public static string Sample { get; } = Json($$$"""
        {'type': 'item', 'id': 'Q1', 'lastrevid': 7, 'labels': {'en': {'language': 'en', 'value': 'Zo\u00eb'}}, 'descriptions': [],
        'aliases': {'fr': [{'language': 'fr', 'value': 'Zoé'}]}, 'sitelinks': {'enwiki': {'site': 'enwiki', 'title': 'Zoe'}},
        'claims': {
        'P1': [
        {'mainsnak': {{{Item("Q2")}}}, 'rank': 'preferred', 'references': [{'snaks': {}}, {'snaks': {}}],
        'qualifiers': {'P8': [{{{Time("+1964-03-15", 11)}}}], 'P7': [{{{Item("Q3")}}}, {{{Item("Q4")}}}], 'P9': [{'snaktype': 'novalue'}]}},
        {'mainsnak': {{{Item("Q2")}}}, 'rank': 'normal'}, {'mainsnak': {{{Item("Q5")}}}, 'rank': 'deprecated'}],
        'P2': [{'mainsnak': {{{Snak("quantity", $"{{'amount': '+1.5', 'unit': '{Wd}Q6', 'lowerBound': '+1', 'upperBound': '+2'}}")}}}}]}}
        """).ReplaceLineEndings(" ");

    [Fact]
    public void A_statement_is_an_assertion_under_its_qualifiers_and_the_rest_is_counted()
    {
        Ontology ontology = Read(Sample);
        AssertAxioms(ontology, """
            ObjectPropertyAssertion(
              ObjectPropertyAt(:P1 ClosedSet(Attribute(:P7 :Q3) Attribute(:P7 :Q4) Attribute(:P8 "1964-03-15"^^xsd:date))) :Q1 :Q2)
            ObjectPropertyAssertion(ObjectPropertyAt(:P1 ClosedSet()) :Q1 :Q2)
            DataPropertyAssertion(DataPropertyAt(:P2 ClosedSet(Attribute(wikibase:quantityUnit :Q6))) :Q1 "1.5"^^xsd:decimal)
            AnnotationAssertion(rdfs:label :Q1 "Zoë"@en)
            AnnotationAssertion(<http://www.w3.org/2004/02/skos/core#altLabel> :Q1 "Zoé"@fr)
            """);
        Assert.Equal(
            "these are left out: bounds of quantities (1), deprecated statements (1), marks of preferred rank (1), "
            + "qualifiers with no value (1), references (2), site links (1).",
            Assert.Single(ontology.Warnings).Message);
        Assert.Equal(["X", "y"], QueryText.Parse("wd:P1@?X('Zoë', ?y)", ontology).Columns.ToArray());
    }

    [Theory]
    [InlineData("A\nB\n")]
    [InlineData("A,\r\nB,\r\n")]
    [InlineData("[\nA,\nB\n]\n")]
    [InlineData("[\nA,\nB,\n]")]
    [InlineData("{ 'entities': {'Q1': A, 'Q9': B}, 'success': 1}")]
    [InlineData("{'entities': [A, B]}")]
    [InlineData("{'warnings': {}, 'entities': {'Q1': A, 'Q9': B}}")]
    [InlineData("{'entities': {'Q1': A}}\n{'entities': {'Q9': B}}")]
    public void Every_wrapping_gives_the_same_entities(string wrapping)
    {
        string other = Json("{'id': 'Q9'}");
        KnowledgeBase expected = Read(Sample).KnowledgeBase.With(Read(other).KnowledgeBase.Axioms);
        Assert.Equal(expected, Read(Json(wrapping).Replace("B", other).Replace("A", Sample)).KnowledgeBase);
    }

    [Fact]
    public void A_gzipped_dump_is_read_through_a_window_smaller_than_itself()
    {
        var bytes = new MemoryStream();
        using (var text = new StreamWriter(new GZipStream(bytes, CompressionLevel.Fastest, leaveOpen: true), Encoding.UTF8))
        {
            IEnumerable<string> entities = Enumerable.Range(1, 500).Select(id => Sample.Replace("\"Q1\"", $"\"Q{id}\""));
            text.Write($"{{\"entities\": [\n{string.Join(",\n", entities)}\n]}}");
        }

        bytes.Position = 0;
        var options = new ReadOptions { Limits = new ReadLimits { MaxLiteralLength = 100 } };
        var ontology = Ontology.Load([OntologySource.FromStream(bytes, syntax: OntologySyntax.WikidataJson)], options);
        Statement[] facts = [.. ontology.KnowledgeBase.Statements.Where(statement => statement.Axiom is RoleAtom)];
        Assert.Equal((1000, 501), (facts.Length, facts[^1].Origin.Line));
        Assert.Same(((RoleAtom)facts[0].Axiom).Role, ((RoleAtom)facts[^2].Axiom).Role);
    }

    [Theory]
    [InlineData("+00000001994-05-06", 11, Gregorian, "1994-05-06", "date")]
    [InlineData("+1994-05-00", 10, Gregorian, "1994-05", "gYearMonth")]
    [InlineData("+1994-01-01", 9, Gregorian, "1994", "gYear")]
    [InlineData("-0001-00-00", 9, Gregorian, "0000", "gYear")]
    [InlineData("+1200-00-00", 9, Julian, "1200", "gYear")]
    [InlineData("+1582-10-05", 11, Julian, "1582-10-15", "date")]
    [InlineData("+1700-02-29", 11, Julian, "1700-03-11", "date")]
    [InlineData("-0044-03-15", 11, Julian, "-0043-03-13", "date")]
    [InlineData("+1700-02-29", 11, Gregorian, "+1700-02-29T00:00:00Z/11", "Time")]
    [InlineData("+1994-00-00", 10, Gregorian, "+1994-00-00T00:00:00Z/10", "Time")]
    [InlineData("+0000-00-00", 9, Gregorian, "+0000-00-00T00:00:00Z/9", "Time")]
    [InlineData("+1200-00-00", 7, Julian, "+1200-00-00T00:00:00Z/7/J", "Time")]
    [InlineData("-13798000000-00-00", 3, Gregorian, "-13798000000-00-00T00:00:00Z/3", "Time")]
    public void A_time_keeps_its_precision(string day, int precision, string calendar, string text, string datatype)
    {
        Literal value = ValueOf(Time(day, precision, calendar));
        Assert.Equal((text, datatype), (value.LexicalForm, value.Datatype.Name));
    }

    [Theory]
    [InlineData("11.0")]
    [InlineData("'11'")]
    public void A_whole_number_may_be_spelt_in_other_ways(string eleven) =>
        Assert.Equal(new Literal("1994-05-06", Xsd.Date), ValueOf(Time("+1994-05-06", 11).Replace(": 11", $": {eleven}")));

    [Fact]
    public void Julian_days_agree_with_the_calendar_of_the_base_library()
    {
        var julian = new JulianCalendar();
        for (var day = new DateTime(1, 1, 1); day.Year < 2400; day = day.AddDays(1733))
        {
            string written =
                FormattableString.Invariant($"+{julian.GetYear(day):D4}-{julian.GetMonth(day):D2}-{julian.GetDayOfMonth(day):D2}");
            Assert.Equal(day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), ValueOf(Time(written, 11, Julian)).LexicalForm);
        }
    }

    [Fact]
    public void Each_type_of_value_has_its_literal()
    {
        var point = new Datatype("http://www.opengis.net/ont/geosparql#wktLiteral");
        Assert.Equal((Literal)"a.jpg", ValueOf(Snak("string", "'a.jpg'")));
        Assert.Equal(new Literal("urn:a", Xsd.AnyUri), ValueOf(Snak("string", "'urn:a'").Insert(1, "'datatype': 'url', ")));
        Assert.Equal(Literal.Tagged("chat", "fr"), ValueOf(Snak("monolingualtext", "{'text': 'chat', 'language': 'fr'}")));
        Assert.Equal(new Literal("-3", Xsd.Decimal), ValueOf(Snak("quantity", "{'amount': '-3', 'unit': '1', 'upperBound': null}")));
        Assert.Equal(
            new Literal("Point(-2.5 51)", point),
            ValueOf(Snak("globecoordinate", $"{{'latitude': 51.0, 'longitude': '-2.5', 'globe': '{Wd}Q2'}}")));
        Assert.Equal(
            new Literal($"<{Wd}Q7> Point(2 1)", point),
            ValueOf(Snak("globecoordinate", $"{{'latitude': 1, 'longitude': 2, 'globe': '{Wd}Q7'}}")));
    }

    [Fact]
    public void Unknown_and_absent_values_claim_no_more_than_they_say()
    {
        Ontology ontology = Read(Json($$$"""
            {'id': 'Q1', 'claims': {
              'P1': [{'mainsnak': {'snaktype': 'somevalue', 'datatype': 'wikibase-item'}}, {'mainsnak': {'snaktype': 'somevalue'}}],
              'P2': [{'mainsnak': {'snaktype': 'somevalue', 'datatype': 'time'}}, {'mainsnak': {{{Snak("hologram", "1")}}} }],
              'P3': [{'mainsnak': {'snaktype': 'novalue'}, 'qualifiers': {
                'P4': [{'snaktype': 'somevalue'}], 'P5': [{{{Snak("quantity", "{'amount': 'many'}")}}}],
                'P6': [{{{Snak("quantity", $"{{'amount': '+5', 'unit': '{Wd}Q6'}}")}}}] }}] }}
            """));
        AssertAxioms(ontology, """
            ClassAssertion(ObjectSomeValuesFrom(ObjectPropertyAt(:P1 ClosedSet()) owl:Thing) :Q1)
            ClassAssertion(DataSomeValuesFrom(DataPropertyAt(:P2 ClosedSet()) rdfs:Literal) :Q1)
            ClassAssertion(ClassAt(wdno:P3 ClosedSet(Attribute(:P4 _:unknown) Attribute(:P5 _:unknown-1) Attribute(:P6 "5"^^:Q6))) :Q1)
            """);
        Assert.EndsWith(
            "statements whose value cannot be read (2), values of qualifiers that cannot be read (1).",
            ontology.Warnings[0].Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Properties_lexemes_and_old_ids_are_read()
    {
        Ontology ontology = Read(Json($$$"""
            {'id': 'P2', 'datatype': 'time', 'labels': {'e n': {'language': 'e n', 'value': 'x'}} }
            {'id': 'Q0', 'missing': ''}
            {'id': 'L1', 'language': 'Q3', 'senses': [{'id': 'L1-S1', 'claims': {
              'p1': [{'mainsnak': {{{Snak("wikibase-entityid", "{'entity-type': 'item', 'numeric-id': 2}")}}} }] }}]}
            """));
        AssertAxioms(ontology, "ObjectPropertyAssertion(ObjectPropertyAt(:P1 ClosedSet()) :L1-S1 :Q2)");
        Assert.Equal(Wd + "P2", Assert.Single(ontology.KnowledgeBase.Signature.DataRoles).Iri);
        Assert.Equal(3, Assert.Single(ontology.Warnings).Message.Split("(1)").Length - 1);
    }

    [Theory]
    [InlineData("", 1, 1, "the document is empty")]
    [InlineData("[\n{'id': 'Q1'},\n", 3, 1, "the document ends where an entity")]
    [InlineData("[\n{'id': 'Q1'}\n{'id': 'Q2'}]", 3, 1, "expected ',' or ']'")]
    [InlineData("\n{'id': 'Q1', 'labels': {", 2, 1, "ends inside the value")]
    [InlineData("\n{'id': 'Q1',\n 'é': nope}", 3, 8, "this is not JSON")]
    [InlineData("Ontology()", 1, 1, "expected an entity")]
    [InlineData("{'error': {}}", 1, 1, "'id' is missing")]
    [InlineData("{'id': 'Q 1'}", 1, 1, "is not an id")]
    [InlineData("{'id': '\\ud800'}", 1, 1, "half of a surrogate pair")]
    [InlineData("{'id': 'Q1', 'claims': {'P1': 3}}", 1, 1, "'P1' must be an array")]
    [InlineData("\n {'id': 'Q1', 'claims': {'P1': [{}]}}", 2, 2, "in a P1 statement of Q1, 'mainsnak' is missing")]
    [InlineData("{'id': 'Q1', 'claims': {'P1': [{'rank': 'best'}]}}", 1, 1, "preferred, normal or deprecated")]
    [InlineData("{'id': 'Q1', 'claims': {'P1': [{'mainsnak': {'property': 'P2'}}]}}", 1, 1, "must be P1")]
    public void A_fault_is_located(string text, int line, int column, string cause) =>
        Texts.AssertFault(() => Read(Json(text)), line, column, cause);

    [Fact]
    public void The_syntax_is_never_guessed_and_never_written()
    {
        Texts.AssertFault(() => Ontology.Parse(Sample), 1, 1, "on request");
        Assert.Throws<UnwritableException>(() => Read(Sample).Written(OntologySyntax.WikidataJson));
    }

    private static string Json(string text) => text.Replace('\'', '"');

    private static string Snak(string type, string value) =>
        $"{{'snaktype': 'value', 'datavalue': {{'type': '{type}', 'value': {value}}}}}";

    private static string Item(string id) => Snak("wikibase-entityid", $"{{'entity-type': 'item', 'id': '{id}'}}");

    private static string Time(string day, int precision, string calendar = Gregorian) =>
        Snak("time", $"{{'time': '{day}T00:00:00Z', 'timezone': 0, 'precision': {precision}, 'calendarmodel': '{Wd}{calendar}'}}");

    private static Ontology Read(string json) => Ontology.Load([OntologySource.FromText(json, syntax: OntologySyntax.WikidataJson)]);

    private static Literal ValueOf(string snak) =>
        (Literal)Read(Json($"{{'id': 'Q1', 'claims': {{'P1': [{{'mainsnak': {snak}}}]}}}}")).KnowledgeBase.Axioms
            .OfType<DataRoleAtom>().Single().Value;

    private static void AssertAxioms(Ontology ontology, string axioms)
    {
        string prefixes = string.Concat(ontology.Prefixes.Add("", Wd).Select(prefix => $"Prefix({prefix.Key}:=<{prefix.Value}>)"));
        Assert.Equal(Ontology.Parse($"{prefixes} Ontology({axioms})").Content(), ontology.Content(withDeclarations: false));
    }
}
