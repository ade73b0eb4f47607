using System.Globalization;

namespace Setreason.Sql.Tests;

/// <summary>A seeded schema, rows, mappings and queries. The mappings mix keys, nulls, casts and templates that overlap.</summary>
internal sealed class RandomWorld
{
    public const string Tables = """
        CREATE TABLE org (code TEXT PRIMARY KEY);
        CREATE TABLE person (id INTEGER PRIMARY KEY, boss INTEGER, org TEXT, age INTEGER, score NUMERIC);
        CREATE TABLE link (a INTEGER, b INTEGER, note TEXT);
        CREATE TABLE raw (s TEXT, o TEXT);
        """;

    private static readonly Vocabulary T = new("urn:t:");
    private static readonly ConceptName[] Concepts = [T.Concept("A"), T.Concept("B"), T.Concept("C")];
    private static readonly RoleName[] Roles = [T.Role("r"), T.Role("s"), T.Role("t")];
    private static readonly DataRoleName[] DataRoles = [T.DataRole("p"), T.DataRole("q")];
    private static readonly Individual[] Individuals =
    [
        new("urn:p/1"), new("urn:p/2"), new("urn:o/x"), new("urn:p/01"), new("urn:l/1/2"),
        Concepts[0].AsIndividual(), Concepts[1].AsIndividual(), Roles[0].AsIndividual(), (Individual)Roles[0].Some().AsIndividual(),
    ];

    private static readonly SqlSource Org = SqlSource.Table("org").WithKey("code");
    private static readonly SqlSource Keyed = SqlSource.Table("person").WithKey("id");
    private static readonly SqlSource Person = Keyed.WithForeignKey(Keyed, "boss").WithForeignKey(Org, "org");
    private static readonly (string Table, SqlSource Source, string[] Templates, string[] Values)[] Sources =
    [
        ("org", Org, ["urn:o/{code:text}", "urn:o/{code}"], []),
        ("person", Person, ["urn:p/{id:int}", "urn:p/{id:int}", "urn:p/{boss:int}", "urn:o/{org:text}"], ["age", "score"]),
        ("person", Person, ["urn:p/{id:int}", "urn:p/{id:int}", "urn:p/{id:int}", "urn:p/{boss:int}"], ["age"]),
        ("link", SqlSource.Table("link")
            .WithForeignKey(Person, "a"), ["urn:p/{a:int}", "urn:p/{b:int}", "urn:l/{a:int}/{b:int}"], ["note"]),
        ("link", SqlSource.Query(
            "SELECT * FROM link -- all"), ["urn:p/{a}", "urn:p/{a:int}{b:int}", "urn:p/{note:text}", "urn:t:A"], ["b"]),
        ("raw", SqlSource.Table("raw"), ["{s:text}", "{o}"], []),
    ];

    private readonly Random random;
    private readonly Dictionary<string, List<Dictionary<string, object?>>> rows = [];

    public RandomWorld(int seed)
    {
        random = new Random(seed);
        Schema = [.. Many(2, 9, NewAxiom), .. Many(0, 3, NewAssertion)];
        rows["org"] = [new() { ["code"] = "x" }, new() { ["code"] = "1" }];
        rows["person"] = [.. Enumerable.Range(1, 3).Select(id => new Dictionary<string, object?>
        {
            ["id"] = id, ["boss"] = Any<object?>(1, 2, 3, null, null), ["org"] = Any("x", "1", null),
            ["age"] = Any<object?>(-1, 1, 2, null), ["score"] = Any<object?>(1.0m, 2.5m, null),
        })];
        rows["link"] = Many(0, 4, () => new Dictionary<string, object?>
        {
            ["a"] = Any<object?>(1, 2, 3, null),
            ["b"] = Any<object?>(1, 2, 12, null),
            ["note"] = Any("1", "01", "12", null),
        });
        rows["raw"] =
            Many(0, 3, () => new Dictionary<string, object?> { ["s"] = Any(Individuals).Iri, ["o"] = Any(Any(Individuals).Iri, null) });
        // Mappings of one table are those that can share a scan.
        bool isOneTable = random.Next(3) == 0;
        Mappings = Many(isOneTable ? 4 : 1, 8, () => NewMapping(isOneTable ? Sources[2] : Any(Sources)));
    }

    public List<Axiom> Schema { get; }

    public List<SqlMapping> Mappings { get; }

    /// <summary>What the mappings make of the rows, worked out here.</summary>
    public List<Atom> Facts { get; } = [];

    public static IEnumerable<Axiom> Declarations =>
        Concepts.Concat<IEntity>(Roles).Concat(DataRoles).Select(name => new Model.Declaration(name));

    public string Inserts => string.Concat(rows.Select(table => $"DELETE FROM {table.Key};" + string.Concat(table.Value.Select(row =>
        $"INSERT INTO {table.Key} VALUES ({string.Join(", ", row.Values.Select(Quoted))});"))));

