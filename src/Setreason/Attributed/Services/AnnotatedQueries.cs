using Setreason.Datatypes;
using Setreason.Metamodelling;
using Setreason.Model;
using Setreason.Querying;

namespace Setreason.Attributed;

/// <summary>
/// Answers any query where there are annotations. A conjunction is certain just when each part is, so the atoms that bind
/// annotations, with whatever existential variables tie to them, each give a table, and the tables are joined.
/// </summary>
internal sealed class AnnotatedQueries(Decider decider, bool areCertain, CancellationToken cancellation)
{
    private readonly GroundQueries ground = new(decider, areCertain, cancellation);
    private readonly Dictionary<DataValue, Literal> spellings = [];

    public SubstitutionSet Answer(Query query)
    {
        query.CheckSize(decider.Options.Limits);
        if (!query.Conjunctions.Any(atoms => atoms.Any(AnnotatedAtoms.BindsAnnotations)) && ground.AnswerAtOnce(query) is { } answers)
        {
            return answers;
        }

        List<Construct[]> rows = Table.Distinct(query.Conjunctions.SelectMany(atoms => Answer(query, atoms)));
        return new SubstitutionSet(query.Columns, [new([.. rows.SelectMany(row => row)], rows.Count)], decider.Skipped(cancellation));
    }

    private static string NameOf(Construct variable) => ((IVariable)variable).Name;

    private static bool IsNamed(Construct term) =>
        term is AnnotationSet set ? set.Pairs.All(pair => IsNamed(pair.Value)) : term is not AnonymousIndividual;

    private static Construct[] VariablesOf(Atom atom) => [.. atom.DescendantsAndSelf().Where(part => part is IVariable).Distinct()];

    private static List<List<Atom>> Linked(IEnumerable<Atom> atoms, Func<Construct, bool> links)
    {
        List<List<Atom>> parts = [];
        foreach (Atom atom in atoms)
        {
            Construct[] own = [.. VariablesOf(atom).Where(links)];
            List<List<Atom>> touched = parts.FindAll(part => part.SelectMany(VariablesOf).Intersect(own).Any());
            parts.RemoveAll(touched.Contains);
            parts.Add([.. touched.SelectMany(part => part), atom]);
        }

        return parts;
    }

    private static Query Instance(List<Atom> atoms, Func<IVariable, Construct?> valueOf) =>
        Query.Where(QueryShape.Substitute([.. atoms.Select(atom => AnnotatedAtoms.Bind(atom, valueOf)!)], valueOf));

    private IEnumerable<Construct[]> Answer(Query query, ImmutableArray<Atom> atoms)
    {
        if (atoms.FirstOrDefault(AnnotatedAtoms.BindsAnnotations) is not { } binding)
        {
            Query whole = query.Traits.HasFlag(QueryTraits.ElementAnswers) ? Query.Where(atoms).WithElementTerms() : Query.Where(atoms);
            return ground.Answer([whole])[0].Select(row => query.Columns.Select(column => Canonical(row[column])).ToArray());
        }

        return !areCertain ? throw Candidates.Refusal(binding, "The possible annotation sets are endless")
            : query.HasMetamodelling ? throw Candidates.Refusal(binding, "A query cannot bind annotations and metamodel at once")
            : Join(atoms, query.Columns);
    }

    private IEnumerable<Construct[]> Join(ImmutableArray<Atom> atoms, ImmutableArray<string> columns)
    {
        ILookup<bool, List<Atom>> byBinding =
            Linked(atoms, QueryShape.IsExistential).ToLookup(part => part.Exists(AnnotatedAtoms.BindsAnnotations));
        List<Table> tables = [.. byBinding[true].Select(part => Listed(part) ?? ByInstances(part))];

        // Alone, an inequality or a negated atom would pair everything with everything.
        HashSet<string> bound = [.. tables.SelectMany(table => table.Columns)];
        ILookup<bool, Atom> byIsTest = byBinding[false].SelectMany(part => part, (part, atom) => (part, atom)).ToLookup(
            entry => entry is { part.Count: 1, atom: NegatedAtom }
                && VariablesOf(entry.atom).All(variable => !QueryShape.IsExistential(variable) && bound.Contains(NameOf(variable))),
            entry => entry.atom);
        Query[] others = [.. Linked(byIsTest[false], _ => true).Select(part => Query.Where(part))];
        tables.AddRange(ground.Answer(others).Select((rows, index) => TableOf(others[index].Columns, rows.Select(row => Cells(row)))));

        Table joined = Table.Join(
            tables, [.. columns.Union(byIsTest[true].SelectMany(VariablesOf).Select(NameOf))], decider.Options.Limits, cancellation);
        joined.Rows.RemoveAll(row => byIsTest[true].Any(test => decider.Check(
            QueryShape.Replace(test, term => term is IVariable ? row[joined.Columns.IndexOf(NameOf(term))] : term),
            cancellation) != Truth.True));
        return joined.Project(columns);
    }

