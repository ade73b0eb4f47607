using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// The learning kernel with each axiom as an assumption of its own, so that conflict analysis names the axioms
/// that closed the branches. Nothing stays on the trunk that way, so it is for a small part of a knowledge base.
/// </summary>
internal sealed class TracingKernel : Kernel
{
    public override string Name => Learning.Name;

    public override KernelFeatures Features => Learning.Features;

    /// <summary>The axioms that any closed search has used so far.</summary>
    public HashSet<Statement> Used { get; } = [];

    public override Saturation Saturate(ClauseSet clauses, CancellationToken cancellationToken)
    {
        if (clauses.Goals.Count > 0)
        {
            // Its lemmas do not say which axioms they rest on, so no axiom is singled out.
            return new GoalSaturation(clauses, cancellationToken);
        }

        var saturation = new LearningSaturation(clauses, Used);
        saturation.TryExtend(clauses, cancellationToken);
        return saturation;
    }
}
