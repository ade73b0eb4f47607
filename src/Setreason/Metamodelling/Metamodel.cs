using Setreason.Model;

namespace Setreason;

/// <summary>
/// Lets concepts and roles stand where individuals do, in assertions and in queries. The uses of one IRI are otherwise
/// independent, as in OWL 2: equating two individuals does not equate the concepts with their IRIs.
/// </summary>
public static class Metamodel
{
    /// <summary>The individual with the concept's IRI.</summary>
    public static Individual AsIndividual(this ConceptName concept) => (Individual)Argument(concept);

    /// <summary>The individual with the role's IRI.</summary>
    public static Individual AsIndividual(this RoleName role) => (Individual)Argument(role);

    /// <summary>The individual with the data role's IRI.</summary>
    public static Individual AsIndividual(this DataRoleName role) => (Individual)Argument(role);

    /// <summary>A concept name, a variable, ∃r or ∃r⁻ as an argument. With no variable in it, it is an <see cref="Individual"/>.</summary>
    /// <exception cref="ArgumentException">It is any other concept.</exception>
    public static IndividualTerm AsIndividual(this Concept concept) => Argument(concept);

    /// <summary>A role name, a variable or r⁻ as an argument. With no variable in it, it is an <see cref="Individual"/>.</summary>
    /// <exception cref="ArgumentException">It is any other role.</exception>
    public static IndividualTerm AsIndividual(this Role role) => Argument(role);

    /// <summary>A data role name or variable as an argument.</summary>
    /// <exception cref="ArgumentException">It is any other data role.</exception>
    public static IndividualTerm AsIndividual(this DataRole role) => Argument(role);

    /// <summary>The concept that an individual stands for: ∃r, ∃r⁻, or the name with its IRI. Null if it stands for r⁻.</summary>
    public static Concept? AsConcept(this Individual individual) => (Concept?)Predicate(Concept.Top, individual);

    /// <summary>The role that an individual stands for: r⁻, or the name with its IRI. Null if it stands for ∃r or ∃r⁻.</summary>
    public static Role? AsRole(this Individual individual) => (Role?)Predicate(Role.Top, individual);

    private static IndividualTerm Argument(Construct term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return ElementTerms.ToIndividual(term);
    }

    private static Construct? Predicate(Construct sort, Individual individual)
    {
        ArgumentNullException.ThrowIfNull(individual);
        return ElementTerms.AsSortOf(sort, individual);
    }
}
