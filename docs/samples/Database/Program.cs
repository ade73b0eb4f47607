using Microsoft.Data.Sqlite;
using Setreason;
using Setreason.Sql;

using var connection = new SqliteConnection("Data Source=:memory:");
connection.Open();
using var fill = new SqliteCommand("""
    CREATE TABLE staff (id INTEGER PRIMARY KEY, name TEXT, grade TEXT, dept TEXT);
    INSERT INTO staff VALUES (1, 'John', 'clerk', 'research'), (2, 'Mary', 'manager', NULL), (3, 'Tom', 'guest', NULL);
    """, connection);
fill.ExecuteNonQuery();

var hr = new Vocabulary("http://example.org/hr#");
ConceptName manager = hr.Concept("Manager");
RoleName worksIn = hr.Role("worksIn");
DataRoleName name = hr.DataRole("name");
KnowledgeBase schema = new KnowledgeBaseBuilder().SubConcept(manager, worksIn.Some()).Build();

const string Person = "http://example.org/staff/{id:int}";
SqlSource staff = SqlSource.Table("staff").WithKey("id");
var reasoner = new SqlReasoner(schema,
[
    staff.Map(manager, Person).Where("grade", "manager"),
    staff.Map(worksIn, Person, "http://example.org/dept/{dept:text}"),
    staff.Map(name, Person, "name", Xsd.String),
]);

var (x, n) = (new IndividualVariable("x"), new ValueVariable("n"));
Query query = Query.Where(worksIn.Of(x, IndividualVariable.Existential("d")), name.Of(x, n));
await foreach (Substitution answer in reasoner.CertainAnswersAsync(query, connection))
    Console.WriteLine($"{answer[x].Iri} {answer[n]}");   // John, and Mary, whose department is unknown

Console.WriteLine(reasoner.Rewrite(query));
