using BenchmarkDotNet.Attributes;

namespace Setreason.Benchmarks;

/// <summary>Marriages under a symmetry axiom and a copying axiom, with one distinct annotation set to five facts, and with none.</summary>
[MemoryDiagnoser]
public class AnnotationBenchmarks
{
    private static readonly Vocabulary Names = new("http://example.org/marriages#");
    private static readonly RoleName Spouse = Names.Role("spouse");
    private static readonly ConceptName Married = Names.Concept("Married");
    private static readonly Individual Start = Names.Individual("start"), Place = Names.Individual("place");
    private static readonly IndividualVariable X = new("x"), Y = new("y");
    private static readonly Query Couples = Query.Where(Spouse.Of(X, Y), Married.Of(Y));

    private KnowledgeBase plain = KnowledgeBase.Empty;
    private KnowledgeBase annotated = KnowledgeBase.Empty;

    [Params(100_000, 1_000_000)]
    public int Facts { get; set; }

    [GlobalSetup]
    public void Build()
    {
        var set = new SetVariable("X");
        KnowledgeBaseBuilder bare = new KnowledgeBaseBuilder()
            .Add(Axiom.SubRole(Spouse, Spouse.Inverse()))
            .Add(Axiom.SubConcept(Spouse.Some(), Married));
        KnowledgeBaseBuilder qualified = new KnowledgeBaseBuilder()
            .Add(Axiom.SubRole(Spouse.At(set), Spouse.At(set).Inverse()))
            .Add(Axiom.SubConcept(Spouse.At(set).Some(), Married.At(AnnotationSet.Closed(Start.Is(set.ValuesOf(Start))))));
        for (int i = 0; i < Facts; i++)
        {
            (Individual one, Individual other, int kind) = (Names.Individual($"a{i}"), Names.Individual($"b{i}"), i % (Facts / 5));
            bare.Assert(Spouse.Of(one, other));
            qualified.Assert(Spouse.At(AnnotationSet.Closed(Start.Is(kind / 10), Place.Is(Names.Individual($"c{kind % 10}"))))
                .Of(one, other));
        }

        (plain, annotated) = (bare.Build(), qualified.Build());
        if (WithoutAnnotations() != 2 * Facts || WithAnnotations() != 2 * Facts)
        {
            throw new InvalidOperationException("Each marriage should be found from both sides.");
        }
    }

    [Benchmark(Baseline = true)]
    public int WithoutAnnotations() => Couples.CertainAnswers(new Reasoner(plain)).Count;

    [Benchmark]
    public int WithAnnotations() => Couples.CertainAnswers(new Reasoner(annotated)).Count;
}
