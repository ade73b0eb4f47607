namespace Setreason.Cli.Tests;

public sealed class QueryTests : ToolTest
{
    [Fact]
    public void Answers_are_certain_unless_possible_ones_are_asked_for()
    {
        Assert.Equal(["Ann"], Rows(Output("query", Family, "--format", "tsv", "--query", "Mother(?x)")));
        Assert.Equal(["Bob", "Cleo"], Rows(Output("query", Family, "--format", "tsv", "--answers", "possible", "--query", "Father(?x)")));
    }

    [Fact]
    public void Several_queries_print_in_order_with_an_empty_line_between() => Assert.Equal(
        $"?x\n<{Ns}Ann>\n\ntrue\n\nfalse\n\n?y\n",
        Output(
            "query", Family, "--format", "tsv", "--query", "Mother(?x)", "Parent(:Bob)", "--query", "Father(:Bob)",
            "--query-file", Write("fathers.txt", "\uFEFFFather(?y)\r\n")));

    [Fact]
    public void Element_terms_are_answers_on_request()
    {
        string file = Axioms("kb.ofn", "ObjectPropertyAssertion(:r :a :b) ClassAssertion(:A :b)");

        Assert.Equal("?c\nA\n(1 row)\n", Output("query", file, "--query", "?c(:b)"));
        Assert.Equal("?c\nA\n∃r⁻\n(2 rows)\n", Output("query", file, "--element-terms", "--query", "?c(:b)"));
        Assert.Equal(
            $"?p\n<urn:setreason:inverse:{Ns}r⁻>\n", Output("query", file, "--element-terms", "--format", "tsv", "--query", "?p(:b, :a)"));
    }

    [Fact]
    public void People_get_a_table_of_short_names() => Assert.Equal(
        "?parent  ?child\nAnn      Bob\n(1 row)\n",
        Output("query", Family, "--query", "hasChild(?parent, ?child) ^ Woman(?parent)"));

    [Fact]
    public void A_screen_gets_a_ruled_table_and_progress()
    {
        Outcome outcome = Run(["query", Family, "--query", "Mother(?x)"], Stream.Null, onScreen: true);

        Assert.Contains("│ Ann │", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("Reasoning…", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_that_end_alike_are_told_apart()
    {
        string file = Axioms("kb.ofn", "ClassAssertion(:A :a) ClassAssertion(:A <urn:other:a>)");

        Assert.Equal([":a", "<urn:other:a>"], Output("query", file, "--query", "A(?x)").Split('\n')[1..3].Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Labels_stand_for_names_on_request()
    {
        string file = Axioms(
            "kb.ofn",
            """ClassAssertion(:A :Q90) AnnotationAssertion(rdfs:label :Q90 "Paris"@en) AnnotationAssertion(rdfs:label :Q90 "Parigi"@it)""");

        Assert.Equal("?x\nQ90\n(1 row)\n", Output("query", file, "--query", "A(?x)"));
        Assert.Equal("?x\nParis\n(1 row)\n", Output("query", file, "--labels", "--query", "A(?x)"));
        Assert.Equal("?x\nParigi\n(1 row)\n", Output("query", file, "--language", "it", "--query", "A(?x)"));
    }

    [Fact]
    public void A_slip_in_any_query_stops_them_all() =>
        AssertFails(2, Run("query", Family, "--query", "Mother(?x)", "Fathre(?x)"), "query 2", "Fathre", "Father");

    [Fact]
    public void An_inconsistent_knowledge_base_has_no_answers() => AssertFails(1, Run("query", Clash, "--query", "A(?x)"), "inconsistent");
}
