using Setreason.Model;

namespace Setreason.Querying;

/// <summary>
/// Terms of a conjunction, as places in a row of integers. A place holds an element, or for a variable in
/// predicate position the number of a name.
/// </summary>
internal sealed class Slots
{
    private readonly Construct[] terms;
    private readonly Construct[]?[] namesOfSlot;
    private readonly VariableRanges ranges;

    public Slots(IEnumerable<Construct> terms, VariableRanges ranges)
    {
        this.terms = [.. terms];
        this.ranges = ranges;
        namesOfSlot = Array.ConvertAll(this.terms, term => term is IndividualTerm or ValueTerm ? null : ranges.NamesFor(term));
    }

    public int Count => terms.Length;

    /// <summary>The values that rules have computed, which value variables range over too.</summary>
    public IReadOnlyDictionary<int, Literal> Computed { get; set; } = ImmutableDictionary<int, Literal>.Empty;

    public static IEnumerable<Construct> VariablesOf(AtomParts atom) =>
        atom.Arguments.Prepend(atom.Predicate).OfType<Construct>().Where(term => term is IVariable);

    /// <summary>-1 if the term has none.</summary>
    public int SlotOf(Construct term) => Array.IndexOf(terms, term);

    public int SlotOfColumn(string name)
    {
        int slot = 0;
        while (terms[slot] is not IVariable { IsExistential: false } variable || variable.Name != name)
        {
            slot++;
        }

        return slot;
    }

    public Construct[] NamesFor(Construct variable) => ranges.NamesFor(variable);

    public IEnumerable<int> RangeOf(int slot) => terms[slot] switch
    {
        IndividualTerm => ranges.Individuals,
        ValueTerm => ranges.Values.Union(Computed.Keys),
        _ => Enumerable.Range(0, namesOfSlot[slot]!.Length),
    };

    public int SizeOf(int slot) => terms[slot] switch
    {
        IndividualTerm => ranges.Elements.IndividualCount,
        ValueTerm => ranges.Elements.Count - ranges.Elements.IndividualCount + Computed.Count,
        _ => namesOfSlot[slot]!.Length,
    };

    public bool Admits(int slot, int element) =>
        terms[slot] is ValueVariable ? ranges.IsValue(element) || Computed.ContainsKey(element) : ranges.IsNamedIndividual(element);

    public Construct Decode(int slot, int cell) => namesOfSlot[slot]?[cell] ?? ranges.TermOf(cell) ?? Computed[cell];
}
