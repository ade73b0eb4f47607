namespace Setreason.Attributed;

/// <summary>The sets that stand for all sets, where an axiom speaks of those that nothing derives too.</summary>
internal sealed class Universe(SetTable sets, ReasonerLimits limits)
{
    private readonly Symbols symbols = sets.Symbols;

    /// <summary>Every set over a closed domain.</summary>
    public List<int> OverDomain(int[] elements)
    {
        int[] values = [.. elements, .. symbols.Literals.Select(symbols.Of)];
        return Combine(elements.SelectMany(attribute => values, (attribute, value) => Either(new Pair(attribute, value))));
    }

    /// <summary>With X.a, every choice of values can matter. Any other set behaves like the one with its unknown values made one.</summary>
    public List<int> OverSymbols()
    {
        _ = symbols.Anything;
        int[] values = [.. Enumerable.Range(1, symbols.Count - 1)];
        HashSet<Pair> known = [.. Enumerable.Range(0, sets.Count).SelectMany(set => sets[set])];
        Pair[] marks = [.. known.Where(pair => pair.Attribute == Symbols.OtherAttribute), new(Symbols.OtherAttribute, symbols.Anything)];
        HashSet<int> inSets =
            [.. known.Where(pair => pair.Attribute != Symbols.OtherAttribute).Select(pair => pair.Value), symbols.Anything];
        return Combine(symbols.Attributes.Items.Select(symbols.Of).Distinct()
            .SelectMany(_ => values.Where(inSets.Contains), (attribute, value) => Either(new Pair(attribute, value)))
            .Append([[], .. marks.Select(mark => new[] { mark })]));
    }

    /// <summary>
    /// Without X.a, the sets so far and the largest ones: any other set can behave like one that passes every test that it does.
    /// </summary>
    /// <param name="tests">All the ground specifiers.</param>
    public List<int> WithLargest(IReadOnlyCollection<View> tests)
    {
        List<int> known = [.. Enumerable.Range(0, sets.Count)];
        ILookup<int, Pair> mentioned = tests.Where(test => !test.IsExact).SelectMany(test => sets[test.Set].Concat(sets[test.Some]))
            .Select(pair => pair == SetTable.SomeOf(pair.Attribute) ? pair with { Value = symbols.Anything } : pair)
            .ToLookup(pair => pair.Attribute);
        known.Add(sets.Intern([.. mentioned.SelectMany(pairs => pairs), new Pair(Symbols.OtherAttribute, symbols.Anything)]));

        // A closed specifier with a + fixes the attributes, and for some of them the values.
        View[] closed = [.. tests.Where(test => !test.IsExact && !test.IsOpen)];
        Pair[][] ValuesOf(int attribute) =>
        [
            [.. mentioned[attribute], new Pair(attribute, symbols.Anything)],
            .. closed.Select(test => Array.FindAll(sets[test.Set], pair => pair.Attribute == attribute)).Where(pairs => pairs.Length > 0),
        ];
        known.AddRange(closed.SelectMany(test =>
            Combine(sets[test.Set].Concat(sets[test.Some]).Select(pair => pair.Attribute).Distinct().Select(ValuesOf))));
        return [.. known.Distinct()];
    }

    private static Pair[][] Either(Pair pair) => [[], [pair]];

    /// <summary>The sets made by taking one option of each choice.</summary>
    private List<int> Combine(IEnumerable<Pair[][]> choices)
    {
        List<Pair[]> combinations = [[]];
        foreach (Pair[][] options in choices)
        {
            if ((long)combinations.Count * options.Length > limits.MaxAnnotationCases)
            {
                throw new LimitExceededException(
                    nameof(limits.MaxAnnotationCases),
                    limits.MaxAnnotationCases,
                    "No premise binds a set variable, or the domain is bounded, and the annotation sets that can matter are too many");
            }

            combinations = [.. combinations.SelectMany(_ => options, Pair[] (chosen, option) => [.. chosen, .. option])];
        }

        return combinations.ConvertAll(pairs => sets.Intern([.. pairs]));
    }
}
