using static Setreason.Tests.Names;

namespace Setreason.Tests.Reasoning;

/// <summary>Searches that are hard enough for the kernel to use the symmetry of their cases.</summary>
public sealed class SymmetryTests
{
    [Theory]
    [InlineData(7, 8, false)]
    [InlineData(8, 8, true)]
    public void A_clique_needs_a_colour_for_each_node(int colours, int nodes, bool isColourable)
    {
        IEnumerable<(int, int)> edges = Enumerable.Range(0, nodes).SelectMany(node => Enumerable.Range(0, node), (a, b) => (a, b));

        Assert.Equal(isColourable, Given(Colouring(Colours(colours), nodes, edges)).IsConsistent());
    }

    [Fact]
    public void Hiding_the_symmetry_changes_no_verdict()
    {
        ConceptName[] colours = Colours(3);
        Axiom[] distinctions = [Axiom.SubConcept(colours[0], B), Axiom.SubConcept(colours[1], C)];
        bool[] verdicts = [.. Enumerable.Range(0, 12).Select(seed =>
        {
            Axiom[] axioms = Colouring(colours, 300, RandomEdges(new Random(seed), 300, 700));
            bool isColourable = Given(axioms).IsConsistent();
            Assert.Equal(Given([.. axioms, .. distinctions]).IsConsistent(), isColourable);
            return isColourable;
        })];

        Assert.Equal(2, verdicts.Distinct().Count());
    }

    [Fact]
    public void Cases_that_differ_in_one_axiom_are_not_permuted()
    {
        // Only the last colour may be on both ends of a link, so everything can be coloured, but not without it.
        ConceptName[] colours = Colours(8);
        Axiom[] clique = Colouring(colours, 9, Enumerable.Range(0, 9).SelectMany(node => Enumerable.Range(0, node), (a, b) => (a, b)));

        Assert.True(Given(clique.Except([Axiom.SubConcept(colours[^1], R.Only(!colours[^1]))])).IsConsistent());
        Assert.False(Given(clique).IsConsistent());
    }

    private static ConceptName[] Colours(int count) => [.. Enumerable.Range(0, count).Select(colour => Words.Concept($"Colour{colour}"))];

    private static IEnumerable<(int, int)> RandomEdges(Random random, int nodes, int count) =>
        Enumerable.Range(0, count).Select(_ => random.Next(nodes)).Select(from => (from, (from + random.Next(1, nodes)) % nodes));

    private static Axiom[] Colouring(ConceptName[] colours, int count, IEnumerable<(int From, int To)> edges)
    {
        Individual[] nodes = Numbered(count);
        return
        [
            Axiom.DisjointUnion(A, colours),
            .. colours.Select(colour => Axiom.SubConcept(colour, R.Only(!colour))),
            .. nodes.Select(A.Of),
            .. edges.Select(edge => R.Of(nodes[edge.From], nodes[edge.To])),
        ];
    }
}
