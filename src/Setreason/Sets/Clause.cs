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
