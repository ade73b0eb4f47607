using Setreason.Owl;

namespace Setreason.Sql.Benchmarks;

/// <summary>Universities in the manner of the Lehigh University Benchmark: the tables, the schema and the mappings.</summary>
internal static class University
{
    public const string Ns = "http://example.org/university/";

    /// <summary>A department has 30 faculty, 500 students and 90 courses. One graduate in 7 has no known advisor.</summary>
    public const string Tables = """
        CREATE TABLE university AS SELECT id FROM generate_series(0, 199) id;
        CREATE TABLE department AS SELECT id, id / 20 AS university, id * 30 AS head FROM generate_series(0, 3999) id;
        CREATE TABLE faculty AS SELECT id, (ARRAY['full', 'associate', 'lecturer'])[1 + id % 3] AS rank, 'Faculty' || id AS name,
            'f' || id || '@example.org' AS email, id / 30 AS department FROM generate_series(0, 119999) id;
        CREATE TABLE student AS SELECT id, id % 4 = 0 AS graduate, 's' || id || '@example.org' AS email, id / 500 AS department,
            CASE WHEN id % 4 = 0 AND id % 7 > 0 THEN id / 500 * 30 + id / 4 % 10 * 3 END AS advisor,
            CASE WHEN id % 4 = 0 THEN abs(hashint4(id) % 200) END AS degree FROM generate_series(0, 1999999) id;
        CREATE TABLE course AS SELECT id, id / 3 AS teacher FROM generate_series(0, 359999) id;
        CREATE TABLE takes AS SELECT s AS student, s / 500 * 90 + n * 30 + abs(hashint4(s * 3 + n) % 30) AS course
            FROM generate_series(0, 1999999) s, generate_series(0, 2) n ORDER BY 1, 2;
        CREATE TABLE publication AS SELECT id FROM generate_series(0, 599999) id;
        CREATE TABLE author AS SELECT p AS publication, (p / 5 + n) % 120000 AS faculty
            FROM generate_series(0, 599999) p, generate_series(0, 1) n;
        ALTER TABLE university ADD PRIMARY KEY (id);
        ALTER TABLE department ADD PRIMARY KEY (id);
        ALTER TABLE faculty ADD PRIMARY KEY (id);
        ALTER TABLE student ADD PRIMARY KEY (id);
        ALTER TABLE course ADD PRIMARY KEY (id);
        ALTER TABLE takes ADD PRIMARY KEY (student, course);
        ALTER TABLE publication ADD PRIMARY KEY (id);
        ALTER TABLE author ADD PRIMARY KEY (publication, faculty);
        CREATE INDEX ON department (head);
        CREATE INDEX ON faculty (department);
        CREATE INDEX ON student (department);
        CREATE INDEX ON course (teacher);
        CREATE INDEX ON takes (course);
        CREATE INDEX ON author (faculty);
        """;

    public static readonly string[] TableNames =
        ["university", "department", "faculty", "student", "course", "takes", "publication", "author"];

    public static Ontology Schema { get; } = Ontology.Parse($"""
        Prefix(:=<{Ns}>) Ontology(
        SubClassOf(:FullProfessor :Professor) SubClassOf(:AssociateProfessor :Professor) SubClassOf(:Chair :Professor)
        SubClassOf(:Professor :Faculty) SubClassOf(:Lecturer :Faculty) SubClassOf(:Faculty :Employee) SubClassOf(:Employee :Person)
        SubClassOf(:GraduateStudent :Student) SubClassOf(:UndergraduateStudent :Student) SubClassOf(:Student :Person)
        SubClassOf(:Department :Organization) SubClassOf(:University :Organization)
        DisjointClasses(:Person :Organization :Course :Publication) DisjointClasses(:GraduateStudent :UndergraduateStudent)
        SubClassOf(:GraduateStudent ObjectSomeValuesFrom(:advisor :Professor))
        SubClassOf(:Employee ObjectSomeValuesFrom(:worksFor :Organization)) SubClassOf(:Student ObjectSomeValuesFrom(:takesCourse :Course))
        SubObjectPropertyOf(:headOf :worksFor) SubObjectPropertyOf(:worksFor :memberOf) InverseObjectProperties(:member :memberOf)
        SubObjectPropertyOf(:undergraduateDegreeFrom :degreeFrom) InverseObjectProperties(:hasAlumnus :degreeFrom)
        ObjectPropertyDomain(:headOf :Chair) ObjectPropertyDomain(:worksFor :Employee)
        ObjectPropertyDomain(:memberOf :Person) ObjectPropertyRange(:memberOf :Organization)
        ObjectPropertyDomain(:takesCourse :Student) ObjectPropertyRange(:takesCourse :Course)
        ObjectPropertyDomain(:teacherOf :Faculty) ObjectPropertyRange(:teacherOf :Course)
        ObjectPropertyDomain(:advisor :Student) ObjectPropertyRange(:advisor :Faculty)
        ObjectPropertyDomain(:degreeFrom :Person) ObjectPropertyRange(:degreeFrom :University)
        ObjectPropertyDomain(:publicationAuthor :Publication) ObjectPropertyRange(:publicationAuthor :Person)
        ObjectPropertyDomain(:subOrganizationOf :Organization) ObjectPropertyRange(:subOrganizationOf :Organization)
        DataPropertyDomain(:email :Person) DataPropertyDomain(:name :Person)
        ClassAssertion(:Rank :FullProfessor) ClassAssertion(:Rank :AssociateProfessor) ClassAssertion(:Rank :Lecturer)
        Declaration(NamedIndividual(:course7)) Declaration(NamedIndividual(:faculty30))
        Declaration(NamedIndividual(:department7)) Declaration(NamedIndividual(:university7))
        )
        """);

