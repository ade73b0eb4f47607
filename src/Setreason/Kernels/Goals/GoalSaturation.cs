using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// The kernel for clause sets with goals. It finds a branch for the constants and their direct successors, and accepts it
/// once a subtree is known to exist below each successor. Where none does, it learns a lemma that says why, and tries again.
/// </summary>
internal sealed class GoalSaturation : Saturation
{
    private readonly Fragment constants;
    private readonly Forest forest;

    public GoalSaturation(ClauseSet clauses, CancellationToken cancellation)
    {
        var layout = new Layout(clauses);
        constants = Fragment.OfConstants(layout);
        forest = new Forest(layout, constants);
        Trunk = new ConstantsView(constants, constants.Saturate(cancellation).Trunk);
    }

    public override Branch Trunk { get; }

    internal override IReadOnlyDictionary<int, Literal> ComputedValues => constants.ComputedValues;

    internal override long Size => constants.Size;

    public override SearchResult Search(IReadOnlyList<SetLiteral> assumptions, CancellationToken cancellationToken)
    {
        while (true)
        {
            SearchResult result = constants.Search(assumptions, out Sketch? sketch, cancellationToken);
            if (sketch is null)
            {
                return SearchResult.Closed(result.Culprits, result.Clash is { } clash ? WithoutOwnSets(clash) : null);
            }

            // Every request is tried, so that one round learns all that this branch has to teach.
            if (sketch.Requests([]).FindAll(request => !forest.CanGrow(request, cancellationToken)) is [])
            {
                return SearchResult.Open(new ConstantsView(constants, result.Branch!));
            }
        }
    }

    private Clash WithoutOwnSets(Clash clash) =>
        clash with { Literals = clash.Literals.RemoveAll(literal => literal.Set >= Trunk.Clauses.Sets.Count) };
}
