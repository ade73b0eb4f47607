using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// Finds the ways in which the sets of a grounding fit a query's specifier. It changes nothing, so threads may share the grounding.
/// </summary>
internal sealed class AnnotationMatches(Ledger ledger, Specifier specifier)
{
    private readonly SetTable sets = ledger.Sets;
    private readonly Symbols symbols = ledger.Sets.Symbols;

    /// <summary>The variables of the specifier.</summary>
    public Construct[] Variables { get; } = [.. specifier.DescendantsAndSelf().Where(part => part is IVariable).Distinct()];

    /// <summary>Each row has a term for each variable: a closed set, an individual or a literal.</summary>
    public IEnumerable<Construct[]> In(int set)
    {
        if (specifier is not AnnotationSet pattern)
        {
            return Array.TrueForAll(sets[set], IsNamed) ? [[Spell(set)]] : [];
        }

        IEnumerable<Construct> ValuesFor(Construct variable)
        {
            int attribute = symbols.Find(pattern.Pairs.First(pair => pair.Value == variable).Attribute);
            return sets[set].Where(pair => pair.Attribute == attribute).Select(pair => symbols.TermOf(pair.Value))
                .Where(value => variable is ValueTerm ? value is Literal : value is IndividualTerm)!;
        }

        return Choices.OneOfEach(Variables.Select(ValuesFor)).Where(row => Fits(set, pattern, row));
    }

    private bool IsNamed(Pair pair) => symbols.TermOf(pair.Attribute) is Individual && symbols.TermOf(pair.Value) is not null;

    private AnnotationSet Spell(int set) =>
        AnnotationSet.Closed(sets.Spell(new View(set)).Pairs.OrderBy(pair => pair.Attribute.Iri, StringComparer.Ordinal));

    private bool Fits(int set, AnnotationSet pattern, Construct[] row)
    {
        List<Pair> listed = [], some = [];
        foreach (AttributeValue pair in pattern.Pairs)
        {
            int attribute = symbols.Find(pair.Attribute);
            Construct value = pair.Value is IVariable ? row[Array.IndexOf(Variables, pair.Value)] : pair.Value;
            (value is SomeValues ? some : listed)
                .Add(value is SomeValues ? SetTable.SomeOf(attribute) : new Pair(attribute, symbols.Find(value)));
        }

        return SetTable.Fits(sets[set], [.. listed], pattern.IsOpen, [.. some]);
    }
}
