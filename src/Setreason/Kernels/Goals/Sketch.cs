using Setreason.Sets;
using Place = (int Element, int State);

namespace Setreason.Kernels;

/// <summary>
/// What a model keeps of an open branch of a fragment: the centres, the parent, and the children that lower bounds need.
/// A child of two centres counts as two children. Equal elements are known by one of them.
/// </summary>
internal sealed class Sketch
{
    private readonly Fragment fragment;
    private readonly Layout layout;
    private readonly Branch branch;
    private readonly int[] nominals;
    private readonly Dictionary<int, int> representatives = [];
    private readonly Dictionary<(int Centre, int Child), List<(int From, int To)>> entriesOfChild = [];

    public Sketch(Fragment fragment, Branch branch, CancellationToken cancellation)
    {
        (this.fragment, layout, this.branch) = (fragment, fragment.Layout, branch);
        nominals = [.. layout.Nominals.Select(nominal => RepresentativeOf(nominal.Index)).Distinct()];
        foreach (LowerBound demand in layout.Demands)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int centre, _) in AtCentres(demand.Guard))
            {
                ChooseChildren(demand, centre);
            }
        }

        foreach (GoalStep step in Unmet.Count == 0 ? layout.Steps : [])
        {
            foreach ((int centre, int next) in AtCentres(step.Link))
            {
                AddArrows(step, centre, next);
            }
        }
    }

    /// <summary>The lower bounds that centres lack neighbours for. If there are any, the rest is not worked out.</summary>
    public List<(LowerBound Demand, int Centre)> Unmet { get; } = [];

    /// <summary>Where the goal at each place goes next, by one step or by a trip through a child, and the literals that say so.</summary>
    public Dictionary<Place, List<(Place To, SetLiteral[] Reasons)>> Arrows { get; } = [];

    public IEnumerable<int> StatesAt(int centre) => Arrows.Keys.Where(place => place.Element == centre).Select(place => place.State);

    /// <summary>Of the elements equal to this one, the node or its parent, or else the least.</summary>
    public int RepresentativeOf(int element) => representatives.TryGetValue(element, out int known)
        ? known
        : representatives[element] = Match(SetLiteral.Equality, element, Branch.Any)
            .MinBy(pair => pair.Second == fragment.Node || pair.Second == fragment.Parent ? -1 : pair.Second).Second;

    /// <summary>The literals of some path between two places; null if there is none.</summary>
    public List<SetLiteral>? FindPath(Place from, Place to)
    {
        Dictionary<Place, (Place Before, SetLiteral[] Reasons)> reached = Reach([from]);
        List<SetLiteral> path = [];
        for (; to != from && reached.TryGetValue(to, out var last); to = last.Before)
        {
            path.AddRange(last.Reasons);
        }

        return to == from ? path : null;
    }

    /// <summary>What each child's subtree must be like, if the node of the fragment owes the goals in these states.</summary>
    public List<Request> Requests(ImmutableArray<int> owed)
    {
        var owing = Reach(owed.Select(state => (fragment.Node, state)));
        List<Request> requests = [];
        foreach (((int centre, int child), List<(int From, int To)> entries) in entriesOfChild)
        {
            int[] entered = [.. entries.Select(entry => entry.To).Distinct().Order()];
            int[] inherited =
                [.. entered.Where(state => entries.Exists(entry => entry.To == state && owing.ContainsKey((centre, entry.From))))];
            ImmutableArray<SetLiteral> border = new Border(layout, branch, centre, child).Literals(entered);
            requests.Add(inherited.Length > 0
                ? new Request(border, [.. inherited]) { IsInherited = true }
                : new Request(border, layout.NextInTurn(entered, owed)));
        }

        return [.. requests.DistinctBy(request => (request, request.IsInherited))];
    }

    private void ChooseChildren(LowerBound demand, int centre)
    {
        int[] fillers =
        [
            .. Match(demand.Role, demand.IsInverse ? Branch.Any : centre, demand.IsInverse ? centre : Branch.Any)
                .Select(pair => RepresentativeOf(demand.IsInverse ? pair.First : pair.Second)).Distinct()
                .Where(other => demand.Filler is not int filler || branch.Contains(SetLiteral.Ground(filler, other, other)))
                .OrderBy(other => !IsInside(other)).ThenBy(other => !entriesOfChild.ContainsKey((centre, other))).Take(demand.Count),
        ];
        Unmet.AddRange(fillers.Length < demand.Count ? [(demand, centre)] : []);
        foreach (int child in fillers.Where(other => !IsInside(other)))
        {
            entriesOfChild.TryAdd((centre, child), []);
        }
    }

    private void AddArrows(GoalStep step, int centre, int next)
    {
        void Add(Place to, params SetLiteral[] reasons) =>
            (Arrows.TryGetValue((centre, step.From), out var arrows) ? arrows : Arrows[(centre, step.From)] = []).Add((to, reasons));

        var taken = SetLiteral.Ground(step.Link, centre, next);
        if (IsInside(next))
        {
            Add((next, step.To), taken);
        }
        else if (entriesOfChild.TryGetValue((centre, next), out List<(int From, int To)>? entries))
        {
            entries.Add((step.From, step.To));
            foreach (int exit in nominals.Union([centre]))
            {
                foreach (GoalStep back in layout.Returns[step.To].Where(back => branch.Contains(SetLiteral.Ground(back.Link, next, exit))))
                {
                    Add((exit, back.To), taken, SetLiteral.Ground(back.Link, next, exit));
                }
            }
        }
    }

    private Dictionary<Place, (Place Before, SetLiteral[] Reasons)> Reach(IEnumerable<Place> starts)
    {
        var reached = starts.ToDictionary(start => start, start => (Before: start, Reasons: Array.Empty<SetLiteral>()));
        var pending = new Queue<Place>(reached.Keys);
        while (pending.TryDequeue(out Place place))
        {
            foreach ((Place next, SetLiteral[] reasons) in Arrows.GetValueOrDefault(place) ?? [])
            {
                if (reached.TryAdd(next, (place, reasons)))
                {
                    pending.Enqueue(next);
                }
            }
        }

        return reached;
    }

    /// <summary>The members of a set whose first half is a centre, once for each class of equal elements.</summary>
    private IEnumerable<(int First, int Second)> AtCentres(int set) => Match(set, fragment.Node, Branch.Any)
        .Where(pair => fragment.IsCentre(pair.First)
            && RepresentativeOf(pair.First) == pair.First && RepresentativeOf(pair.Second) == pair.Second);

    private bool IsInside(int element) => fragment.IsCentre(element) || element == fragment.Parent || nominals.Contains(element);

    private List<(int First, int Second)> Match(int set, int first, int second)
    {
        List<(int First, int Second)> matches = [];
        branch.Match(set, first, second, matches);
        return matches;
    }
}
