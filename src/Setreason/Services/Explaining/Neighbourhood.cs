using System.Runtime.InteropServices;
using Setreason.Model;

namespace Setreason.Services;

/// <summary>Orders the axioms of a knowledge base by how likely they are to bear on a question about some individuals.</summary>
internal sealed class Neighbourhood
{
    private readonly AxiomStore store;
    private readonly ILookup<IndividualTerm, Statement> otherAssertions;

    public Neighbourhood(AxiomStore store)
    {
        this.store = store;
        ILookup<bool, Statement> byIsAssertion =
            store.Others.Where(statement => statement.Axiom.IsLogical || statement.Axiom is Declaration { Entity: Individual })
            .ToLookup(statement => statement.Axiom is (Atom and not DataRangeAtom) or SameIndividuals or Declaration);
        Schema = [.. byIsAssertion[false]];
        otherAssertions =
            byIsAssertion[true].SelectMany(statement => IndividualsOf(statement.Axiom), (statement, individual) => (statement, individual))
            .ToLookup(mention => mention.individual, mention => mention.statement);
    }

    /// <summary>What is not an assertion about a few individuals.</summary>
    public List<Statement> Schema { get; }

    public static IEnumerable<IndividualTerm> IndividualsOf(Construct construct) =>
        construct.DescendantsAndSelf().OfType<IndividualTerm>().Where(term => term is not IVariable).Except(AttributesOf(construct));

    /// <summary>All the assertions, lazily, nearest first. A step through a much-mentioned individual counts as a long one.</summary>
    public IEnumerable<Statement> AssertionsAround(IEnumerable<IndividualTerm> focus) =>
        Spread(focus).Concat(otherAssertions.SelectMany(statements => statements)).Concat(store.Facts.Statements());

    /// <summary>Nearly every annotated fact has them, so they bring nothing nearer.</summary>
    private static IEnumerable<Individual> AttributesOf(Construct construct) =>
        construct.HasSpecifiers ? construct.DescendantsAndSelf().OfType<AttributeValue>().Select(pair => pair.Attribute) : [];

    private IEnumerable<Statement> Spread(IEnumerable<IndividualTerm> focus)
    {
        var reached = new HashSet<IndividualTerm>();
        var frontier = new PriorityQueue<IEnumerable<Statement>, double>();
        void Reach(IndividualTerm individual, double distance)
        {
            if (reached.Add(individual))
            {
                (ReadOnlyMemory<int> own, ReadOnlyMemory<int> incoming) =
                    (store.FactIndex.WithSubject(individual), store.FactIndex.WithFiller(individual));
                frontier.Enqueue(otherAssertions[individual].Concat(Statements(own)), distance + Math.Log2(2 + own.Length));
                frontier.Enqueue(Statements(incoming), distance + (2 * Math.Log2(2 + incoming.Length)));
            }
        }

        foreach (IEnumerable<IndividualTerm> seeds in new[] { focus, Schema.SelectMany(statement => IndividualsOf(statement.Axiom)) })
        {
            foreach (IndividualTerm seed in seeds)
            {
                Reach(seed, 0);
            }

            while (frontier.TryDequeue(out IEnumerable<Statement>? statements, out double distance))
            {
                foreach (Statement statement in statements)
                {
                    yield return statement;
                    foreach (IndividualTerm individual in IndividualsOf(statement.Axiom))
                    {
                        Reach(individual, distance);
                    }
                }
            }
        }
    }

    private IEnumerable<Statement> Statements(ReadOnlyMemory<int> facts) =>
        MemoryMarshal.ToEnumerable(facts).Select(store.FactIndex.StatementOf);
}
