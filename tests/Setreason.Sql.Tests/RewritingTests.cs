using static Setreason.Sql.Tests.Company;

namespace Setreason.Sql.Tests;

/// <summary>What can be known without a database.</summary>
public sealed class RewritingTests
{
    [Theory]
    [InlineData("Employee(?x) ^ member(?x, _:d) ^ director(_:m, _:d)", "SELECT t0.\"id\" AS \"x\"\nFROM \"staff\" t0")]
    [InlineData(
        "Employee(?x) ^ name(?x, ?n) ^ age(?x, 50)",
        "SELECT t0.\"id\" AS \"x\", t0.\"name\" AS \"n\"\nFROM \"staff\" t0\nWHERE t0.\"age\" = @p0\n  AND t0.\"name\" IS NOT NULL")]
    [InlineData(
        "director(?x, _:d) ^ Dept(_:d) ^ member(?x, _:e)",
        "SELECT DISTINCT t0.\"director\" AS \"x\"\nFROM \"dept\" t0\nWHERE t0.\"director\" IS NOT NULL")]
    [InlineData("Dept(?x) ^ Employee(?x)", "SELECT 1 AS holds WHERE 1 = 0")]
    public void The_sql_has_nothing_that_the_schema_or_the_keys_imply(string query, string sql) =>
        Assert.Equal(sql, Reasoner().Rewrite(Parse(query)).Text);

