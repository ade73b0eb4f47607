using Setreason.Diagnostics;
using Setreason.Translation;

namespace Setreason.Querying;

internal delegate Rows AnswerFinder(Session session, Conjunction conjunction, ImmutableArray<string> columns);

/// <summary>
/// Puts each question about a knowledge base to a session that can decide it. An edited knowledge base uses the sessions
/// of the one that it came from for as long as that is exact, and then gets its own.
/// </summary>
internal sealed class Dispatcher(KnowledgeBase knowledgeBase, SessionPool pool, Edits edits, Func<KnowledgeBase, SessionPool> newPool)
{
    private Footing footing = new(pool, edits);

    public Dispatcher Edit(KnowledgeBase edited, Axiom[] axioms, bool areAdded)
    {
        Footing current = footing;
        return current.Edits.Apply(current.Pool.KnowledgeBase, axioms, areAdded) is { } next
            ? new Dispatcher(edited, current.Pool, next, newPool)
            : new Dispatcher(edited, newPool(edited), new Edits(), newPool);
    }

    /// <summary>Only a search shows that added axioms can be laid over the sessions, and so need no skipping.</summary>
    public ImmutableArray<UnsupportedAxiom> Skipped(CancellationToken cancellation) => OnAnyFooting(cancellation, static (current, token) =>
    {
        _ = current.Edits.IsEmpty ? null : Judge(current, token);
        return current.Pool.Translate(token).Skipped;
    });

    public Verdict Judge(CancellationToken cancellation) => footing.Edits.Verdict ?? OnAnyFooting(cancellation, Judge);

    public bool PrefersForest(CancellationToken cancellation) => footing.Pool.Translate(cancellation).PrefersForest;

    /// <param name="subject">What is asked, for a refusal to quote.</param>
    /// <param name="question">It may be run more than once.</param>
    /// <param name="cancellation">Stops the work.</param>
    public T Ask<T>(Func<Axiom> subject, Func<Session, T> question, CancellationToken cancellation) =>
        Ask<(Func<Axiom> Subject, Func<Session, T> Work), T>(
            new((subject, question), static (session, call) => call.Work(session)),
            static call => call.Subject(),
            cancellation);

    public SubstitutionSet Answer(Query query, AnswerFinder find, CancellationToken cancellation)
    {
        ReadOnlySpan<Rows> operands = query.Operands is [Conjunction only]
            ? [Match(new Matching(only, query.Columns, find), cancellation)]
            : MatchEach(query, find, cancellation);
        return new SubstitutionSet(query.Columns, operands, Skipped(cancellation));
    }

    private Rows[] MatchEach(Query query, AnswerFinder find, CancellationToken cancellation) =>
        [.. query.Operands.Select(operand => Match(new Matching(operand, query.Columns, find), cancellation))];

    private Rows Match(Matching matching, CancellationToken cancellation) => Ask(
        new Question<Matching, Rows>(matching, static (session, call) => call.Find(session, call.Conjunction, call.Columns)),
        static call => new Rule([.. call.Conjunction.Atoms.Select(atom => atom.ToAtom())], []),
        cancellation);

    private T Ask<TState, T>(Question<TState, T> question, Func<TState, Axiom> subject, CancellationToken cancellation) => OnAnyFooting(
        (question, subject, cancellation), static (current, call) => Ask(current, call.question, call.subject, call.cancellation));

    private static T Ask<TState, T>(
        Footing current, Question<TState, T> question, Func<TState, Axiom> subject, CancellationToken cancellation)
    {
        if (Judge(current, cancellation) is { Clash: { } clash } verdict)
        {
            throw new InconsistentKnowledgeBaseException(verdict.Violated, clash);
        }

        // A question may be outside the kind of session that suits the knowledge base best, and inside the other.
        bool prefersForest = current.Pool.Translate(cancellation).PrefersForest;
        string? reason = null;
        foreach (bool isForest in (ReadOnlySpan<bool>)[prefersForest, !prefersForest])
        {
            try
            {
                if (current.Pool.TryRun(isForest, current.Edits, question, cancellation, out T? answer))
                {
                    return answer;
                }
            }
            catch (UntranslatableException fault) when (current.Edits.IsEmpty)
            {
                reason ??= fault.Message;
            }
        }

        throw new UnsupportedAxiomException(
            [new UnsupportedAxiom(subject(question.State), default, $"This question cannot be answered exactly: {reason}")],
            "The knowledge base itself is decided, so other questions can still be asked.");
    }

    private T OnAnyFooting<TState, T>(TState state, Func<Footing, TState, T> work)
    {
        Footing current = footing;
        try
        {
            return work(current, state);
        }
        catch (Exception error) when (!current.Edits.IsEmpty
            && error is CannotReuseException or UntranslatableException or UnsupportedAxiomException or LimitExceededException)
        {
            if (current.Pool.Settings.Logger is { } logger)
            {
                Log.StartingAfresh(logger, error.Message);
            }

            Interlocked.CompareExchange(ref footing, new Footing(newPool(knowledgeBase), new Edits()), current);
            return work(footing, state);
        }
    }

    private static Verdict Judge(Footing footing, CancellationToken cancellation)
    {
        if (footing.Edits.Verdict is { } known)
        {
            return known;
        }

        Translator translator = footing.Pool.Translate(cancellation);
        if (!footing.Edits.IsEmpty && !translator.Skipped.IsEmpty)
        {
            throw new CannotReuseException("the edits may change which axioms are skipped");
        }

        var question = new Question<ValueTuple, Verdict>(default, static (session, _) => ClashText.Judge(session));
        footing.Pool.TryRun(translator.PrefersForest, footing.Edits, question, cancellation, out Verdict? verdict);
        if (verdict!.Clash is { } clash && footing.Pool.Settings.Logger is { } logger)
        {
            Log.Inconsistent(logger, clash);
        }

        return footing.Edits.Verdict = verdict;
    }

    private sealed record Footing(SessionPool Pool, Edits Edits);

    private readonly record struct Matching(Conjunction Conjunction, ImmutableArray<string> Columns, AnswerFinder Find);
}
