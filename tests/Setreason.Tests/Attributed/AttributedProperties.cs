using Setreason.Tests.Properties;

namespace Setreason.Tests.Attributed;

public sealed class AttributedProperties
{
    internal static readonly Dictionary<string, AttributedGrammar> Grammars = new()
    {
        ["one attribute"] = new(1, 2) { HasTwoVariables = true },
        ["two attributes"] = new(2, 1),
        ["plus"] = new(1, 2) { HasSome = true, HasTwoVariables = true },
        ["plus, two attributes"] = new(2, 1) { HasSome = true },
        ["equality"] = new(1, 2) { HasEquality = true },
        ["equality and plus"] = new(1, 2) { HasEquality = true, HasSome = true },
        ["unknown sets"] = new(1, 1) { ComparesUnknowns = true },
    };

    public static TheoryData<string> GrammarNames => [.. Grammars.Keys];

    [Theory]
    [MemberData(nameof(GrammarNames))]
    public void Every_service_agrees_with_the_naive_grounding(string grammar)
    {
        var laws = new AttributedLaws(Grammars[grammar]);
        foreach (Case<Axiom> found in laws.Cases.Seeded(Grammars[grammar].ComparesUnknowns ? 400 : 30))
        {
            if (laws.FindFault(found) is not null)
            {
                Case<Axiom> least = Shrink(found, laws);
                Assert.Fail($"{laws.FindFault(least)}\n{least}");
            }
        }

        Assert.InRange(laws.Entailed, laws.Compared / 20, laws.Compared);
        Assert.InRange(laws.Refusals.Count, 0, laws.Compared / 5);
    }

    internal static Case<Axiom> Shrink(Case<Axiom> found, AttributedLaws laws) =>
        found.Smaller().FirstOrDefault(less => laws.FindFault(less) is not null) is { } smaller ? Shrink(smaller, laws) : found;
}
