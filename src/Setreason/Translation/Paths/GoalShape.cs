using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Goals are decided one subtree at a time, so a subtree may depend on nothing but the edge to its parent and what holds of
/// the constants. This finds what would tie it to more.
/// </summary>
internal static class GoalShape
{
    /// <summary>Adds what the kernel for goals needs, if there are any. Returns the reason if they cannot be decided.</summary>
    public static string? Prepare(ClauseSetBuilder builder)
    {
        if (builder.Goals.Count == 0)
        {
            return null;
        }

        Clause[] clauses = [.. builder.Clauses.Where(clause => clause.AppliesInTrees(builder.Sets, builder.NamedSet))];
        if ((FindSharedValues(builder, clauses) ?? FindCountedNominal(builder, clauses)
            ?? (builder.WalksAnywhere ? "a chain through the universal role" : null)) is { } obstacle)
        {
            return $"it asks for a path of any length, which is not decided together with {obstacle}";
        }

        int[] nominals = [.. clauses.SelectMany(clause => clause.Nominals(builder.Sets)).Distinct()];
        builder.Detours.ForEach(detours => detours.Complete(nominals));
        return null;
    }

    private static string? FindSharedValues(ClauseSetBuilder builder, Clause[] clauses)
    {
        bool IsShared(SetLiteral literal, SetTerm term) => !term.IsVariable && builder.Elements[term.Index] switch
        {
            { Sort: Sort.Individual } => !literal.IsEquality && builder.Sets[literal.Set].Kind == SetKind.DataRole,
            Element value => value.Kind != ElementKind.Value,
        };
        bool Shares(SetLiteral literal) => !literal.IsGround && (IsShared(literal, literal.First) || IsShared(literal, literal.Second));
        return builder.RangesOverAllValues ? "an axiom about all values"
            : builder.Sets.Exists(set => set.Kind == SetKind.Datatype) ? "an open set of values"
            : Array.Find(clauses, clause => !clause.Calls.IsEmpty) is { } computing
                ? $"a built-in that applies to unnamed individuals{Cite(computing.Origin)}"
            : Array.Find(clauses, clause => clause.Literals.Any(Shares)) is { } sharing
                ? $"values that unnamed individuals share with others{Cite(sharing.Origin)}"
            : null;
    }

    /// <summary>Any number of subtrees may link to a nominal, and no tile can count those edges. Without inverses, nothing does.</summary>
    private static string? FindCountedNominal(ClauseSetBuilder builder, Clause[] clauses)
    {
        bool IsEdge(int set) => set != SetLiteral.Equality && builder.Sets[set].Kind == SetKind.Role;
        bool TurnsAnEdge(Clause clause) => clause.Literals.Any(head =>
            head is { IsPositive: true, Second.IsVariable: true } && IsEdge(head.Set) && head.First != head.Second
            && !clause.Literals.Any(body => !body.IsPositive && (body.First, body.Second) == (head.First, head.Second)));
        return Array.Find(clauses, clause => clause.Nominals(builder.Sets).Any()) is { } nominal
            && builder.UpperBounds.Find(bound => IsEdge(bound.Role)) is { } counting
            && (builder.UpperBounds.Exists(bound => bound.IsInverse) || builder.LowerBounds.Exists(bound => bound.IsInverse)
                || Array.Exists(clauses, TurnsAnEdge))
            ? $"a nominal{Cite(nominal.Origin)}, counting{Cite(counting.Origin)} and inverse roles all at once"
            : null;
    }

    private static string Cite(Statement? origin) => origin is null ? "" : $" ({origin})";
}
