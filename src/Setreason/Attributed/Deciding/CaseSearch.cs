namespace Setreason.Attributed;

/// <summary>A consistent plain knowledge base, every model of which gives one of the annotated knowledge base.</summary>
internal sealed record RealModels(Reduction Reduction, Reasoner Reasoner);

/// <summary>
/// Looks for models in which a claim fails. Where the lower and the upper knowledge base disagree, any such model makes some
/// values equal or has few elements, and those cases are tried in turn.
/// </summary>
/// <param name="reduce">Grounds the question in a case.</param>
/// <param name="follows">Tests the claim on a consistent reasoner of a reduction.</param>
/// <param name="limits">The limits.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class CaseSearch(
    Func<World, Reduction> reduce, Func<Reduction, Reasoner, bool> follows, ReasonerLimits limits, CancellationToken cancellation)
{
    // To prove that so many colours are too few is a pigeonhole problem.
    private const int MaxColours = 5;

    private readonly List<World> tried = [];

    /// <summary>Null if the claim holds in every model of the case.</summary>
    public RealModels? Refute(World world)
    {
        if (tried.Exists(world.IsSameCase))
        {
            return null;
        }

        tried.Add(world);
        if (tried.Count > limits.MaxAnnotationCases)
        {
            throw new LimitExceededException(
                nameof(limits.MaxAnnotationCases), limits.MaxAnnotationCases, "The values in annotations can be equal in too many ways");
        }

        Reduction reduction = reduce(world);
        return Holds(reduction, reduction.Lower) ? null
            : reduction.IsExact || !Holds(reduction, reduction.Upper) ? new RealModels(reduction, reduction.Upper)
            : !TurnsOnEqualities(reduction) ? Colour(reduction)
            : CasesOf(reduction).Select(Refute).FirstOrDefault(found => found is not null);
    }

    private bool Holds(Reduction reduction, Reasoner reasoner) => !reasoner.IsConsistent(cancellation) || follows(reduction, reasoner);

    /// <summary>Whether the claim holds, without the doubtful instances, wherever all the values differ.</summary>
    private bool TurnsOnEqualities(Reduction reduction) => reduction.Doubtful.Length == 0
        || (reduction.Question.Features.MayEquate
            && Holds(reduction, reduction.Assuming(Reduction.Distinct(reduction.Names, reduction.Fresh))));

    /// <summary>The claim may hold only because many tuples share a witness, so they get more and more to choose among.</summary>
    private RealModels Colour(Reduction reduction)
    {
        for (int colours = 2; colours <= MaxColours; colours++)
        {
            Reduction coloured = reduce(reduction.World with { Colours = colours });
            if (!Holds(coloured, coloured.Upper))
            {
                return new RealModels(coloured, coloured.Upper);
            }
        }

        throw Refusal(reduction);
    }

    private IEnumerable<World> CasesOf(Reduction reduction)
    {
        bool HoldsGiven(params Axiom[] axioms) => Holds(reduction, reduction.Assuming(axioms));
        IndividualTerm[] names = reduction.Names;
        if (HoldsGiven(Reduction.Distinct(names, 0)))
        {
            names = [.. Minimize([], [.. names], some => HoldsGiven(Reduction.Distinct(some, 0)))];
        }
        else
        {
            for (int spare = names.Length > 0 ? 0 : 1; !HoldsGiven(Reduction.Distinct(names, spare)); spare++)
            {
                if (!HoldsGiven(Reduction.Distinct(names, spare), Reduction.Covering(names, spare)))
                {
                    yield return reduction.World with { Spare = spare };
                }
            }
        }

        // Two attributes are never equal, and one stands for the values that are equal to it.
        names = [.. names.OrderByDescending(reduction.IsAttribute)];
        for (int goes = names.Count(reduction.IsAttribute); goes < names.Length; goes++)
        {
            foreach (IndividualTerm stays in names[..goes])
            {
                yield return reduction.World.Merge(new Dictionary<IndividualTerm, IndividualTerm> { [names[goes]] = stays });
            }
        }
    }

    /// <summary>A minimal part of the candidates that suffices beside the kept ones, by halving.</summary>
    private static List<IndividualTerm> Minimize(
        List<IndividualTerm> kept, List<IndividualTerm> candidates, Predicate<List<IndividualTerm>> suffices)
    {
        if (candidates.Count <= 1)
        {
            return candidates;
        }

        List<IndividualTerm> first = candidates[..(candidates.Count / 2)], second = candidates[(candidates.Count / 2)..];
        if (suffices([.. kept, .. first]))
        {
            return Minimize(kept, first, suffices);
        }

        second = Minimize([.. kept, .. first], second, suffices);
        return suffices([.. kept, .. second]) ? second : [.. Minimize([.. kept, .. second], first, suffices), .. second];
    }

    private static UnsupportedAxiomException Refusal(Reduction reduction) => new(
        [
            .. reduction.Doubtful.Select(instance => new UnsupportedAxiom(
                instance.Axiom, instance.Origin, "The answer turns on whether the unknown annotation sets of different tuples agree")),
        ],
        "Let the axioms that conclude this name give it a closed set. Other questions may still have an answer.");
}
