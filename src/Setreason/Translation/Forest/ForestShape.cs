using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Blocking finds a finite sketch of a model, whose unnamed part then unfolds into infinite trees. A clause survives that
/// unfolding if it speaks of named individuals only, or of one element, or of two that an edge joins.
/// </summary>
internal static class ForestShape
{
    /// <summary>Refuses a clause of any other shape. Returns whether the clause ties unnamed individuals to a constant.</summary>
    public static bool Check(ClauseSetBuilder builder, Clause clause)
    {
        if (clause.IsAboutNames(builder.NamedSet))
        {
            return false;
        }

        if (clause.Variables.Length > 2)
        {
            throw new UntranslatableException("it relates three or more elements, which need not be named");
        }

        if (clause.Variables.Length == 2
            && !clause.Literals.Any(literal => !literal.IsPositive && literal.Mentions(Claim.X) && literal.Mentions(Claim.Y)))
        {
            throw new UntranslatableException("it relates two elements that no role links, and that need not be named");
        }

        bool IsIndividual(SetTerm term) => !term.IsVariable && builder.Elements[term.Index].Sort == Sort.Individual;
        return clause.Literals.Any(literal => IsIndividual(literal.First) || IsIndividual(literal.Second));
    }
}
