using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// The kernel for goals shows a walk only the constants and their neighbours. A part of the walk that goes further must
/// come back the same way, or else start or end at a nominal. These sets of individuals tell where such a part leads.
/// </summary>
internal sealed class Detours(ClauseSetBuilder builder, Walk walk)
{
    private static readonly SetTerm X = Claim.X;
    private static readonly SetTerm Y = Claim.Y;

    private readonly Dictionary<(int From, int To), int> trips = [];
    private readonly Queue<(int From, int To)> newTrips = [];
    private readonly HashSet<int> served = [];
    private bool hasTrips;

    /// <summary>Adds what is still missing.</summary>
    public void Complete(IEnumerable<int> nominals)
    {
        if (!hasTrips)
        {
            hasTrips = true;
            AddRoundTrips();
        }

        foreach (int nominal in nominals.Where(served.Add))
        {
            for (int state = 0; state < walk.States.Length; state++)
            {
                AddWaysOut(SetTerm.Element(nominal), state);
                if (state > 0)
                {
                    AddWaysIn(SetTerm.Element(nominal), state);
                }
            }
        }
    }

    private void AddRoundTrips()
    {
        foreach ((int from, SetLiteral? label, int to) in walk.Steps)
        {
            Conclude(from, to, label is { } literal ? [literal.Map(_ => X)] : []);
        }

        for (int state = 0; state < walk.States.Length; state++)
        {
            Surround(state, state);
        }

        List<(int From, int To)> done = [];
        while (newTrips.TryDequeue(out (int From, int To) trip))
        {
            Surround(trip.From, trip.To, Trip(trip, Y));
            walk.Advance(trip.From, Trip(trip, X), trip.To);
            done.Add(trip);
            foreach (var (first, second) in done.SelectMany(other => new[] { (trip, other), (other, trip) }))
            {
                if (first.To == second.From)
                {
                    Conclude(first.From, second.To, Trip(first, X), Trip(second, X));
                }
            }
        }
    }

    /// <summary>A move to a neighbour, a trip there between two states, and a move back are a trip.</summary>
    private void Surround(int from, int to, params SetLiteral[] inside)
    {
        foreach (var down in walk.Steps.Where(step => step.To == from && Walk.IsMove(step.Label)))
        {
            foreach (var up in walk.Steps.Where(step => step.From == to && Walk.IsMove(step.Label)))
            {
                Conclude(down.From, up.To, [down.Label!.Value, .. inside, up.Label!.Value.Map(term => term == X ? Y : X)]);
            }
        }
    }

    private void Conclude(int from, int to, params SetLiteral[] premises)
    {
        if (from != to)
        {
            walk.Write([.. premises.Select(premise => !premise), Trip((from, to), X)]);
        }
    }

    /// <summary>That the walk can leave an individual in one state, and come back to it in another.</summary>
    private SetLiteral Trip((int From, int To) trip, SetTerm at)
    {
        if (!trips.TryGetValue(trip, out int set))
        {
            trips[trip] = set = builder.NewSet(SetKind.Concept);
            newTrips.Enqueue(trip);
        }

        return SetLiteral.Member(set, at);
    }

    private void AddWaysIn(SetTerm nominal, int last)
    {
        int[] leading = Spread(nominal, last, isForward: false);
        for (int state = 0; state < leading.Length; state++)
        {
            walk.Advance(state, SetLiteral.Member(leading[state], X), last, nominal);
        }
    }

    private void AddWaysOut(SetTerm nominal, int first)
    {
        int[] reached = Spread(nominal, first, isForward: true);
        SetTerm start = first == 0 ? nominal : X;
        for (int state = 1; state < reached.Length; state++)
        {
            walk.Write(
                !SetLiteral.Pair(walk.States[first], start, nominal),
                !SetLiteral.Member(reached[state], Y),
                SetLiteral.Pair(walk.States[state], start, Y));
        }
    }

    /// <summary>By state, the individuals that the walk reaches from the nominal, or from which it reaches the nominal.</summary>
    private int[] Spread(SetTerm nominal, int state, bool isForward)
    {
        int[] sets = Array.ConvertAll(walk.States, _ => builder.NewSet(SetKind.Concept));
        walk.Write(SetLiteral.Member(sets[state], nominal));
        foreach ((int from, SetLiteral? label, int to) in walk.Steps)
        {
            SetLiteral before = SetLiteral.Member(sets[from], X), after = SetLiteral.Member(sets[to], Walk.IsMove(label) ? Y : X);
            walk.Write([isForward ? !before : before, isForward ? after : !after, .. label is { } literal ? new[] { !literal } : []]);
        }

        return sets;
    }
}