    [Fact]
    public async Task Concepts_that_a_column_tells_apart_are_read_in_one_pass()
    {
        using Database database = Open(Database.Sqlite);
        var reasoner = new SqlReasoner(
            KnowledgeBase.Empty,
            [
                Staff.Map(T.Concept("Young"), Person).Where("age", 17),
                Staff.Map(T.Concept("Minor"), Person).Where("age", 17),
                Staff.Map(T.Concept("Old"), Person).Where("age", 50),
            ]);
        Query query = Query.Where(new ConceptVariable("c").Of(new IndividualVariable("x")));

        Assert.Equal("Minor p2, Old p1, Young p2", await reasoner.CertainAnswersAsync(query, database.Connection).TextAsync());
        Assert.Equal(3, reasoner.Rewrite(query).Text.Split("\"staff\"").Length);
        Assert.DoesNotContain("DISTINCT", reasoner.Rewrite(query).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_an_axiom_that_the_rows_could_break_is_checked()
    {
        Assert.Empty(Reasoner("DisjointClasses(:Employee :Dept) DataPropertyRange(:age xsd:decimal)").RewriteConsistencyChecks());
        Assert.Contains("\"age\" >= @p0", Reasoner("DataPropertyRange(:age xsd:int)").RewriteConsistencyChecks()
            .Single().Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_dialect_changes_the_spelling() => Assert.Equal(
        "SELECT t0.`id` AS `x`\nFROM `staff` t0\nWHERE t0.`age` = :p0",
        Reasoner(options: new() { Dialect = new Backticks() }).Rewrite(Parse("age(?x, 50)")).Text);

    [Theory]
    [InlineData("TransitiveObjectProperty(:member)", "outside DL-Lite_R")]
    [InlineData("FunctionalObjectProperty(:member)", "outside DL-Lite_R")]
    [InlineData("SubClassOf(:Employee ObjectUnionOf(:A :B))", "outside DL-Lite_R")]
    [InlineData("SubClassOf(owl:Thing :A)", "outside DL-Lite_R")]
    [InlineData("SubClassOf(:A DataSomeValuesFrom(:flag xsd:boolean))", "outside DL-Lite_R")]
    [InlineData("SubClassOf(:Employee ObjectSomeValuesFrom(ObjectPropertyClosure(:member) :A))", "outside DL-Lite_R")]
    [InlineData("SubObjectPropertyOf(ObjectPropertyComposition(:member :member) :member)", "outside DL-Lite_R")]
    [InlineData("ObjectPropertyDomain(ObjectInverseOf(ObjectPropertyClosure(:member)) :A)", "outside DL-Lite_R")]
    [InlineData("ObjectPropertyAssertion(ObjectPropertyClosure(:member) :p1 :p2)", "outside DL-Lite_R")]
    [InlineData("SameIndividual(:p1 :p2)", "two IRIs")]
    [InlineData("ClassAssertion(:Employee _:someone)", "anonymous")]
    [InlineData("DataPropertyRange(:name DatatypeRestriction(xsd:string xsd:pattern \"a*\"))", "no exact test")]
    [InlineData("SubClassOf(ClassAt(:Boss SetVariable(:X)) ClassAt(:Manager SetVariable(:X)))", "outside DL-Lite_R")]
    [InlineData("SubObjectPropertyOf(ObjectPropertyAt(:leads ClosedSet()) :member)", "outside DL-Lite_R")]
    public void An_axiom_outside_the_logic_is_refused_with_its_place(string axiom, string reason)
    {
        UnsupportedAxiom refused = Assert.Single(Assert.Throws<UnsupportedAxiomException>(() => Reasoner(axiom)).Axioms);

        Assert.Equal(2, refused.Origin.Line);
        Assert.Contains(reason, refused.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Skipping_keeps_the_half_of_an_axiom_that_fits()
    {
        using Database database = Open(Database.Sqlite);
        SqlReasoner reasoner = Reasoner(
            "EquivalentClasses(:Manager ObjectIntersectionOf(:Boss :Employee))", new() { Unsupported = UnsupportedPolicy.Skip });

        Assert.Contains("Boss ⊓ Employee ⊑ Manager", Assert.Single(reasoner.SkippedAxioms).Reason, StringComparison.Ordinal);
        Assert.Equal(
            "p1",
            await reasoner.CertainAnswersAsync(Query.Where(T.Concept("Boss").Of(new IndividualVariable("x"))), database.Connection)
                .TextAsync());
    }

    [Theory]
    [InlineData("Employee(?x) ^ not Manager(?x)", "negated")]
    [InlineData("not rdfs:subClassOf(?c, Manager)", "negated")]
    [InlineData("member*(?x, ?y)", "not conjunctive")]
    [InlineData("((member o member) some Dept)(?x)", "not conjunctive")]
    [InlineData("rdfs:subPropertyOf(?r, (member*))", "may depend on the facts")]
    [InlineData("member@[since: ?v](?x, ?d)", "annotation sets")]
    [InlineData("(member only Dept)(?x)", "not conjunctive")]
    [InlineData("age(?x, ?v) ^ ?t(?v)", "not conjunctive")]
    [InlineData("member(?x, ?d) ^ ?x != ?d", "UniqueNames")]
    [InlineData("age(?x, _:v) ^ _:v != 7", "inequality")]
    [InlineData("integer(?v)", "no data role")]
    [InlineData("rdfs:subClassOf(({:p1}), ?c)", "depend on the facts")]
    [InlineData("name(?x, ?n) ^ string[length 4](?n)", "no exact test")]
    [InlineData("age(?x, 1000000000000000000000000000000000)", "cannot be compared exactly")]
    public void A_query_that_sql_cannot_answer_exactly_is_refused(string query, string reason) => Assert.Contains(
        reason, Assert.Throws<UnsupportedAxiomException>(() => Reasoner().Rewrite(Parse(query))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("urn:{id", "not closed")]
    [InlineData("urn:id}", "closes nothing")]
    [InlineData("urn:{}", "empty")]
    [InlineData("urn:{id:long}", "neither")]
    public void A_malformed_template_is_an_argument_error(string template, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<ArgumentException>(() => Staff.Map(T.Concept("A"), template)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_mapping_that_means_nothing_is_an_argument_error()
    {
        Assert.Throws<ArgumentException>(() => SqlSource.Table());
        Assert.Throws<ArgumentException>(() => Staff.Map(Concept.Top, Person));
        Assert.Throws<ArgumentException>(() => Staff.Map(T.DataRole("p"), Person, "age", Xsd.Int));
        Assert.Throws<ArgumentException>(() => Staff.WithForeignKey(SqlSource.Table("keyless"), "dept"));
    }

    private sealed class Backticks : SqlDialect
    {
        public override string Quote(string identifier) => $"`{identifier}`";

        public override string Parameter(string name) => $":{name}";
    }
}