    public static IEnumerable<SqlMapping> Mappings()
    {
        var words = new Vocabulary(Ns);
        static string Iri(string table, string column = "id") => $"{Ns}{table}{{{column}:int}}";
        SqlSource university = SqlSource.Table("university").WithKey("id"), publication = SqlSource.Table("publication").WithKey("id");
        SqlSource faculty = SqlSource.Table("faculty").WithKey("id");
        SqlSource department = SqlSource.Table("department").WithKey("id").WithForeignKey(university, "university")
            .WithForeignKey(faculty, "head");
        faculty = faculty.WithForeignKey(department, "department");
        SqlSource student = SqlSource.Table("student").WithKey("id")
            .WithForeignKey(department, "department").WithForeignKey(faculty, "advisor").WithForeignKey(university, "degree");
        SqlSource course = SqlSource.Table("course").WithKey("id").WithForeignKey(faculty, "teacher");
        SqlSource takes = SqlSource.Table("takes").WithKey("student", "course").WithForeignKey(student, "student")
            .WithForeignKey(course, "course");
        SqlSource author = SqlSource.Table("author").WithKey("publication", "faculty")
            .WithForeignKey(publication, "publication").WithForeignKey(faculty, "faculty");
        return
        [
            university.Map(words.Concept("University"), Iri("university")),
            department.Map(words.Concept("Department"), Iri("department")),
            department.Map(words.Role("subOrganizationOf"), Iri("department"), Iri("university", "university")),
            department.Map(words.Role("headOf"), Iri("faculty", "head"), Iri("department")),
            faculty.Map(words.Concept("Faculty"), Iri("faculty")),
            faculty.Map(words.Concept("FullProfessor"), Iri("faculty")).Where("rank", "full"),
            faculty.Map(words.Concept("AssociateProfessor"), Iri("faculty")).Where("rank", "associate"),
            faculty.Map(words.Concept("Lecturer"), Iri("faculty")).Where("rank", "lecturer"),
            faculty.Map(words.Role("worksFor"), Iri("faculty"), Iri("department", "department")),
            faculty.Map(words.DataRole("name"), Iri("faculty"), "name", Xsd.String),
            faculty.Map(words.DataRole("email"), Iri("faculty"), "email", Xsd.String),
            student.Map(words.Concept("Student"), Iri("student")),
            student.Map(words.Concept("GraduateStudent"), Iri("student")).Where("graduate", true),
            student.Map(words.Concept("UndergraduateStudent"), Iri("student")).Where("graduate", false),
            student.Map(words.Role("memberOf"), Iri("student"), Iri("department", "department")),
            student.Map(words.Role("advisor"), Iri("student"), Iri("faculty", "advisor")),
            student.Map(words.Role("undergraduateDegreeFrom"), Iri("student"), Iri("university", "degree")),
            student.Map(words.DataRole("email"), Iri("student"), "email", Xsd.String),
            course.Map(words.Concept("Course"), Iri("course")),
            course.Map(words.Role("teacherOf"), Iri("faculty", "teacher"), Iri("course")),
            takes.Map(words.Role("takesCourse"), Iri("student", "student"), Iri("course", "course")),
            publication.Map(words.Concept("Publication"), Iri("publication")),
            author.Map(words.Role("publicationAuthor"), Iri("publication", "publication"), Iri("faculty", "faculty")),
        ];
    }
}
