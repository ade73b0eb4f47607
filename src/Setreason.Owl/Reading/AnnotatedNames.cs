using Setreason.Model;

namespace Setreason.Owl.Reading;

/// <summary>The one object for each annotated name, and for each specifier, in all the documents of a load.</summary>
internal sealed class AnnotatedNames
{
    private readonly HashSet<Specifier> specifiers = [];
    private readonly Dictionary<(Construct Name, Specifier Specifier), Construct> annotated = [];

    public static bool CanAnnotate(Construct name) => name switch
    {
        ConceptName => name != Concept.Top && name != Concept.Bottom,
        RoleName => name != Role.Top && name != Role.Bottom,
        DataRoleName => name != DataRole.Top && name != DataRole.Bottom,
        _ => false,
    };

    /// <summary>The closed set of pairs that come in no fixed order. Sorting them lets more facts share one object.</summary>
    public static AnnotationSet SetOf(IEnumerable<AttributeValue> pairs) =>
        AnnotationSet.Closed(pairs.Distinct().OrderBy(pair => pair.Attribute.Iri, StringComparer.Ordinal));

    /// <summary>The predicate of an atom of a name or of its inverse, as that name; null for any other axiom.</summary>
    public static Construct? NameIn(Axiom axiom) => axiom switch
    {
        ConceptAtom { Concept: ConceptName name } => name,
        RoleAtom { Role: RoleName name } => name,
        RoleAtom { Role: InverseRole { Operand: RoleName name } } => name,
        DataRoleAtom { Role: DataRoleName name } => name,
        _ => null,
    };

    /// <summary>The atom with its name under a specifier; null unless it is an atom of a name or of its inverse.</summary>
    public Atom? Annotate(Axiom atom, Specifier specifier, SourceLocation origin) =>
        (atom, NameIn(atom) is { } name ? At(name, specifier, origin) : null) switch
        {
            (ConceptAtom it, Concept concept) => concept.Of(it.Individual),
            (RoleAtom it, Role role) => (it.Role is InverseRole ? role.Inverse() : role).Of(it.Subject, it.Filler),
            (DataRoleAtom it, DataRole role) => role.Of(it.Subject, it.Value),
            _ => null,
        };

    /// <summary>A concept, role or data role name under a specifier.</summary>
    public Construct At(Construct name, Specifier specifier, SourceLocation origin)
    {
        if (annotated.TryGetValue((name, specifier), out Construct? known))
        {
            return known;
        }

        if (!CanAnnotate(name))
        {
            throw new SyntaxException(origin, $"<{((IEntity)name).Iri}> has a fixed meaning, so it cannot be annotated");
        }

        if (!specifiers.TryGetValue(specifier, out Specifier? shared))
        {
            specifiers.Add(shared = specifier);
        }

        return annotated[(name, shared)] = name switch
        {
            ConceptName concept => concept.At(shared),
            RoleName role => role.At(shared),
            _ => ((DataRoleName)name).At(shared),
        };
    }
}
