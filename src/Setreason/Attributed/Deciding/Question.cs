using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Axioms that are to be tested, and what they need of a grounding. Questions with the same needs can share one.</summary>
internal sealed class Question
{
    private readonly Template[][] parts;
    private readonly SetFlow flow;
    private readonly Type? assumedSort;
    private readonly object[] needs;

    /// <param name="census">The knowledge base.</param>
    /// <param name="goals">Each is to be assumed false.</param>
    /// <param name="assumedSort">If given, any bare name of this sort may be assumed too.</param>
    /// <param name="limits">The limits.</param>
    public Question(Census census, IEnumerable<Axiom> goals, Type? assumedSort, ReasonerLimits limits)
    {
        (flow, this.assumedSort) = (census.Flow, assumedSort);
        Statement[] statements = [.. goals.Select(goal => new Statement(goal, default, []))];
        Array.ForEach(statements, goal => Check(goal.Axiom, limits));
        Features = new Features(statements, census.Features);
        if (Features.IsUndecidable)
        {
            throw Features.Refusal();
        }

        Axioms = [.. statements.Select(goal => goal.Axiom)];
        parts = Array.ConvertAll(Axioms, Template[] (goal) => IsGrounded(goal) ? [.. Template.OfGoal(goal, limits)] : []);
        needs = [.. Goals.SelectMany(NeedsOf)];
    }

    public Axiom[] Axioms { get; }

    public Features Features { get; }

    /// <summary>The parts of those axioms that grounding bears on.</summary>
    public IEnumerable<Template> Goals => parts.SelectMany(templates => templates);

    /// <summary>Whether the base grounding serves, which is made for no question at all.</summary>
    public bool NeedsNothing(Census census) =>
        needs.Length == 0 && !flow.Read.Any(AssumesAny) && Features.MayEquate == census.Features.MayEquate;

    public bool AssumesAny(Construct name) => assumedSort?.IsInstanceOfType(name) == true;

    public bool Needs(Occurrence occurrence) => !occurrence.IsBare || (occurrence.Place.IsPositive && flow.IsRead(occurrence.Name));

    public bool HasSameNeeds(Question other) =>
        assumedSort == other.assumedSort && Features.MayEquate == other.Features.MayEquate && needs.SequenceEqual(other.needs);

    /// <summary>For each axiom, those about plain names that together say the same. An atom stays one atom.</summary>
    /// <param name="provided">What a grounding gave for each need.</param>
    public Axiom[][] Rewrite(Construct[][] provided)
    {
        int next = 0;
        IEnumerable<Axiom> Plain(Template goal) => goal.Variables.Length > 0
            ? provided[next++].Cast<Axiom>()
            : [goal.Instantiate([.. goal.Occurrences.Select(use => Needs(use) ? provided[next++][0] : use.Name)])];

        return [.. Axioms.Select(Axiom[] (goal, index) => IsGrounded(goal) ? [.. parts[index].SelectMany(Plain)] : [goal])];
    }

    private bool IsGrounded(Axiom goal) => goal.HasSpecifiers || flow.IsMentionedIn(goal);

    /// <summary>A goal with variables needs its instances, and any other a name for some of its occurrences.</summary>
    private IEnumerable<object> NeedsOf(Template goal) =>
        goal.Variables.Length > 0 ? [(goal.Source.Axiom, goal.Axiom)] : goal.Occurrences.Where(Needs);

    private static void Check(Axiom goal, ReasonerLimits limits)
    {
        limits.CheckDepth(goal);
        string? fault = !goal.HasSpecifiers ? null
            : SchemaAtom.IsIn(goal) ? "Annotated names cannot stand in an atom about the schema"
            : goal.DescendantsAndSelf().Any(part => part is AttributeValue { Value: AnonymousIndividual })
                ? "In a question, an anonymous individual cannot be the value of an attribute"
                : null;
        if (fault is not null)
        {
            throw new UnsupportedAxiomException(
                [new UnsupportedAxiom(goal, default, fault)], "Ask for the entailment of an axiom about names.");
        }
    }
}