    public Query NewQuery(Chase chase, bool withElementTerms)
    {
        IndividualVariable x = new("x"), y = new("y");
        Query query = Query.Where(random.Next(9) switch
        {
            < 4 when chase.Individuals.Any() => Walk(chase),
            < 7 => NewAtoms(withElementTerms),
            _ => Many(1, 2, () => Any<Atom>(new ConceptVariable("c").Of(x), new RoleVariable("r").Of(Any(x, y), x), NewBasic().Of(x))),
        });
        query = random.Next(4) > 0 ? query : query.Select(query.Columns.Skip(1).Select(name => new IndividualVariable(name)));
        return withElementTerms ? query.WithElementTerms() : query;
    }

    public override string ToString() => string.Join('\n', [.. Schema, .. Mappings, .. Facts]);

    /// <summary>A piece of the chase, in which one element may have several variables, and now and then a wrong predicate.</summary>
    private List<Atom> Walk(Chase chase)
    {
        List<(IndividualTerm Term, Construct Element)> terms = [];
        IndividualTerm TermFor(Construct element)
        {
            IndividualTerm[] known = [.. terms.Where(term => term.Element == element).Select(term => term.Term)];
            if (known.Length > 0 && random.Next(3) > 0)
            {
                return Any(known);
            }

            string name = $"x{terms.Count}";
            terms.Add((
                element is Individual own && terms.Count < 3
                    ? Any<IndividualTerm>(
                        own, new IndividualVariable(name), new IndividualVariable(name), IndividualVariable.Existential(name))
                    : IndividualVariable.Existential(name),
                element));
            return terms[^1].Term;
        }

        Construct[] starts = [.. chase.Individuals.OrderBy(element => element is not Individual).Take(12)];
        List<Atom> atoms = [Concept.Top.Of(TermFor(Any(starts)))];
        for (int step = random.Next(2, 9); step > 0; step--)
        {
            (IndividualTerm x, Construct element) = Any(Any([.. terms]), terms[^1]);
            (Role Role, Construct To)[] edges =
            [
                .. Roles.SelectMany(role => new[] { role, role.Inverse() })
                .SelectMany(role => chase.Fillers(role, element), (role, to) => (role, to)),
            ];
            Concept[] concepts = [.. Concepts.Where(concept => chase.Holds(concept, element, element))];
            int twist = random.Next(12);
            if (concepts.Length > 0 && random.Next(4) == 0)
            {
                atoms.Add((twist == 0 ? NewBasic() : twist < 4 ? new ConceptVariable("c") : Any(concepts)).Of(x));
            }
            else if (edges.Length > 0 && Any(edges) is (Role role, Construct to))
            {
                IndividualTerm y = terms.Count < 5 ? TermFor(to) : terms.OrderBy(term => term.Element != to).First().Term;
                atoms.Add((twist == 0 ? NewRole() : twist == 1 ? new RoleVariable("r") : role).Of(x, y));
            }
        }

        return atoms;
    }

    /// <summary>Mostly existential variables, so that cycles and forks are common.</summary>
    private List<Atom> NewAtoms(bool withElementTerms)
    {
        IndividualVariable Some(string name) => IndividualVariable.Existential(name);
        bool isMeta = withElementTerms || random.Next(2) == 0;
        ConceptVariable c = random.Next(6) == 0 ? ConceptVariable.Existential("k") : new("c");
        RoleVariable r = random.Next(6) == 0 ? RoleVariable.Existential("l") : new("r");
        IndividualTerm[] terms = [.. Many(1, 3, () => Any(Some("u"), Some("v"), Some("w"))), .. Many(0, 2, () => Any<IndividualTerm>(
            new IndividualVariable("x"), new IndividualVariable("x"), new IndividualVariable("y"), Any(Individuals),
            isMeta ? Any(c.AsIndividual(), r.AsIndividual(), r.Some().AsIndividual()) : Some("w")))];
        ValueTerm value = Any<ValueTerm>(ValueVariable.Existential("e"), ValueVariable.Existential("e"), new ValueVariable("z"), 1);
        Concept AnyConcept(ConceptVariable variable) => isMeta && random.Next(2) == 0 ? variable : NewBasic();
        Role AnyRole(RoleVariable variable) => isMeta && random.Next(3) == 0 ? Any(variable, variable, variable.Inverse()) : NewRole();
        return [.. Many(1, 5, () => random.Next(isMeta ? 16 : 13) switch
        {
            < 7 => [AnyRole(r).Of(Any(terms), Any(terms))],
            < 9 => [AnyConcept(c).Of(Any(terms))],
            9 => [Any<Concept>(NewRole().Some(Any(Concepts)), Concept.Top, isMeta ? r.Some() : NewBasic()).Of(Any(terms))],
            10 => [Any<DataRole>([.. DataRoles, isMeta ? new DataRoleVariable("d") : DataRoles[0]]).Of(Any(terms), value)],
            11 => [Any(DataRoles).Of(Any(terms), value), Any(Xsd.Integer, Xsd.PositiveInteger).Of(value)],
            12 => [Any(terms).SameAs(Any(terms))],
            _ => new[]
            {
                Any(
                    Axiom.SubConcept(AnyConcept(new("c")), AnyConcept(Any<ConceptVariable>(new("c"), new("b")))),
                    Axiom.SubRole(AnyRole(new("r")), Any(new RoleVariable("s"), NewRole())),
                    Axiom.Domain(AnyRole(new("r")), AnyConcept(new("c"))),
                    Axiom.Range(AnyRole(new("r")), AnyConcept(new("c")))).AsAtom(),
            },
        }).SelectMany(some => some)];
    }

