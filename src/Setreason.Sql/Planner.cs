using Setreason.Metamodelling;
using Setreason.Model;
using Setreason.Querying;
using Setreason.Translation;

namespace Setreason.Sql;

/// <summary>
/// The way from a query to SQL: read the metamodelling, rewrite away the unnamed individuals, unfold each atom into the mappings,
/// minimise, split by key space, shape, and write.
/// </summary>
internal sealed class Planner(Catalog catalog, SqlReasonerOptions options)
{
    public Plan Plan(Query query, CancellationToken cancellation)
    {
        query.CheckSize(options.Limits);
        var schema = new SchemaTables(catalog.Terminology, cancellation);
        ImmutableArray<Atom> current = [];
        try
        {
            List<Join> joins = [];
            foreach (ImmutableArray<Atom> atoms in query.Conjunctions)
            {
                Array.ForEach([.. current = atoms], Check);
                foreach (Reading reading in Reading.Of(query, atoms, catalog.Signature, options.Limits))
                {
                    Table[] tables = [.. reading.Links, .. reading.SchemaAtoms.Select(schema.Of)];
                    joins.AddRange(Unfold(Flatten(reading.Atoms), tables, reading.Outputs, cancellation));
                    options.Limits.CheckRewritings(joins.Count);
                }
            }

            return new Plan(Refine(joins, cancellation), query.Columns, catalog.Schema, options.Dialect);
        }
        catch (UntranslatableException refusal)
        {
            throw Reading.Refusal(current, refusal.Message);
        }
    }

    /// <summary>For each axiom that the facts could break, the statement that has a row if they do.</summary>
    public (Statement Axiom, SqlStatement Violations)[] PlanChecks(CancellationToken cancellation)
    {
        List<(Statement, SqlStatement)> checks = [];
        foreach (IGrouping<Statement, Constraint> constraints in catalog.Schema.Constraints.GroupBy(constraint => constraint.Statement))
        {
            try
            {
                if (Refine([.. constraints.SelectMany(each => Unfold(each.Atoms, [], [], cancellation))], cancellation) is [_, ..] joins)
                {
                    checks.Add((constraints.Key, new Plan(joins, [], catalog.Schema, options.Dialect).Statement));
                }
            }
            catch (UntranslatableException refusal)
            {
                throw new UnsupportedAxiomException(
                    [new(constraints.Key.Axiom, constraints.Key.Origin, $"This cannot be checked, since {refusal.Message}")],
                    "Change the axiom, or the mappings of its data roles.");
            }
        }

        return [.. checks];
    }

    /// <summary>A schema atom is answered from the axioms alone, which is exact unless it can see the individuals.</summary>
    private static void Check(Atom atom)
    {
        if (atom.HasSpecifiers)
        {
            throw new UntranslatableException($"{atom} asks about annotation sets, which a database's facts do not have");
        }

        if (atom is NegatedAtom { Operand: not (SameIndividualAtom or SameValueAtom or DataRangeAtom) })
        {
            throw new UntranslatableException($"{atom} is negated, and a database answers only conjunctive queries");
        }

        static bool SeesFacts(Construct part) => part is IndividualTerm || part == Role.Top || part == DataRole.Top
            || (part is Role or DataRole && part is not (IEntity or IVariable or InverseRole));
        if (atom is SchemaAtom && atom.DescendantsAndSelf().Any(SeesFacts))
        {
            throw new UntranslatableException($"{atom} may depend on the facts in the database");
        }
    }

    private List<AtomParts> Flatten(ImmutableArray<AtomParts> atoms)
    {
        var query = new Conjunctive(catalog.Schema);
        foreach (AtomParts atom in atoms)
        {
            if (atom.ToAtom().DescendantsAndSelf().Any(part => part is AnonymousIndividual))
            {
                throw new UntranslatableException("an anonymous individual cannot be joined with the rows of a database");
            }

            if (atom is { Predicate: null, IsPositive: false })
            {
                query.Atoms.Add(
                    QueryShape.HasExistential(atom) ? throw new UntranslatableException("an existential variable stands in an inequality")
                    : atom.First is ValueTerm || options.UniqueNames ? atom
                    : throw new UntranslatableException($"individuals are known to differ only with {nameof(options.UniqueNames)}"));
            }
            else if (!query.TryAdd(atom))
            {
                throw new UntranslatableException($"{atom.Predicate} is not conjunctive, and a database answers only conjunctive queries");
            }
        }

        return query.Atoms;
    }

    private IEnumerable<Join> Unfold(
        IEnumerable<AtomParts> atoms, Table[] tables, ImmutableArray<Construct> outputs, CancellationToken cancellation) =>
        Rewriter.Rewrite(catalog.Schema, atoms, cancellation)
            .Select(rewriting => Unfolder.Unfold(catalog, rewriting.Atoms, [.. tables, rewriting.Names], outputs, cancellation))
            .Where(join => !join.IsEmpty);

    private List<Join> Refine(List<Join> joins, CancellationToken cancellation)
    {
        var minimizer = new Minimizer(cancellation);
        return
        [
            .. Shaper.MergePasses(Splitter.Split(minimizer.Minimize(joins), options.Limits, cancellation).Select(minimizer.Minimize)
                .SelectMany(join => minimizer.Minimize(Shaper.Distribute(join))).Select(Shaper.MergeRows)),
        ];
    }
}
