namespace Setreason.Model;

internal static class HashSlots
{
    /// <summary>An empty table, already written to. A fresh page that is read first, as a probe would, faults twice.</summary>
    public static T[] Create<T>(int length)
        where T : unmanaged
    {
        T[] slots = GC.AllocateUninitializedArray<T>(length);
        Array.Clear(slots);
        return slots;
    }
}
