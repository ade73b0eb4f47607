using System.Text;
using Setreason.Owl.Tests.Support;

namespace Setreason.Owl.Tests.Properties;

public sealed class MutationProperties
{
    private static readonly int Cases =
        2000 * (int.TryParse(Environment.GetEnvironmentVariable("SETREASON_TEST_EFFORT"), out int n) ? n : 1);

    private static readonly string[] Queries =
    [
        "A(?x) ^ r(?x, _:y) ^ not :B(_:y) ^ ?x != i ^ ?c(?x)",
        "(r some (A or {i}) and p max 2 integer[>= 1, < 5])(?x), inverse(s)(?x, ?y) ^ ?r(?y, ?z)",
        "p(i, \"7\"^^xsd:int) ^ q(?x, ?v) ^ ?t(?v) ^ {1, \"a\"@en}(?v) ^ ?v != 1.5f ^ 'A'(<http://example.org/t#i>)",
        "r@[i: ?s, :i: +, 'i': 7, ...](?x, ?y) ^ not A@[i: i](?x) ^ inverse r@?X(?x, ?z) ^ p@[i: ?v](?y, ?v) ^ ?c(?s)",
    ];

    [Theory]
    [MemberData(nameof(Samples.Syntaxes), MemberType = typeof(Samples))]
    public void A_mutated_document_gives_an_ontology_or_a_located_error(OntologySyntax syntax) =>
        AssertSurvivesMutation([Samples.In(syntax), .. Documents(syntax)], bytes => Texts.Read(bytes));

    [Fact]
    public void A_mutated_query_gives_a_query_or_a_located_error()
    {
        var ontology = Ontology.Parse(Texts.InManchester(ManchesterTests.Declarations + " Individual: i"));
        AssertSurvivesMutation(Queries, bytes => QueryText.Parse(Encoding.UTF8.GetString(bytes), ontology));
    }

    [Fact]
    public void Mutated_Wikidata_gives_an_ontology_or_a_located_error() => AssertSurvivesMutation(
        [WikidataTests.Sample, $"[\n{WikidataTests.Sample}\n]", $"{{\"entities\": {{\"Q1\": {WikidataTests.Sample}}}, \"success\": 1}}"],
        bytes => Ontology.Load([OntologySource.FromStream(new MemoryStream(bytes), syntax: OntologySyntax.WikidataJson)]));

    private static IEnumerable<string> Documents(OntologySyntax syntax) => syntax switch
    {
        OntologySyntax.Functional or OntologySyntax.OwlXml =>
            Enumerable.Range(0, 50).Select(
                seed => new RandomOntology(seed, syntax == OntologySyntax.Functional).Ontology().Written(syntax)),
        OntologySyntax.Manchester => ManchesterTests.Frames.Select(row => Texts.InManchester($"{row[0]}\n{ManchesterTests.Declarations}")),
        _ => [],
    };

    private static void AssertSurvivesMutation(string[] originals, Action<byte[]> read)
    {
        var random = new Random(2017);
        Array.ForEach(originals, text => read(Encoding.UTF8.GetBytes(text)));
        for (int i = 0; i < Cases; i++)
        {
            byte[] mutant = Encoding.UTF8.GetBytes(originals[i % originals.Length]);
            for (int edits = random.Next(1, 4); edits > 0 && mutant.Length > 0; edits--)
            {
                mutant = Mutate(mutant, random);
            }

            Exception? error = Record.Exception(() => read(mutant));
            bool isLocated = error is null or SyntaxException { Origin.Line: > 0 } or LimitExceededException { Origin.Line: > 0 }
                or MissingImportException { Origin.Line: > 0 } or UnsupportedSyntaxException { Origin.Line: > 0 };
            Assert.True(isLocated, $"{error}\n{Encoding.UTF8.GetString(mutant)}");
        }
    }

    private static byte[] Mutate(byte[] text, Random random)
    {
        ReadOnlySpan<byte> marks = "()<>[]{}\"'\\:?_@^=,#& \n0"u8;
        int start = random.Next(text.Length);
        int end = Math.Min(text.Length, start + random.Next(1, random.Next(2) == 0 ? 3 : 30));
        int elsewhere = random.Next(text.Length);
        return random.Next(12) switch
        {
            0 => text[..start],
            1 => [.. text[..start], (byte)random.Next(256), .. text[(start + 1)..]],
            < 5 => [.. text[..start], .. text[end..]],
            < 8 => [.. text[..start], marks[random.Next(marks.Length)], .. text[start..]],
            _ => [.. text[..elsewhere], .. text[start..end], .. text[elsewhere..]],
        };
    }
}
