namespace Setreason.Sql.Tests;

/// <summary>The database, the reasoner in memory and the chase must agree, on consistency and on every answer.</summary>
public sealed class AgreementProperties
{
    private const int QueriesPerWorld = 8;

    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("SETREASON_TEST_EFFORT"), out int n) ? n : 1;
    private static readonly int FirstSeed = int.TryParse(Environment.GetEnvironmentVariable("SETREASON_TEST_SEED"), out int n) ? n : 0;

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_database_and_memory_give_the_answers_of_the_chase(string engine)
    {
        using var database = new Database(engine);
        database.Run(RandomWorld.Tables);
        (int inconsistent, int answered) = (0, 0);
        foreach (int seed in Enumerable.Range(FirstSeed + (engine == Database.Sqlite ? 0 : 1_000_000), 150 * Effort))
        {
            var world = new RandomWorld(seed);
            database.Run(world.Inserts);
            KnowledgeBase schema = KnowledgeBase.Empty.With([.. RandomWorld.Declarations, .. world.Schema]);
            (var chase, var memory) = (new ChaseAnswers(schema.With(world.Facts)), new Reasoner(schema.With(world.Facts)));
            var sql = new SqlReasoner(schema, world.Mappings, new SqlReasonerOptions { AssumeConsistent = true });
            bool isConsistent = chase.Chase.IsConsistent;
            Assert.True(isConsistent == memory.IsConsistent(), $"Memory differs with seed {seed}:\n{world}");
            Assert.True(isConsistent == await sql.IsConsistentAsync(database.Connection), $"SQL differs with seed {seed}:\n{world}");
            inconsistent += isConsistent ? 0 : 1;
            for (int i = 0; i < QueriesPerWorld && isConsistent; i++)
            {
                Query query = world.NewQuery(chase.Chase, withElementTerms: i == 0);
                string[] expected = chase.To(query, withElementTerms: i == 0);
                string asked = $"seed {seed}: {query}\n{world}";
                await CompareAsync(expected, () => query.CertainAnswers(memory).ToAsyncEnumerable(), $"Memory, {asked}");
                await CompareAsync(expected, () => sql.CertainAnswersAsync(query, database.Connection), $"SQL, {asked}");
                answered += Math.Min(1, expected.Length);
            }
        }

        Assert.InRange(inconsistent, 5 * Effort, 75 * Effort);
        Assert.InRange(answered, 300 * Effort, 900 * Effort);
    }

    [Fact]
    public async Task An_anonymous_individual_is_matched_and_never_reported()
    {
        IndividualTerm Hide(Construct term) =>
            term is Individual { Iri: "urn:p/2" or "urn:p/3" } name ? new AnonymousIndividual(name.Name) : (IndividualTerm)term;
        await CompareInMemoryAsync(allowsRefusal: false, world => world.Facts.Select(Atom (fact) => Chase.PartsOf(fact) switch
        {
            [Concept concept, var x] => concept.Of(Hide(x)),
            [Role role, var x, var y] => role.Of(Hide(x), Hide(y)),
            var parts => ((DataRole)parts[0]).Of(Hide(parts[1]), (Literal)parts[2]),
        }));
    }

    [Fact]
    public async Task An_idle_axiom_outside_the_logic_changes_no_answer_that_is_given() =>
        await CompareInMemoryAsync(allowsRefusal: true, world => [.. world.Facts, Axiom.Transitive(new RoleName("urn:t:idle"))]);

    private static async Task CompareInMemoryAsync(bool allowsRefusal, Func<RandomWorld, IEnumerable<Axiom>> facts)
    {
        (int asked, int refused) = (0, 0);
        foreach (int seed in Enumerable.Range(FirstSeed + 2_000_000, 60 * Effort))
        {
            var world = new RandomWorld(seed);
            KnowledgeBase knowledge = KnowledgeBase.Empty.With([.. RandomWorld.Declarations, .. world.Schema, .. facts(world)]);
            (var chase, var memory) = (new ChaseAnswers(knowledge), new Reasoner(knowledge));
            for (int i = 0; i < QueriesPerWorld && chase.Chase.IsConsistent; i++, asked++)
            {
                Query query = world.NewQuery(chase.Chase, withElementTerms: i == 0);
                try
                {
                    await CompareAsync(
                        chase.To(query, withElementTerms: i == 0),
                        () => query.CertainAnswers(memory).ToAsyncEnumerable(),
                        $"Seed {seed}: {query}\n{knowledge}");
                }
                catch (InvalidOperationException error) when (allowsRefusal && error.InnerException is UnsupportedAxiomException)
                {
                    refused++;
                }
            }
        }

        Assert.InRange(refused, 0, asked / 4);
    }

    private static async Task CompareAsync(string[] expected, Func<IAsyncEnumerable<Substitution>> ask, string description)
    {
        string[] actual;
        try
        {
            actual = [.. (await ask().ToListAsync()).Select(row => ChaseAnswers.Spell(row.Columns.Select(column => row[column])))
                .Order(StringComparer.Ordinal)];
        }
        catch (Exception error)
        {
            throw new InvalidOperationException(description, error);
        }

        if (!expected.SequenceEqual(actual))
        {
            Assert.Fail($"{description}\nExpected: {string.Join("; ", expected)}\nActual: {string.Join("; ", actual)}");
        }
    }
}
