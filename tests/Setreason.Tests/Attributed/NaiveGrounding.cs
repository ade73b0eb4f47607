using Setreason.Model;

namespace Setreason.Tests.Attributed;

/// <summary>
/// The grounding of Krötzsch, Marx, Ozaki and Thost: a plain name for each name under each set, and an instance of each axiom for
/// each choice of sets. A specifier is the union of the sets that fit it. Without that, A@⌊⌋(a) and A@X ⊑ ⊥ would have a model.
/// </summary>
/// <param name="element">The element that each attribute and value denotes.</param>
/// <param name="sets">All the annotation sets.</param>
internal sealed class NaiveGrounding(Dictionary<Individual, int> element, HashSet<(int Attribute, int Value)>[] sets)
{
    private Dictionary<SetVariable, int> binding = [];

    public List<Axiom> InstancesOf(Axiom axiom)
    {
        IEnumerable<Dictionary<SetVariable, int>> bindings = [[]];
        foreach (SetVariable variable in axiom.DescendantsAndSelf().OfType<SetVariable>().Distinct())
        {
            bindings = bindings.SelectMany(_ => Enumerable.Range(0, sets.Length), (known, set) =>
                new Dictionary<SetVariable, int>(known) { [variable] = set });
        }

        List<Axiom> instances = [];
        foreach (Dictionary<SetVariable, int> next in bindings)
        {
            binding = next;
            instances.AddRange(Plain(axiom));
        }

        return instances;
    }

    private Axiom[] Plain(Axiom axiom) => axiom switch
    {
        ConditionalAxiom a => Fitting(a.Specifier).Contains(binding[a.Variable]) ? Plain(a.Axiom) : [],
        SubConcept a => [Axiom.SubConcept(Plain(a.Sub), Plain(a.Super))],
        EquivalentConcepts a => [Axiom.Equivalent(a.Operands.Select(Plain))],
        SubRole a => [Axiom.SubRole(Plain(a.Sub), Plain(a.Super))],
        RoleChain a => [Axiom.Chain(a.Steps.Select(Plain), Plain(a.Super))],
        CharacterizedRole a => [new CharacterizedRole(a.Characteristic, Plain(a.Role))],
        ConceptAtom a => [Plain(a.Concept).Of(a.Individual)],
        RoleAtom a => [Plain(a.Role).Of(a.Subject, a.Filler)],
        NegatedAtom a => [!(Atom)Plain(a.Operand)[0]],
        SameIndividuals or DifferentIndividuals or SameIndividualAtom => [axiom],
        _ => throw new ArgumentOutOfRangeException(nameof(axiom)),
    };

    private Concept Plain(Concept concept) => concept switch
    {
        _ when concept == Concept.Top || concept == Concept.Bottom || concept is Nominal => concept,
        ConceptName name => Plain(name.At(AnnotationSet.Open())),
        AnnotatedConcept c => Concept.Union(Fitting(c.Specifier).Select(set => new ConceptName($"{c.Name.Iri}{set}"))),
        ConceptComplement c => !Plain(c.Operand),
        ConceptIntersection c => Concept.Intersection(c.Operands.Select(Plain)),
        ConceptUnion c => Concept.Union(c.Operands.Select(Plain)),
        SomeRestriction c => Plain(c.Role).Some(Plain(c.Filler)),
        OnlyRestriction c => Plain(c.Role).Only(Plain(c.Filler)),
        CardinalityRestriction c => new CardinalityRestriction(c.Kind, c.Count, Plain(c.Role), Plain(c.Filler)),
        _ => throw new ArgumentOutOfRangeException(nameof(concept)),
    };

    private Role Plain(Role role) => role switch
    {
        RoleName name => Plain(name.At(AnnotationSet.Open())),
        AnnotatedRole r => Fitting(r.Specifier).Select(Role (set) => new RoleName($"{r.Name.Iri}{set}")).ToArray() switch
        {
            [Role only] => only,
            Role[] cases => new RoleUnion([.. cases]),
        },
        InverseRole r => Plain(r.Operand).Inverse(),
        _ => throw new ArgumentOutOfRangeException(nameof(role)),
    };

    private IEnumerable<int> Fitting(Specifier specifier)
    {
        if (specifier is not AnnotationSet pattern)
        {
            return [binding[(SetVariable)specifier]];
        }

        HashSet<int> withSome = [.. pattern.Pairs.Where(pair => pair.Value is SomeValues).Select(pair => element[pair.Attribute])];
        HashSet<(int, int)> listed =
            [.. pattern.Pairs.SelectMany(pair => ValuesOf(pair.Value), (pair, value) => (element[pair.Attribute], value))];
        return Enumerable.Range(0, sets.Length).Where(set => sets[set].IsSupersetOf(listed)
            && withSome.IsSubsetOf(sets[set].Select(pair => pair.Attribute))
            && (pattern.IsOpen || sets[set].All(pair => listed.Contains(pair) || withSome.Contains(pair.Attribute))));
    }

    private IEnumerable<int> ValuesOf(Construct value) => value switch
    {
        CopiedValues copy => sets[binding[copy.Set]].Where(pair => pair.Attribute == element[copy.Attribute]).Select(pair => pair.Value),
        Individual name => [element[name]],
        _ => [],
    };
}
