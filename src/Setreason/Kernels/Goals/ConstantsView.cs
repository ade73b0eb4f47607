using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>A branch without the kernel's own witnesses, of which only a part of what it says is true in the model.</summary>
internal sealed class ConstantsView(Fragment fragment, Branch branch) : Branch
{
    public override ClauseSet Clauses => fragment.Layout.Clauses;

    public override long Effort => Clauses.Elements.Count;

    public override bool Contains(SetLiteral literal) => branch.Contains(literal);

    public override bool IsForced(SetLiteral literal) => branch.IsForced(literal);

    public override int EstimateCount(int set) => branch.EstimateCount(set);

    public override void Match(int set, int first, int second, List<(int First, int Second)> matches)
    {
        int kept = matches.Count;
        branch.Match(set, first, second, matches);
        for (int i = kept; i < matches.Count; i++)
        {
            if (!fragment.IsOwn(matches[i].First) && !fragment.IsOwn(matches[i].Second))
            {
                matches[kept++] = matches[i];
            }
        }

        matches.RemoveRange(kept, matches.Count - kept);
    }

    internal override bool HasOnlyTrunkMembers(int set) => branch.HasOnlyTrunkMembers(set);
}
