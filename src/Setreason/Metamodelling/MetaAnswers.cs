using Setreason.Model;
using Setreason.Querying;
using Setreason.Translation;

namespace Setreason.Metamodelling;

/// <summary>
/// Answers the queries that have <see cref="QueryTraits"/>. A conjunction is certain just when each part is, so the schema atoms
/// and the plain parts each give a table, and the tables are joined by IRI.
/// </summary>
internal sealed class MetaAnswers(Reasoner reasoner, CancellationToken cancellation)
{
    private readonly PlainTables plain = new(reasoner, cancellation);
    private readonly SchemaTables schema = new(reasoner, cancellation);

    public SubstitutionSet Certain(Query query) => Answer(query, isCertain: true);

    public SubstitutionSet Possible(Query query) => Answer(query, isCertain: false);

    public Truth Check(Atom schemaAtom)
    {
        bool IsCertain(Atom atom) => Certain(Query.Where(atom)).Count > 0;
        return IsCertain(schemaAtom) ? Truth.True : IsCertain(!schemaAtom) ? Truth.False : Truth.Unknown;
    }

    /// <summary>Whether the variable is reported, or ties two parts of the reading together.</summary>
    private static Func<string, bool> NeededIn(Reading reading, IEnumerable<Table> tables)
    {
        HashSet<string> names =
        [
            .. reading.Reported,
            .. tables.SelectMany(table => table.Columns),
            .. PlainTables.VariablesOf(reading.Atoms).GroupBy(Reading.NameIn).Where(sorts => sorts.Count() > 1).Select(sorts => sorts.Key!),
        ];
        return names.Contains;
    }

    private static IEnumerable<Construct[]> Decode(Reading reading, Table table)
    {
        int[] places = [.. reading.Outputs.Select(output => Reading.NameIn(output) is { } name ? table.Columns.IndexOf(name) : -1)];
        return table.Rows.Select(row => reading.Outputs
            .Select((output, index) => places[index] < 0 ? output : ElementTerms.Substitute(output, row[places[index]])!).ToArray());
    }

    private static int Compare(Construct[] one, Construct[] other)
    {
        static (string, string) KeyOf(Construct term) => term is Literal literal
            ? (literal.LexicalForm, literal.Language ?? literal.Datatype.Iri)
            : (((Individual)ElementTerms.ToIndividual(term)).Iri, term.GetType().Name);
        for (int i = 0; i < one.Length; i++)
        {
            if (one[i] != other[i])
            {
                ((string text, string kind), (string otherText, string otherKind)) = (KeyOf(one[i]), KeyOf(other[i]));
                return text != otherText ? string.CompareOrdinal(text, otherText) : string.CompareOrdinal(kind, otherKind);
            }
        }

        return 0;
    }

    private SubstitutionSet Answer(Query query, bool isCertain)
    {
        query.CheckSize(reasoner.Options.Limits);

        // Whatever is wrong with the knowledge base itself is thrown here, so a later refusal is of the query.
        reasoner.Entails(KnowledgeBase.Empty, cancellation);
        List<Construct[]> rows = Table.Distinct(query.Conjunctions.SelectMany(atoms => Rows(query, atoms, isCertain)));
        rows.Sort(Compare);
        return new SubstitutionSet(
            query.Columns, [new([.. rows.SelectMany(row => row)], rows.Count)], reasoner.GetSkippedAxioms(cancellation));
    }

    private List<Construct[]> Rows(Query query, ImmutableArray<Atom> atoms, bool isCertain)
    {
        try
        {
            Reading[] readings = [.. Reading.Of(query, atoms, reasoner.KnowledgeBase.Signature, reasoner.Options.Limits)];
            if (isCertain && Reading.HasExistentialPredicate(atoms)
                && (reasoner.AsLite(cancellation) is not { } lite || !readings.All(lite.IsConjunctive)))
            {
                throw new UntranslatableException("an existential predicate needs a conjunctive query and a DL-Lite_R knowledge base");
            }

            return [.. readings.SelectMany(reading => Decode(reading, isCertain ? Certain(reading) : Possible(reading)))];
        }
        catch (Exception refusal) when (refusal is UntranslatableException or UnsupportedAxiomException)
        {
            throw Reading.Refusal(atoms, refusal is UnsupportedAxiomException inner ? inner.Axioms[0].Reason : refusal.Message);
        }
    }

    private Table Certain(Reading reading)
    {
        Table[] tables = [.. reading.Links, .. reading.SchemaAtoms.Select(schema.Of)];
        Func<string, bool> isNeeded = NeededIn(reading, tables);
        return plain.Join(
            [.. tables, .. PlainTables.Components(reading.Atoms).Select(atoms => Certain(atoms, isNeeded))], reading.Reported);
    }

    private Table Certain(ImmutableArray<AtomParts> atoms, Func<string, bool> isNeeded)
    {
        // Cycles are beyond the matcher only where the unnamed part may be endless.
        QueryTraits traits = QueryShape.TraitsOf(atoms);
        bool gains = traits.HasFlag(QueryTraits.OpenPredicates) || (traits.HasFlag(QueryTraits.Cycles) && reasoner.IsForest(cancellation));
        return (gains ? reasoner.AsLite(cancellation)?.Certain(atoms, isNeeded, cancellation) : null)
            ?? new PredicateSearch(reasoner, isNeeded, cancellation).Certain(atoms);
    }

    /// <summary>The parts must hold in one model, so each instance of the schema atoms is supposed while the rest is asked.</summary>
    private Table Possible(Reading reading)
    {
        IEnumerable<Table> tables =
            from instance in schema.Instances(reading.SchemaAtoms)
            let supposed = instance.Instances.IsEmpty ? reasoner : schema.Suppose(instance.Instances)
            where supposed is not null
            let given = (Table[])[instance.Names, .. reading.Links]
            select plain.Join(
                [.. given, new PlainTables(supposed, cancellation).Possible(reading.Atoms, NeededIn(reading, given))], reading.Reported);
        return plain.Union(tables, reading.Reported);
    }
}
