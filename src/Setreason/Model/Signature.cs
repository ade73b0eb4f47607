using Setreason.Model;

namespace Setreason;

/// <summary>
/// The names that a knowledge base declares or uses in its logical axioms, in a stable order, without the top and
/// bottom of each sort. Query variables range over these.
/// </summary>
public sealed class Signature
{
    private static readonly HashSet<Construct> TopsAndBottoms =
        [Concept.Top, Concept.Bottom, Role.Top, Role.Bottom, DataRole.Top, DataRole.Bottom, DataRange.Top];

    private readonly FactStore facts;
    private readonly Interner<Construct> names = new();

    internal Signature(AxiomStore store)
    {
        facts = store.Facts;
        HashSet<Construct> annotated = [];
        foreach (Statement statement in store.Others)
        {
            // A great many annotated facts share a few predicates.
            if (statement.Axiom is Atom { HasSpecifiers: true } fact and not NegatedAtom)
            {
                Array.ForEach(annotated.Add(fact.Parts[0]) ? fact.Parts : fact.Parts[1..], Collect);
            }
            else if (statement.Axiom.IsLogical || statement.Axiom is Declaration)
            {
                Collect(statement.Axiom);
            }
        }

        foreach (FactColumns table in facts.Tables)
        {
            Note(table.Predicate);
        }

        foreach (Datatype datatype in facts.Datatypes.Items)
        {
            Note(datatype);
        }

        Concepts = [.. names.Items.OfType<ConceptName>()];
        Roles = [.. names.Items.OfType<RoleName>()];
        DataRoles = [.. names.Items.OfType<DataRoleName>()];
        Datatypes = [.. names.Items.OfType<Datatype>()];
    }

    /// <summary>The concept names.</summary>
    public ImmutableArray<ConceptName> Concepts { get; }

    /// <summary>The role names.</summary>
    public ImmutableArray<RoleName> Roles { get; }

    /// <summary>The data role names.</summary>
    public ImmutableArray<DataRoleName> DataRoles { get; }

    /// <summary>The datatype names, those of literals included.</summary>
    public ImmutableArray<Datatype> Datatypes { get; }

    /// <summary>The named individuals.</summary>
    public ImmutableArray<Individual> Individuals => field.IsDefault
        ? field = [.. facts.Individuals.Items.OfType<Individual>(), .. names.Items.OfType<Individual>()]
        : field;

    /// <summary>Whether the name is in the signature with this sort.</summary>
    public bool Contains(IEntity entity) =>
        (entity is Individual individual && facts.Individuals.TryFind(individual, out _))
        || (entity is Construct name && names.TryFind(name, out _));

    internal static bool IsTopOrBottom(Construct name) => TopsAndBottoms.Contains(name);

    internal static T Annotatable<T>(T name)
        where T : Construct => IsTopOrBottom(name) ? throw new InvalidOperationException($"{name} cannot be annotated.") : name;

    private static bool IsMadeUp(Construct name) =>
        name is ConceptName { Alias: not null } or RoleName { Alias: not null } or DataRoleName { Alias: not null };

    private void Collect(Construct construct)
    {
        foreach (Construct part in construct.DescendantsAndSelf())
        {
            if (part is Literal literal)
            {
                Note(literal.Datatype);
            }
            else if (part is IEntity and not AnnotationProperty)
            {
                Note(part);
            }
        }
    }

    private void Note(Construct name)
    {
        if (!IsTopOrBottom(name) && !IsMadeUp(name) && !(name is Individual individual && facts.Individuals.TryFind(individual, out _)))
        {
            names.Intern(name);
        }
    }
}
