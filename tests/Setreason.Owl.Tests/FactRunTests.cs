using System.Text;
using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

/// <summary>Runs of plain assertions take a short cut, and long ones a second thread. Neither may show.</summary>
public sealed class FactRunTests
{
    private const int Lines = 12_000;

    [Theory]
    [InlineData(1, "\n")]
    [InlineData(2, "\n")]
    [InlineData(2, "\r\n")]
    [InlineData(2, "\r")]
    [InlineData(2, " # a note\n\t")]
    [InlineData(2, " ")]
    public void A_run_gives_the_statements_and_the_order_that_the_grammar_gives(int threads, string separator)
    {
        string run = string.Join(separator, Assertions());

        // A tab is white space to the grammar, and ends the short cut.
        Statement[] expected = [.. Load(run.Replace(' ', '\t'), 1).KnowledgeBase.Statements];
        KnowledgeBase found = Load(run, threads).KnowledgeBase;

        Assert.Equal(Lines, expected.Length);
        Assert.Equal(expected.Select(each => (each.Axiom, each.Origin)), found.Statements.Select(each => (each.Axiom, each.Origin)));
        Assert.Equal(Load(run.Replace(' ', '\t'), 1).KnowledgeBase.Signature.Individuals.AsEnumerable(), found.Signature.Individuals);
    }

    [Theory]
    [InlineData("DataPropertyAssertion(:p :a \"x\"^^xsd:integer)", 29, "integer")]
    [InlineData("ObjectPropertyAssertion(:r :a no:b)", 31, "not declared")]
    [InlineData("ObjectPropertyAssertion(:r :a <>)", 31, "cannot be empty")]
    [InlineData("ObjectPropertyAssertion(:r :a)", 30, "an individual")]
    [InlineData("ClassAssertion(:A :a :b)", 22, "')'")]
    [InlineData("ClassAssertion(:A <a", 19, "no closing")]
    public void A_fault_after_a_long_run_has_its_place(string faulty, int column, string cause) =>
        AssertFault(() => Load(string.Join('\n', Assertions().Append(faulty)), threads: 2), Lines + 2, column, cause);

    [Fact]
    public void A_load_needs_a_thread() => Assert.Throws<ArgumentOutOfRangeException>(() => new ReadOptions { MaxThreads = 0 });

    private static Ontology Load(string axioms, int threads) => Ontology.Load(
        [OntologySource.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(InFunctional(axioms))))],
        new ReadOptions { MaxThreads = threads });

    private static IEnumerable<string> Assertions()
    {
        var random = new Random(1);
        string Name(int number) => number % 3 == 0 ? $":é{number}" : $"<{Namespace}n{number}>";
        return Enumerable.Range(0, Lines).Select(line => (line % 5000, random.Next(5)) switch
        {
            (4997, _) => $"ClassAssertion(owl:Thing {Name(line)})",
            (4998, _) => $"ObjectPropertyAssertion(:r _:b{line} {Name(line)})",
            (4999, _) => $"DataPropertyAssertion(:p {Name(line)} \"a\\\"b\"@en)",
            (_, 0) => $"ClassAssertion(:C{line % 7} {Name(line / 2)})",
            (_, 1) => $"DataPropertyAssertion(:p {Name(line / 2)} \"{(line % 2 == 0 ? "" : $"ü{line}")}\")",
            (_, 2) => $"DataPropertyAssertion(<{Namespace}q> {Name(line / 2)} \"{line % 90}\"^^xsd:integer)",
            _ => $"ObjectPropertyAssertion(:r{line % 3} {Name(line / 2)} {Name(random.Next(Lines))})",
        });
    }
}
