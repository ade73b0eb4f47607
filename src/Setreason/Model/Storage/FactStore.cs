namespace Setreason.Model;

/// <summary>
/// Plain assertions in bulk, with no object for each. It may hold a fact twice.
/// A builder fills it, and nothing changes it once a knowledge base has it.
/// </summary>
internal sealed class FactStore
{
    // A place packs a line and a column into one number. A place that does not fit is listed whole, and numbered below zero.
    private const int ColumnBits = 6;
    private const int MaxPackedLine = int.MaxValue >> ColumnBits;

    private readonly Dictionary<(Construct Predicate, string? Source), int> numberOfTable = [];
    private readonly List<FactColumns> tables = [];
    private readonly List<(int Line, int Column)> widePlaces = [];

    public TermTable<IndividualTerm> Individuals { get; private init; } = new();

    public TermTable<Literal> Literals { get; private init; } = new();

    /// <summary>One table for each predicate and source.</summary>
    public IReadOnlyList<FactColumns> Tables => tables;

    public int Count { get; private set; }

    /// <summary>The datatypes of the literals.</summary>
    public Interner<Datatype> Datatypes { get; private init; } = new();

    public bool HasAnonymousIndividuals { get; private set; }

    /// <summary>Stores the axiom if it is a plain assertion.</summary>
    public bool TryAdd(Axiom axiom, SourceLocation origin) => axiom is ConceptAtom or RoleAtom or DataRoleAtom
        && TryAdd(axiom.Parts[0], (IndividualTerm)axiom.Parts[1], axiom is ConceptAtom ? null : axiom.Parts[2], origin);

    /// <summary>Stores an assertion if it is plain. The filler is null for a concept, and otherwise of the role's sort.</summary>
    public bool TryAdd(Construct predicate, IndividualTerm subject, Construct? filler, SourceLocation origin)
    {
        if (subject.HasVariables || filler?.HasVariables == true || TableOf(predicate, origin.Source) is not { } table)
        {
            return false;
        }

        table.Subjects.Add(Intern(subject));
        if (filler is not null)
        {
            table.Fillers.Add(filler is Literal literal ? Intern(literal) : Intern((IndividualTerm)filler));
        }

        table.Places.Add(Pack(origin));
        Count++;
        return true;
    }

    /// <summary>Adds a fact that has no place in a file, by the numbers of its terms. A concept ignores the filler.</summary>
    public void Add(Construct name, int subject, int filler)
    {
        FactColumns table = TableOf(name, null)!;
        table.Subjects.Add(subject);
        if (name is not Concept)
        {
            table.Fillers.Add(filler);
        }

        table.Places.Add(Pack(default));
        Count++;
    }

    /// <summary>A store with no facts that shares the terms of this one. Neither may be given another term.</summary>
    public FactStore WithSameTerms() =>
        new() { Individuals = Individuals, Literals = Literals, Datatypes = Datatypes, HasAnonymousIndividuals = HasAnonymousIndividuals };

    public IEnumerable<Statement> Statements() => tables.SelectMany(StatementsOf);

    public IEnumerable<Statement> StatementsOf(FactColumns table) =>
        Enumerable.Range(0, table.Subjects.Count).Select(row => StatementAt(table, row));

    public Statement StatementAt(FactColumns table, int row) => new(AtomAt(table, row), Unpack(table.Source, table.Places[row]), []);

    public int Intern(IndividualTerm individual)
    {
        HasAnonymousIndividuals |= individual is not Individual;
        return Individuals.Intern(individual);
    }

    public int Intern(Literal literal)
    {
        int count = Literals.Count, number = Literals.Intern(literal);
        if (number == count && (count == 0 || !ReferenceEquals(Literals[count - 1].Datatype, literal.Datatype)))
        {
            Datatypes.Intern(literal.Datatype);
        }

        return number;
    }

    private Atom AtomAt(FactColumns table, int row) => table.Predicate switch
    {
        RoleName role => role.Of(Individuals[table.Subjects[row]], Individuals[table.Fillers[row]]),
        DataRoleName role => role.Of(Individuals[table.Subjects[row]], Literals[table.Fillers[row]]),
        _ => ((Concept)table.Predicate).Of(Individuals[table.Subjects[row]]),
    };

    /// <summary>Null unless the predicate is a name with no fixed meaning.</summary>
    private FactColumns? TableOf(Construct predicate, string? source)
    {
        int hint = predicate.NumberHint;
        if ((uint)hint < (uint)tables.Count && tables[hint] is var hinted
            && ReferenceEquals(hinted.Predicate, predicate) && hinted.Source == source)
        {
            return hinted;
        }

        if (predicate is not IEntity || Signature.IsTopOrBottom(predicate))
        {
            return null;
        }

        if (!numberOfTable.TryGetValue((predicate, source), out int number))
        {
            numberOfTable[(predicate, source)] = number = tables.Count;
            tables.Add(new FactColumns(predicate, source));
        }

        predicate.NumberHint = number;
        return tables[number];
    }

    private int Pack(SourceLocation origin)
    {
        if ((uint)origin.Line <= MaxPackedLine && (uint)origin.Column < 1 << ColumnBits)
        {
            return (origin.Line << ColumnBits) | origin.Column;
        }

        widePlaces.Add((origin.Line, origin.Column));
        return -widePlaces.Count;
    }

    private SourceLocation Unpack(string? source, int place) => place >= 0
        ? new(source, place >> ColumnBits, place & ((1 << ColumnBits) - 1))
        : new(source, widePlaces[~place].Line, widePlaces[~place].Column);
}
