using System.Globalization;
using Setreason.Datatypes;
using Setreason.Metamodelling;
using Setreason.Model;
using Setreason.Translation;

namespace Setreason.Sql;

/// <summary>Turns one rewriting into a join, with a scan of the mappings for each atom.</summary>
internal sealed class Unfolder
{
    private readonly Catalog catalog;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, string> equals = [];
    private readonly List<Scan> scans = [];
    private readonly List<(string, string)> differences = [];

    private Unfolder(Catalog catalog, CancellationToken cancellation) => (this.catalog, this.cancellation) = (catalog, cancellation);

    /// <param name="catalog">The schema and the mappings.</param>
    /// <param name="atoms">Conjunctive atoms and inequalities, with no existential variable.</param>
    /// <param name="tables">What must hold besides.</param>
    /// <param name="outputs">Variables, or element terms of them.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Join Unfold(
        Catalog catalog, ImmutableArray<AtomParts> atoms, IEnumerable<Table> tables, ImmutableArray<Construct> outputs,
        CancellationToken cancellation)
    {
        var unfolder = new Unfolder(catalog, cancellation);
        unfolder.Add(atoms, tables);
        return new Join([.. unfolder.scans], [.. outputs.Select(unfolder.OutputOf)], [.. unfolder.differences])
        {
            HasConstants = atoms.Any(atom => atom.IsPositive && atom.Arguments.Any(term => term is not IVariable)),
        };
    }

    private static bool MayEqual(Cell cell, Construct constant) => cell switch
    {
        ConstantCell own => own == Cell.Of(constant),
        IriCell { Template: var template } => !template.IsInjective || template.KeysOf(((Individual)constant).Iri) is not null,
        _ => ((ValueCell)cell).Type.CanHold((Literal)constant),
    };

    private string NameOf(Construct variable) => Leader(Reading.NameIn(variable)!);

    private string Leader(string variable)
    {
        while (equals.TryGetValue(variable, out string? other))
        {
            variable = other;
        }

        return variable;
    }

    private Output OutputOf(Construct term) =>
        new(NameOf(term), ElementTerms.Substitute(term, Reading.Named(ElementTerms.VariableIn(term)!, "any"))!);

    private void Add(ImmutableArray<AtomParts> atoms, IEnumerable<Table> tables)
    {
        foreach (AtomParts atom in atoms.Where(atom => atom is { Predicate: null, IsPositive: true, First: IVariable, Second: IVariable }
            && NameOf(atom.First) != NameOf(atom.Second)))
        {
            equals[NameOf(atom.Second)] = NameOf(atom.First);
        }

        // A variable that no fact binds ranges over all the individuals. The values of a database are not listed.
        ILookup<bool, AtomParts> byBinds = atoms.ToLookup(atom => atom.Predicate is not (null or DataRange));
        HashSet<string> bound = [.. byBinds[true].SelectMany(atom => atom.Arguments).Where(term => term is IVariable).Select(NameOf)];
        foreach (Construct variable in byBinds[false].SelectMany(atom => atom.Arguments)
            .Where(term => term is IVariable && bound.Add(NameOf(term))))
        {
            scans.Add(variable is IndividualTerm ? ScanOf(new(Concept.Top, true, variable, variable))
                : NameOf(variable).StartsWith(Reading.Hidden, StringComparison.Ordinal) ? new Scan([])
                : throw new UntranslatableException($"no data role gives {variable} its values"));
        }

        scans.AddRange(byBinds[true].Select(ScanOf));
        scans.AddRange(tables.Select(table => new Scan(table.Rows.Select(row => Arm.OfConstants(table.Columns.Select(Leader), row)))));
        foreach (AtomParts atom in byBinds[false].OrderBy(atom => atom.Predicate is DataRange))
        {
            if (atom.Predicate is DataRange range)
            {
                Restrict(atom.First, range);
            }
            else
            {
                Compare(atom);
            }
        }
    }

    private void Compare(AtomParts atom)
    {
        string Variable(Construct term)
        {
            string name = term is IVariable
                ? NameOf(term)
                : string.Create(CultureInfo.InvariantCulture, $"{Reading.Hidden}constant{scans.Count}");
            scans.AddRange(term is IVariable ? [] : [new Scan([Arm.OfConstants([name], [term])])]);
            return name;
        }

        (Construct one, Construct other) = atom.First is IVariable ? (atom.First, atom.Second) : (atom.Second, atom.First);
        if (one is not IVariable)
        {
            scans.AddRange(Cell.Of(one) == Cell.Of(other) == atom.IsPositive ? [] : [new Scan([])]);
        }
        else if (!atom.IsPositive)
        {
            differences.Add((Variable(one), Variable(other)));
        }
        else if (other is not IVariable)
        {
            scans.Add(new Scan([Arm.OfConstants([NameOf(one)], [other])]));
        }
    }

    private void Restrict(Construct value, DataRange range)
    {
        ValueSet values = catalog.Schema.ValuesOf(range)!;
        if (value is Literal literal)
        {
            scans.AddRange(values.Contains(literal.Value) ? [] : [new Scan([])]);
            return;
        }

        Arm? Restricted(Arm arm) => arm.CellsOf(NameOf(value)).FirstOrDefault() switch
        {
            ConstantCell constant => values.Contains(((Literal)constant.Term).Value) ? arm : null,
            ValueCell cell when RangeWriter.Decide(values, cell.Type) is var isIn =>
                isIn is null ? arm with { Tests = arm.Tests.Add(new(cell, range)) } : isIn.Value ? arm : null,
            _ => arm,
        };
        for (int i = 0; i < scans.Count; i++)
        {
            scans[i] = new Scan(scans[i].Arms.Select(Restricted).OfType<Arm>());
        }
    }

    private Scan ScanOf(AtomParts atom)
    {
        IEnumerable<Arm> ArmsOf(Construct predicate)
        {
            cancellation.ThrowIfCancellationRequested();
            Binding[] naming = atom.Predicate is IVariable ? [new(NameOf(atom.Predicate), Cell.Of(predicate))] : [];
            IEnumerable<Fact> facts = predicate is Concept concept ? catalog.MembersOf(concept) : catalog.PairsOf(predicate);
            return facts.Select(fact => ArmOf(atom, fact, naming)).OfType<Arm>();
        }

        return new Scan((atom.Predicate is IVariable ? Reading.NamesFor(atom.Predicate, catalog.Signature) : [atom.Predicate!])
            .SelectMany(ArmsOf));
    }

    /// <summary>Null if the fact cannot have the atom's constants.</summary>
    private Arm? ArmOf(AtomParts atom, Fact fact, Binding[] naming)
    {
        (Construct Term, Cell Cell)[] places = atom.Predicate is Concept
            ? [(atom.First, fact.First)]
            : [(atom.First, fact.First), (atom.Second, fact.Second)];
        return places.Any(place => place.Term is not IVariable && !MayEqual(place.Cell, place.Term)) ? null : new Arm(
            fact.Source,
            [.. naming.Union(places.Where(place => place.Term is IVariable).Select(place => new Binding(NameOf(place.Term), place.Cell)))],
            [
                .. fact.Tests.Union(places.Where(place => place is { Term: not IVariable, Cell: not ConstantCell })
                    .Select(place => new Test(place.Cell, Cell.Of(place.Term).Term))),
            ],
            [.. fact.Columns]);
    }
}
