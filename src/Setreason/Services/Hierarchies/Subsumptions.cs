namespace Setreason.Services;

/// <summary>
/// What subsumes each name, by number. A name lists all its subsumers, or else one alone whose subsumers are its own.
/// </summary>
internal sealed class Subsumptions(Construct[] names)
{
    public const int Top = 0;
    public const int Bottom = 1;
    public const int FirstName = 2;

    public Construct[] Names => names;

    public int[][] Supers { get; } = new int[names.Length][];

    /// <summary>For each name, one that stands for all those equivalent to it. Top and bottom stand for their own.</summary>
    public int[] FindRepresentatives()
    {
        int[] representative = [.. Enumerable.Range(0, names.Length)];
        int[] testedAbove = FindTestedAbove();
        for (int name = 0; name < names.Length; name++)
        {
            if (Supers[testedAbove[name]] is [Bottom])
            {
                representative[name] = Bottom;
            }
            else if (name != Bottom && testedAbove[name] == name && representative[name] == name)
            {
                // A subsumer is equivalent just when the tested name above it has as many subsumers as this one.
                foreach (int super in Supers[name])
                {
                    representative[super] = Supers[testedAbove[super]].Length == Supers[name].Length ? name : representative[super];
                }
            }
        }

        return representative;
    }

    /// <summary>The direct parents of each representative; null for any other name, and for top and bottom.</summary>
    public int[]?[] FindParents(int[] representative)
    {
        // A subsumer has fewer subsumers of its own, so this order finishes it first.
        int[] order = [.. Enumerable.Range(FirstName, names.Length - FirstName).Where(name => representative[name] == name)];
        Array.Sort(Array.ConvertAll(order, name => Supers[name].Length), order);
        int[]?[] parents = new int[names.Length][];
        int[] lastRuledOutFor = new int[names.Length];
        List<int> direct = [];
        foreach (int name in order)
        {
            lastRuledOutFor[name] = name;
            foreach (int super in Supers[name].Length == 1 ? [] : Supers[name])
            {
                foreach (int higher in parents[representative[super]] ?? [])
                {
                    lastRuledOutFor[higher] = name;
                }
            }

            direct.Clear();
            foreach (int super in Supers[name])
            {
                if (lastRuledOutFor[representative[super]] != name)
                {
                    lastRuledOutFor[representative[super]] = name;
                    direct.Add(representative[super]);
                }
            }

            parents[name] = [.. direct];
        }

        return parents;
    }

    /// <summary>For each name, the nearest one at or above it that lists all its subsumers, itself among them.</summary>
    private int[] FindTestedAbove()
    {
        int[] tested = new int[names.Length];
        Array.Fill(tested, -1);
        var path = new Stack<int>();
        for (int start = 0; start < names.Length; start++)
        {
            int name = start;
            for (; tested[name] < 0 && Supers[name] is [int parent] && parent != name && parent != Bottom; name = parent)
            {
                path.Push(name);
            }

            tested[name] = tested[name] < 0 ? name : tested[name];
            while (path.TryPop(out int below))
            {
                tested[below] = tested[name];
            }
        }

        return tested;
    }
}
