using System.Globalization;
using Setreason.Datatypes;
using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>The growing parts of a clause set. They are only ever added to, so each snapshot extends the ones before.</summary>
internal sealed class ClauseSetBuilder
{
    private readonly Dictionary<Construct, int> setOfName = [];
    private readonly Dictionary<Construct, int> statedSetOfName = [];
    private int namesListed;

    public ClauseSetBuilder(KnownElements known, TranslationSettings settings, bool isForest)
    {
        Elements = new ElementTable(known);
        Settings = settings;
        IsForest = isForest;
        Anchor = known.IndividualCount > 0 ? SetTerm.Element(0) : Elements.NewWitness(Sort.Individual);
    }

    public TranslationSettings Settings { get; }

    /// <summary>Whether clauses must keep to the shapes under which blocking is exact.</summary>
    public bool IsForest { get; }

    public ElementTable Elements { get; }

    /// <summary>Some individual. Its membership in a set of its own serves as a propositional flag.</summary>
    public SetTerm Anchor { get; }

    public List<SetSymbol> Sets { get; } = [];

    public List<FactTable> Facts { get; } = [];

    public List<Clause> Clauses { get; } = [];

    public List<DistinctGroup> DistinctGroups { get; } = [];

    public List<UpperBound> UpperBounds { get; } = [];

    public List<LowerBound> LowerBounds { get; } = [];

    public List<Goal> Goals { get; } = [];

    /// <summary>For each walk from the named individuals, what it needs besides if there are goals.</summary>
    public List<Detours> Detours { get; } = [];

    /// <summary>Whether such a walk takes the universal role, and so can land in the middle of any tree.</summary>
    public bool WalksAnywhere { get; set; }

    /// <summary>The axiom being translated.</summary>
    public Statement? Origin { get; set; }

    public bool HasNominals { get; set; }

    /// <summary>Whether a value variable is bound by no fact, and so ranges over the whole data domain.</summary>
    public bool RangesOverAllValues { get; set; }

    /// <summary>Whether a clause applies to an individual of which nothing is known, except perhaps that it has a name.</summary>
    public bool RangesOverAllIndividuals { get; set; }

    /// <summary>The set of the named individuals, once something needs it.</summary>
    public int? NamedSet { get; private set; }

    /// <summary>Grows with every addition.</summary>
    public int Size => Elements.Count + Sets.Count + Facts.Count + Clauses.Count + UpperBounds.Count + LowerBounds.Count;

    public bool HasUnnamedSuccessors { get; set; }

    public int SetOf(Construct name)
    {
        if (!setOfName.TryGetValue(name, out int set))
        {
            setOfName[name] = set = Add(new SetSymbol(KindOf(name), ((IEntity)name).Name, name));
        }

        return set;
    }

    /// <summary>The set that stating the name puts an element in. It differs from the name's own only for an abbreviation.</summary>
    public int StatedSetOf(Construct name) => statedSetOfName.TryGetValue(name, out int set) ? set : SetOf(name);

    public void Abbreviate(ConceptName name) => statedSetOfName[name] = Add(new SetSymbol(SetKind.Concept, $"{name.Name}⁺", name));

    public int NewSet(SetKind kind) => Add(new SetSymbol(kind, string.Create(CultureInfo.InvariantCulture, $"#{Sets.Count}"), null));

    public int NewRange(DataRange range, ValueSet values) => Add(new SetSymbol(SetKind.Range, range.ToString(), range, values));

    /// <summary>A concept or datatype name for a new set, so that the set can stand inside terms. No user's name equals it.</summary>
    public Construct NewMarker(Sort sort)
    {
        string iri = $"urn:uuid:{Guid.NewGuid()}";
        Construct marker = sort == Sort.Individual ? new ConceptName(iri) : new Datatype(iri);
        setOfName[marker] = NewSet(KindOf(marker));
        return marker;
    }

    public int RequireNamedSet()
    {
        if (NamedSet is not int set)
        {
            NamedSet = set = Add(new SetSymbol(SetKind.Concept, "#named", null));
            AddNames(set, Enumerable.Range(0, Elements.Known.IndividualCount).Where(index => Elements[index].Kind == ElementKind.Name));
        }

        return set;
    }

    /// <summary>Whether the clause applies only where the term is a named individual.</summary>
    public bool IsNamedIn(ClauseDraft draft, SetTerm term) => term.IsVariable
        ? NamedSet is int named && draft.Literals.Contains(!SetLiteral.Member(named, term))
        : Elements[term.Index].Kind == ElementKind.Name;

    public static SetKind KindOf(Construct term) => term switch
    {
        Concept => SetKind.Concept,
        Role => SetKind.Role,
        DataRole => SetKind.DataRole,
        _ => SetKind.Datatype,
    };

    /// <summary>The clause set so far. Only if <paramref name="isExtensible"/> will later snapshots extend it.</summary>
    public ClauseSet Snapshot(out bool isExtensible)
    {
        if (GoalShape.Prepare(this) is { } obstacle)
        {
            throw new UntranslatableException(obstacle);
        }

        if (NamedSet is int named && namesListed < Elements.NewNames.Count)
        {
            AddNames(named, Elements.NewNames.Skip(namesListed));
            namesListed = Elements.NewNames.Count;
        }

        DataDomain? domain = DataDomain.ListIfNeeded(this);
        isExtensible = domain is null;
        return new ClauseSet
        {
            Elements = new ListSnapshot<Element>(Elements, domain?.Elements),
            Sets = new ListSnapshot<SetSymbol>(Sets),
            Facts = new ListSnapshot<FactTable>(Facts),
            Clauses = new ListSnapshot<Clause>(Clauses, domain?.Clauses),
            DistinctGroups = new ListSnapshot<DistinctGroup>(DistinctGroups),
            UpperBounds = new ListSnapshot<UpperBound>(UpperBounds),
            LowerBounds = new ListSnapshot<LowerBound>(LowerBounds),
            Goals = new ListSnapshot<Goal>(Goals),
            UnnamedPart = !IsForest ? UnnamedPart.Finite : HasNominals ? UnnamedPart.ForestWithNominals : UnnamedPart.Forest,
            UniqueNames = Settings.UniqueNames,
            Limits = Settings.Limits,
            NamedSet = NamedSet,
            MaxThreads = Settings.MaxThreads,
            Progress = Settings.Progress,
        };
    }

    private void AddNames(int set, IEnumerable<int> names)
    {
        ChunkedList<int> column = [];
        foreach (int name in names)
        {
            column.Add(name);
        }

        Facts.Add(new FactTable(set, column, column));
    }

    private int Add(SetSymbol set)
    {
        Sets.Add(set);
        return Sets.Count - 1;
    }
}
