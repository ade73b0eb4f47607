using System.Text;
using System.Text.Json;
using Setreason.Cli.Output;
using Setreason.Owl;

namespace Setreason.Cli.Tests;

public sealed class AnnotationSetTests : ToolTest
{
    private const string Entity = """
        {"id": "Q1", "claims": {"P26": [{
          "mainsnak": {"snaktype": "value", "datavalue": {"type": "wikibase-entityid", "value": {"id": "Q2"}}},
          "qualifiers": {"P1": [{"snaktype": "value", "datavalue": {"type": "string", "value": "a"}}]}, "references": [{}]}]}}
        """;

    private string Marriage => Axioms(
        "marriage.ofn",
        $"""
        ObjectPropertyAssertion(ObjectPropertyAt(:spouse ClosedSet(Attribute(:note "\"a,{'\u001B'}"))) :liz :dick)
        ObjectPropertyAssertion(ObjectPropertyAt(:spouse ClosedSet(Attribute(:note :b))) :ann :bob)
        SubObjectPropertyOf(ObjectPropertyAt(:spouse SetVariable(:X)) ObjectPropertyAt(ObjectInverseOf(:spouse) SetVariable(:X)))
        """);

    [Fact]
    public void A_set_prints_in_every_format()
    {
        string In(string format) => Output("query", Marriage, "--format", format, "--query", "spouse@?X(dick, liz)");
        Assert.Equal("""[note: "\"a,\u001B"]""", In("text").Split('\n')[1]);
        Assert.Equal($"\"[<{Ns}note>: {"""\"\\\"a,\u001B\"]"""}\"", In("tsv").Split('\n')[1]);
        Assert.Equal($"X\r\n\"[<{Ns}note>: \"\"\\\"\"a,\u001B\"\"]\"\r\n", In("csv"));
        using var json = JsonDocument.Parse(In("json"));
        JsonElement cell = json.RootElement.GetProperty("results").GetProperty("bindings")[0].GetProperty("X");
        Assert.Equal($"[<{Ns}note>: \"\\\"a,\u001B\"]", cell.GetProperty("value").GetString());
    }

    [Fact]
    public void An_attribute_has_individuals_and_literals_for_values() =>
        Assert.Equal(
            ["\"\\\"a,\\u001B\" dick liz", "\"\\\"a,\\u001B\" liz dick", "b ann bob", "b bob ann"],
            Rows(Output("query", Marriage, "--format", "tsv", "--query", "spouse@[note: ?n, ...](?x, ?y)")));

    [Fact]
    public void The_limit_on_grounding_is_an_option() =>
        AssertFails(3, Run("query", Marriage, "--max-groundings", "1", "--query", "spouse@?X(?x, ?y)"), "--max-groundings");

    [Fact]
    public void A_set_in_a_cell_is_query_text_for_that_set()
    {
        var names = new Vocabulary(Ns);
        Individual odd = new(Ns + "a b>");
        AnnotationSet set = AnnotationSet.Closed(odd.Is("\"\\n\n"), odd.Is(odd), odd.Is(7), odd.Is(Literal.Tagged("x", "en")));
        Atom fact = names.Concept("A").At(set).Of(odd);
        string cell = ((Literal)SetText.AsTerm(set)!).LexicalForm;
        var ontology = new Ontology(new KnowledgeBaseBuilder().Add(fact).Build());
        Assert.Equal(fact, QueryText.Parse($"A@{cell}(<{Ns}a\\u0020b\\u003E>)", ontology).Conjunctions.Single().Single());
    }

    [Fact]
    public void Wikidata_is_read_on_request_alone_or_after_other_files()
    {
        string json = Write("q.json", Entity), output = PathOf("out.ofn");
        Outcome outcome = Run("convert", "--wikidata", json, "--output", output);
        Assert.Contains("left out: references (1)", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains(
            "ObjectPropertyAssertion(ObjectPropertyAt(wd:P26 ClosedSet(Attribute(wd:P1 \"a\"))) wd:Q1 wd:Q2)", File.ReadAllLines(output));

        using var input = new MemoryStream(Encoding.UTF8.GetBytes(Entity));
        Assert.Equal(0, Run(["convert", Family, "--wikidata", "-", "--output", output], input).Code);
        Assert.Contains("SubClassOf(:Mother :Parent)", File.ReadAllLines(output));
        Assert.Contains("entity/P26>", File.ReadAllText(output), StringComparison.Ordinal);
    }

    [Fact]
    public void A_command_needs_a_file_of_some_kind() => AssertFails(2, Run("check"), "FILE, or --wikidata FILE");

    [Fact]
    public void Annotations_are_read_as_sets_on_request()
    {
        string output = PathOf("out.ofn");
        Output("convert", Axioms("kb.ofn", "ClassAssertion(Annotation(:by :b) :A :a)"), "--annotations-as-sets", "--output", output);
        Assert.Contains("ClassAssertion(ClassAt(:A ClosedSet(Attribute(:by :b))) :a)", File.ReadAllLines(output));
    }
}
