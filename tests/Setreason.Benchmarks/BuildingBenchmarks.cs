using System.Text;
using BenchmarkDotNet.Attributes;
using Setreason.Owl;

namespace Setreason.Benchmarks;

/// <summary>The same million facts, stated through the fluent API and read from functional syntax.</summary>
[MemoryDiagnoser]
public class BuildingBenchmarks
{
    private const string Namespace = "http://example.org/people#";
    private const int People = 333_334;

    private byte[] file = [];

    [GlobalSetup]
    public void WriteFile()
    {
        IEnumerable<string> facts = Enumerable.Range(0, People).Select(i => $"""
            ClassAssertion(:Person :p{i})
            ObjectPropertyAssertion(:knows :p{i} :p{i / 2})
            DataPropertyAssertion(:age :p{i} "{i % 100}"^^xsd:integer)
            """);
        file = Encoding.UTF8.GetBytes($"Prefix(:=<{Namespace}>)\nOntology(\n{string.Join('\n', facts)}\n)");
        if (!Fluent().Equals(FunctionalSyntax()))
        {
            throw new InvalidOperationException("The two ways give different knowledge bases.");
        }
    }

    [Benchmark(Baseline = true)]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "A benchmark is an instance method.")]
    public KnowledgeBase Fluent()
    {
        var names = new Vocabulary(Namespace);
        (Concept person, Role knows, DataRole age) = (names.Concept("Person"), names.Role("knows"), names.DataRole("age"));
        Individual[] people = [.. Enumerable.Range(0, People).Select(i => names.Individual($"p{i}"))];
        var builder = new KnowledgeBaseBuilder();
        for (int i = 0; i < People; i++)
        {
            builder.Assert(person.Of(people[i])).Assert(knows.Of(people[i], people[i / 2])).Assert(age.Of(people[i], i % 100));
        }

        return builder.Build();
    }

    [Benchmark]
    public KnowledgeBase FunctionalSyntax() => Ontology.Load(new MemoryStream(file)).KnowledgeBase;
}
