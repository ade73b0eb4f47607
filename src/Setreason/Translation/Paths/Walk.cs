using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>An automaton that is run from individuals. The set of a state pairs each with those that it reaches in that state.</summary>
/// <param name="clausifier">Takes the clauses.</param>
/// <param name="states">The sets. That of state 0, which no step enters, holds the individuals to start from.</param>
/// <param name="steps">Each with the literal that lets it lead from X to Y, or stay at X; none if it may always stay.</param>
internal sealed class Walk(Clausifier clausifier, int[] states, List<(int From, SetLiteral? Label, int To)> steps)
{
    /// <summary>Stands for the set of state 0 if the walk starts from every individual.</summary>
    public const int Everyone = -1;

    private static readonly SetTerm X = Claim.X;
    private static readonly SetTerm Y = Claim.Y;
    private static readonly SetTerm Z = SetTerm.Variable(2);

    public int[] States => states;

    public List<(int From, SetLiteral? Label, int To)> Steps => steps;

    public static bool IsMove(SetLiteral? label) => label is { } literal && literal.First != literal.Second;

    //  ⟨x,y⟩ ∈ From    y to z by the label
    //  ───────────────────────────────────
    //              ⟨x,z⟩ ∈ To
    /// <summary>Adds the clause of one step. If it is given a target, it leads there from wherever the label holds.</summary>
    public void Advance(int from, SetLiteral? label, int to, SetTerm? target = null)
    {
        SetTerm here = from == 0 ? X : Y;
        List<SetLiteral> literals = [SetLiteral.Pair(states[to], X, target ?? (IsMove(label) ? Z : here))];
        literals.AddRange(states[from] == Everyone ? [] : [!SetLiteral.Pair(states[from], X, here)]);
        literals.AddRange(label is { } literal ? [!literal.Map(term => term == X ? here : Z)] : []);
        Write([.. literals]);
    }

    public void Write(params ReadOnlySpan<SetLiteral> literals) =>
        clausifier.Add(new ClauseDraft([Sort.Individual, Sort.Individual, Sort.Individual]) { IsTrusted = true }.With(literals), []);
}
