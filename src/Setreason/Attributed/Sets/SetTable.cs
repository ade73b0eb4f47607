using System.Runtime.InteropServices;

namespace Setreason.Attributed;

/// <summary>An attribute and a value, as <see cref="Symbols"/>.</summary>
internal readonly record struct Pair(int Attribute, int Value) : IComparable<Pair>
{
    public int CompareTo(Pair other) => Attribute != other.Attribute ? Attribute.CompareTo(other.Attribute) : Value.CompareTo(other.Value);
}

/// <summary>A ground specifier.</summary>
/// <param name="Set">The pairs that it lists.</param>
/// <param name="IsOpen">Whether a set may have others.</param>
/// <param name="Some">A set with one pair for each attribute that has a +.</param>
internal readonly record struct View(int Set, bool IsOpen = false, int Some = SetTable.Empty)
{
    public static View Bare => new(SetTable.Empty, IsOpen: true);

    /// <summary>Whether just one set fits it.</summary>
    public bool IsExact => !IsOpen && Some == SetTable.Empty;
}

/// <summary>Numbers the distinct annotation sets.</summary>
internal sealed class SetTable
{
    public const int Empty = 0;

    private readonly Dictionary<Pair[], int> numbers = new(EqualityComparer<Pair[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other), Hash));

    private readonly List<Pair[]> sets = [];
    private readonly List<Pair> scratch = [];

    public SetTable(World world)
    {
        Symbols = new Symbols(world);
        Intern([]);
    }

    public Symbols Symbols { get; }

    public int Count => sets.Count;

    /// <summary>The pairs, in order.</summary>
    public Pair[] this[int set] => sets[set];

    /// <summary>The pair that records, in a <see cref="View"/>, that an attribute has a +.</summary>
    public static Pair SomeOf(int attribute) => new(attribute, Symbols.OtherAttribute);

    /// <param name="pairs">In any order, perhaps with repeats. They are sorted in place.</param>
    public int Intern(List<Pair> pairs)
    {
        Span<Pair> all = CollectionsMarshal.AsSpan(pairs);
        all.Sort();
        int count = 0;
        foreach (Pair pair in all)
        {
            if (count == 0 || all[count - 1] != pair)
            {
                all[count++] = pair;
            }
        }

        Pair[] distinct = [.. all[..count]];
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, distinct, out bool isKnown);
        if (!isKnown)
        {
            number = sets.Count;
            sets.Add(distinct);
        }

        return number;
    }

    /// <param name="specifier">It lists only individuals and literals.</param>
    public View ViewOf(AnnotationSet specifier)
    {
        scratch.Clear();
        foreach (AttributeValue pair in specifier.Pairs)
        {
            scratch.Add(new Pair(Symbols.OfAttribute(pair.Attribute), Symbols.Of(pair.Value)));
        }

        return new View(Intern(scratch), specifier.IsOpen);
    }

    public bool Fits(int set, View view) => view.IsExact ? set == view.Set : Fits(sets[set], sets[view.Set], view.IsOpen, sets[view.Some]);

    /// <param name="set">In order.</param>
    /// <param name="listed">The pairs that a specifier lists, in any order.</param>
    /// <param name="isOpen">Whether it is open.</param>
    /// <param name="some">A pair for each of its attributes with a +.</param>
    public static bool Fits(ReadOnlySpan<Pair> set, ReadOnlySpan<Pair> listed, bool isOpen, ReadOnlySpan<Pair> some)
    {
        foreach (Pair pair in listed)
        {
            if (set.BinarySearch(pair) < 0)
            {
                return false;
            }
        }

        foreach (Pair wanted in some)
        {
            if (!HasAttribute(set, wanted.Attribute))
            {
                return false;
            }
        }

        foreach (Pair pair in isOpen ? [] : set)
        {
            if (!listed.Contains(pair) && !HasAttribute(some, pair.Attribute))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The specifier that says all that is named of a view.</summary>
    public AnnotationSet Spell(View view)
    {
        bool isOpen = view.IsOpen || HasAttribute(sets[view.Set], Symbols.OtherAttribute);
        IEnumerable<AttributeValue> pairs =
            from pair in sets[view.Set].Concat(sets[view.Some])
            let attribute = Symbols.TermOf(pair.Attribute) as Individual
            let value = Symbols.TermOf(pair.Value)
            where attribute is not null && (value is not null || !isOpen || view.IsOpen)
            select value is null ? attribute.IsSome() : new AttributeValue(attribute, value);
        return isOpen ? AnnotationSet.Open(pairs) : AnnotationSet.Closed(pairs);
    }

    private static bool HasAttribute(ReadOnlySpan<Pair> pairs, int attribute)
    {
        foreach (Pair pair in pairs)
        {
            if (pair.Attribute == attribute)
            {
                return true;
            }
        }

        return false;
    }

    private static int Hash(Pair[] pairs)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(pairs.AsSpan()));
        return hash.ToHashCode();
    }
}