    /// <summary>Reads a lone atom off the listed tuples. Null unless they are all there is.</summary>
    private Table? Listed(List<Atom> part)
    {
        decider.RequireConsistency(cancellation);
        Reduction basic = decider.Basic(cancellation);
        if (part is not [Atom atom] || basic.Question.Features.MayEquate || AnnotatedAtoms.Direct(atom) is not { } parts
            || basic.Ledger.Find(parts.Predicate!.Parts[0]) is not { Derived: [] } extension)
        {
            return null;
        }

        var matches = new AnnotationMatches(basic.Ledger, (Specifier)parts.Predicate.Parts[1]);
        Construct[] terms = [.. matches.Variables, parts.First, parts.Second];
        int[] reported = [.. Enumerable.Range(0, terms.Length)
            .Where(place => terms[place] is IVariable { IsExistential: false } && Array.IndexOf(terms, terms[place]) == place)];
        int[] firsts = Array.ConvertAll(terms, term => Array.IndexOf(terms, term));
        bool Agrees(Construct[] row, int place) => terms[place] is IVariable variable
            ? row[place] == row[firsts[place]] && (variable.IsExistential || IsNamed(row[place]))
            : row[place] == Canonical(terms[place]);

        FactStore named = decider.TakeCensus(cancellation).Terms;
        IEnumerable<Construct[]> rows =
            from entry in extension.Listed
            from values in matches.In(entry.Key)
            from listing in entry.Value
            from tuple in Enumerable.Range(0, listing.Group.Tuples.Count).Select(index => listing[index])
            let second = extension.Name is DataRole ? named.Literals[tuple.Second] : (Construct)named.Individuals[tuple.Second]
            let row = Array.ConvertAll<Construct, Construct>([.. values, named.Individuals[tuple.First], second], Canonical)
            where Enumerable.Range(0, row.Length).All(place => Agrees(row, place))
            select Array.ConvertAll(reported, place => row[place]);
        return TableOf([.. reported.Select(place => NameOf(terms[place]))], rows);
    }

    /// <summary>Asks the part once for each choice of candidates for its specifiers' variables.</summary>
    private Table ByInstances(List<Atom> part)
    {
        var candidates = new Candidates(decider, cancellation);
        Table CandidatesFor(Atom atom) => TableOf(
            [.. AnnotatedAtoms.VariablesOf(atom).Distinct().Select(NameOf)],
            candidates.For(atom).Select(row => Array.ConvertAll(row, Canonical)));
        Table[] tables = [.. part.Where(AnnotatedAtoms.BindsAnnotations).Select(CandidatesFor)];
        Table choices = Table.Join(tables, [.. tables.SelectMany(table => table.Columns)], decider.Options.Limits, cancellation);
        Query[] instances =
        [
            .. choices.Rows.Select(choice => Instance(part, variable =>
                !variable.IsExistential && choices.Columns.IndexOf(variable.Name) is int place and >= 0 ? choice[place] : null)),
        ];
        return TableOf(
            [.. choices.Columns, .. Query.Where(part).Columns.Except(choices.Columns)],
            ground.Answer(instances)
                .SelectMany((rows, index) => rows.Select(Construct[] (row) => [.. choices.Rows[index], .. Cells(row)])));
    }

    private Table TableOf(ImmutableArray<string> columns, IEnumerable<Construct[]> rows)
    {
        Construct[] Counted(Construct[] row, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            Table.CheckSize(count, decider.Options.Limits);
            return row;
        }

        return new(columns, Table.Distinct(rows.Select(Counted)));
    }

    private Construct[] Cells(Substitution row) => [.. row.Columns.Select((_, column) => Canonical(row[column]))];

    /// <summary>One spelling for each value, so that cells can be compared.</summary>
    private Construct Canonical(Construct term) =>
        term is Literal literal && !spellings.TryAdd(literal.Value, literal) ? spellings[literal.Value] : term;
}