    private static string Quoted(object? value) => value is null ? "NULL" : $"'{Text(value)}'";

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    private static Individual? Fill(string template, Dictionary<string, object?> row)
    {
        string[] pieces = template.Split('{', '}');
        object?[] parts = [.. pieces.Select((piece, index) => index % 2 == 0 ? piece : row[piece.Split(':')[0]])];
        return parts.Contains(null) ? null : new(string.Concat(parts.Select(part => Text(part!))));
    }

    private T Any<T>(params T[] options) => options[random.Next(options.Length)];

    private List<T> Many<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];

    private Role NewRole() =>
        Any(Roles[0], Roles[0], Roles[1], Roles[1], Roles[2]) is var role && random.Next(3) == 0 ? role.Inverse() : role;

    private Concept NewBasic() => random.Next(8) switch { < 4 => Any(Concepts), < 7 => NewRole().Some(), _ => Any(DataRoles).Some() };

    private Axiom NewAxiom() => random.Next(24) switch
    {
        < 6 => Axiom.SubConcept(NewBasic(), NewBasic()),
        < 10 => Axiom.SubConcept(NewBasic(), NewRole().Some()),
        < 13 => Axiom.SubConcept(NewBasic(), NewRole().Some(Any(Any(Concepts), Any(Concepts) & NewBasic()))),
        < 18 => Axiom.SubRole(NewRole(), NewRole()),
        18 => Axiom.SubConcept(NewBasic(), Any(DataRoles).Some()),
        19 => Axiom.SubRole(Any(DataRoles), Any(DataRoles)),
        20 => Axiom.Range(Any(DataRoles), Any(Xsd.Integer, Xsd.PositiveInteger)),
        21 => Axiom.Disjoint(Many(2, 4, NewBasic)),
        22 => Any(Axiom.Disjoint(NewRole(), NewRole()), Axiom.Irreflexive(NewRole()), Axiom.Disjoint(DataRoles)),
        _ => !Any(Roles).Of(Any(Individuals), Any(Individuals)),
    };

    private Axiom NewAssertion() => random.Next(5) switch
    {
        < 2 => NewBasic().Of(Any(Individuals)),
        < 4 => NewRole().Of(Any(Individuals), Any(Individuals)),
        _ => Any(DataRoles).Of(Any(Individuals), Any<Literal>(1, 2.5m, "1", Literal.Tagged("un", "fr"))),
    };

    private SqlMapping NewMapping((string, SqlSource, string[], string[]) from)
    {
        (string table, SqlSource source, string[] templates, string[] values) = from;
        (string first, string second, int kind) = (Any(templates), Any(templates), random.Next(values.Length == 0 ? 4 : 5));
        (ConceptName concept, RoleName role, DataRoleName data) = (Any(Concepts), Any(Roles), Any(DataRoles));
        string column = kind == 4 ? Any(values) : "";
        Datatype datatype = column switch { "note" => Xsd.String, "score" => Xsd.Decimal, _ => Xsd.Integer };
        int? age = table == "person" ? Any<int?>(1, 1, 2, 2, null, null, null) : null;
        Facts.AddRange(rows[table].Where(row => age is null || age.Equals(row["age"])).Select(Atom? (row) => (kind, Fill(first, row)) switch
        {
            (_, null) => null,
            ( < 2, Individual x) => concept.Of(x),
            ( < 4, Individual x) => Fill(second, row) is { } y ? role.Of(x, y) : null,
            (_, Individual x) => row[column] is { } value ? data.Of(x, new Literal(Text(value), datatype)) : null,
        }).OfType<Atom>());
        SqlMapping mapping = kind switch
        {
            < 2 => source.Map(concept, first),
            < 4 => source.Map(role, first, second),
            _ => source.Map(data, first, column, datatype),
        };
        return age is int wanted ? mapping.Where("age", wanted) : mapping;
    }
}
