using System.Globalization;

namespace Setreason.Sets;

/// <summary>Prints clause sets in the notation of the papers.</summary>
internal static class SetNotation
{
    public static IEnumerable<string> Lines(ClauseSet clauses) =>
    [
        .. clauses.Facts.SelectMany(table => Enumerable.Range(0, table.Count).Select(row => Print(clauses, table[row]))),
        .. clauses.Clauses.Select(clause => Print(clauses, clause)),
        .. clauses.DistinctGroups.Select(group => $"distinct({Terms(clauses, group.Elements.Select(SetTerm.Element))})"),
        .. clauses.UpperBounds.Select(bound => $"(∀z1)(z1 ∈ ≤{Number(bound.Count)} {Role(clauses, bound.Role, bound.IsInverse)})"),
        .. clauses.LowerBounds.Select(bound =>
            $"(∀z1)(¬(z1 ∈ {clauses.Sets[bound.Guard]}) ∨ z1 ∈ ≥{Number(bound.Count)} {Role(clauses, bound.Role, bound.IsInverse)}"
            + (bound.Filler is int filler ? $".{clauses.Sets[filler]})" : ")")),
        .. clauses.Goals.Select(goal => "finite(" + string.Join(
            ", ", goal.Steps.Select(step => $"{clauses.Sets[step.From]} {clauses.Sets[step.Link]} {clauses.Sets[step.To]}")) + ")"),
    ];

    public static string Print(ClauseSet clauses, Clause clause)
    {
        string[] disjuncts =
        [
            .. clause.Calls.Select(call =>
                $"{(call.IsPositive ? "¬" : "")}{Model.Iris.ShortName(call.BuiltIn.Iri)}({Terms(clauses, call.Arguments)})"),
            .. clause.Literals.Select(literal => Print(clauses, literal)),
        ];
        string matrix = disjuncts.Length == 0 ? "⊥" : string.Join(" ∨ ", disjuncts);
        return clause.Variables.IsEmpty
            ? matrix
            : $"{string.Concat(clause.Variables.Select((_, index) => $"(∀z{Number(index + 1)})"))}({matrix})";
    }

    public static string Print(ClauseSet clauses, SetLiteral literal)
    {
        (string first, string second) = (Print(clauses, literal.First), Print(clauses, literal.Second));
        string atom = literal.IsEquality ? $"{first} = {second}"
            : clauses.Sets[literal.Set].HoldsPairs ? $"⟨{first},{second}⟩ ∈ {clauses.Sets[literal.Set]}"
            : $"{first} ∈ {clauses.Sets[literal.Set]}";
        return literal.IsPositive ? atom : $"¬({atom})";
    }

    public static string Print(ClauseSet clauses, SetTerm term) =>
        term.IsVariable ? $"z{Number(term.Index + 1)}"
        : term.Index >= clauses.Elements.Count || clauses.Elements[term.Index].Term is not { } name ? $"w{Number(term.Index)}"
        : clauses.Elements[term.Index].Kind == ElementKind.StandIn ? $"x_{name}…"
        : $"x_{name}";

    private static string Terms(ClauseSet clauses, IEnumerable<SetTerm> terms) =>
        string.Join(",", terms.Select(term => Print(clauses, term)));

    private static string Role(ClauseSet clauses, int role, bool isInverse) => $"{clauses.Sets[role]}{(isInverse ? "⁻" : "")}";

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);
}
