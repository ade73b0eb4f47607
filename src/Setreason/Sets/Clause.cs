namespace Setreason.Sets;

/// <summary>(∀z₁)…(∀zₘ)(β₁ ∨ … ∨ βₙ). No literal is z ≠ t for a variable z.</summary>
public sealed class Clause
{
    internal Clause(
        ImmutableArray<Sort> variables, ImmutableArray<SetLiteral> literals, ImmutableArray<BuiltInCall> calls, Statement? origin)
    {
        Variables = variables;
        Literals = literals;
        Calls = calls;
        Origin = origin;
    }

    /// <summary>The sort of each variable.</summary>
    public ImmutableArray<Sort> Variables { get; }

    /// <summary>The disjuncts.</summary>
    public ImmutableArray<SetLiteral> Literals { get; }

    /// <summary>The axiom that it came from; null if it came from a question, or from the datatype map.</summary>
    public Statement? Origin { get; }

    /// <summary>The conditions under which the clause applies, in an order in which each can be evaluated.</summary>
    internal ImmutableArray<BuiltInCall> Calls { get; }

    /// <summary>Whether the clause applies only where the variable is in the set.</summary>
    internal bool Confines(int variable, int? set) =>
        set is int known && Literals.Contains(!SetLiteral.Member(known, SetTerm.Variable(variable)));

    /// <summary>Whether it says anything of unnamed individuals, other than that a path from a name passes through them.</summary>
    internal bool AppliesInTrees(IReadOnlyList<SetSymbol> sets, int? namedSet) =>
        !IsAboutNames(namedSet) && !Literals.Any(literal => !literal.IsEquality && sets[literal.Set].Kind == SetKind.Path);

    /// <summary>The constants that it can make an individual equal to, or give an edge with.</summary>
    internal IEnumerable<int> Nominals(IReadOnlyList<SetSymbol> sets)
    {
        foreach ((int set, SetTerm first, SetTerm second, bool isPositive) in Literals)
        {
            (SetTerm variable, SetTerm other) = first.IsVariable ? (first, second) : (second, first);
            if (isPositive && variable.IsVariable && !other.IsVariable
                && (set == SetLiteral.Equality ? Variables[variable.Index] == Sort.Individual : sets[set].Kind == SetKind.Role))
            {
                yield return other.Index;
            }
        }
    }

    /// <summary>Whether each of its individual variables ranges over the named individuals alone.</summary>
    internal bool IsAboutNames(int? namedSet)
    {
        for (int variable = 0; variable < Variables.Length; variable++)
        {
            if (Variables[variable] == Sort.Individual && !Confines(variable, namedSet))
            {
                return false;
            }
        }

        return true;
    }
}
