using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Sorts the statements of a knowledge base by what grounding has to do with them, once for all questions.</summary>
internal sealed class Census
{
    private readonly Dictionary<Construct, FactGroup> groupOfTerm = [];

    /// <exception cref="UnsupportedAxiomException">It has both + and X.a, and skipping is off.</exception>
    public Census(AxiomStore store, ReasonerOptions options, CancellationToken cancellation)
    {
        NumberTermsOf(store.Facts);
        List<Statement> annotated = [], bare = [];
        foreach (Statement statement in store.Others)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!statement.Axiom.HasSpecifiers)
            {
                bare.Add(statement);
            }
            else if (!TryGroup(statement.Axiom))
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
            AddBare(statement, options.Limits);
        }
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

    public IEnumerable<FactGroup> Groups => groupOfTerm.Values;

    private static bool ListsOnlyValues(Construct term) => term is AnnotatedConcept or AnnotatedRole or AnnotatedDataRole
        && term.Parts[1] is AnnotationSet set && set.Pairs.All(pair => pair.Value is IndividualTerm or Literal);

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
            table.Predicate, Occurrence.AnySet, [.. table.Subjects.Zip(table.Predicate is Concept ? table.Subjects : table.Fillers)])));
    }

    private void AddBare(Statement statement, ReasonerLimits limits)
    {
        Template[] parts = statement.Axiom.IsLogical && Flow.IsMentionedIn(statement.Axiom)
            ? [.. Template.OfPremise(statement, limits)]
            : [];
        if (!parts.Any(part => part.Occurrences.Exists(use => use.Place.IsPositive && Flow.IsRead(use.Name))))
        {
            Plain.Add(statement);
        }
        else if (!TryGroup(statement.Axiom))
        {
            Templates.AddRange(parts);
        }
    }

    /// <summary>Takes an assertion of a name that is bare, or whose specifier lists only values.</summary>
    private bool TryGroup(Axiom axiom)
    {
        if (axiom is not (ConceptAtom or RoleAtom or DataRoleAtom))
        {
            return false;
        }

        Construct term = axiom.Parts[0];
        if (!groupOfTerm.TryGetValue(term, out FactGroup? group))
        {
            if (term is IEntity ? Signature.IsTopOrBottom(term) : !ListsOnlyValues(term))
            {
                return false;
            }

            var use = Occurrence.Of(term, default);
            groupOfTerm[term] = group = new FactGroup(use.Name, use.Specifier, []);
        }

        int first = Terms.Intern((IndividualTerm)axiom.Parts[1]);
        group.Tuples.Add((first, axiom.Parts[^1] is Literal value ? Terms.Intern(value) : Terms.Intern((IndividualTerm)axiom.Parts[^1])));
        return true;
    }
}
