using Setreason.Metamodelling;
using Setreason.Model;
using Setreason.Translation;

namespace Setreason.Sql;

/// <summary>The schema and the mappings together: which facts make each concept and role hold.</summary>
internal sealed class Catalog
{
    private readonly ILookup<Construct, Fact> facts;

    public Catalog(KnowledgeBase schema, SqlMapping[] mappings, SqlReasonerOptions options, CancellationToken cancellation)
    {
        Array.ForEach(mappings, mapping => ArgumentNullException.ThrowIfNull(mapping, nameof(mappings)));
        ILookup<Construct, Fact> mapped = mappings.ToLookup(mapping => mapping.Predicate, mapping => mapping.Fact);
        var reader = new LiteReader([.. schema.Statements], options.Limits, (axiom, lite) => Objection(axiom, lite, mapped), cancellation);
        (Schema, Skipped) = (reader.Schema, [.. reader.Faults]);
        facts = mappings.Select(mapping => (mapping.Predicate, mapping.Fact))
            .Concat(reader.Assertions.Select(atom =>
                (Predicate: atom.Predicate!, Fact: new Fact(null, Cell.Of(atom.First), Cell.Of(atom.Second)))))
            .ToLookup(entry => entry.Predicate, entry => entry.Fact);

        // What follows about the schema does not depend on the facts, so it is asked of the axioms alone.
        Signature names = schema.Signature;
        KnowledgeBaseBuilder builder = new KnowledgeBaseBuilder()
            .Declare([.. names.Concepts, .. names.Roles, .. names.DataRoles, .. names.Datatypes, .. names.Individuals])
            .Declare(mapped.Select(group => (IEntity)group.Key))
            .Declare(mappings.Select(mapping => mapping.Fact.Second).OfType<ValueCell>().Select(cell => cell.Type.Datatype));
        reader.Kept.FindAll(kept => kept.Axiom is not (Atom or DifferentIndividuals))
            .ForEach(kept => builder.State(kept.Axiom, kept.Origin));
        Terminology = new Reasoner(builder.Build(), new ReasonerOptions { Limits = options.Limits });
    }

    public LiteSchema Schema { get; }

    public Reasoner Terminology { get; }

    public Signature Signature => Terminology.KnowledgeBase.Signature;

    public ImmutableArray<UnsupportedAxiom> Skipped { get; }

    /// <summary>The facts whose first cell is in the concept.</summary>
    public IEnumerable<Fact> MembersOf(Concept concept)
    {
        if (concept == Concept.Top)
        {
            return facts.SelectMany(group => group.Key is Role ? group.Concat(group.Select(Turned)) : group)
                .Concat(Signature.Individuals.Select(Cell.Of).Select(cell => new Fact(null, cell, cell)));
        }

        ImmutableArray<Concept> options = concept is ConceptUnion union ? union.Operands : [concept];
        return options.SelectMany(Schema.Below).Distinct().SelectMany(below => below switch
        {
            SomeRestriction some when some.Filler == Concept.Top => facts[below].Concat(Stated(some.Role)),
            DataSomeRestriction some when some.Filler == DataRange.Top => facts[below].Concat(facts[some.Role]),
            _ => facts[below],
        });
    }

    /// <summary>The facts whose cells are a pair of the role or data role.</summary>
    public IEnumerable<Fact> PairsOf(Construct role) => Schema.Below(role).SelectMany(Stated);

    private static Fact Turned(Fact fact) => fact with { First = fact.Second, Second = fact.First };

    private static string? Objection(Axiom axiom, LiteSchema schema, ILookup<Construct, Fact> mapped)
    {
        if (axiom is SameIndividuals)
        {
            return "A database cannot join two IRIs for one individual";
        }

        if (axiom.DescendantsAndSelf().Any(part => part is AnonymousIndividual))
        {
            return "An anonymous individual cannot be joined with the rows of a database";
        }

        if (axiom is DataRoleRange range && schema.ValuesOf(range.DataRange) is not null)
        {
            try
            {
                foreach (Fact fact in schema.Below(range.Role).SelectMany(role => mapped[role]))
                {
                    new RangeWriter(schema, new Parameters(new SqlDialect()), ((ValueCell)fact.Second).Type, "").Write(range.DataRange);
                }
            }
            catch (UntranslatableException fault)
            {
                return $"This cannot be checked, since {fault.Message}";
            }
        }

        return null;
    }

    private IEnumerable<Fact> Stated(Construct role) => role is InverseRole inverse ? facts[inverse.Operand].Select(Turned) : facts[role];
}
