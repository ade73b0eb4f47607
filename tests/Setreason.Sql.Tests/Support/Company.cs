using Setreason.Owl;

namespace Setreason.Sql.Tests;

/// <summary>The example of De Giacomo, Lenzerini and Rosati, with its facts in tables.</summary>
internal static class Company
{
    public const string Ns = "http://example.org/t#", Person = Ns + "p{id:int}";

    public const string Tables = """
        CREATE TABLE dept (code TEXT PRIMARY KEY, director INTEGER);
        CREATE TABLE staff (id INTEGER PRIMARY KEY, name TEXT, age INTEGER, dept TEXT);
        INSERT INTO dept VALUES ('research', 1), ('sales', NULL);
        INSERT INTO staff VALUES (1, 'John', 50, NULL), (2, 'Mary', 17, NULL), (3, 'O''Hara', NULL, 'sales');
        """;

    public const string Axioms = """
        ObjectPropertyDomain(:member :Employee) ObjectPropertyRange(:member :Dept)
        SubClassOf(:Employee ObjectSomeValuesFrom(:member owl:Thing))
        SubObjectPropertyOf(:director :member) ObjectPropertyDomain(:director :Manager) SubClassOf(:Manager :Employee)
        SubClassOf(:Dept ObjectSomeValuesFrom(ObjectInverseOf(:director) owl:Thing))
        DataPropertyAssertion(:label :Manager "chef"@fr) DataPropertyAssertion(:label :Employee "employee")
        Declaration(DataProperty(:name)) Declaration(DataProperty(:age)) Declaration(NamedIndividual(:since))
        Declaration(NamedIndividual(:p1)) Declaration(NamedIndividual(:p2)) Declaration(NamedIndividual(:p02))
        """;

    public static readonly Vocabulary T = new(Ns);
    public static readonly SqlSource Depts = SqlSource.Table("dept").WithKey("code");
    public static readonly SqlSource Staff = SqlSource.Table("staff").WithKey("id").WithForeignKey(Depts, "dept");

    public static SqlMapping[] Mappings =>
    [
        Staff.Map(T.Concept("Employee"), Person),
        Staff.Map(T.Role("member"), Person, Ns + "d-{dept:text}"),
        Staff.Map(T.DataRole("name"), Person, "name", Xsd.String),
        Staff.Map(T.DataRole("age"), Person, "age", Xsd.Integer),
        Depts.Map(T.Concept("Dept"), Ns + "d-{code:text}"),
        Depts.WithForeignKey(Staff, "director").Map(T.Role("director"), Ns + "p{director:int}", Ns + "d-{code:text}"),
    ];

    public static Ontology Read(string axioms) => Ontology.Parse($"Prefix(:=<{Ns}>) Ontology(\n{axioms}\n)");

    public static SqlReasoner Reasoner(string more = "", SqlReasonerOptions? options = null) =>
        new(Read($"{more}\n{Axioms}").KnowledgeBase, Mappings, options);

    public static Query Parse(string text) => QueryText.Parse(text, Read(Axioms));

    public static Database Open(string engine)
    {
        var database = new Database(engine);
        database.Run(Tables);
        return database;
    }

    /// <summary>The rows as short names, sorted, such as "p1 Manager, p2 Employee". A repeated row shows twice.</summary>
    public static async Task<string> TextAsync(this IAsyncEnumerable<Substitution> answers) =>
        string.Join(", ", (await answers.ToListAsync())
        .Select(answer => answer.Columns.IsEmpty ? "yes" : string.Join(' ', answer.Columns.Select(column => answer[column])))
        .Order(StringComparer.Ordinal));
}
