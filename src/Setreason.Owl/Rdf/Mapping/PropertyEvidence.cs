using System.Runtime.InteropServices;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Rdf;

/// <summary>What the uses of an undeclared property suggest about its kind.</summary>
[Flags]
internal enum Evidence
{
    None = 0,

    /// <summary>Only an object property can stand there.</summary>
    Role = 1,

    /// <summary>Only a data property can stand there.</summary>
    DataRole = 2,

    /// <summary>It stands in a restriction, a key or the like, so it is one of those two.</summary>
    Logical = 4,

    /// <summary>It is said of a class or a property, or is related to an annotation property.</summary>
    Annotation = 8,

    /// <summary>It is said of the ontology or of an axiom.</summary>
    OnCarrier = 16,

    ResourceValue = 32,
    LiteralValue = 64,
    ClassRange = 128,
}

/// <summary>Gathers the evidence on every property of a graph.</summary>
internal sealed class PropertyEvidence(TripleStore store, Sorts sorts, RdfLists lists)
{
    /// <summary>Every IRI that stands for a property, in order of first use.</summary>
    public Dictionary<Node, (Evidence Evidence, StoredTriple FirstUse)> Uses { get; } = [];

    /// <summary>The pairs of properties that an axiom requires to be of one kind.</summary>
    public List<(Node First, Node Second)> Links { get; } = [];

    public void Gather()
    {
        for (int index = 0; index < store.Count; index++)
        {
            StoredTriple triple = store[index];
            if (triple.Predicate.IsKeyword)
            {
                NoteSchema(triple);
            }
            else if (!triple.Predicate.IsUsedAsProperty)
            {
                Note(triple.Predicate, Evidence.None, triple);
            }
        }

        // Only now is it known which subjects are properties.
        for (int index = 0; index < store.Count; index++)
        {
            StoredTriple triple = store[index];
            if (!triple.Predicate.IsKeyword && !triple.Predicate.Is(Sorts.Properties))
            {
                Note(triple.Predicate, OfAssertion(triple), triple);
            }
        }
    }

    private Evidence OfAssertion(StoredTriple triple) =>
        triple.Subject.Use == NodeUse.Carrier && !triple.Subject.Is(EntityKinds.Individual) ? Evidence.OnCarrier
        : (triple.Object.IsLiteral ? Evidence.LiteralValue : Evidence.ResourceValue)
            | (sorts.IsSchema(triple.Subject) || (!triple.Subject.Is(EntityKinds.Individual) && triple.Subject.IsUsedAsProperty)
                ? Evidence.Annotation
                : Evidence.None);

    private void NoteSchema(StoredTriple triple)
    {
        (_, Node subject, Node predicate, Node value) = triple;
        switch (predicate.Keyword)
        {
            case RdfIri.Type when value.Keyword is RdfIri.Property or OwlIri.DeprecatedProperty:
            case RdfsIri.Domain:
                Note(subject, Evidence.None, triple);
                break;
            case RdfIri.Type when value.IsKeyword && StandardNames.CharacteristicOf(value.Keyword) is not null:
                Note(subject, Evidence.Logical, triple);
                break;
            case RdfsIri.Range:
                Note(subject, sorts.IsDataRange(value) ? Evidence.LiteralValue : OfClass(value), triple);
                break;
            case RdfsIri.SubPropertyOf or OwlIri.EquivalentProperty or OwlIri.PropertyDisjointWith:
                Link([subject, value], predicate.Keyword == OwlIri.PropertyDisjointWith ? Evidence.Logical : Evidence.None, triple);
                break;
            case OwlIri.Members when store.Find(subject, RdfIri.Type)?.Object.Keyword == OwlIri.AllDisjointProperties:
                Link(lists.Peek(value).Select(item => item.Object), Evidence.Logical, triple);
                break;
            case OwlIri.InverseOf:
                Link([subject, value], Evidence.Role, triple);
                break;
            case OwlIri.PropertyChainAxiom:
                Link(lists.Peek(value).Select(item => item.Object).Prepend(subject), Evidence.Role, triple);
                break;
            case OwlIri.HasKey or OwlIri.OnProperties:
                foreach (StoredTriple item in lists.Peek(value))
                {
                    Note(item.Object, predicate.Keyword == OwlIri.HasKey ? Evidence.Logical : Evidence.DataRole, item);
                }

                break;
            case OwlIri.OnProperty or OwlIri.AssertionProperty or SwrlIri.PropertyPredicate:
                Note(value, store.About(subject).Aggregate(Evidence.Logical, (sum, sibling) => sum | OfSibling(sibling)), triple);
                break;
        }
    }

    /// <summary>What one triple of a restriction, a negative assertion or an atom shows of its property.</summary>
    private Evidence OfSibling(StoredTriple sibling) => sibling.Predicate.Keyword switch
    {
        OwlIri.HasSelf or OwlIri.OnClass or OwlIri.TargetIndividual => Evidence.Role,
        OwlIri.OnDataRange or OwlIri.TargetValue => Evidence.DataRole,
        OwlIri.HasValue => sibling.Object.IsLiteral ? Evidence.DataRole : Evidence.Role,
        OwlIri.SomeValuesFrom or OwlIri.AllValuesFrom => sorts.IsDataRange(sibling.Object) ? Evidence.DataRole : OfClass(sibling.Object),
        RdfIri.Type when sibling.Object.Keyword == SwrlIri.IndividualPropertyAtom => Evidence.Role,
        RdfIri.Type when sibling.Object.Keyword == SwrlIri.DatavaluedPropertyAtom => Evidence.DataRole,
        _ => Evidence.None,
    };

    private static Evidence OfClass(Node node) => node.IsBlank || node.Is(EntityKinds.Concept) ? Evidence.ClassRange : Evidence.None;

    private void Link(IEnumerable<Node> properties, Evidence evidence, StoredTriple at)
    {
        Node? previous = null;
        foreach (Node property in properties)
        {
            Note(property, evidence, at);
            if (previous is not null && evidence != Evidence.Role)
            {
                Links.Add((previous, property));
            }

            previous = property;
        }
    }

    private void Note(Node property, Evidence evidence, StoredTriple at)
    {
        if (property.IsBlank)
        {
            property.Kinds |= EntityKinds.Role;
        }
        else if (property.IsIri)
        {
            ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(Uses, property, out bool isKnown);
            use.Evidence |= evidence;
            if (!isKnown)
            {
                (use.FirstUse, property.IsUsedAsProperty) = (at, true);
                sorts.Refresh(property);
            }
        }
    }
}
