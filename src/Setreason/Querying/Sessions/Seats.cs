using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Setreason.Querying;

/// <summary>
/// Lets a bounded number of threads work at once. A thread gets the seat that it had last if it can, so threads that ask
/// many short questions share no lock, and each keeps its session in its own core's cache.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore holds nothing to dispose of until its wait handle is asked for.")]
internal sealed class Seats(int maxCount)
{
    private readonly SemaphoreSlim vacancies = new(0);
    private ImmutableArray<Seat> seats = [new()];
    private int waiting;

    // One thread at a time, until the first question has ended: the others would only repeat its work.
    private int allowed = 1;

    public Seat Take(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return TryTake() ?? Await(cancellation);
    }

    public void Leave(Seat seat)
    {
        seat.Vacate();
        WakeUpTo(1);
    }

    public void OpenToAll()
    {
        if (allowed < maxCount && Interlocked.Exchange(ref allowed, maxCount) < maxCount)
        {
            WakeUpTo(maxCount);
        }
    }

    private Seat? TryTake()
    {
        int thread = Environment.CurrentManagedThreadId;
        ImmutableArray<Seat> known = seats;
        foreach (Seat seat in known)
        {
            if (seat.LastThread == thread && seat.TryOccupy(thread))
            {
                return seat;
            }
        }

        foreach (Seat seat in known)
        {
            if (seat.TryOccupy(thread))
            {
                return seat;
            }
        }

        if (known.Length >= allowed)
        {
            return null;
        }

        ImmutableInterlocked.InterlockedCompareExchange(ref seats, known.Add(new Seat()), known);
        return TryTake();
    }

    private Seat Await(CancellationToken cancellation)
    {
        Interlocked.Increment(ref waiting);
        try
        {
            Seat? seat;
            while ((seat = TryTake()) is null)
            {
                vacancies.Wait(cancellation);
            }

            return seat;
        }
        finally
        {
            Interlocked.Decrement(ref waiting);
        }
    }

    private void WakeUpTo(int count)
    {
        if (Volatile.Read(ref waiting) is int sleepers and > 0)
        {
            vacancies.Release(Math.Min(count, sleepers));
        }
    }
}

/// <summary>A place for one thread, with a session of each kind once one has been needed there.</summary>
internal sealed class Seat
{
    private Session? forest;
    private Session? finite;
    private PaddedFlag isOccupied;

    public int LastThread { get; private set; }

    public ref Session? SessionFor(bool isForest) => ref isForest ? ref forest : ref finite;

    public bool TryOccupy(int thread)
    {
        if (Interlocked.Exchange(ref isOccupied.Value, 1) == 1)
        {
            return false;
        }

        if (LastThread != thread)
        {
            LastThread = thread;
        }

        return true;
    }

    // A full fence, so that whoever starts to wait either sees the seat free or is seen waiting.
    public void Vacate() => Interlocked.Exchange(ref isOccupied.Value, 0);

    /// <summary>Every question writes it, so it has cache lines to itself, apart from what other threads read.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 2 * Padding)]
    private struct PaddedFlag
    {
        private const int Padding = 128;

        [FieldOffset(Padding)]
        public int Value;
    }
}
