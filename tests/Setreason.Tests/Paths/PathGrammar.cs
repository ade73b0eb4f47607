using Setreason.Tests.Properties;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Paths;

/// <summary>Small, dense knowledge bases of CIQ and its neighbours.</summary>
/// <param name="seed">Fixes every choice.</param>
/// <param name="constructs">Which of counting, inverses, nominals and loops to use. Role inclusions come with loops.</param>
/// <param name="closes">Whether to use closure.</param>
internal sealed class PathGrammar(int seed, Constructs constructs, bool closes = true)
{
    public const Constructs Ciq = Constructs.Counting | Constructs.Inverses;

    public static readonly Individual[] Individuals = [Ann, Bob, Cy];

    private readonly Random random = new(seed);

    private bool Counts => constructs.HasFlag(Constructs.Counting);

    /// <summary>The seeds of a property. SETREASON_TEST_EFFORT multiplies them, and SETREASON_TEST_SEED moves them.</summary>
    public static IEnumerable<int> Seeds(int count) => Enumerable.Range(
        int.TryParse(Environment.GetEnvironmentVariable("SETREASON_TEST_SEED"), out int first) ? first : 0, count * Cases.Effort);

    public Axiom[] Axioms(int inclusions, int assertions) =>
    [
        .. Some(inclusions, () => Axiom.SubConcept(Pick(Concept.Top, Name(), Name()), Term(2))),
        .. Some(Counts ? 2 : 0, () => Axiom.SubConcept(Concept.Top, Edge().AtMost(Pick(1, 1, 2)))),
        .. Some(assertions, Link),
        (closes ? Path(1).Closure().Some(Term(1)) & Term(1) : Term(2)).Of(Ann),
        Term(1).Of(Pick(Individuals)),
    ];

    /// <summary>Many short axioms that allow few edges and make goals hard to reach, so that they go deep or round a ring.</summary>
    public Axiom[] DenseAxioms()
    {
        Concept Narrow() => Pick(Name(), Pick(C, !C));
        Concept Goal(Concept end) => Pick(Edge(), Path(1), Edge().Then(Edge()), Path(2)).Closure().Some(end);
        Axiom Inclusion() => random.Next(10) switch
        {
            < 3 => Axiom.SubConcept(Narrow(), Edge().Only(Narrow())),
            3 => Axiom.SubConcept(Narrow(), Edge().Some(Narrow())),
            4 => Axiom.SubConcept(Narrow() & Narrow(), Term(1)),
            5 => Axiom.SubConcept(Narrow(), Goal(Narrow() & Term(1))),
            6 => Axiom.Equivalent(Pick(A, B, C), Goal(Narrow() & Narrow())),
            7 => Axiom.SubConcept(Narrow(), Goal(Narrow() & Goal(Narrow()))),
            8 when constructs.HasFlag(Constructs.Loops) => Axiom.SubRole(Edge(), Edge()),
            _ => Axiom.SubConcept(Narrow(), Edge().Only(Edge().Only(Narrow()))),
        };
        int ring = random.Next(Individuals.Length + 1);
        return
        [
            .. Some(7, Inclusion),
            .. Some(Counts ? 3 : 0, () => Axiom.SubConcept(Pick(Concept.Top, Concept.Top, Narrow()), Edge().AtMost(Pick(1, 1, 1, 2)))),
            .. Individuals[..ring].Select((member, index) => R.Of(member, Individuals[(index + 1) % ring])),
            .. Some(1, Link),
            (Goal(Narrow() & Term(1)) & Narrow() & Narrow()).Of(Ann),
        ];
    }

    public Concept Term(int depth) => random.Next(depth == 0 ? 1 : 13) switch
    {
        2 => Term(depth - 1) & Term(depth - 1),
        3 => Term(depth - 1) | Term(depth - 1),
        4 or 5 => Path(random.Next(3)).Some(Term(depth - 1)),
        6 or 7 => Path(random.Next(3)).Only(Term(depth - 1)),
        8 when Counts => Edge().AtMost(Pick(1, 1, 2), Pick(Concept.Top, Term(depth - 1))),
        9 when Counts => Edge().AtLeast(2, Term(depth - 1)),
        10 when constructs.HasFlag(Constructs.Loops) => Pick(Edge().Self(), !Edge().Self()),
        11 or 12 when constructs.HasFlag(Constructs.Nominals) =>
            Pick(Edge().Some(Nominal()), Edge().Only(Nominal()), Path(2).Some(Nominal()), Path(1).Only(!Nominal())),
        1 when constructs.HasFlag(Constructs.Nominals) => Nominal(),
        _ => Name(),
    };

    public Role Path(int depth) => random.Next(depth == 0 ? 1 : 9) switch
    {
        1 or 2 => Path(depth - 1).Then(Path(depth - 1)),
        3 => Path(depth - 1) | Path(depth - 1),
        4 => (random.Next(4) == 0 ? Term(1) : Name()).Identity().Then(Path(depth - 1)),
        5 when constructs.HasFlag(Constructs.Inverses) => Path(depth - 1).Inverse(),
        6 or 7 or 8 when closes => Path(depth - 1).Closure(),
        _ => Edge(),
    };

    private Axiom[] Some(int most, Func<Axiom> next) => [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => next())];

    private Axiom Link() => Pick(R, R, S).Of(Pick(Individuals), Pick(Individuals));

    private Role Edge() => constructs.HasFlag(Constructs.Inverses) ? Pick(R, R, R.Inverse(), R.Inverse(), S) : Pick(R, R, R, S);

    private Concept Name() => Pick(A, !A, B, !B);

    private Concept Nominal() => Concept.OneOf(Pick(Individuals));

    private TItem Pick<TItem>(params TItem[] items) => items[random.Next(items.Length)];
}
