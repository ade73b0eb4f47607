using System.Globalization;
using System.Numerics;
using Setreason.Datatypes;
using Setreason.Model;
using static Setreason.Querying.QueryShape;

namespace Setreason.Metamodelling;

/// <summary>One conjunction of a rewritten query, whose variables all stand for stated individuals, values and names.</summary>
/// <param name="Atoms">Each is to be read as "this follows".</param>
/// <param name="Names">The variable predicates that it fixes, as one row.</param>
internal sealed record Rewriting(ImmutableArray<AtomParts> Atoms, Table Names);

/// <summary>
/// Rewrites a conjunctive query over DL-Lite_R into a union that needs no unnamed element: one conjunction for each set of
/// tree witnesses that share no atom, in which their atoms give way to the concepts that generate their trees.
/// </summary>
internal sealed class Rewriter
{
    private readonly LiteSchema schema;
    private readonly List<AtomParts> atoms;
    private readonly TreeWitnesses search;
    private readonly ILookup<Witness, Generator> witnesses;
    private readonly Construct[] variables;
    private readonly CancellationToken cancellation;
    private readonly List<Rewriting> rewritings = [];

    private Rewriter(LiteSchema schema, List<AtomParts> atoms, CancellationToken cancellation)
    {
        (this.schema, this.atoms, this.cancellation) = (schema, atoms, cancellation);
        search = new TreeWitnesses(schema, atoms, cancellation);
        witnesses = search.Find();
        variables = [.. atoms.SelectMany(atom => atom.Arguments).Where(IsExistential).Distinct()];
    }

    /// <param name="schema">The axioms.</param>
    /// <param name="atoms">Those with existential variables must be conjunctive. The others are only carried along.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<Rewriting> Rewrite(LiteSchema schema, IEnumerable<AtomParts> atoms, CancellationToken cancellation)
    {
        var rewriter = new Rewriter(schema, FoldLeaves(DropFreeValues(schema, Unify(atoms))), cancellation);
        rewriter.Choose(0, new Witness(0, 0, ImmutableDictionary<Construct, Construct>.Empty), []);
        return rewriter.rewritings;
    }

    /// <summary>Writes r(x, _:y) as ∃r(x) where y has no other use, which holds with or without a stated filler.</summary>
    private static List<AtomParts> FoldLeaves(List<AtomParts> atoms)
    {
        bool IsLeaf(Construct term) =>
            IsExistential(term) && atoms.Sum(atom => (atom.First == term ? 1 : 0) + (atom.Second == term ? 1 : 0)) == 1;
        return
        [
            .. atoms.Select(atom => atom.Predicate switch
            {
                RoleName role when IsLeaf(atom.Second) => new(role.Some(), true, atom.First, atom.First),
                RoleName role when IsLeaf(atom.First) => new(role.Inverse().Some(), true, atom.Second, atom.Second),
                DataRoleName role when IsLeaf(atom.Second) => new(role.Some(), true, atom.First, atom.First),
                _ => atom,
            }).Distinct(),
        ];
    }

    private static Construct Stated(Construct term) =>
        term is IVariable { IsExistential: true } variable
            ? Reading.Named(term, $"{Reading.Hidden}{term.GetType().Name} {variable.Name}")
            : term;

    /// <summary>Puts for each existential variable what it is said to equal.</summary>
    private static List<AtomParts> Unify(IEnumerable<AtomParts> conjunction)
    {
        List<AtomParts> atoms = [.. conjunction];
        while (atoms.FindIndex(atom => atom.Predicate is null && HasExistential(atom)) is int index and >= 0)
        {
            AtomParts equation = atoms[index];
            (Construct gone, Construct kept) = IsExistential(equation.First)
                ? (equation.First, equation.Second)
                : (equation.Second, equation.First);
            atoms = atoms.ConvertAll(atom => atom.Replace(term => term == gone ? kept : term));

            // x = x keeps a reported variable in the query, which may have no other atom.
            if (kept is not IVariable || IsExistential(kept))
            {
                atoms.RemoveAt(index);
            }
        }

        return [.. atoms.Distinct()];
    }

