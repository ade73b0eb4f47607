using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Finds cases that a clause set treats alike: concepts that can be permuted in any way without changing it.</summary>
internal static class InterchangeableSets
{
    private const int MaxCases = 16;
    private const int MaxChoicesTried = 32;

    /// <summary>The largest such group among the cases of one clause, if it has two or more.</summary>
    public static int[] Find(ClauseSet clauses)
    {
        // The successors of one bound are not those of its image.
        if (clauses.LowerBounds.Count > 0)
        {
            return [];
        }

        HashSet<int> asserted = [.. clauses.Facts.Select(table => table.Set)];
        ILookup<int, Clause> mentions = clauses.Clauses
            .SelectMany(clause => clause.Literals.Select(literal => literal.Set).Distinct(), (clause, set) => (clause, set))
            .ToLookup(use => use.set, use => use.clause);
        int[] CasesOf(Clause clause) =>
        [
            .. clause.Literals.Where(literal => literal is { IsPositive: true, IsEquality: false }).Select(literal => literal.Set)
                .Where(set => clauses.Sets[set].Kind == SetKind.Concept && !asserted.Contains(set)).Distinct().Take(MaxCases),
        ];
        bool AreAlike(int one, int other) =>
            mentions[one].Count() == mentions[other].Count() && CanSwap(one, other, [.. mentions[one], .. mentions[other]]);

        // Swaps of one set with each of the others make up every permutation.
        return clauses.Clauses.Select(CasesOf).Where(cases => cases.Length > 1).Take(MaxChoicesTried)
            .Select(cases => Array.FindAll(cases, other => AreAlike(cases[0], other)))
            .Where(alike => alike.Length > 1).MaxBy(alike => alike.Length) ?? [];
    }

    private static bool CanSwap(int one, int other, Clause[] mentions)
    {
        int Swap(int set) => set == one ? other : set == other ? one : set;
        HashSet<string> known = [.. mentions.Select(clause => Spell(clause, set => set))];
        return Array.TrueForAll(mentions, clause => clause.Calls.IsEmpty && known.Contains(Spell(clause, Swap)));
    }

    /// <summary>Equal spellings are the same clause. The same clause may be spelt otherwise, which only hides a symmetry.</summary>
    private static string Spell(Clause clause, Func<int, int> rename) => string.Join(
        ' ',
        clause.Literals.Select(literal => (literal with { Set = rename(literal.Set) }).ToString()).Order(StringComparer.Ordinal)
            .Concat(clause.Variables.Select(sort => sort.ToString())));
}
