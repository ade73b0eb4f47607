using System.Collections.Immutable;
using Setreason.Model;
using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests.Properties;

/// <summary>Seeded ontologies over the whole model, or over the part of it that is OWL 2 with SWRL.</summary>
internal sealed class RandomOntology(int seed, bool isExtended)
{
    private static readonly string[] Awkward =
        ["", "a", " ", "é", "😀", "\"", "\\", "\\u0041", "'", "<", ">", "&", "#", "(", ")", "@", "^^", "\n", "\r", "\t"];

    private readonly Random random = new(seed);

    public Ontology Ontology()
    {
        var builder = new KnowledgeBaseBuilder();
        for (int count = random.Next(1, 9); count > 0; count--)
        {
            builder.State(Axiom(), default, Annotations(depth: 2));
        }

        return new Ontology(builder.Build())
        {
            Iri = "urn:ex:o",
            VersionIri = random.Next(2) == 0 ? null : "urn:ex:o:1",
            Annotations = [.. Annotations(depth: 2).Distinct()],
            Prefixes = ImmutableDictionary<string, string>.Empty.Add(OneOf("", "t", "xsd", "not valid"), Namespace),
        };
    }

    private TItem OneOf<TItem>(params TItem[] items) => items[random.Next(items.Length)];

    private TItem Any<TItem>(Func<TItem>[] standard, params Func<TItem>[] extensions) =>
        OneOf(isExtended ? [.. standard, .. extensions] : standard)();

    private ImmutableArray<TItem> Many<TItem>(Func<TItem> item, int least = 2) =>
        [.. Enumerable.Range(0, random.Next(isExtended ? 0 : least, 4)).Select(_ => item())];

    private string Text() => OneOf(Awkward) + OneOf(Awkward) + OneOf(Awkward);

    private string Iri(string sort) =>
        isExtended && random.Next(4) == 0 ? Text() + sort : Namespace + OneOf("", "é", "1", "-", "a.", "x/") + sort;

    private ConceptName ConceptName() => new(Iri("C"));

    private RoleName RoleName() => new(Iri("r"));

    private DataRoleName DataRoleName() => new(Iri("p"));

    private Datatype Datatype() => new(Iri("D"));

    private AnnotationProperty Property() => new(Iri("n"));

    private IriReference Reference() => new(Iri("x"));

    private AnonymousIndividual Anonymous() => new((isExtended ? Text() : "") + OneOf("a", "b"));

    private IndividualTerm Individual() => random.Next(5) == 0 ? Anonymous() : new Individual(Iri("i"));

    private Literal Literal() =>
        OneOf<Literal>(Text(), random.Next(-9, 9), Setreason.Literal.Tagged(Text(), "en-GB"), new(Text(), Datatype()));

    private Construct AnnotationValue() => OneOf<Construct>(Literal(), Reference(), Anonymous());

    private ImmutableArray<Annotation> Annotations(int depth) =>
        depth == 0 || random.Next(3) > 0 ? [] : Many(() => new Annotation(Property(), AnnotationValue(), Annotations(depth - 1)), least: 1);

    private Concept Concept() => Concept(2);

    private Concept Concept(int depth) => depth-- == 0 ? OneOf(ConceptName(), Setreason.Concept.Top) : Any<Concept>(
    [
        ConceptName, () => !Concept(depth), () => new Nominal(Many(Individual)),
        () => new ConceptUnion(Many(() => Concept(depth))), () => new ConceptIntersection(Many(() => Concept(depth))),
        () => Role(depth).Some(Concept(depth)), () => Role(depth).Only(Concept(depth)), () => Role(depth).Value(Individual()),
        () => Role(depth).Self(),
        () => new CardinalityRestriction((CardinalityKind)random.Next(3), random.Next(3), Role(depth), Concept(depth)),
        () => DataRole(depth).Some(Range(depth)), () => DataRole(depth).Only(Range(depth)), () => DataRole(depth).Value(Literal()),
        () => new DataCardinalityRestriction((CardinalityKind)random.Next(3), random.Next(3), DataRole(depth), Range(depth)),
    ],
    () => ConceptName().At(Specifier()));

    private SetVariable SetVariable() => new(Iri("X"));

    private Specifier Specifier() =>
        Any<Specifier>([SetVariable, () => AnnotationSet.Closed(Many(Pair)), () => AnnotationSet.Open(Many(Pair))]);

    private AttributeValue Pair()
    {
        var attribute = new Individual(Iri("a"));
        return OneOf(
            attribute.Is(Individual()), attribute.Is(Literal()), attribute.IsSome(), attribute.Is(SetVariable().ValuesOf(attribute)));
    }

    private Axiom Conditional() => Axiom() is { IsLogical: true } axiom ? axiom.Where(SetVariable(), Specifier()) : Conditional();

    private Role Role() => Role(2);

