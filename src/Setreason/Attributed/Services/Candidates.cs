using Setreason.Querying;

namespace Setreason.Attributed;

/// <summary>
/// What the variables of a query's specifier may be. A certain answer holds in any one real model, so it is read off those.
/// </summary>
internal sealed class Candidates
{
    private static readonly IndividualVariable X = new("x");
    private static readonly ValueVariable V = new("v");

    private readonly Ledger ledger;
    private readonly Reasoner real;
    private readonly CancellationToken cancellation;
    private readonly ILookup<IndividualTerm, Individual>? equals;
    private readonly Construct[] inSets = [];

    // Each set is the same in all models, and has certain values.
    private readonly bool areSetsFixed = true;

    public Candidates(Decider decider, CancellationToken cancellation)
    {
        (Reduction reduction, real) = decider.FindModels(cancellation)!;
        (ledger, this.cancellation) = (reduction.Ledger, cancellation);
        if (reduction.Question.Features.MayEquate)
        {
            equals = reduction.EqualNames(cancellation);
            inSets = AllThatAre(reduction.InSets.Of(X));
            areSetsFixed = reduction == decider.Basic(cancellation) && !inSets.Except(equals.SelectMany(names => names)).Any();
        }
    }

    public static UnsupportedAxiomException Refusal(Atom atom, string reason) =>
        new([new UnsupportedAxiom(atom, default, reason)], "Put values in the place of the specifier's variables.");

    /// <summary>Each row has a term for each distinct variable of the specifier.</summary>
    public IEnumerable<Construct[]> For(Atom atom)
    {
        Construct predicate = AnnotatedAtoms.Direct(atom)!.Value.Predicate!;
        var matches = new AnnotationMatches(ledger, (Specifier)predicate.Parts[1]);
        int[] sets = ledger.Find(predicate.Parts[0]) is { } extension ? [.. extension.Listed.Keys.Union(extension.Derived)] : [];
        bool isUnlisted = sets.Any(set => ledger.Sets[set].Any(pair => ledger.Sets.Symbols.IsAnything(pair.Value)));
        if (isUnlisted || !areSetsFixed)
        {
            return Choices.OneOfEach(matches.Variables.Select(IEnumerable<Construct> (variable) => variable switch
            {
                ValueTerm => isUnlisted || ledger.IsClosed ? AllThatAre(DataRange.Top.Of(V)) : ledger.Sets.Symbols.Literals,
                IndividualTerm => isUnlisted ? AllThatAre(Concept.Top.Of(X)) : inSets,
                _ => throw Refusal(atom, isUnlisted
                    ? "An axiom concludes this name under endlessly many sets"
                    : "The values in annotation sets may be equal in several ways, so the sets have no one spelling"),
            }));
        }

        return sets.SelectMany(matches.In).SelectMany(row => Choices.OneOfEach(row.Select(Spellings)));
    }

    /// <summary>Equal individuals each give their own row, as in any query, and anonymous ones none.</summary>
    private IEnumerable<Construct> Spellings(Construct term) => term switch
    {
        IndividualTerm name when equals is not null => equals[name],
        AnonymousIndividual => [],
        AttributeValue pair => Spellings(pair.Value).Select(value => new AttributeValue(pair.Attribute, value)),
        AnnotationSet set =>
            Choices.OneOfEach(set.Parts.Select(Spellings)).Select(pairs => AnnotationSet.Closed(pairs.Cast<AttributeValue>())),
        _ => [term],
    };

    private Construct[] AllThatAre(Atom test) => [.. Query.Where(test).CertainAnswers(real, cancellation).Select(answer => answer[0])];
}
