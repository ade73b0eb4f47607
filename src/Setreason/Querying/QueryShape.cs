using Setreason.Model;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>What a query has that the matcher alone does not answer.</summary>
[Flags]
internal enum QueryTraits
{
    None = 0,

    /// <summary>A schema atom, a variable with two sorts or inside a term, or an existential predicate.</summary>
    Metamodelling = 1,

    ElementAnswers = 2,

    /// <summary>An existential variable that is an argument of a variable predicate.</summary>
    OpenPredicates = 4,

    /// <summary>Existential variables that form no tree.</summary>
    Cycles = 8,
}

/// <summary>Checks the variables of a conjunction, and says how they are used.</summary>
internal static class QueryShape
{
    public static bool IsExistential(Construct term) => RollUp.IsExistential(term);

    public static bool HasExistential(AtomParts atom) => IsExistential(atom.First) || IsExistential(atom.Second);

    /// <summary>The predicate and the arguments, or the two sides of a schema atom.</summary>
    public static Construct[] TermsOf(Atom atom) => atom switch
    {
        NegatedAtom negated => TermsOf(negated.Operand),
        SchemaAtom schema => schema.Axiom.Parts,
        BuiltInAtom => throw new ArgumentException($"The built-in atom {atom} may stand only in a rule.", nameof(atom)),
        _ => atom.Parts,
    };

    public static Construct[] VariablesOf(IEnumerable<Atom> atoms) =>
        [.. atoms.SelectMany(TermsOf).Select(ElementTerms.VariableIn).OfType<Construct>().Distinct()];

    /// <summary>For each name that is not existential, the variable whose sort its answers have: its first predicate, if any.</summary>
    public static Construct[] Principals(IEnumerable<Atom> atoms) =>
        [.. VariablesOf(atoms).Where(term => !IsExistential(term)).OrderBy(term => term is IndividualTerm)
            .DistinctBy(term => ((IVariable)term).Name)];

    public static QueryTraits Inspect(ImmutableArray<Atom> atoms, out ImmutableArray<string> columns)
    {
        bool isMeta = false, hasExistentials = false;
        Dictionary<(string, bool, bool), IVariable> variables = [];
        foreach (Atom atom in atoms)
        {
            ArgumentNullException.ThrowIfNull(atom, nameof(atoms));
            isMeta |= SchemaAtom.In(atom) is not null;
            foreach (Construct term in TermsOf(atom))
            {
                if (term.HasVariables)
                {
                    Construct variable = ElementTerms.VariableIn(term) ?? throw new ArgumentException(
                        $"{term} has a variable inside it. A variable is a whole predicate or argument, or the r of r⁻, ∃r or ∃r⁻.",
                        nameof(atoms));
                    hasExistentials |= IsExistential(variable);
                    isMeta |= variable != term || (IsExistential(variable) && variable is not (IndividualTerm or ValueTerm));
                    isMeta |= Note((IVariable)variable, variables);
                }
            }
        }

        columns = [.. variables.Values.Where(variable => !variable.IsExistential).Select(variable => variable.Name)];
        return isMeta ? QueryTraits.Metamodelling : hasExistentials ? TraitsOf([.. atoms.Select(AtomParts.Of)]) : QueryTraits.None;
    }

    /// <summary>What the existential variables of atoms with no metamodelling ask for.</summary>
    public static QueryTraits TraitsOf(ImmutableArray<AtomParts> atoms) =>
        (atoms.Any(atom => atom.Predicate is IVariable && HasExistential(atom)) ? QueryTraits.OpenPredicates : QueryTraits.None)
        | (FormTrees(atoms) ? QueryTraits.None : QueryTraits.Cycles);

    /// <summary>The atoms with a term for each variable that has one. The default array if a term is of the wrong sort.</summary>
    public static ImmutableArray<Atom> Substitute(ImmutableArray<Atom> atoms, Func<IVariable, Construct?> valueOf)
    {
        bool fits = true;
        Construct Bound(Construct term)
        {
            Construct? bound = ElementTerms.VariableIn(term) is IVariable variable && valueOf(variable) is { } value
                ? ElementTerms.Substitute(term, value)
                : term;
            fits &= bound is not null;
            return bound ?? term;
        }

        ImmutableArray<Atom> instances = [.. atoms.Select(atom => Replace(atom, Bound))];
        return fits ? instances : default;
    }

    public static Atom Replace(Atom atom, Func<Construct, Construct> map) => atom switch
    {
        NegatedAtom negated => !Replace(negated.Operand, map),
        SchemaAtom schema => schema.Between(map(schema.Axiom.Parts[0]), map(schema.Axiom.Parts[1])).AsAtom(),
        _ => AtomParts.Of(atom).Replace(map).ToAtom(),
    };

    /// <summary>Lists the variable unless its name is there. Returns whether the name already has another sort.</summary>
    private static bool Note(IVariable variable, Dictionary<(string, bool, bool), IVariable> variables)
    {
        // An existential value variable is apart from any other of its name, since neither is reported.
        (string, bool, bool) key = (variable.Name, variable.IsExistential, variable is ValueVariable { IsExistential: true });
        IVariable first = variables.TryAdd(key, variable) ? variable : variables[key];
        return first is ValueTerm == variable is ValueTerm
            ? first.GetType() != variable.GetType()
            : throw new ArgumentException($"?{variable.Name} names variables of two sorts, one of them values.");
    }

    /// <summary>Whether the existential variables form trees in which each value is a leaf.</summary>
    private static bool FormTrees(ImmutableArray<AtomParts> atoms)
    {
        HashSet<(Construct, Construct)> links = [];
        HashSet<Construct> values = [];
        Dictionary<Construct, Construct> parents = [];
        Construct RootOf(Construct term)
        {
            while (parents.TryGetValue(term, out Construct? parent))
            {
                term = parents[term] = parents.GetValueOrDefault(parent, parent);
            }

            return term;
        }

        foreach ((_, _, Construct one, Construct other) in atoms.Where(HasExistential))
        {
            if (one == other || links.Contains((other, one)) || !links.Add((one, other)))
            {
                continue;
            }

            bool isInside = IsExistential(one) && IsExistential(other);
            if (one is ValueTerm || (other is ValueVariable { IsExistential: true } && !values.Add(other))
                || (isInside && RootOf(one) == RootOf(other)))
            {
                return false;
            }

            if (isInside)
            {
                parents.Add(RootOf(one), RootOf(other));
            }
        }

        return true;
    }
}
