namespace Setreason.Attributed;

/// <summary>The assertions of one name under one specifier.</summary>
internal sealed class FactGroup(Construct name, Specifier specifier, ArraySegment<(int First, int Second)> tuples)
{
    public Construct Name => name;

    public Specifier Specifier => specifier;

    /// <summary>In the numbers of <see cref="Census.Terms"/>. A concept's individual is repeated to make a pair.</summary>
    public ArraySegment<(int First, int Second)> Tuples => tuples;
}
