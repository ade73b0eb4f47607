namespace Setreason.Model;

/// <summary>The three terms that De Giacomo, Lenzerini and Rosati build on a role r, and the name itself.</summary>
internal enum ElementForm
{
    Name,

    /// <summary>r⁻.</summary>
    Inverse,

    /// <summary>∃r.</summary>
    Some,

    /// <summary>∃r⁻.</summary>
    SomeInverse,
}

/// <summary>r⁻, ∃r or ∃r⁻ as an argument, where r is a variable.</summary>
internal sealed class ElementVariable(Construct element) : IndividualTerm(element.GetHashCode()), IVariable
{
    public Construct Element => element;

    public string Name => Variable.Name;

    public bool IsExistential => Variable.IsExistential;

    private IVariable Variable => (IVariable)ElementTerms.Split(element)!.Value.Core;

    private protected override bool HasSameLabel(Construct other) => element == ((ElementVariable)other).Element;
}

/// <summary>
/// Moves names, variables and the terms r⁻, ∃r and ∃r⁻ between predicate and argument position. As an argument such a term is
/// an individual with a reserved IRI, so every stage and every file format handles it as any other.
/// </summary>
internal static class ElementTerms
{
    private const string Reserved = "urn:setreason:";

    // The signs make the short name read as the term does. The prefix alone tells the form.
    private static readonly (ElementForm Form, string Prefix, string Before, string After)[] Spellings =
    [
        (ElementForm.Inverse, Reserved + "inverse:", "", "⁻"),
        (ElementForm.Some, Reserved + "some:", "∃", ""),
        (ElementForm.SomeInverse, Reserved + "some-inverse:", "∃", "⁻"),
    ];

    /// <summary>The name or variable in an element term, and what is built on it. Null for any other term.</summary>
    public static (Construct Core, ElementForm Form)? Split(Construct term)
    {
        if (term is ElementVariable argument)
        {
            term = argument.Element;
        }

        bool isSome = term is SomeRestriction some && some.Filler == Concept.Top, isInverse = false;
        for (term = isSome ? term.Parts[0] : term; term is InverseRole inverse; term = inverse.Operand)
        {
            isInverse = !isInverse;
        }

        return term is not (IEntity or IVariable) ? null
            : isSome ? (term, isInverse ? ElementForm.SomeInverse : ElementForm.Some)
            : (term, isInverse ? ElementForm.Inverse : ElementForm.Name);
    }

    public static Construct Build(Construct core, ElementForm form) => form switch
    {
        ElementForm.Name => core,
        ElementForm.Inverse => ((Role)core).Inverse(),
        ElementForm.Some => ((Role)core).Some(),
        _ => ((Role)core).Inverse().Some(),
    };

    /// <summary>The variable that a predicate, an argument or a side of a schema atom is or is built on.</summary>
    public static Construct? VariableIn(Construct term) => term.HasVariables ? Split(term)?.Core : null;

    /// <summary>The term with something else for its variable. Null if that is of a sort that cannot stand there.</summary>
    public static Construct? Substitute(Construct term, Construct value)
    {
        (Construct variable, ElementForm form) = Split(term)!.Value;
        return value is ValueTerm || variable is ValueTerm ? (value is ValueTerm && variable is ValueTerm ? value : null)
            : AsSortOf(variable, value) is not { } core ? null
            : term is ElementVariable ? ToIndividual(Build(core, form))
            : Build(core, form);
    }

    /// <exception cref="ArgumentException">It is no element term.</exception>
    public static IndividualTerm ToIndividual(Construct term) => term as IndividualTerm ?? Split(term) switch
    {
        (IEntity name, ElementForm form) => new Individual(Spell(name.Iri, form)),
        (IVariable { IsExistential: true } variable, ElementForm.Name) => IndividualVariable.Existential(variable.Name),
        (IVariable variable, ElementForm.Name) => new IndividualVariable(variable.Name),
        (Construct variable, ElementForm form) => new ElementVariable(Build(variable, form)),
        null => throw new ArgumentException($"Only a name, r⁻, ∃r or ∃r⁻ can stand as an individual, and {term} is none.", nameof(term)),
    };

    /// <summary>What an element is in the sort of a model term. Null for r⁻ as a concept, ∃r as a role, and the like.</summary>
    public static Construct? AsSortOf(Construct model, Construct element)
    {
        if (model is IndividualTerm)
        {
            return ToIndividual(element);
        }

        element = element is Individual individual ? Read(individual) : element;
        return (model, element) switch
        {
            (Concept, Concept) or (Role, Role) or (DataRole, DataRole) or (DataRange, DataRange) => element,
            (Concept, IEntity name) => new ConceptName(name.Iri),
            (Role, IEntity name) => new RoleName(name.Iri),
            (DataRole, IEntity name) => new DataRoleName(name.Iri),
            (DataRange, IEntity name) => new Datatype(name.Iri),
            _ => null,
        };
    }

    private static string Spell(string iri, ElementForm form)
    {
        if (form == ElementForm.Name)
        {
            return iri;
        }

        (_, string prefix, string before, string after) = Array.Find(Spellings, spelling => spelling.Form == form);
        return prefix + iri.Insert(StartOfLocalName(iri), before) + after;
    }

    /// <summary>The term that a reserved IRI spells, or else the individual itself.</summary>
    private static Construct Read(Individual individual)
    {
        foreach ((ElementForm form, string prefix, string before, string after) in Spellings)
        {
            if (individual.Iri.StartsWith(prefix, StringComparison.Ordinal))
            {
                string rest = individual.Iri[prefix.Length..];
                int start = StartOfLocalName(rest);
                string iri = rest.Length - start < before.Length + after.Length ? "" : rest[..^after.Length].Remove(start, before.Length);
                return iri.Length > 0 && Spell(iri, form) == individual.Iri ? Build(new RoleName(iri), form) : individual;
            }
        }

        return individual;
    }

    private static int StartOfLocalName(string iri) => iri.AsSpan().LastIndexOfAny('#', '/', ':') + 1;
}
