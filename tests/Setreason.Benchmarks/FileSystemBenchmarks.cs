using BenchmarkDotNet.Attributes;

namespace Setreason.Benchmarks;

/// <summary>
/// Retrieves the elements of a file system, as De Giacomo and Lenzerini define them. Only the last file is stated to be one,
/// and nothing is stated to be a root, so every answer rests on induction.
/// </summary>
public class FileSystemBenchmarks
{
    private const int Entries = 4;

    private static readonly Vocabulary Words = new("http://example.org/files#");
    private static readonly Concept Element = Words.Concept("Element");

    private readonly KnowledgeBase hundred = Tree(100), thousand = Tree(1_000), tenThousand = Tree(10_000);

    [Benchmark(Baseline = true)]
    public int Hundred() => Retrieve(hundred);

    [Benchmark]
    public int Thousand() => Retrieve(thousand);

    [Benchmark]
    public int TenThousand() => Retrieve(tenThousand);

    private static int Retrieve(KnowledgeBase tree) =>
        new Reasoner(tree, new ReasonerOptions { UniqueNames = true }).InstancesOf(Element).Length;

    private static KnowledgeBase Tree(int size)
    {
        Concept directory = Words.Concept("Directory"), file = Words.Concept("File"), root = Words.Concept("Root");
        Role child = Words.Role("child");
        Individual[] nodes = [.. Enumerable.Range(0, size).Select(number => Words.Individual($"n{number}"))];
        return new KnowledgeBaseBuilder()
            .SubConcept(directory, child.Only((directory | file) & child.Inverse().AtMost(1)))
            .SubConcept(file, child.Only(Concept.Bottom) & !directory)
            .SubConcept(root, directory & child.Inverse().Only(Concept.Bottom))
            .Add(Axiom.Equivalent(Element, child.Inverse().Closure().Some(root)))
            .Add(nodes.Skip(1).Select((node, index) => child.Of(nodes[index / Entries], node)))
            .Assert(Element.Of(nodes[^1]), file.Of(nodes[^1]))
            .Build();
    }
}
