using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Sorts the statements of a knowledge base by what grounding has to do with them, once for all questions.</summary>
internal sealed class Census
{
    /// <exception cref="UnsupportedAxiomException">It has both + and X.a, and skipping is off.</exception>
    public Census(AxiomStore store, ReasonerOptions options, CancellationToken cancellation)
    {
        NumberTermsOf(store.Facts);
        var grouping = new FactGrouping(store.Others.Count);
        List<Statement> annotated = [], bare = [];
        foreach (Statement statement in store.Others)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!statement.Axiom.HasSpecifiers)
            {
                bare.Add(statement);
            }
            else if (!grouping.TryAdd(statement.Axiom))
            {
                annotated.Add(statement);
            }
        }

        Features = new Features([.. annotated, .. bare.Where(statement => statement.Axiom.IsLogical)]);
        if (Features.IsUndecidable)
        {
            Skipped = options.Unsupported == UnsupportedPolicy.Skip ? Features.Blame(Features.WithSome) : throw Features.Refusal();
            annotated.RemoveAll(Features.WithSome.ToHashSet().Contains);
            Features.WithSome.Clear();
        }

        Templates = [.. annotated.SelectMany(statement => Template.OfPremise(statement, options.Limits))];
        Flow = new SetFlow(Templates);
        foreach (Statement statement in bare)
        {
            cancellation.ThrowIfCancellationRequested();
            AddBare(statement, grouping, options.Limits);
        }

        Groups = grouping.Finish(Terms, cancellation);
    }

    /// <summary>Numbers the arguments of all the assertions.</summary>
    public FactStore Terms { get; } = new();

    /// <summary>The bulk facts, all of bare names.</summary>
    public List<FactGroup> BareGroups { get; } = [];

    public Features Features { get; }

    public SetFlow Flow { get; }

    public ImmutableArray<UnsupportedAxiom> Skipped { get; } = [];

    /// <summary>The axioms with specifiers, and those that conclude a bare name whose sets a variable can see.</summary>
    public List<Template> Templates { get; }

    /// <summary>The statements, beside the bulk facts, that need no change.</summary>
    public List<Statement> Plain { get; } = [];

    public FactGroup[] Groups { get; }

    /// <summary>They are taken first and in order, so they keep their numbers.</summary>
    private void NumberTermsOf(FactStore facts)
    {
        foreach (IndividualTerm individual in facts.Individuals.Items)
        {
            Terms.Intern(individual);
        }

        foreach (Literal literal in facts.Literals.Items)
        {
            Terms.Intern(literal);
        }

        BareGroups.AddRange(facts.Tables.Select(table => new FactGroup(
            table.Predicate,
            Occurrence.AnySet,
            table.Subjects.Zip(table.Predicate is Concept ? table.Subjects : table.Fillers).ToArray())));
    }

    private void AddBare(Statement statement, FactGrouping grouping, ReasonerLimits limits)
    {
        Template[] parts = statement.Axiom.IsLogical && Flow.IsMentionedIn(statement.Axiom)
            ? [.. Template.OfPremise(statement, limits)]
            : [];
        if (!parts.Any(part => part.Occurrences.Exists(use => use.Place.IsPositive && Flow.IsRead(use.Name))))
        {
            Plain.Add(statement);
        }
        else if (!grouping.TryAdd(statement.Axiom))
        {
            Templates.AddRange(parts);
        }
    }
}
