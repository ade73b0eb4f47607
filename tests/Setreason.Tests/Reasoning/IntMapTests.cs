using Setreason.Kernels;

namespace Setreason.Tests.Reasoning;

public sealed class IntMapTests
{
    [Fact]
    public void It_keeps_its_values_as_the_keys_turn_from_dense_to_sparse_and_back()
    {
        var random = new Random(1);
        var map = new IntMap();
        Dictionary<int, int> expected = [];
        foreach ((int count, int limit) in new[] { (20, 16), (30, 5_000), (4_000, 5_000), (50, 3_000_000), (3_000, 6_000) })
        {
            for (int i = 0; i < count; i++)
            {
                int key = random.Next(limit);
                map.At(key) = expected[key] = random.Next(4);
            }

            Assert.All(expected.Keys.Concat(Enumerable.Range(0, 6_000)), key => Assert.Equal(expected.GetValueOrDefault(key), map[key]));
        }
    }
}
