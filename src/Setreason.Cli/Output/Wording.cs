namespace Setreason.Cli.Output;

internal static class Wording
{
    public static string Count(long count, string noun, string? plural = null) => $"{count} {(count == 1 ? noun : plural ?? noun + "s")}";

    public static string Of(AnnotationProfile profile) =>
        $"The conditions for tractable annotations {(profile.IsTractable ? "hold" : "do not hold")}. "
        + $"An axiom has at most {Count(profile.MaxVariablesPerAxiom, "set variable")}, "
        + $"and a specifier at most {Count(profile.MaxCopiesPerSpecifier, "expression")} X.a.";

    public static string Of(Logic logic) => logic switch
    {
        Logic.Dl4 => "DL4",
        Logic.Owl2DL => "OWL 2 DL",
        Logic.TreeShapedMix => "a tree-shaped mix of DL4 and OWL 2 DL",
        Logic.AcyclicMix => "an acyclic mix of DL4 and OWL 2 DL",
        Logic.Ciq => "CIQ",
        Logic.Attributed => "an attributed description logic",
        Logic.Undecided => "undecided",
        _ => logic.ToString(),
    };
}
