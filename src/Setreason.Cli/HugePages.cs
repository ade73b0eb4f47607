using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Setreason.Cli;

/// <summary>
/// Lets Linux back the managed heap with huge pages. A short run spends much of its time on the first touch of each page, above
/// all in a virtual machine. The collector commits memory in pieces too small for a huge page, so its range is opened beforehand.
/// That takes no memory until it is touched, and if any step fails the heap is as it was.
/// </summary>
internal static class HugePages
{
    private const ulong SmallestHeapRange = 1UL << 30;
    private const ulong LargestOpened = 4UL << 30;
    private const int ReadAndWrite = 3;
    private const int AdviseHugePages = 14;
    private const int AdviseDump = 17;

    public static void Request()
    {
        // A JIT has large ranges of its own, and strict accounting would charge for all that is opened.
        if (!OperatingSystem.IsLinux() || RuntimeFeature.IsDynamicCodeSupported
            || Read("/proc/sys/vm/overcommit_memory") is not ['0' or '1', ..])
        {
            return;
        }

        (ulong start, ulong length) = LargestReservation(Read("/proc/self/maps"));
        (nuint from, nuint count) = ((nuint)start, (nuint)Math.Min(length, LargestOpened));

        // The collector marks what it commits for core dumps. Pages that differ in that could not share a huge one.
        _ = length >= SmallestHeapRange && Advise(from, count, AdviseHugePages) == 0
            && Protect(from, count, ReadAndWrite) == 0 && Advise(from, count, AdviseDump) == 0;
    }

    /// <summary>The longest range that has neither access nor a file, from lines such as "1000-9000 ---p 00000000 00:00 0".</summary>
    public static (ulong Start, ulong Length) LargestReservation(string maps)
    {
        (ulong Start, ulong Length) largest = default;
        foreach (string line in maps.Split('\n'))
        {
            if (line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [string range, "---p", _, _, "0"]
                && Array.ConvertAll(range.Split('-'), Address) is [ulong start, ulong end] && end - start > largest.Length)
            {
                largest = (start, end - start);
            }
        }

        return largest;
    }

    private static ulong Address(string digits) => ulong.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    private static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nuint start, nuint length, int advice);

    [DllImport("libc", EntryPoint = "mprotect")]
    private static extern int Protect(nuint start, nuint length, int access);
}
