using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// Numbers what stands in annotation sets, as an attribute or a value. Names that a case makes equal share a number, as do
/// the spellings of one value. A symbol with no term stands for values that nothing names.
/// </summary>
internal sealed class Symbols(World world)
{
    /// <summary>An attribute that nothing names. A pair of it keeps a set apart from every closed specifier.</summary>
    public const int OtherAttribute = 0;

    private readonly Dictionary<object, int> numbers = [];
    private readonly List<(Construct? Term, bool IsShared)> symbols = [(null, false)];
    private int? anything;

    /// <summary>Each individual that was given, under its own name.</summary>
    public Interner<IndividualTerm> Names { get; } = new();

    public Interner<Individual> Attributes { get; } = new();

    public List<Literal> Literals { get; } = [];

    public int Count => symbols.Count;

    public int UnnamedCount { get; private set; } = 1;

    /// <summary>Stands for all the values that nothing else stands for, where an axiom speaks of every set.</summary>
    public int Anything => anything ??= NewUnnamed(isShared: false);

    public Construct? TermOf(int symbol) => symbols[symbol].Term;

    /// <summary>Whether it stands for the unnamed values of many tuples at once, which need not be the same.</summary>
    public bool IsShared(int symbol) => symbols[symbol].IsShared;

    public bool IsAnything(int symbol) => symbol == anything;

    public int OfAttribute(Individual attribute)
    {
        Attributes.Intern(attribute);
        return Of(attribute);
    }

    public int Of(Construct term)
    {
        if (term is IndividualTerm name)
        {
            Names.Intern(name);
            term = world.RepresentativeOf(name);
        }

        object key = term is Literal literal ? literal.Value : term;
        if (!numbers.TryGetValue(key, out int number))
        {
            numbers[key] = number = symbols.Count;
            symbols.Add((term, false));
            if (term is Literal first)
            {
                Literals.Add(first);
            }
        }

        return number;
    }

    /// <summary>-1 if no set has it. This numbers nothing, so several threads may call it.</summary>
    public int Find(Construct term) =>
        numbers.GetValueOrDefault(term is Literal literal ? literal.Value : world.RepresentativeOf((IndividualTerm)term), -1);

    public int NewUnnamed(bool isShared)
    {
        UnnamedCount++;
        symbols.Add((null, isShared));
        return symbols.Count - 1;
    }
}
