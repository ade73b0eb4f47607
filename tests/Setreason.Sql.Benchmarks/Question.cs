namespace Setreason.Sql.Benchmarks;

/// <summary>A query, and the SQL that someone who knows the tables would write for the same answers.</summary>
/// <param name="Name">What the report calls it.</param>
/// <param name="Query">The query text.</param>
/// <param name="Sql">The direct SQL.</param>
/// <param name="Prefixes">What goes before each of its columns to make the local name of an IRI; null for a literal.</param>
internal sealed record Question(string Name, string Query, string Sql, params string?[] Prefixes)
{
    public static Question[] All { get; } =
    [
        new(
            "Graduates in a course",
            "GraduateStudent(?x) ^ takesCourse(?x, :course7)",
            "SELECT s.id FROM takes t JOIN student s ON s.id = t.student WHERE t.course = 7 AND s.graduate",
            "student"),
        new(
            "Graduates of their own university",
            "GraduateStudent(?x) ^ memberOf(?x, ?d) ^ Department(?d) ^ subOrganizationOf(?d, ?u) ^ University(?u) ^ degreeFrom(?x, ?u)",
            "SELECT s.id, d.id, d.university FROM student s JOIN department d "
                + "ON d.id = s.department AND d.university = s.degree WHERE s.graduate",
            "student", "department", "university"),
        new(
            "Publications of an author",
            "Publication(?x) ^ publicationAuthor(?x, :faculty30)",
            "SELECT publication FROM author WHERE faculty = 30",
            "publication"),
        new(
            "Professors of a department",
            "Professor(?x) ^ worksFor(?x, :department7) ^ name(?x, ?n) ^ email(?x, ?e)",
            """
            SELECT id, name, email FROM faculty WHERE department = 7 AND rank IN ('full', 'associate')
            UNION SELECT f.id, f.name, f.email FROM faculty f JOIN department d ON d.head = f.id WHERE d.id = 7
            """,
            "faculty", null, null),
        new(
            "Members of a department",
            "Person(?x) ^ member(:department7, ?x)",
            "SELECT 'student' || id FROM student WHERE department = 7 UNION ALL SELECT 'faculty' || id FROM faculty WHERE department = 7",
            ""),
        new("All students", "Student(?x)", "SELECT id FROM student", "student"),
        new(
            "Students of a teacher",
            "Student(?x) ^ Course(?y) ^ takesCourse(?x, ?y) ^ teacherOf(:faculty30, ?y)",
            "SELECT t.student, t.course FROM takes t JOIN course c ON c.id = t.course WHERE c.teacher = 30",
            "student", "course"),
        new(
            "Students of a university",
            "Student(?x) ^ memberOf(?x, ?d) ^ Department(?d) ^ subOrganizationOf(?d, :university7) ^ email(?x, ?e)",
            "SELECT s.id, s.department, s.email FROM student s JOIN department d ON d.id = s.department WHERE d.university = 7",
            "student", "department", null),
        new(
            "Students taught by their advisor",
            "Student(?x) ^ Faculty(?y) ^ Course(?z) ^ advisor(?x, ?y) ^ teacherOf(?y, ?z) ^ takesCourse(?x, ?z)",
            "SELECT s.id, s.advisor, c.id FROM student s JOIN takes t ON t.student = s.id "
                + "JOIN course c ON c.id = t.course AND c.teacher = s.advisor",
            "student", "faculty", "course"),
        new(
            "Advised by someone employed, named or not",
            "advisor(?x, _:p) ^ worksFor(_:p, _:o) ^ Organization(_:o)",
            "SELECT id FROM student WHERE graduate OR advisor IS NOT NULL",
            "student"),
        new(
            "The rank of each of the faculty",
            "?c(?x) ^ Rank(?c) ^ rdfs:subClassOf(?c, Faculty)",
            "SELECT CASE rank WHEN 'full' THEN 'FullProfessor' WHEN 'associate' THEN 'AssociateProfessor' "
                + "ELSE 'Lecturer' END, id FROM faculty",
            "", "faculty"),
        new("All enrolments", "takesCourse(?x, ?y)", "SELECT student, course FROM takes", "student", "course"),
    ];
}
