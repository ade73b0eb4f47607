using System.Globalization;
using System.Runtime.InteropServices;

namespace Setreason.Attributed;

/// <summary>The sets under which one name may hold, and the plain names that stand for it under ground specifiers.</summary>
internal sealed class Extension(Construct name, SetTable sets)
{
    private readonly Dictionary<View, Construct> names = [];
    private readonly Dictionary<Pair, List<View>> viewsByOnePair = [];
    private readonly List<View> viewsWithoutPairs = [View.Bare];
    private readonly HashSet<int> derived = [];

    public Construct Name => name;

    /// <summary>The tuples that grounding itself has found.</summary>
    public Dictionary<int, List<Listing>> Listed { get; } = [];

    /// <summary>The sets under which some ground axiom concludes the name.</summary>
    public List<int> Derived { get; } = [];

    /// <summary>The views that are no single set, and have a name.</summary>
    public IEnumerable<View> WideViews => viewsWithoutPairs.Concat(viewsByOnePair.Values.SelectMany(views => views));

    public bool IsDerived(int set) => derived.Contains(set);

    public bool MayHoldUnder(int set) => derived.Contains(set) || Listed.ContainsKey(set);

    /// <summary>False if it was known already.</summary>
    public bool Derive(int set)
    {
        bool isNew = derived.Add(set);
        if (isNew)
        {
            Derived.Add(set);
        }

        return isNew;
    }

    public void List(int set, Listing listing) => (CollectionsMarshal.GetValueRefOrAddDefault(Listed, set, out _) ??= new(2)).Add(listing);

    public Construct NameOf(View view)
    {
        if (view == View.Bare)
        {
            return name;
        }

        if (!names.TryGetValue(view, out Construct? plain))
        {
            names[view] = plain = NewName(view);
            if (!view.IsExact)
            {
                Index(view);
            }
        }

        return plain;
    }

    /// <summary>Lists the names of the views that a set fits, its own among them if it has one.</summary>
    public void FindNamesOver(int set, List<Construct> found)
    {
        found.Clear();
        if (names.TryGetValue(new View(set), out Construct? own))
        {
            found.Add(own);
        }

        AddFitting(viewsWithoutPairs, set, found);
        foreach (Pair pair in viewsByOnePair.Count == 0 ? [] : sets[set])
        {
            AddFitting(viewsByOnePair.GetValueOrDefault(pair), set, found);
        }
    }

    private void AddFitting(List<View>? views, int set, List<Construct> found)
    {
        foreach (View view in CollectionsMarshal.AsSpan(views))
        {
            if (sets.Fits(set, view))
            {
                found.Add(NameOf(view));
            }
        }
    }

    /// <summary>A view is filed under the pair that the fewest others are.</summary>
    private void Index(View view)
    {
        if (view.Set == SetTable.Empty)
        {
            viewsWithoutPairs.Add(view);
            return;
        }

        Pair rarest = sets[view.Set].MinBy(pair => viewsByOnePair.GetValueOrDefault(pair)?.Count ?? 0);
        (CollectionsMarshal.GetValueRefOrAddDefault(viewsByOnePair, rarest, out _) ??= []).Add(view);
    }

    private Construct NewName(View view)
    {
        var entity = (IEntity)name;
        string iri = string.Create(CultureInfo.InvariantCulture, $"{entity.Iri}@{names.Count}");
        string alias = $"{entity.Name}@{sets.Spell(view)}";
        return name switch
        {
            Concept => new ConceptName(iri) { Alias = alias },
            Role => new RoleName(iri) { Alias = alias },
            _ => new DataRoleName(iri) { Alias = alias },
        };
    }
}
