using Setreason.Owl.Tests.Support;

namespace Setreason.Owl.Tests.Properties;

public sealed class QueryTextProperties
{
    private static readonly string[] Predicates =
        ["A", "r", "p", "?a", "?b", "_:c", "inverse r", "integer", "rdfs:subClassOf", "rdfs:subPropertyOf", "rdfs:domain", "rdfs:range"];

    private static readonly string[] Arguments =
    [
        "?a", "?a", "?b", "?b", "?x", "?x", "_:c", "_:y", "A", "r", "p", "i", "integer", "7", "Thing", "(r some Thing)", "(inverse ?a)",
        "(inverse ?b some Thing)", "(_:c some Thing)", "(A or (r only A))", "(integer[> 1])", "(?a)", "()", "(inverse", "(r)",
    ];

    [Fact]
    public void Any_mix_of_sorts_is_answered_or_gets_an_error_of_the_library()
    {
        int effort = int.TryParse(Environment.GetEnvironmentVariable("SETREASON_TEST_EFFORT"), out int n) ? n : 1;
        Ontology ontology = Texts.Read("""
            SubClassOf(:A ObjectSomeValuesFrom(:r :A)) ClassAssertion(:A :i) ClassAssertion(:A :A) ObjectPropertyAssertion(:r :i :r)
            DataPropertyAssertion(:p :p "7"^^xsd:integer)
            """);
        (var reasoner, var random, int answered) = (new Reasoner(ontology.KnowledgeBase), new Random(2008), 0);
        string Any(string[] options) => options[random.Next(options.Length)];
        string NewAtom() => (random.Next(8) == 0 ? "not " : "") + random.Next(8) switch
        {
            0 => $"{Any(Arguments)} = {Any(Arguments)}",
            < 3 => $"{Any(Predicates)}({Any(Arguments)})",
            _ => $"{Any(Predicates)}({Any(Arguments)}, {Any(Arguments)})",
        };

        for (int i = 0; i < 5_000 * effort; i++)
        {
            string text = string.Join(" ^ ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => NewAtom()));
            Exception? error = Record.Exception(() =>
            {
                Query query = QueryText.Parse(text, ontology);
                query = i % 2 == 0 ? query : query.WithElementTerms();
                Assert.Subset(query.PossibleAnswers(reasoner).ToHashSet(), query.CertainAnswers(reasoner).ToHashSet());
                answered++;
            });
            Assert.True(error is null or SetreasonException, $"{text}\n{error}");
        }

        Assert.InRange(answered, 200 * effort, 2_500 * effort);
    }
}
