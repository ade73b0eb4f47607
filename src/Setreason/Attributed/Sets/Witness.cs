namespace Setreason.Attributed;

/// <summary>
/// The set that "some set that fits" is taken to be: the listed pairs, and a new value wherever the real one may have more.
/// It passes no test that the real one could fail.
/// </summary>
/// <param name="sets">The sets.</param>
/// <param name="copied">The attributes whose values an X.a can see.</param>
/// <param name="isShared">Whether it serves for many tuples.</param>
internal sealed class Witness(SetTable sets, int[] copied, bool isShared)
{
    private readonly Dictionary<int, int> valueOfAttribute = [];

    /// <summary>Other witnesses that a tuple may take instead, so that neighbours need not have the same set.</summary>
    public Witness[] Alternatives { get; init; } = [];

    public int[] AllFor(View view) => [For(view), .. Alternatives.Select(other => other.For(view))];

    public int For(View view)
    {
        if (view.IsExact)
        {
            return view.Set;
        }

        List<Pair> pairs = [.. sets[view.Set], .. sets[view.Some].Select(pair => PairOf(pair.Attribute))];
        if (view.IsOpen)
        {
            pairs.Add(PairOf(Symbols.OtherAttribute));
            pairs.AddRange(copied.Select(PairOf));
        }

        return sets.Intern(pairs);
    }

    public Pair PairOf(int attribute)
    {
        if (!valueOfAttribute.TryGetValue(attribute, out int value))
        {
            valueOfAttribute[attribute] = value = sets.Symbols.NewUnnamed(isShared);
        }

        return new Pair(attribute, value);
    }

    /// <summary>Whether a set has a value that this witness gave it for another tuple.</summary>
    public bool IsIn(int set) => isShared
        && (Array.Exists(sets[set], pair => valueOfAttribute.ContainsValue(pair.Value)) || Alternatives.Any(other => other.IsIn(set)));
}