    private Role Role(int depth) => depth-- == 0 ? RoleName() : Any<Role>(
        [RoleName, () => RoleName().Inverse()],
        () => new InverseRole(Role(depth)),
        () => !Role(depth),
        () => RoleName().At(Specifier()),
        () => new RoleUnion(Many(() => Role(depth))),
        () => new RoleIntersection(Many(() => Role(depth))),
        () => Role(depth).Between(Concept(depth), Concept(depth)),
        () => Concept(depth).Identity(),
        () => Role(depth).Then(Role(depth)),
        () => Role(depth).Closure(),
        () => Concept(depth).Times(Concept(depth)));

    private DataRole DataRole() => DataRole(2);

    private DataRole DataRole(int depth) => depth-- == 0 ? DataRoleName() : Any<DataRole>(
        [DataRoleName],
        () => !DataRole(depth),
        () => DataRoleName().At(Specifier()),
        () => new DataRoleUnion(Many(() => DataRole(depth))),
        () => new DataRoleIntersection(Many(() => DataRole(depth))),
        () => DataRole(depth).Between(Concept(depth), Range(depth)));

    private DataRange Range() => Range(2);

    private DataRange Range(int depth) => depth-- == 0 ? OneOf(Datatype(), DataRange.Top) : Any<DataRange>(
    [
        Datatype, () => !Range(depth), () => new DataEnumeration(Many(Literal)),
        () => new DataRangeUnion(Many(() => Range(depth))), () => new DataRangeIntersection(Many(() => Range(depth))),
        () => Xsd.Integer.Where(Many(() => OneOf(Facet.MinInclusive(1), Facet.MaxExclusive(7)), least: 1)),
    ]);

    private IndividualTerm Subject() => random.Next(3) == 0 ? new Individual(Iri("i")) : new IndividualVariable(Iri("x"));

    private ValueTerm Value() => random.Next(3) == 0 ? Literal() : new ValueVariable(Iri(isExtended ? "x" : "v"));

    private Atom Atom() => Any<Atom>(
        [
            () => Concept().Of(Subject()), () => Role().Of(Subject(), Subject()), () => DataRole().Of(Subject(), Value()),
            () => Range().Of(Value()),
            () => Subject().SameAs(Subject()), () => Subject().DifferentFrom(Subject()), () => new BuiltInAtom(Iri("f"), Many(Value)),
        ],
        () => !Atom(),
        () => Value().SameAs(Value()));

    private Axiom Axiom() => Any<Axiom>(
        [
            () => new Declaration(
                OneOf<IEntity>(ConceptName(), RoleName(), DataRoleName(), Datatype(), Property(), new Individual(Iri("i")))),
            () => new SubConcept(Concept(), Concept()), () => new EquivalentConcepts(Many(Concept)),
            () => new DisjointConcepts(Many(Concept)),
            () => new DisjointUnion(ConceptName(), Many(Concept)), () => new Key(Concept(), Many(Role, least: 0), Many(DataRole, least: 1)),
            () => new SubRole(Role(), Role()), () => new RoleChain(Many(Role), Role()), () => new InverseRoles(Role(), Role()),
            () => new EquivalentRoles(Many(Role)), () => new DisjointRoles(Many(Role)),
            () => new RoleDomain(Role(), Concept()), () => new RoleRange(Role(), Concept()),
            () => new CharacterizedRole(OneOf(Enum.GetValues<RoleCharacteristic>()), Role()),
            () => new SubDataRole(DataRole(), DataRole()), () => new EquivalentDataRoles(Many(DataRole)),
            () => new DisjointDataRoles(Many(DataRole)),
            () => new DataRoleDomain(DataRole(), Concept()), () => new DataRoleRange(DataRole(), Range()),
            () => new FunctionalDataRole(DataRole()),
            () => new DatatypeDefinition(Datatype(), Range()), () => new SameIndividuals(Many(Individual)),
            () => new DifferentIndividuals(Many(Individual)),
            () => Concept().Of(Individual()), () => Role().Of(Individual(), Individual()), () => DataRole().Of(Individual(), Literal()),
            () => !Role().Of(Individual(), Individual()), () => !DataRole().Of(Individual(), Literal()),
            () => new AnnotationAssertion(Property(), OneOf<Construct>(Reference(), Anonymous()), AnnotationValue()),
            () => new SubAnnotationProperty(Property(), Property()),
            () => new AnnotationPropertyDomain(Property(), Reference()), () => new AnnotationPropertyRange(Property(), Reference()),
            () => new Rule(Many(Atom, least: 0), Many(Atom, least: 0), isDLSafe: true),
        ],
        Conditional,
        Conditional,
        () => new SubDataRange(Range(), Range()),
        () => new EquivalentDataRanges(Many(Range)),
        () => Range().Of(Literal()),
        () => new Rule(Many(Atom), Many(Atom)));
}
