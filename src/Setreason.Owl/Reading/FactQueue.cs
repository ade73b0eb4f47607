using System.Buffers;
using System.Collections.Concurrent;

namespace Setreason.Owl.Reading;

/// <summary>
/// Takes assertions whose individuals are still bytes, and states them in order. Those of a long run are stated on a second
/// thread, which owns the table of individuals and the builder until <see cref="Drain"/> returns.
/// </summary>
internal sealed class FactQueue(Document document)
{
    private const int BatchSize = 1024;
    private const int MaxWaitingBatches = 8;

    private readonly ConcurrentQueue<Batch> spare = new();
    private Batch batch = new();
    private (BlockingCollection<Batch> Waiting, Task Task)? worker;

    /// <summary>Gives the subject of the next assertion.</summary>
    public void SetSubject(ReadOnlySpan<byte> iri)
    {
        if (!batch.Names.WrittenSpan[batch.Subject].SequenceEqual(iri))
        {
            batch.Subject = batch.Keep(iri);
        }
    }

    /// <param name="predicate">A concept, a role or a data role.</param>
    /// <param name="filler">For a role, the IRI of the filler.</param>
    /// <param name="value">For a data role, the value.</param>
    /// <param name="origin">Where it was stated.</param>
    public void Add(Construct predicate, ReadOnlySpan<byte> filler, Literal? value, SourceLocation origin)
    {
        batch.Facts.Add(new Fact(predicate, batch.Subject, batch.Keep(filler), value, origin.Line, origin.Column));
        if (batch.Facts.Count < BatchSize)
        {
            return;
        }

        if (document.Session.MaxThreads == 1)
        {
            State(batch);
            return;
        }

        (worker ??= StartWorker()).Waiting.Add(batch);
        batch = spare.TryDequeue(out Batch? used) ? used : new Batch();
    }

    /// <summary>Returns once everything added is stated.</summary>
    public void Drain()
    {
        if (worker is (BlockingCollection<Batch> waiting, Task task))
        {
            worker = null;
            using (waiting)
            {
                waiting.CompleteAdding();
                task.GetAwaiter().GetResult();
            }
        }

        State(batch);
    }

    private (BlockingCollection<Batch>, Task) StartWorker()
    {
        var waiting = new BlockingCollection<Batch>(MaxWaitingBatches);
        return (waiting, Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));

        void Work()
        {
            try
            {
                foreach (Batch full in waiting.GetConsumingEnumerable())
                {
                    State(full);
                    spare.Enqueue(full);
                }
            }
            finally
            {
                // After a failure this stops the reader, which would otherwise wait for room for ever.
                waiting.CompleteAdding();
            }
        }
    }

    private void State(Batch full)
    {
        KnowledgeBaseBuilder builder = document.Session.Builder;
        Utf8Cache<Individual> individuals = document.Terms.Individuals;
        ReadOnlySpan<byte> names = full.Names.WrittenSpan;
        (Individual? subject, int subjectStart, string source) = (null, -1, document.Name);
        foreach (Fact fact in full.Facts)
        {
            if (fact.Subject.Start.Value != subjectStart)
            {
                (subject, subjectStart) = (individuals.Get(names[fact.Subject]), fact.Subject.Start.Value);
            }

            var origin = new SourceLocation(source, fact.Line, fact.Column);
            _ = fact.Predicate switch
            {
                RoleName role => builder.StateFact(role, subject!, individuals.Get(names[fact.Filler]), origin),
                DataRoleName role => builder.StateFact(role, subject!, fact.Value!, origin),
                var concept => builder.StateFact((ConceptName)concept, subject!, origin),
            };
        }

        full.Clear();
    }

    private readonly record struct Fact(Construct Predicate, Range Subject, Range Filler, Literal? Value, int Line, int Column);

    private sealed class Batch
    {
        public List<Fact> Facts { get; } = [];

        public ArrayBufferWriter<byte> Names { get; } = new();

        /// <summary>Where the latest subject is among the names. Neighbouring assertions mostly share it.</summary>
        public Range Subject { get; set; }

        public Range Keep(ReadOnlySpan<byte> name)
        {
            name.CopyTo(Names.GetSpan(name.Length));
            Names.Advance(name.Length);
            return (Names.WrittenCount - name.Length)..Names.WrittenCount;
        }

        public void Clear()
        {
            Facts.Clear();
            Names.ResetWrittenCount();
            Subject = default;
        }
    }
}
