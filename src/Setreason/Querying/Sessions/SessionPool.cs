using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Setreason.Diagnostics;
using Setreason.Kernels;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>
/// The sessions of one knowledge base. A thread borrows one for a question, and another is made only while all are lent.
/// There are two kinds: one expands every successor, and the other blocks.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore holds nothing to dispose of until its wait handle is asked for.")]
internal sealed class SessionPool(KnowledgeBase knowledgeBase, TranslationSettings settings, Kernel kernel, int maxConcurrency)
{
    private readonly Seats seats = new(maxConcurrency);
    private readonly SemaphoreSlim translating = new(1);
    private readonly bool[] doesNotFit = new bool[2];
    private (Translator Translator, VariableRanges Ranges)? shared;
    private volatile bool isTranslated;

    public KnowledgeBase KnowledgeBase => knowledgeBase;

    public TranslationSettings Settings => settings;

    public Translator Translate(CancellationToken cancellation)
    {
        if (!isTranslated)
        {
            translating.Wait(cancellation);
            try
            {
                shared ??= Telemetry.Observe("Translate", null, () => TranslateOnce(cancellation));
                isTranslated = true;
            }
            finally
            {
                translating.Release();
            }
        }

        return shared!.Value.Translator;
    }

    /// <summary>False if the knowledge base does not fit that kind of session.</summary>
    public bool TryRun<TState, T>(
        bool isForest, Edits edits, Question<TState, T> question, CancellationToken cancellation, [MaybeNullWhen(false)] out T answer)
    {
        Translator translator = Translate(cancellation);
        Seat seat = seats.Take(cancellation);
        ref Session? session = ref seat.SessionFor(isForest);
        bool isIntact = false;
        try
        {
            session ??= Open(translator, isForest, cancellation);
            if (session is null)
            {
                answer = default;
                return false;
            }

            bool hadLeftovers = session.HasLeftovers;
            try
            {
                answer = Run(session, edits, question, cancellation);
            }
            catch (UntranslatableException) when (hadLeftovers && session.Theory.Builder.Goals.Count > 0)
            {
                // What an earlier question left behind, such as a nominal, may be all that stands in the way.
                session = Open(translator, isForest, cancellation)!;
                answer = Run(session, edits, question, cancellation);
            }

            isIntact = true;
            seats.OpenToAll();
            return true;
        }
        catch (Exception error) when (error is CannotReuseException
            || (error is OperationCanceledException && session?.IsInKernel == false))
        {
            isIntact = true;
            throw;
        }
        finally
        {
            if (isIntact && !session!.IsSpent)
            {
                session.Cancellation = default;
            }
            else
            {
                session = null;
            }

            seats.Leave(seat);
        }
    }

    private static T Run<TState, T>(Session session, Edits edits, Question<TState, T> question, CancellationToken cancellation)
    {
        session.Cancellation = cancellation;
        session.Enter(edits);
        session.Assumptions.Begin();
        return question.Work(session, question.State);
    }

    private Session? Open(Translator translator, bool isForest, CancellationToken cancellation)
    {
        Theory? theory = doesNotFit[isForest ? 1 : 0] ? null : translator.Translate(isForest, cancellation);
        doesNotFit[isForest ? 1 : 0] = theory is null;
        return theory is null ? null : new Session(theory, kernel, knowledgeBase.Content, shared!.Value.Ranges);
    }

    private (Translator, VariableRanges) TranslateOnce(CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        var translator = new Translator(knowledgeBase, settings, cancellation);
        if (settings.Logger is { } logger)
        {
            double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            Log.Translated(logger, knowledgeBase.Content.Facts.Count, knowledgeBase.Content.Others.Count, milliseconds);
            foreach (UnsupportedAxiom skipped in translator.Skipped)
            {
                Log.Skipped(logger, skipped);
            }
        }

        return (translator, new VariableRanges(knowledgeBase, translator.Elements));
    }
}
