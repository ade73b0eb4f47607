using System.Globalization;
using Setreason.Model;
using Setreason.Querying;

namespace Setreason.Metamodelling;

/// <summary>Puts atoms with no metamodelling to the matcher, and joins the sorts of each variable by IRI.</summary>
internal sealed class PlainTables(Reasoner reasoner, CancellationToken cancellation)
{
    /// <summary>The variables that are not existential.</summary>
    public static Construct[] VariablesOf(IEnumerable<AtomParts> atoms) =>
        [.. atoms.SelectMany(TermsOf).Where(term => term is IVariable { IsExistential: false }).Distinct()];

    public static ImmutableArray<string> NamesIn(IEnumerable<AtomParts> atoms) =>
        [.. VariablesOf(atoms).Select(variable => ((IVariable)variable).Name).Distinct()];

    /// <summary>The smallest groups of atoms that share no variable of one sort.</summary>
    public static List<ImmutableArray<AtomParts>> Components(IEnumerable<AtomParts> atoms)
    {
        List<ImmutableArray<AtomParts>> components = [];
        foreach (AtomParts atom in atoms)
        {
            Construct[] own = [.. TermsOf(atom).Where(term => term is IVariable)];
            List<ImmutableArray<AtomParts>> linked = components.FindAll(component => component.SelectMany(TermsOf).Any(own.Contains));
            components.RemoveAll(linked.Contains);
            components.Add([.. linked.SelectMany(component => component), atom]);
        }

        return components;
    }

    public Table Certain(ImmutableArray<AtomParts> atoms, Func<string, bool> isNeeded) =>
        Ask(atoms, isNeeded, query => reasoner.Answer(query, CertainAnswers.Find, cancellation));

    public Table Possible(ImmutableArray<AtomParts> atoms, Func<string, bool> isNeeded) =>
        Ask(atoms, isNeeded, query => reasoner.Answer(query, PossibleAnswers.Find, cancellation));

    public Table Join(IEnumerable<Table> tables, ImmutableArray<string> wanted) =>
        Table.Join(tables, wanted, reasoner.Options.Limits, cancellation);

    /// <summary>The rows of tables that each have at least these columns.</summary>
    public Table Union(IEnumerable<Table> tables, ImmutableArray<string> columns) => new(
        columns,
        Table.Distinct(tables.SelectMany(table => table.Project(columns)).Select((row, index) =>
        {
            Table.CheckSize(index + 1, reasoner.Options.Limits);
            return row;
        })));

    private static IEnumerable<Construct> TermsOf(AtomParts atom) =>
        atom.Predicate is null ? atom.Arguments : atom.Arguments.Prepend(atom.Predicate);

    private static Table Ask(ImmutableArray<AtomParts> atoms, Func<string, bool> isNeeded, Func<Query, SubstitutionSet> answer)
    {
        Construct[] variables = VariablesOf(atoms), needed = Array.FindAll(variables, variable => isNeeded(((IVariable)variable).Name));
        Construct Apart(Construct term) =>
            Array.IndexOf(variables, term) is int index and >= 0 ? Reading.Named(term, index.ToString(CultureInfo.InvariantCulture)) : term;
        Query query = Query.Where(atoms.Select(atom => atom.Replace(Apart).ToAtom())).Select(needed.Select(Apart).Cast<IVariable>());
        return Table.Of(
            [.. needed.Select(variable => ((IVariable)variable).Name)],
            answer(query).Select(row => Enumerable.Range(0, needed.Length).Select(column => row[column]).ToArray()));
    }
}
