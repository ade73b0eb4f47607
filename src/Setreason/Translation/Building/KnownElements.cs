using Setreason.Datatypes;
using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// The individuals and values that a knowledge base mentions, numbered once for all its translations.
/// The individuals of bulk facts keep their numbers, so that the fact columns need no copy.
/// </summary>
internal sealed class KnownElements
{
    private readonly TermTable<IndividualTerm> factIndividuals;
    private readonly Interner<IndividualTerm> otherIndividuals = new();
    private readonly TermTable<Literal> factLiterals;
    private readonly bool factIndividualsAreNames;

    // The plain strings of bulk facts are left out, since they are many and their own table finds them.
    private readonly Dictionary<DataValue, int> elementOfValue = [];
    private readonly List<Literal> spellings;
    private readonly HashSet<int> inOtherAxioms = [];
    private readonly HashSet<int> respelt = [];
    private readonly int factLiteralsNumbered;
    private bool hasListedStrings;

    public KnownElements(AxiomStore store, ReasonerLimits limits, CancellationToken cancellation)
    {
        (factIndividuals, factLiterals) = (store.Facts.Individuals, store.Facts.Literals);
        factIndividualsAreNames = !store.Facts.HasAnonymousIndividuals;
        var literals = new List<Literal>();
        foreach (Statement statement in store.Others)
        {
            cancellation.ThrowIfCancellationRequested();
            if (statement.Axiom.IsLogical || statement.Axiom is Declaration)
            {
                limits.CheckDepth(statement.Axiom, statement.Origin);
                Collect(statement.Axiom, literals);
            }
        }

        IndividualCount = factIndividuals.Count + otherIndividuals.Count;
        spellings = new(factLiterals.Count + literals.Count);
        ElementOfFactLiteral = new int[factLiterals.Count];
        for (; factLiteralsNumbered < factLiterals.Count; factLiteralsNumbered++)
        {
            cancellation.ThrowIfCancellationRequested();
            Literal literal = factLiterals[factLiteralsNumbered];
            ElementOfFactLiteral[factLiteralsNumbered] = !hasListedStrings && literal.Datatype == Xsd.String
                ? Add(literal)
                : Intern(literal);
        }

        literals.ForEach(literal => inOtherAxioms.Add(Intern(literal)));
    }

    /// <summary>The individuals come first, and the values after them.</summary>
    public int IndividualCount { get; }

    public int Count => IndividualCount + spellings.Count;

    public int[] ElementOfFactLiteral { get; }

    public Element this[int index] => new(KindOf(index), TermOf(index));

    public ElementKind KindOf(int element) => element >= IndividualCount ? ElementKind.Value
        : (factIndividualsAreNames && element < factIndividuals.Count) || TermOf(element) is Individual ? ElementKind.Name
        : ElementKind.Unnamed;

    public Construct TermOf(int element) => element < factIndividuals.Count ? factIndividuals[element]
        : element < IndividualCount ? otherIndividuals[element - factIndividuals.Count]
        : spellings[element - IndividualCount];

    /// <summary>Whether an axiom mentions it that is not among the bulk facts.</summary>
    public bool IsInOtherAxioms(int element) => inOtherAxioms.Contains(element);

    public bool HasSeveralSpellings(int element) => respelt.Contains(element);

    public bool TryFind(IndividualTerm individual, out int element)
    {
        if (factIndividuals.TryFind(individual, out element))
        {
            return true;
        }

        bool found = otherIndividuals.TryFind(individual, out element);
        element += factIndividuals.Count;
        return found;
    }

    public bool TryFind(DataValue value, out int element)
    {
        if (value is StringValue && factLiterals.TryFind(value.ToLiteral(), out int number) && number < factLiteralsNumbered)
        {
            element = ElementOfFactLiteral[number];
            return true;
        }

        return elementOfValue.TryGetValue(value, out element);
    }

    public SetTerm? Find(Construct constant) =>
        (constant is Literal literal ? TryFind(literal.Value, out int element) : TryFind((IndividualTerm)constant, out element))
            ? SetTerm.Element(element)
            : null;

    private void Collect(Axiom axiom, List<Literal> literals)
    {
        bool isFacetBound = false;
        foreach (Construct part in axiom.DescendantsAndSelf())
        {
            if (part is IndividualTerm individual and not IVariable)
            {
                inOtherAxioms.Add(factIndividuals.TryFind(individual, out int element)
                    ? element
                    : factIndividuals.Count + otherIndividuals.Intern(individual));
            }
            else if (part is Literal literal && !isFacetBound)
            {
                literals.Add(literal);
            }

            isFacetBound = part is Facet;
        }
    }

    private int Intern(Literal literal)
    {
        if (!TryFind(literal.Value, out int element))
        {
            elementOfValue[literal.Value] = element = Add(literal);
            hasListedStrings |= literal.Value is StringValue;
        }
        else if (spellings[element - IndividualCount] != literal)
        {
            respelt.Add(element);
        }

        return element;
    }

    private int Add(Literal literal)
    {
        spellings.Add(literal);
        return Count - 1;
    }
}
