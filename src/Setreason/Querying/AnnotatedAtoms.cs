using Setreason.Model;

namespace Setreason.Querying;

/// <summary>The variables that stand in the specifier of a query's atom: a set variable, or variables for attributes' values.</summary>
internal static class AnnotatedAtoms
{
    public static bool BindsAnnotations(Atom atom) => atom.HasSpecifiers && VariablesOf(atom).Any();

    public static IEnumerable<Construct> VariablesOf(Atom atom) => atom.DescendantsAndSelf().OfType<Specifier>()
        .SelectMany(specifier => specifier.DescendantsAndSelf()).Where(part => part is IVariable);

    /// <summary>The atom about the annotated name itself, turned round if it is about the inverse; null if it is neither.</summary>
    public static AtomParts? Direct(Atom atom) => (atom is ConceptAtom or RoleAtom or DataRoleAtom ? AtomParts.Of(atom) : default) switch
    {
        { Predicate: AnnotatedConcept or AnnotatedRole or AnnotatedDataRole } parts => parts,
        { Predicate: InverseRole { Operand: AnnotatedRole role } } parts => new AtomParts(role, true, parts.Second, parts.First),
        _ => null,
    };

    /// <summary>As <see cref="QueryShape.Inspect"/>, with the variables of specifiers among the columns.</summary>
    public static QueryTraits Inspect(ImmutableArray<Atom> atoms, out ImmutableArray<string> columns)
    {
        if (!atoms.Any(atom => atom is not null && BindsAnnotations(atom)))
        {
            return QueryShape.Inspect(atoms, out columns);
        }

        QueryTraits traits = QueryShape.Inspect([.. atoms.SelectMany(StandIns)], out columns);
        Construct[] variables = [.. atoms.SelectMany(atom => atom.DescendantsAndSelf()).Where(part => part is IVariable)];
        IEnumerable<string> NamesOf(bool sets) =>
            variables.Where(variable => variable is SetVariable == sets).Select(variable => ((IVariable)variable).Name);
        return NamesOf(sets: true).Intersect(NamesOf(sets: false)).FirstOrDefault() is { } shared
            ? throw new ArgumentException($"?{shared} names variables of two sorts, one of them annotation sets.", nameof(atoms))
            : traits;
    }

    /// <summary>Puts terms in for the variables of the atom's specifier; null if one is of the wrong sort.</summary>
    public static Atom? Bind(Atom atom, Func<IVariable, Construct?> valueOf)
    {
        if (!BindsAnnotations(atom) || Direct(atom) is not { Predicate.Parts: [Construct name, Specifier specifier] } parts)
        {
            return atom;
        }

        Construct Bound(Construct term) => (term is IVariable variable ? valueOf(variable) : null) ?? term;
        if (VariablesOf(atom).Any(variable => Bound(variable).GetType().BaseType != variable.GetType().BaseType))
        {
            return null;
        }

        AttributeValue[] pairs =
            [.. specifier.Parts.Cast<AttributeValue>().Select(pair => new AttributeValue(pair.Attribute, Bound(pair.Value)))];
        specifier = specifier switch
        {
            AnnotationSet { IsOpen: true } => AnnotationSet.Open(pairs),
            AnnotationSet => AnnotationSet.Closed(pairs),
            _ => (Specifier)Bound(specifier),
        };
        Construct predicate = name switch
        {
            ConceptName concept => concept.At(specifier),
            RoleName role => role.At(specifier),
            _ => ((DataRoleName)name).At(specifier),
        };
        return (parts with { Predicate = predicate }).ToAtom();
    }

    /// <summary>Plain atoms with the same variables in the same order.</summary>
    private static IEnumerable<Atom> StandIns(Atom atom)
    {
        if (atom is null || !BindsAnnotations(atom))
        {
            return [atom!];
        }

        if (Direct(atom) is not { } parts || atom.DescendantsAndSelf().OfType<CopiedValues>().Any()
            || VariablesOf(atom).Any(QueryShape.IsExistential))
        {
            throw new ArgumentException(
                $"In {atom}, a specifier has a variable. A query allows that only in a positive atom of an annotated name or its "
                + "inverse, and only a reported variable that is the whole specifier or one value.",
                nameof(atom));
        }

        static Atom Mention(Construct variable) => variable switch
        {
            ValueTerm value => DataRange.Top.Of(value),
            SetVariable set => Concept.Top.Of(new IndividualVariable(set.Name)),
            _ => Concept.Top.Of((IndividualTerm)variable),
        };

        return VariablesOf(atom).Select(Mention).Append((AtomParts.Of(atom) with { Predicate = parts.Predicate!.Parts[0] }).ToAtom());
    }
}
