namespace Setreason.Cli.Tests;

public sealed class HugePagesTests
{
    [Fact]
    public void Only_a_range_with_no_access_and_no_file_is_taken_for_the_heap()
    {
        const string Maps = """
            00001000-90000000 ---p 00000000 fe:00 77      /a/file
            7f0000000000-7f0000002000 ---p 00000000 00:00 0
            7f0000002000-7f0000009000 ---p 00000000 00:00 0
            7f1000000000-7f9000000000 rw-p 00000000 00:00 0
            7fa000000000-7fb000000000 ---p 00000000 00:00 0      [anon:other]

            """;

        Assert.Equal((0x7f0000002000UL, 0x7000UL), HugePages.LargestReservation(Maps));
        Assert.Equal((0UL, 0UL), HugePages.LargestReservation(""));
    }
}
