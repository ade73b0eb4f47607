using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Gives a centre of a fragment witnesses for a lower bound, once a branch leaves that unmet.</summary>
internal sealed class Witnessing(Fragment fragment)
{
    // A demand that keeps moving on, as along a chain, would otherwise take a round for each centre.
    private const int RoundsBeforeWitnessingAll = 4;

    private const int MaxWitnessesMergedWithOne = 4;
    private const int MaxListedNeighbours = 8;

    private readonly Layout layout = fragment.Layout;
    private readonly HashSet<(LowerBound Demand, int Centre)> witnessed = [];
    private readonly Dictionary<LowerBound, int> roundsUnmet = [];
    private readonly Dictionary<LowerBound, int> choiceSets = [];
    private readonly Dictionary<int, int> witnessesNear = [];

    /// <summary>False if there is nothing to meet.</summary>
    public bool Meet(List<(LowerBound Demand, int Centre)> unmet)
    {
        IReadOnlyList<Element> constants = layout.Clauses.Elements;
        IEnumerable<int> individuals = Enumerable.Range(0, constants.Count).Where(index => constants[index].Sort == Sort.Individual);
        foreach (IGrouping<LowerBound, int> centres in unmet.GroupBy(entry => entry.Demand, entry => entry.Centre))
        {
            LowerBound demand = centres.Key;
            bool isForAll = (roundsUnmet[demand] = roundsUnmet.GetValueOrDefault(demand) + 1) == RoundsBeforeWitnessingAll;
            foreach (int centre in isForAll ? individuals : centres)
            {
                if (witnessed.Add((demand, centre)))
                {
                    Witness(demand, centre);
                }
            }
        }

        return unmet.Count > 0;
    }

    //  a ∈ Guard  →  ⟨a,wᵢ⟩ ∈ R ∧ wᵢ ∈ Filler,  for distinct new wᵢ that may be equal to anything else
    private void Witness(LowerBound demand, int centre)
    {
        ReasonerLimits limits = layout.Clauses.Limits;
        if (demand.Count > limits.MaxCardinality)
        {
            throw new LimitExceededException(
                nameof(limits.MaxCardinality),
                limits.MaxCardinality,
                "A restriction asks for too many successors",
                demand.Origin?.Origin ?? default);
        }

        ImmutableArray<int> witnesses = [.. Enumerable.Range(0, demand.Count).Select(_ => fragment.NewElement())];
        if ((fragment.IsNode && !layout.SeesLoops ? witnesses.Add(centre) : witnesses) is { Length: > 1 } distinct)
        {
            fragment.Add(new DistinctGroup(distinct, demand.Origin));
        }

        SetLiteral isNeeded = witnesses is [int only] && NeighboursIfCrowded(demand, centre) is [_, ..] neighbours
            ? OfferInstead(demand, centre, neighbours, only)
            : SetLiteral.Ground(demand.Guard, centre, centre);
        foreach (int witness in witnesses)
        {
            Serve(isNeeded, demand, centre, witness);
        }
    }

    /// <summary>
    /// Counting may merge the witnesses of many centres with one neighbour that they share, which takes an equation for
    /// each two. So from then on the neighbours are options themselves. Returns the literal that opts for the witness.
    /// </summary>
    private SetLiteral OfferInstead(LowerBound demand, int centre, int[] neighbours, int witness)
    {
        int choices = choiceSets.TryGetValue(demand, out int set) ? set : choiceSets[demand] = layout.NewSet(SetKind.Role);
        SetLiteral Chosen(int other) => SetLiteral.Ground(choices, centre, other);
        fragment.Add([!SetLiteral.Ground(demand.Guard, centre, centre), .. neighbours.Append(witness).Select(Chosen)]);
        foreach (int neighbour in neighbours)
        {
            Serve(Chosen(neighbour), demand, centre, neighbour);
            fragment.Add(!Chosen(witness), !SetLiteral.Ground(SetLiteral.Equality, witness, neighbour));
        }

        return Chosen(witness);
    }

    private void Serve(SetLiteral condition, LowerBound demand, int centre, int successor)
    {
        (int first, int second) = demand.IsInverse ? (successor, centre) : (centre, successor);
        fragment.Add(demand.Origin, !condition, SetLiteral.Ground(demand.Role, first, second));
        if (demand.Filler is int filler)
        {
            fragment.Add(demand.Origin, !condition, SetLiteral.Ground(filler, successor, successor));
        }
    }

    /// <summary>The constants that a new witness may be merged with, if they are few and one has enough such witnesses already.</summary>
    private int[] NeighboursIfCrowded(LowerBound demand, int centre)
    {
        if (fragment.IsNode || layout.Clauses.UpperBounds.Count == 0)
        {
            return [];
        }

        List<(int First, int Second)> edges = [];
        HashSet<int> neighbours = [];
        foreach ((int set, bool isInverse) in layout.EdgesImpliedBy(demand))
        {
            edges.Clear();
            fragment.Trunk.Match(set, isInverse ? Branch.Any : centre, isInverse ? centre : Branch.Any, edges);
            neighbours.UnionWith(edges.Select(edge => isInverse ? edge.First : edge.Second).Where(fragment.IsCentre));
        }

        int most = 0;
        foreach (int neighbour in neighbours)
        {
            most = Math.Max(most, witnessesNear[neighbour] = witnessesNear.GetValueOrDefault(neighbour) + 1);
        }

        return most > MaxWitnessesMergedWithOne && neighbours.Count <= MaxListedNeighbours ? [.. neighbours] : [];
    }
}
