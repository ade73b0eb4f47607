using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Setreason.Owl.Reading;

/// <summary>
/// Takes assertions whose individuals are still bytes, and states them in order. Those of a long run are stated on a second
/// thread, which owns the table of individuals and the builder until <see cref="Drain"/> returns.
/// </summary>
internal sealed class FactQueue(Document document)
{
    private const int BatchSize = 1024;
    private const int NamesPerPrefetch = 128;
    private const int MaxWaitingBatches = 8;

    private readonly Utf8Cache<Individual> individuals = document.Terms.Individuals;
    private readonly ConcurrentQueue<Batch> spare = new();
    private Batch batch = new();
    private (BlockingCollection<Batch> Waiting, Task Task)? worker;

    /// <summary>Gives the subject of the next assertion.</summary>
    public void SetSubject(ReadOnlySpan<byte> iri)
    {
        if (batch.Subject < 0 || !batch.NameAt(batch.Subject).SequenceEqual(iri))
        {
            batch.Subject = batch.Keep(iri, individuals.Hash(iri));
        }
    }

    /// <param name="predicate">A concept, a role or a data role.</param>
    /// <param name="filler">For a role, the IRI of the filler.</param>
    /// <param name="value">For a data role, the value.</param>
    /// <param name="origin">Where it was stated.</param>
    public void Add(Construct predicate, ReadOnlySpan<byte> filler, Literal? value, SourceLocation origin)
    {
        int name = filler.IsEmpty ? -1 : batch.Keep(filler, individuals.Hash(filler));
        batch.Facts.Add(new Fact(predicate, batch.Subject, name, value, origin.Line, origin.Column));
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
        List<Individual> named = full.Individuals;
        ReadOnlySpan<int> hashes = CollectionsMarshal.AsSpan(full.Hashes);
        for (int name = 0; name < hashes.Length; name++)
        {
            if (name % NamesPerPrefetch == 0)
            {
                individuals.Prefetch(hashes[name..Math.Min(hashes.Length, name + NamesPerPrefetch)]);
            }

            named.Add(individuals.Get(full.NameAt(name), hashes[name]));
        }

        (KnowledgeBaseBuilder builder, string source) = (document.Session.Builder, document.Name);
        foreach (Fact fact in full.Facts)
        {
            var origin = new SourceLocation(source, fact.Line, fact.Column);
            _ = fact.Predicate switch
            {
                RoleName role => builder.StateFact(role, named[fact.Subject], named[fact.Filler], origin),
                DataRoleName role => builder.StateFact(role, named[fact.Subject], fact.Value!, origin),
                var concept => builder.StateFact((ConceptName)concept, named[fact.Subject], origin),
            };
        }

        full.Clear();
    }

    /// <summary>The subject and the filler are numbers of names in the batch.</summary>
    private readonly record struct Fact(Construct Predicate, int Subject, int Filler, Literal? Value, int Line, int Column);

    private sealed class Batch
    {
        private readonly ArrayBufferWriter<byte> text = new();
        private readonly List<int> nameStarts = [0];

        public List<Fact> Facts { get; } = [];

        public List<int> Hashes { get; } = [];

        public List<Individual> Individuals { get; } = [];

        /// <summary>The latest subject, which neighbouring assertions mostly share.</summary>
        public int Subject { get; set; } = -1;

        public ReadOnlySpan<byte> NameAt(int name) => text.WrittenSpan[nameStarts[name]..nameStarts[name + 1]];

        public int Keep(ReadOnlySpan<byte> name, int hash)
        {
            name.CopyTo(text.GetSpan(name.Length));
            text.Advance(name.Length);
            nameStarts.Add(text.WrittenCount);
            Hashes.Add(hash);
            return Hashes.Count - 1;
        }

        public void Clear()
        {
            text.ResetWrittenCount();
            CollectionsMarshal.SetCount(nameStarts, 1);
            Facts.Clear();
            Hashes.Clear();
            Individuals.Clear();
            Subject = -1;
        }
    }
}
