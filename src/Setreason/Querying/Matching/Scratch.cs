using System.Buffers;

namespace Setreason.Querying;

/// <summary>
/// Working arrays for one query. A collection stops every thread that is asking, so they are pooled, apart from the large
/// ones, which would outlive the reasoner in the pool.
/// </summary>
internal static class Scratch<T>
    where T : unmanaged
{
    private const int MaxPooled = 1 << 15;

    /// <summary>An array of at least this length, with any contents.</summary>
    public static T[] Borrow(int length) => length <= MaxPooled ? ArrayPool<T>.Shared.Rent(length) : new T[length];

    public static void Return(T[] array)
    {
        if (array.Length is > 0 and <= MaxPooled)
        {
            ArrayPool<T>.Shared.Return(array);
        }
    }
}
