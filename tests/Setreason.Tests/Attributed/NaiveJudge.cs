namespace Setreason.Tests.Attributed;

/// <summary>
/// Decides by the naive grounding, in each case: every way for the values to be equal, in a domain of one, two or more elements.
/// A model that it finds is a real one. It misses those that need more unnamed values than it is given.
/// </summary>
internal sealed class NaiveJudge
{
    private const int OtherAttribute = -1;

    private readonly (NaiveGrounding Grounding, Reasoner Reasoner)[] consistent;
    private readonly CancellationToken cancellation;

    /// <param name="axioms">The premises.</param>
    /// <param name="grammar">What they were drawn from.</param>
    /// <param name="unnamed">How many values the sets may have that nothing names.</param>
    /// <param name="cancellation">Stops the work.</param>
    public NaiveJudge(Axiom[] axioms, AttributedGrammar grammar, int unnamed, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        IEnumerable<(NaiveGrounding Grounding, Axiom[] Assumed)> cases = grammar.HasEquality
            ? Cases(grammar, unnamed)
            : [(OverValues(grammar.Symbols.Select((name, index) => (name, index)).ToDictionary(), grammar, unnamed), [])];
        consistent =
        [
            .. cases.Select(one => (one.Grounding, Reasoner: Names.Given(axioms.SelectMany(one.Grounding.InstancesOf).Concat(one.Assumed))))
                .Where(one => one.Reasoner.IsConsistent(cancellation)),
        ];
    }

    public bool IsConsistent => consistent.Length > 0;

    public bool Entails(params Axiom[] conclusion) =>
        Array.TrueForAll(consistent, one => one.Reasoner.Entails(Names.Kb(conclusion.SelectMany(one.Grounding.InstancesOf)), cancellation));

    private static IEnumerable<(NaiveGrounding, Axiom[])> Cases(AttributedGrammar grammar, int unnamed)
    {
        Individual[] symbols = grammar.Symbols;
        IEnumerable<int[]> partitions = [[.. Enumerable.Range(0, grammar.Attributes.Length)]];
        foreach (Individual _ in grammar.Values)
        {
            partitions = partitions.SelectMany(known => Enumerable.Range(0, known.Max() + 2), int[] (known, next) => [.. known, next]);
        }

        foreach (int[] partition in partitions)
        {
            Dictionary<Individual, int> element = symbols.Zip(partition).ToDictionary();
            Axiom[] Among(Individual[] elements) =>
                [Axiom.Different(elements), .. element.Select(entry => Axiom.Same(entry.Key, elements[entry.Value]))];
            yield return (OverValues(element, grammar, unnamed), Among(Names.Numbered(Math.Max(partition.Max() + 1, 2 + unnamed))));
            for (int size = partition.Max() + 1; size <= 2; size++)
            {
                int[] all = [.. Enumerable.Range(0, size)];
                yield return (
                    new NaiveGrounding(element, [.. Subsets(all.SelectMany(_ => all, (attribute, value) => (attribute, value)))]),
                    [.. Among(Names.Numbered(size)), Axiom.SubConcept(Concept.Top, Concept.OneOf(Names.Numbered(size)))]);
            }
        }
    }

    /// <summary>In a large domain, the pairs of other attributes serve only to tell sets apart.</summary>
    private static NaiveGrounding OverValues(Dictionary<Individual, int> element, AttributedGrammar grammar, int unnamed)
    {
        int[] others = [.. Enumerable.Range(grammar.Symbols.Length, unnamed)];
        int[] values = [.. grammar.Values.Select(value => element[value]).Union(others)];
        HashSet<(int, int)>[] sets =
            [.. Subsets(grammar.Attributes.SelectMany(_ => values, (attribute, value) => (element[attribute], value)))];
        return new(element, [.. sets, .. others.SelectMany(_ => sets, HashSet<(int, int)> (mark, set) =>
            [.. set, (OtherAttribute, mark)])]);
    }

    private static IEnumerable<HashSet<(int, int)>> Subsets(IEnumerable<(int, int)> pairs) => pairs.Aggregate(
        (IEnumerable<HashSet<(int, int)>>)[[]], (subsets, pair) => subsets.SelectMany(set => new[] { set, [.. set, pair] }));
}
