using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>KE-gamma with indexes and conflict learning.</summary>
internal sealed class LearningKernel : Kernel
{
    public override string Name => "learning";

    public override KernelFeatures Features =>
        KernelFeatures.Counting | KernelFeatures.Successors | KernelFeatures.Datatypes | KernelFeatures.Goals;

    public override Saturation Saturate(ClauseSet clauses, CancellationToken cancellationToken)
    {
        if (clauses.Goals.Count > 0)
        {
            return new GoalSaturation(clauses, cancellationToken);
        }

        var saturation = new LearningSaturation(clauses);
        saturation.TryExtend(clauses, cancellationToken);
        return saturation;
    }
}
