using System.Collections.Concurrent;
using BenchmarkDotNet.Attributes;

namespace Setreason.Benchmarks;

/// <summary>What a long-running service does with a million assertions, each against reasoning afresh.</summary>
[MemoryDiagnoser]
public class HostBenchmarks
{
    private const int Lookups = 100_000, Reports = 400;

    // Threads take their work from one queue, in batches, so that the queue is not what is measured.
    private const int Batches = 200;

    private readonly Campus campus = new();
    private KnowledgeBase knowledgeBase = KnowledgeBase.Empty;
    private Reasoner reasoner = new(KnowledgeBase.Empty);
    private Query[][] lookups = [];
    private Query[][] reports = [];
    private Atom? repeated;
    private int turn;

    [GlobalSetup]
    public void Saturate()
    {
        knowledgeBase = campus.Build();
        reasoner = new Reasoner(knowledgeBase);
        repeated = campus.Student.Of(Campus.StudentNumber(0));
        IndividualVariable student = new("student"), course = new("course"), teacher = new("teacher");
        lookups = [.. Enumerable.Range(0, Lookups)
            .Select(i => Query.Where(campus.Takes.Of(Campus.StudentNumber(i), course), campus.Teaches.Of(teacher, course)))
            .Chunk(Lookups / Batches)];
        reports = [.. Enumerable.Range(0, Reports).Select(i => Query.Where(
            campus.MemberOf.Of(student, Campus.DepartmentNumber(i)), campus.Student.Of(student),
            campus.Takes.Of(student, course), campus.Teaches.Of(teacher, course)))
            .Chunk(Reports / Batches)];
        if (Afresh() != Truth.True || AddAndAsk() != Truth.True || RemoveAndAsk() != Truth.Unknown || ExplainOneFact() == 0)
        {
            throw new InvalidOperationException("A benchmark gives the wrong answer.");
        }

        // Those edits would slow one thread's session and not the other's, and so flatter the second thread.
        reasoner = new Reasoner(knowledgeBase);
    }

    [Benchmark(Baseline = true)]
    public Truth Afresh() => new Reasoner(knowledgeBase).Check(repeated!);

    [Benchmark]
    public Truth AddAndAsk()
    {
        Individual student = NextStudent();
        return reasoner.With(campus.Takes.Of(student, Campus.CourseNumber(turn + 1)))
            .Check(campus.Takes.Of(student, Campus.CourseNumber(turn + 1)));
    }

    [Benchmark]
    public Truth RemoveAndAsk()
    {
        Individual student = NextStudent();
        Atom membership = campus.MemberOf.Of(student, Campus.DepartmentNumber(turn));
        return reasoner.Without(membership).Check(membership);
    }

    [Benchmark]
    public Truth RepeatedCheck() => reasoner.Check(repeated!);

    [Benchmark]
    public int ExplainOneFact() => reasoner.Explain(campus.Student.Of(NextStudent()))[0].Statements.Length;

    [Benchmark]
    public int LookupsOnOneThread() => AnswerAll(new(lookups));

    [Benchmark]
    public int LookupsOnTwoThreads() => AnswerOnTwoThreads(lookups);

    [Benchmark]
    public int ReportsOnOneThread() => AnswerAll(new(reports));

    [Benchmark]
    public int ReportsOnTwoThreads() => AnswerOnTwoThreads(reports);

    private int AnswerOnTwoThreads(Query[][] batches)
    {
        var requests = new ConcurrentQueue<Query[]>(batches);
        Task<int> other = Task.Run(() => AnswerAll(requests));
        return AnswerAll(requests) + other.Result;
    }

    private int AnswerAll(ConcurrentQueue<Query[]> requests)
    {
        int rows = 0;
        while (requests.TryDequeue(out Query[]? batch))
        {
            rows += batch.Sum(query => query.CertainAnswers(reasoner).Count);
        }

        return rows;
    }

    private Individual NextStudent() => Campus.StudentNumber(turn = (turn + 1) % Campus.Students);
}
