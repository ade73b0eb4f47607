using Setreason.Kernels;

namespace Setreason.Tests.Reasoning;

public sealed class BitSetTests
{
    [Fact]
    public void It_keeps_its_members_as_the_words_grow_over_the_outliers()
    {
        var random = new Random(1);
        var set = new BitSet();
        HashSet<int> expected = [];
        foreach ((int count, int limit) in new[] { (10, 1_000_000), (50, 5_000), (300, 200_000), (20, 50_000_000), (3_000, 1_000_000) })
        {
            for (int i = 0; i < count; i++)
            {
                int member = random.Next(limit);
                Assert.Equal(expected.Add(member), set.Add(member));
                Assert.False(set.Add(member));
            }

            Assert.All(
                expected.Concat(expected.Select(member => member + 1)),
                member => Assert.Equal(expected.Contains(member), set.Contains(member)));
        }
    }
}
