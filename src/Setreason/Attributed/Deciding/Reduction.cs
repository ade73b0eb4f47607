using System.Globalization;
using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// A knowledge base in one case, for one question, as two plain ones. What follows from the lower follows from it.
/// Every model of the upper gives one of it. Mostly they are the same.
/// </summary>
internal sealed class Reduction
{
    private static readonly IndividualVariable X = new("x"), Y = new("y");

    private readonly AxiomStore sound;
    private readonly ReasonerOptions options;
    private readonly Construct[][] provided;
    private readonly Lazy<ILookup<Axiom, Statement>> sources;

    public Reduction(Census census, World world, Question question, ReasonerOptions options, CancellationToken cancellation)
    {
        (World, Question, this.options) = (world, question, options);
        Ledger = new Ledger(world, question.Features, census.Flow, options.Limits, cancellation);
        var grounder = new SetGrounder(census, question.Features, Ledger) { Spare = Unnamed(world.Spare ?? 0) };
        (provided, sound) = (grounder.Run(question), grounder.Sound);
        List<(Axiom Instance, Statement Source)> written = grounder.Sources;
        sources = new(() => written.ToLookup(entry => entry.Instance, entry => entry.Source));
        Symbols symbols = Ledger.Sets.Symbols;
        Names = [.. symbols.Names.Items.Except(grounder.Spare).Select(world.RepresentativeOf).Distinct()];
        StateWhatIsAssumed(symbols, grounder);

        Lower = With([]);
        IEnumerable<Statement> distinctness = question.Features.MayEquate && !Ledger.IsClosed ? [Stated(Distinct(Names, Fresh))] : [];
        Upper = grounder.Doubtful.Count > 0 || distinctness.Any() ? With([.. grounder.Doubtful, .. distinctness]) : Lower;
        Doubtful = [.. grounder.Doubtful.Select(Quote).Distinct()];
    }

    public World World { get; }

    public Question Question { get; }

    public Ledger Ledger { get; }

    public Reasoner Lower { get; }

    public Reasoner Upper { get; }

    public bool IsExact => Upper == Lower;

    /// <summary>The individuals in annotation sets, one for each group that the case makes equal.</summary>
    public IndividualTerm[] Names { get; }

    /// <summary>How many elements beside those the upper knowledge base takes there to be.</summary>
    public int Fresh => Ledger.Sets.Symbols.UnnamedCount;

    /// <summary>Holds whatever a model of the upper knowledge base may have in a set.</summary>
    public Concept InSets => Concept.OneOf([.. Names, .. Unnamed(World.Spare ?? Fresh)]);

    /// <summary>The axioms with instances that only the upper knowledge base has.</summary>
    public Statement[] Doubtful { get; }

    public static Axiom Distinct(IEnumerable<IndividualTerm> names, int more) => Axiom.Different([.. names, .. Unnamed(more)]);

    public static Axiom Covering(IEnumerable<IndividualTerm> names, int more) =>
        Axiom.SubConcept(Concept.Top, Concept.OneOf([.. names, .. Unnamed(more)]));

    public bool IsAttribute(IndividualTerm name) =>
        name is Individual individual && Ledger.Sets.Symbols.Attributes.TryFind(individual, out _);

    /// <summary>The question's axioms about plain names. It must have the same needs as the one that this was made for.</summary>
    public Axiom[][] Rewrite(Question question) => question.Rewrite(provided);

    /// <summary>For each of the <see cref="Names"/>, the named individuals that it certainly is.</summary>
    public ILookup<IndividualTerm, Individual> EqualNames(CancellationToken cancellation)
    {
        HashSet<IndividualTerm> names = [.. Names];
        IEnumerable<(IndividualTerm Name, Individual Same)> ofNamed =
            from answer in Query.Where(X.SameAs(Y)).CertainAnswers(Lower, cancellation)
            where names.Contains(answer[X])
            select ((IndividualTerm)answer[X], answer[Y]);
        IEnumerable<(IndividualTerm Name, Individual Same)> ofAnonymous =
            from name in Names.Where(name => name is AnonymousIndividual)
            from answer in Query.Where(Y.SameAs(name)).CertainAnswers(Lower, cancellation)
            select (name, answer[Y]);
        return ofNamed.Concat(ofAnonymous).ToLookup(pair => pair.Name, pair => pair.Same);
    }

    /// <summary>The user's own statement, for one of a plain knowledge base.</summary>
    public Statement Quote(Statement plain) => sources.Value[plain.Axiom].FirstOrDefault(plain);

    public ImmutableArray<UnsupportedAxiom> Quote(ImmutableArray<UnsupportedAxiom> faults) =>
    [
        .. faults.Select(fault =>
            new UnsupportedAxiom(Quote(new Statement(fault.Axiom, fault.Origin, [])).Axiom, fault.Origin, fault.Reason))
            .DistinctBy(fault => fault.Axiom),
    ];

    /// <summary>A reasoner for the lower knowledge base and some more axioms.</summary>
    public Reasoner Assuming(params IEnumerable<Axiom> axioms) => With(axioms.Select(Stated));

    // The space keeps them apart from those of any file.
    private static IndividualTerm[] Unnamed(int count) =>
        [.. Enumerable.Range(0, count)
            .Select(number => new AnonymousIndividual(string.Create(CultureInfo.InvariantCulture, $"something {number}")))];

    private static Statement Stated(Axiom axiom) => new(axiom, default, []);

    private Reasoner With(IEnumerable<Statement> more)
    {
        var store = new AxiomStore { Facts = sound.Facts };
        store.Others.AddRange(sound.Others);
        store.Others.AddRange(more);
        return new Reasoner(new KnowledgeBase(store), options);
    }

    /// <summary>
    /// The case, that attributes differ, and enough of each name and value to keep it in the range of a query's variables.
    /// </summary>
    private void StateWhatIsAssumed(Symbols symbols, SetGrounder grounder)
    {
        IEnumerable<Axiom> assumed =
        [
            .. symbols.Names.Items.OfType<Individual>().Select(name => new Declaration(name)),
            .. symbols.Literals.Take(grounder.OwnLiterals).Select(value => DataRange.Top.Of(value)),
            .. Ledger.Extensions.Select(extension => new Declaration((IEntity)extension.Name)),
            .. World.Merged.Select(merge => Axiom.Same(merge.Key, merge.Value)),
            .. symbols.Attributes.Count > 1 ? [Axiom.Different(symbols.Attributes.Items)] : Array.Empty<Axiom>(),
            .. World.Spare is int spare ? [Distinct(Names, spare), Covering(Names, spare)] : Array.Empty<Axiom>(),
        ];
        sound.Others.AddRange(assumed.Select(Stated));
    }
}
