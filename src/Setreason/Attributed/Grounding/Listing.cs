namespace Setreason.Attributed;

/// <summary>Which of the two ends of a group's tuples stand where.</summary>
internal enum Ends
{
    Both,
    Swapped,
    First,
    Second,
}

/// <summary>Tuples that are known without reasoning: those of a group of assertions, perhaps turned round or cut to one end.</summary>
internal readonly record struct Listing(FactGroup Group, Ends Ends)
{
    public Listing Inverse => this with { Ends = Ends == Ends.Both ? Ends.Swapped : Ends.Both };

    public Listing Subjects => this with { Ends = Ends is Ends.Swapped or Ends.Second ? Ends.Second : Ends.First };

    public (int First, int Second) this[int row] => (Ends, Group.Tuples[row]) switch
    {
        (Ends.Both, var tuple) => tuple,
        (Ends.Swapped, var tuple) => (tuple.Second, tuple.First),
        (Ends.First, var tuple) => (tuple.First, tuple.First),
        (_, var tuple) => (tuple.Second, tuple.Second),
    };
}
