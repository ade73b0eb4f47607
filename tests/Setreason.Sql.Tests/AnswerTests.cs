using static Setreason.Sql.Tests.Company;

namespace Setreason.Sql.Tests;

public sealed class AnswerTests
{
    private static readonly IndividualVariable X = new("x");
    private static readonly ValueVariable V = new("v");

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Queries_mix_the_schema_with_the_rows(string engine)
    {
        using Database database = Open(engine);
        SqlReasoner reasoner = Reasoner(options: new() { UniqueNames = true });
        (string Query, string Answers)[] cases =
        [
            ("Manager(?x)", "p1"),
            ("member(?x, ?d)", "p1 d-research, p3 d-sales"),
            ("member(?x, _:d) ^ director(_:m, _:d) ^ Manager(_:m)", "p1, p2, p3"),
            ("member(?x, _:d) ^ member(?y, _:d) ^ ?x != ?y", ""),
            ("?r(:p1, _:y) ^ rdfs:subPropertyOf(?r, member)", "director, member"),
            ("?c(:p1) ^ label(?c, ?n)", "Employee \"employee\", Manager \"chef\"@fr"),
            ("rdfs:subClassOf(?c, Employee) ^ ?c(?x) ^ ?x != :p1", "Employee p2, Employee p3"),
            ("?p(:p2, ?v)", "age 17, name \"Mary\""),
            ("name(?x, \"O'Hara\")", "p3"),
            ("age(?x, ?v) ^ integer[>= 18](?v)", "p1 50"),
            ("age(?x, 17.0) ^ (Manager or Employee)(?x)", "p2"),
            ("age(?x, \"17\")", ""),
            ("Employee(:p2)", "yes"),
            ("Employee(:p02)", ""),
        ];
        foreach ((string query, string answers) in cases)
        {
            Assert.Equal((query, answers), (query, await reasoner.CertainAnswersAsync(Parse(query), database.Connection).TextAsync()));
        }
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Every_type_of_column_is_read_matched_and_ordered(string engine)
    {
        using var database = new Database(engine);
        database.Run("""
            CREATE TABLE v (id SMALLINT, s TEXT, i BIGINT, n NUMERIC, d DOUBLE PRECISION, b BOOLEAN,
                day DATE, t TIMESTAMP, z TIMESTAMP WITH TIME ZONE);
            INSERT INTO v VALUES (1, 'é€😀', -9223372036854775807, 2.50, 1.5, TRUE, '2024-02-29', '2024-02-29 13:45:00.5', NULL),
                (2, '', 0, 3.0, 0, FALSE, '2023-01-01', '2023-01-01 00:00:00', NULL);
            """);
        database.Run($"UPDATE v SET z = '2024-02-29 13:45:00{(engine == Database.Postgres ? "Z" : "")}' WHERE id = 1");
        (string Column, Datatype Type, Literal Value, Literal? Below)[] columns =
        [
            ("s", Xsd.String, "é€😀", null),
            ("i", Xsd.Integer, -long.MaxValue, null),
            ("n", Xsd.Decimal, 2.5m, null),
            ("d", Xsd.Double, 1.5, 1.25),
            ("b", Xsd.Boolean, true, null),
            ("day", Xsd.Date, new DateOnly(2024, 2, 29), new DateOnly(2024, 2, 28)),
            ("t", Xsd.DateTime, new DateTime(2024, 2, 29, 13, 45, 0, 500), new DateTime(2024, 2, 29, 13, 45, 0)),
            ("z", Xsd.DateTimeStamp, new DateTime(2024, 2, 29, 13, 45, 0, DateTimeKind.Utc),
                new Literal("2024-02-29T14:00:00+01:00", Xsd.DateTime)),
        ];
        DataRoleName any = T.DataRole("any");
        var reasoner =
            new SqlReasoner(KnowledgeBase.Empty, columns.Select(each => SqlSource.Table("v").Map(any, Person, each.Column, each.Type)));
        Task<string> Ask(params Atom[] atoms) =>
            reasoner.CertainAnswersAsync(Query.Where(atoms).Select(X), database.Connection).TextAsync();

        List<Substitution> values = await reasoner.CertainAnswersAsync(Query.Where(any.Of(T.Individual("p1"), V)), database.Connection)
            .ToListAsync();
        Assert.Equal(columns.Select(each => each.Value).ToHashSet(), [.. values.Select(answer => answer[V])]);
        foreach ((_, Datatype type, Literal value, Literal? below) in columns)
        {
            Assert.Equal((value, "p1"), (value, await Ask(any.Of(X, value))));
            Assert.Equal((value, "p1"), (value, await Ask(any.Of(X, V), DataRange.OneOf(value).Of(V))));
            if (below is not null && type != Xsd.DateTime && type != Xsd.DateTimeStamp)
            {
                Assert.Equal((value, "p1"), (value, await Ask(any.Of(X, V), type.Where(Facet.MinExclusive(below)).Of(V))));
            }
            else if (below is not null)
            {
                var alone = new SqlReasoner(
                    KnowledgeBase.Empty, [SqlSource.Table("v").Map(any, Person, type == Xsd.DateTime ? "t" : "z", type)]);
                Query later = Query.Where(any.Of(X, V), Xsd.DateTime.Where(Facet.MinExclusive(below)).Of(V)).Select(X);
                Assert.Equal((value, "p1"), (value, await alone.CertainAnswersAsync(later, database.Connection).TextAsync()));
            }
        }

        Assert.Equal("p2", await Ask(any.Of(X, V), Xsd.PositiveInteger.Of(V)));
        Assert.Equal("", await Ask(any.Of(X, -0.0)));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Odd_names_and_values_stay_data(string engine)
    {
        const string Odd = "'); DROP TABLE x; -- @p0 \"";
        using var database = new Database(engine);
        database.Run(""""
            CREATE TABLE "a ""b"";" ("select" TEXT, "x:y" TEXT);
            INSERT INTO "a ""b"";" VALUES ('k', '''); DROP TABLE x; -- @p0 "');
            """");
        (DataRoleName role, var x) = (T.DataRole(Odd), new IndividualVariable(Odd));
        var reasoner = new SqlReasoner(KnowledgeBase.Empty, [SqlSource.Table("a \"b\";").Map(role, "urn:'{select}", "x:y", Xsd.String)]);
        Query query = Query.Where(role.Of(x, Odd));

        Assert.Equal("'k", await reasoner.CertainAnswersAsync(query, database.Connection).TextAsync());
        Assert.Equal(Odd, Assert.Single(reasoner.Rewrite(query).Parameters).Value);
        Assert.DoesNotContain("DROP", reasoner.Rewrite(Query.Where(new DataRoleVariable("p").Of(X, Odd))).Text, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_schema_of_a_thousand_concepts_fits_in_one_statement(string engine)
    {
        using Database database = Open(engine);
        SqlReasoner reasoner = Reasoner(string.Concat(Enumerable.Range(0, 1_000).Select(i => $"SubClassOf(:Employee :C{i})")));

        Assert.Equal(1_001, await reasoner.CertainAnswersAsync(Parse("?c(:p2)"), database.Connection).CountAsync());
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Facts_that_break_the_schema_stop_a_query_unless_the_check_is_off(string engine)
    {
        const string Adults = "DataPropertyRange(:age DatatypeRestriction(xsd:integer xsd:minInclusive \"18\"^^xsd:integer))";
        using Database database = Open(engine);
        Task<string> Managers(SqlReasoner reasoner) => reasoner.CertainAnswersAsync(Parse("Manager(?x)"), database.Connection).TextAsync();

        var error = await Assert.ThrowsAsync<InconsistentKnowledgeBaseException>(() => Managers(Reasoner(Adults)));
        Assert.Equal(2, error.Violated!.Origin.Line);
        Assert.Contains("Range(age", error.Message, StringComparison.Ordinal);
        Assert.Equal("p1", await Managers(Reasoner(Adults, new() { AssumeConsistent = true })));
        Assert.False(await Reasoner("DifferentIndividuals(:p1 :p1)").IsConsistentAsync(database.Connection));

        // Only the unnamed director of sales is a manager with no row.
        database.Run("UPDATE staff SET age = 18; UPDATE dept SET director = NULL");
        Assert.True(await Reasoner(Adults).IsConsistentAsync(database.Connection));
        Assert.False(await Reasoner("SubClassOf(:Manager owl:Nothing)").IsConsistentAsync(database.Connection));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Hundreds_of_disjoint_concepts_are_not_checked_pair_by_pair(string engine)
    {
        using Database database = Open(engine);
        ConceptName[] ages = [.. Enumerable.Range(0, 300).Select(age => T.Concept($"Aged{age}"))];
        SqlMapping[] mappings = [.. ages.Select((concept, age) => Staff.Map(concept, Person).Where("age", age))];
        KnowledgeBase schema = KnowledgeBase.Empty.With(Axiom.Disjoint(ages));

        Assert.True(await new SqlReasoner(schema, mappings).IsConsistentAsync(database.Connection));
        Assert.False(await new SqlReasoner(schema.With(ages[18].Of(T.Individual("p2"))), mappings).IsConsistentAsync(database.Connection));
    }
}
