using Setreason.Model;
using Setreason.Querying;

namespace Setreason.Metamodelling;

/// <summary>Answers conjunctive queries of any shape over a DL-Lite_R knowledge base in memory, by matching their rewritings.</summary>
internal sealed class LiteAnswers
{
    private readonly Reasoner reasoner;
    private readonly LiteSchema schema;
    private readonly HashSet<Construct> aliases = [];

    // The matcher binds named individuals only, so where some are anonymous it is given a copy in which they have names.
    private readonly Reasoner withNames;

    private LiteAnswers(Reasoner reasoner, LiteSchema schema, AxiomStore store)
    {
        (this.reasoner, this.schema) = (reasoner, schema);
        List<Axiom> namings = [];
        foreach (AnonymousIndividual anonymous in store.Others.Where(statement => statement.Axiom.IsLogical)
            .SelectMany(statement => statement.Axiom.DescendantsAndSelf()).Concat(store.Facts.Individuals.Items)
            .OfType<AnonymousIndividual>().Distinct())
        {
            var alias = new Individual($"urn:uuid:{Guid.NewGuid()}");
            aliases.Add(alias);
            namings.Add(Axiom.Same(anonymous, alias));
        }

        withNames = namings.Count == 0
            ? reasoner
            : new(reasoner.KnowledgeBase.With(namings), reasoner.Options with { UniqueNames = false });
    }

    /// <summary>Null if the knowledge base has an axiom outside DL-Lite_R.</summary>
    public static LiteAnswers? For(Reasoner reasoner, CancellationToken cancellation)
    {
        AxiomStore store = reasoner.KnowledgeBase.Content;
        var reader = new LiteReader(store.Others, reasoner.Options.Limits, (_, _) => null, cancellation);
        return reader.Faults.Count == 0 ? new LiteAnswers(reasoner, reader.Schema, store) : null;
    }

    public bool IsConjunctive(Reading reading) => reading.Atoms.All(new Conjunctive(schema).TryAdd);

    /// <summary>Null if an atom with an existential variable is not conjunctive.</summary>
    public Table? Certain(ImmutableArray<AtomParts> atoms, Func<string, bool> isNeeded, CancellationToken cancellation)
    {
        var open = new Conjunctive(schema);
        if (!atoms.Where(QueryShape.HasExistential).All(open.TryAdd))
        {
            return null;
        }

        ImmutableArray<AtomParts> closed = [.. atoms.Where(atom => !QueryShape.HasExistential(atom))];
        if (withNames == reasoner)
        {
            return Match([.. open.Atoms, .. closed], isNeeded, cancellation);
        }

        // The other atoms may depend on unique names, which the copy cannot have.
        var plain = new PlainTables(reasoner, cancellation);
        Table matches = Match([.. open.Atoms], _ => true, cancellation);
        matches.Rows.RemoveAll(row => row.Any(aliases.Contains));
        return plain.Join(
            [matches, .. PlainTables.Components(closed).Select(component => plain.Certain(component, _ => true))],
            [.. PlainTables.NamesIn(atoms).Where(isNeeded)]);
    }

    private Table Match(ImmutableArray<AtomParts> atoms, Func<string, bool> isNeeded, CancellationToken cancellation)
    {
        var plain = new PlainTables(withNames, cancellation);
        ImmutableArray<string> columns = [.. PlainTables.NamesIn(atoms).Where(isNeeded)];
        Table Rows(Rewriting rewriting) => plain.Join(
            [
                rewriting.Names,
                .. PlainTables.Components(rewriting.Atoms)
                    .Select(component => plain.Certain(component, columns.Contains)),
            ],
            columns);
        return plain.Union(Rewriter.Rewrite(schema, atoms, cancellation).Select(Rows), columns);
    }
}
