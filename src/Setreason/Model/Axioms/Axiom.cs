using Setreason.Model;

namespace Setreason;

/// <summary>Something that a knowledge base can state or entail. The static methods make each kind.</summary>
public abstract class Axiom : Construct
{
    private protected Axiom(int labelHash, params Construct[] parts)
        : base(labelHash, parts)
    {
    }

    /// <summary>Whether it constrains the models, as declarations and annotations do not.</summary>
    public virtual bool IsLogical => true;

    /// <summary>C ⊑ D: every C is a D.</summary>
    public static Axiom SubConcept(Concept sub, Concept super) => new SubConcept(sub, super);

    /// <summary>C ≡ D ≡ ….</summary>
    public static Axiom Equivalent(params IEnumerable<Concept> concepts) => new EquivalentConcepts(Listed(concepts));

    /// <summary>No two of the concepts share a member.</summary>
    public static Axiom Disjoint(params IEnumerable<Concept> concepts) => new DisjointConcepts(Listed(concepts));

    /// <summary>A concept is the union of some pairwise disjoint ones.</summary>
    public static Axiom DisjointUnion(ConceptName whole, params IEnumerable<Concept> parts) => new DisjointUnion(whole, Listed(parts));

    /// <summary>Named members of the concept that agree on these roles and data roles are the same.</summary>
    public static Axiom Key(Concept concept, IEnumerable<Role> roles, IEnumerable<DataRole> dataRoles) =>
        new Key(concept, Listed(roles), Listed(dataRoles));

    /// <summary>R ⊑ S.</summary>
    public static Axiom SubRole(Role sub, Role super) => new SubRole(sub, super);

    /// <summary>R₁ ∘ … ∘ Rₙ ⊑ S.</summary>
    public static Axiom Chain(IEnumerable<Role> chain, Role super) => new RoleChain(Listed(chain), super);

    /// <summary>R ≡ S ≡ ….</summary>
    public static Axiom Equivalent(params IEnumerable<Role> roles) => new EquivalentRoles(Listed(roles));

    /// <summary>No two of the roles share a pair.</summary>
    public static Axiom Disjoint(params IEnumerable<Role> roles) => new DisjointRoles(Listed(roles));

    /// <summary>R ≡ S⁻.</summary>
    public static Axiom Inverses(Role first, Role second) => new InverseRoles(first, second);

    /// <summary>Whatever has a filler of the role is in the concept.</summary>
    public static Axiom Domain(Role role, Concept domain) => new RoleDomain(role, domain);

    /// <summary>Every filler of the role is in the concept.</summary>
    public static Axiom Range(Role role, Concept range) => new RoleRange(role, range);

    /// <summary>Nothing has two fillers of the role.</summary>
    public static Axiom Functional(Role role) => new CharacterizedRole(RoleCharacteristic.Functional, role);

    /// <summary>Nothing is the filler of two.</summary>
    public static Axiom InverseFunctional(Role role) => new CharacterizedRole(RoleCharacteristic.InverseFunctional, role);

    /// <summary>Everything is its own filler.</summary>
    public static Axiom Reflexive(Role role) => new CharacterizedRole(RoleCharacteristic.Reflexive, role);

    /// <summary>Nothing is its own filler.</summary>
    public static Axiom Irreflexive(Role role) => new CharacterizedRole(RoleCharacteristic.Irreflexive, role);

    /// <summary>R(x, y) implies R(y, x).</summary>
    public static Axiom Symmetric(Role role) => new CharacterizedRole(RoleCharacteristic.Symmetric, role);

    /// <summary>R(x, y) excludes R(y, x).</summary>
    public static Axiom Asymmetric(Role role) => new CharacterizedRole(RoleCharacteristic.Asymmetric, role);

    /// <summary>R(x, y) and R(y, z) imply R(x, z).</summary>
    public static Axiom Transitive(Role role) => new CharacterizedRole(RoleCharacteristic.Transitive, role);

    /// <summary>P ⊑ Q.</summary>
    public static Axiom SubRole(DataRole sub, DataRole super) => new SubDataRole(sub, super);

    /// <summary>P ≡ Q ≡ ….</summary>
    public static Axiom Equivalent(params IEnumerable<DataRole> roles) => new EquivalentDataRoles(Listed(roles));

    /// <summary>No two of the data roles share a pair.</summary>
    public static Axiom Disjoint(params IEnumerable<DataRole> roles) => new DisjointDataRoles(Listed(roles));

    /// <summary>Whatever has a value of the data role is in the concept.</summary>
    public static Axiom Domain(DataRole role, Concept domain) => new DataRoleDomain(role, domain);

    /// <summary>Every value of the data role is in the data range.</summary>
    public static Axiom Range(DataRole role, DataRange range) => new DataRoleRange(role, range);

    /// <summary>Nothing has two values of the data role.</summary>
    public static Axiom Functional(DataRole role) => new FunctionalDataRole(role);

    /// <summary>t ⊑ u.</summary>
    public static Axiom SubRange(DataRange sub, DataRange super) => new SubDataRange(sub, super);

    /// <summary>t ≡ u ≡ ….</summary>
    public static Axiom Equivalent(params IEnumerable<DataRange> ranges) => new EquivalentDataRanges(Listed(ranges));

    /// <summary>Gives a data range a name.</summary>
    public static Axiom Define(Datatype name, DataRange range) => new DatatypeDefinition(name, range);

    /// <summary>a = b = ….</summary>
    public static Axiom Same(params IEnumerable<IndividualTerm> individuals) => new SameIndividuals(Listed(individuals));

    /// <summary>No two of the individuals are the same.</summary>
    public static Axiom Different(params IEnumerable<IndividualTerm> individuals) => new DifferentIndividuals(Listed(individuals));

    /// <summary>A first-order rule, which applies to every element. A negated atom must be false, not merely unknown.</summary>
    public static Axiom Rule(IEnumerable<Atom> body, IEnumerable<Atom> head) => new Rule(Listed(body), Listed(head));

    /// <summary>A rule that applies to named individuals only, as SWRL does.</summary>
    public static Axiom DLSafeRule(IEnumerable<Atom> body, IEnumerable<Atom> head) =>
        new Rule(Listed(body), Listed(head), isDLSafe: true);

    /// <summary>
    /// This subsumption, domain or range axiom as an atom of a query, where either side may be a variable. An atom stays as it is.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is another kind of axiom.</exception>
    public Atom AsAtom() => this switch
    {
        Atom atom => atom,
        Model.SubConcept or Model.SubRole or SubDataRole or RoleDomain or RoleRange or DataRoleDomain or DataRoleRange =>
            new SchemaAtom(this),
        _ => throw new InvalidOperationException($"Only a subsumption, domain or range axiom can be an atom, and {this} is none."),
    };

    /// <summary>X : S (α): this axiom, for only those sets in the place of the variable that fit the specifier.</summary>
    /// <exception cref="InvalidOperationException">This axiom is not logical.</exception>
    /// <exception cref="ArgumentException">It is an atom that could not be asserted.</exception>
    public Axiom Where(SetVariable variable, Specifier specifier) => IsLogical
        ? new ConditionalAxiom(variable, specifier, AxiomStore.Canonical(this))
        : throw new InvalidOperationException($"Nothing follows from {this}, so it takes no condition.");
}
