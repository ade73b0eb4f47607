using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// A literal whose set is still a term of the model: "this is, or is not, a member of that term".
/// A null term is equality. A claim about one element repeats it.
/// </summary>
internal readonly record struct Claim(Construct? Term, bool IsPositive, SetTerm First, SetTerm Second)
{
    public static readonly SetTerm X = SetTerm.Variable(0);
    public static readonly SetTerm Y = SetTerm.Variable(1);

    private static readonly ImmutableArray<Sort> OneIndividual = [Sort.Individual], TwoIndividuals = [Sort.Individual, Sort.Individual];

    public bool IsGround => !First.IsVariable && !Second.IsVariable;

    public bool IsAboutPair => Term is Role or DataRole or null;

    /// <summary>The same claim about the variables <see cref="X"/> and, for a pair, <see cref="Y"/>.</summary>
    public Claim Generic => this with { First = X, Second = IsAboutPair ? Y : X };

    /// <summary>The sorts of the variables of <see cref="Generic"/>.</summary>
    public ImmutableArray<Sort> Sorts => Term switch
    {
        Concept => OneIndividual,
        DataRange => [Sort.Value],
        DataRole => [Sort.Individual, Sort.Value],
        _ => TwoIndividuals,
    };

    /// <summary>The sorts as an array, which for the usual ones is the same every time.</summary>
    public static ImmutableArray<Sort> Shared(ReadOnlySpan<Sort> sorts) => sorts switch
    {
        [Sort.Individual] => OneIndividual,
        [Sort.Individual, Sort.Individual] => TwoIndividuals,
        _ => [.. sorts],
    };

    public static Claim operator !(Claim claim) => claim with { IsPositive = !claim.IsPositive };

    public static Claim That(Construct term, SetTerm member) => new(term, true, member, member);

    public static Claim That(Construct term, SetTerm first, SetTerm second) => new(term, true, first, second);

    public static Claim Equal(SetTerm first, SetTerm second) => new(null, true, first, second);

    public Claim At(SetTerm member) => this with { First = member, Second = member };

    public Claim WithSign(bool isPositive) => this with { IsPositive = isPositive };
}
