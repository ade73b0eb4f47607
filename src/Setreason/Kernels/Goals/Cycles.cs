using Setreason.Sets;
using Place = (int Element, int State);

namespace Setreason.Kernels;

/// <summary>Finds the goals that a sketch passes round in a circle, and adds clauses against that to its fragment.</summary>
internal sealed class Cycles(Fragment fragment)
{
    // The places of all the earlier cycles that overlap, directly or through others.
    private readonly Dictionary<Place, HashSet<Place>> tangleOf = [];
    private readonly HashSet<HashSet<SetLiteral>> deniedEverywhere = new(HashSet<SetLiteral>.CreateSetComparer());

    /// <summary>False if there is no cycle.</summary>
    public bool Forbid(Sketch sketch)
    {
        const int Finished = -1;
        Dictionary<Place, int> depthOf = [];
        List<(Place Place, int Arrow)> path = [];
        bool isFound = false;
        foreach (Place start in sketch.Arrows.Keys.Where(place => depthOf.TryAdd(place, 0)))
        {
            for (path.Add((start, -1)); path.Count > 0;)
            {
                (Place place, int arrow) = path[^1] = (path[^1].Place, path[^1].Arrow + 1);
                if (!sketch.Arrows.TryGetValue(place, out var arrows) || arrow == arrows.Count)
                {
                    depthOf[place] = Finished;
                    path.RemoveAt(path.Count - 1);
                }
                else if (depthOf.TryAdd(arrows[arrow].To, path.Count))
                {
                    path.Add((arrows[arrow].To, -1));
                }
                else if (depthOf[arrows[arrow].To] is int depth and not Finished)
                {
                    Deny([.. path[depth..].SelectMany(entry => sketch.Arrows[entry.Place][entry.Arrow].Reasons)]);
                    Entangle([.. path[depth..].Select(entry => entry.Place)]);
                    isFound = true;
                }
            }
        }

        return isFound;
    }

    /// <summary>A cycle that goes to one neighbour and back could recur at every edge, so it is forbidden for all elements.</summary>
    private void Deny(SetLiteral[] steps)
    {
        SetTerm[] elements = [.. steps.SelectMany(step => new[] { step.First, step.Second }).Distinct()];
        SetLiteral[] denial =
            [.. steps.Select(step => !step.Map(term => elements.Length <= 2 ? SetTerm.Variable(Array.IndexOf(elements, term)) : term))];
        if (elements.Length > 2 || deniedEverywhere.Add([.. denial]))
        {
            fragment.Add(denial);
        }
    }

    private void Entangle(HashSet<Place> places)
    {
        HashSet<Place>[] earlier = [.. places.Select(tangleOf.GetValueOrDefault).OfType<HashSet<Place>>().Distinct()];
        if (earlier is [var only] && only.IsSupersetOf(places))
        {
            return;
        }

        Array.ForEach(earlier, places.UnionWith);
        foreach (Place place in places)
        {
            tangleOf[place] = places;
        }

        if (earlier.Length > 0 && !fragment.IsNode)
        {
            RequireWayOut(places);
        }
    }

    /// <summary>
    /// A tangle has exponentially many cycles, and this rules out all that fill it at once: if a goal is at any of its
    /// places, then it is at a last one, from which no step leads to another.
    /// </summary>
    private void RequireWayOut(HashSet<Place> places)
    {
        Layout layout = fragment.Layout;
        (SetTerm x, SetTerm y) = (SetTerm.Variable(0), SetTerm.Variable(1));
        Dictionary<int, (int Inside, int Last)> sets = places.Select(place => place.State).Distinct()
            .ToDictionary(state => state, _ => (layout.NewSet(SetKind.Concept), layout.NewSet(SetKind.Concept)));
        SetLiteral isEntered = SetLiteral.Ground(layout.NewSet(SetKind.Concept), places.First().Element, places.First().Element);
        fragment.Add([!isEntered, .. places.Select(place => SetLiteral.Ground(sets[place.State].Last, place.Element, place.Element))]);
        foreach ((int element, int state) in places)
        {
            SetLiteral At(int set) => SetLiteral.Ground(set, element, element);
            fragment.Add(At(sets[state].Inside));
            fragment.Add(!At(state), isEntered);
            fragment.Add(!At(sets[state].Last), At(state));
        }

        foreach (GoalStep step in layout.Steps.Where(step => sets.ContainsKey(step.From) && sets.ContainsKey(step.To)))
        {
            SetTerm next = layout.IsEdge(step.Link) ? y : x;
            fragment.Add(
                !SetLiteral.Member(sets[step.From].Last, x),
                !SetLiteral.Pair(step.Link, x, next),
                !SetLiteral.Member(sets[step.To].Inside, next));
        }
    }
}
