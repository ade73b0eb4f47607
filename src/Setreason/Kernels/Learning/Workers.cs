using System.Runtime.ExceptionServices;

namespace Setreason.Kernels;

internal static class Workers
{
    /// <summary>Works through the items in their order, the caller's thread among those that do. An error comes out unwrapped.</summary>
    public static void ForEach<T>(T[] items, int maxThreads, Action<T> work)
    {
        if (maxThreads == 1)
        {
            Array.ForEach(items, work);
            return;
        }

        int taken = -1;
        try
        {
            Parallel.For(0, items.Length, new ParallelOptions { MaxDegreeOfParallelism = maxThreads }, _ =>
                work(items[Interlocked.Increment(ref taken)]));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