    /// <summary>Drops the ranges of an existential value that no data role has, if there is such a value.</summary>
    private static List<AtomParts> DropFreeValues(LiteSchema schema, List<AtomParts> atoms)
    {
        HashSet<Construct> satisfied =
        [
            .. atoms.Where(atom => atom.Second is ValueVariable { IsExistential: true }).GroupBy(atom => atom.Second)
                .Where(uses => uses.All(atom => atom.Predicate is DataRange)
                    && !uses.Aggregate(ValueSet.All, (values, atom) =>
                        values.Intersect(schema.ValuesOf((DataRange)atom.Predicate!)!)).IsEmpty)
                .Select(uses => uses.Key),
        ];
        return atoms.FindAll(atom => !satisfied.Contains(atom.Second));
    }

    /// <summary>Settles the variables in turn: each is a stated element, or inside one witness.</summary>
    /// <param name="index">The first variable that may be unsettled.</param>
    /// <param name="settled">The variables inside the chosen witnesses, and as its roots the terms that are stated elements.</param>
    /// <param name="chosen">The witnesses so far.</param>
    private void Choose(int index, Witness settled, ImmutableList<Witness> chosen)
    {
        cancellation.ThrowIfCancellationRequested();
        schema.Limits.CheckStack();
        int next = Array.FindIndex(variables, index, variable => !search.Has(settled.Inside | settled.Roots, variable));
        if (next < 0)
        {
            rewritings.Add(Build(settled, chosen));
            schema.Limits.CheckRewritings(rewritings.Count);
            return;
        }

        Choose(next + 1, settled with { Roots = settled.Roots | search.BitOf(variables[next]) }, chosen);
        foreach (Witness witness in witnesses.Select(group => group.Key).Where(witness => search.Has(witness.Inside, variables[next])))
        {
            BigInteger overlap = (witness.Inside & (settled.Inside | settled.Roots)) | (witness.Roots & settled.Inside);
            if (overlap.IsZero && settled.NamesWith(witness.Names) is { } names)
            {
                Choose(next + 1, new(settled.Inside | witness.Inside, settled.Roots | witness.Roots, names), chosen.Add(witness));
            }
        }
    }

    private Rewriting Build(Witness settled, ImmutableList<Witness> chosen)
    {
        List<AtomParts> rewritten =
        [
            .. atoms.Where(atom => !atom.Arguments.Any(term => search.Has(settled.Inside, term)))
                .Select(atom => atom.Replace(term => settled.Names.GetValueOrDefault(term, term))),
        ];
        foreach (Witness witness in chosen)
        {
            // A match that touches no individual may lie at any depth, under any individual.
            Construct[] roots = [.. search.TermsIn(witness.Roots)];
            Concept[] origins =
                [.. (roots.Length > 0 ? witnesses[witness] : schema.AncestorsOf(witnesses[witness])).Select(each => each.Concept)];
            Construct root = roots.FirstOrDefault()
                ?? IndividualVariable.Existential(string.Create(CultureInfo.InvariantCulture, $"{Reading.Hidden}root{rewritten.Count}"));
            rewritten.Add(new(origins is [Concept only] ? only : Concept.Union(origins), true, root, root));
            rewritten.AddRange(roots.Skip(1).Select(other => new AtomParts(null, true, root, other)));
        }

        KeyValuePair<Construct, Construct>[] names = [.. settled.Names.OrderBy(name => Reading.NameIn(name.Key), StringComparer.Ordinal)];
        return new Rewriting(
            [.. Unify(rewritten).Select(atom => atom.Replace(Stated))],
            Table.Of([.. names.Select(name => Reading.NameIn(name.Key)!)], [[.. names.Select(name => name.Value)]]));
    }
}
