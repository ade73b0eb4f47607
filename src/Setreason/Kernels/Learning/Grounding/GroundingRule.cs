using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// A clause read as "body implies one of the conclusions". An atom that was never true is false by default, and
/// satisfies every instance that has it in its body. So instances are needed only where the whole body has matched.
/// </summary>
internal sealed class GroundingRule(Clause clause, int origin, Pattern[] body, Pattern[] conclusions, int[] binding)
{
    public Clause Clause => clause;

    /// <summary>Whether it computes nothing, and concludes one atom from its body alone, or none.</summary>
    public bool IsDefinite { get; } = clause.Calls.IsEmpty
        && (conclusions.Count(literal => literal.Relation.Values is null) <= 1
            || conclusions.All(literal => literal.Relation.Values is not null || !literal.IsPositive));

    public int Origin => origin;

    public Pattern[] Body => body;

    public Pattern[] Conclusions => conclusions;

    /// <summary>The element in each slot. Joins never nest, so one array serves them all.</summary>
    public int[] Binding => binding;

    /// <summary>The slots of each built-in's arguments.</summary>
    public int[][] CallSlots { get; init; } = [];

    /// <summary>Set if the rule is the transitivity of a relation, whose steps are then its first body atom.</summary>
    public TransitiveSteps? Steps { get; init; }

    /// <summary>The whole body as tests, once a join has needed that.</summary>
    public Join.Step[]? Tests { get; set; }

    /// <summary>The relation whose literals a body atom stands for.</summary>
    public Relation SourceOf(int atom) => atom == 0 && Steps is not null ? body[1].Relation : body[atom].Relation;
}
