using System.Runtime.InteropServices;
using Setreason.Services;

namespace Setreason;

/// <summary>Names ordered by subsumption, with equivalent ones sharing a node. Immutable.</summary>
/// <typeparam name="T">The sort of the names.</typeparam>
public sealed class Hierarchy<T>
    where T : Construct, IEntity
{
    private readonly Dictionary<T, HierarchyNode<T>> nodeOfName;

    internal Hierarchy(Subsumptions subsumptions, ImmutableArray<UnsupportedAxiom> skipped)
    {
        SkippedAxioms = skipped;
        int[] representative = subsumptions.FindRepresentatives();
        Nodes = MakeNodes(subsumptions.Names, representative, out int[] placeOfName);
        (Top, Bottom) = (Nodes[Subsumptions.Top], Nodes[Subsumptions.Bottom]);
        nodeOfName = new(representative.Length);
        for (int name = 0; name < representative.Length; name++)
        {
            nodeOfName[(T)subsumptions.Names[name]] = Nodes[placeOfName[name]];
        }

        int[]?[] parents = subsumptions.FindParents(representative);
        for (int name = 0; name < parents.Length; name++)
        {
            if (parents[name] is { } above)
            {
                int[] places = Array.ConvertAll(above, parent => placeOfName[parent]);
                Array.Sort(places);
                Nodes[placeOfName[name]].Parents = [.. Array.ConvertAll(places, place => Nodes[place])];
            }
        }

        LinkDownwards();
    }

    /// <summary>The same hierarchy, with another account of what was left out.</summary>
    internal Hierarchy(Hierarchy<T> other, ImmutableArray<UnsupportedAxiom> skipped)
    {
        (nodeOfName, Nodes, Top, Bottom, SkippedAxioms) = (other.nodeOfName, other.Nodes, other.Top, other.Bottom, skipped);
    }

    /// <summary>The node of the top name, and of every name equivalent to it.</summary>
    public HierarchyNode<T> Top { get; }

    /// <summary>The node of the bottom name, and of every name that can have no member.</summary>
    public HierarchyNode<T> Bottom { get; }

    /// <summary>All the nodes: top, bottom, then the rest in the order of their IRIs.</summary>
    public ImmutableArray<HierarchyNode<T>> Nodes { get; }

    /// <summary>The axioms that the reasoner left out, as its options allowed.</summary>
    public ImmutableArray<UnsupportedAxiom> SkippedAxioms { get; }

    /// <summary>False if axioms were skipped, so that subsumptions may be missing.</summary>
    public bool IsComplete => SkippedAxioms.IsEmpty;

    /// <summary>The node that holds a name.</summary>
    /// <exception cref="KeyNotFoundException">The knowledge base does not have the name.</exception>
    public HierarchyNode<T> NodeOf(T name) =>
        nodeOfName.GetValueOrDefault(name) ?? throw new KeyNotFoundException($"The knowledge base neither declares nor uses <{name.Iri}>.");

    /// <summary>Each node with its direct parents, one on each line.</summary>
    public override string ToString() =>
        string.Join('\n', Nodes.Select(node => node == Top || node == Bottom ? $"{node}" : $"{node} ⊑ {string.Join(", ", node.Parents)}"));

    /// <summary>The names are top, bottom and the rest in order, so the nodes come in order too.</summary>
    private static ImmutableArray<HierarchyNode<T>> MakeNodes(Construct[] names, int[] representative, out int[] placeOfName)
    {
        List<List<T>> classes = [];
        placeOfName = new int[names.Length];
        Array.Fill(placeOfName, -1);
        for (int name = 0; name < names.Length; name++)
        {
            if (placeOfName[representative[name]] < 0)
            {
                placeOfName[representative[name]] = classes.Count;
                classes.Add(new(1));
            }

            classes[placeOfName[name] = placeOfName[representative[name]]].Add((T)names[name]);
        }

        return [.. classes.ConvertAll(members => new HierarchyNode<T>([.. members]))];
    }

    private void LinkDownwards()
    {
        Dictionary<HierarchyNode<T>, List<HierarchyNode<T>>> children = [];
        foreach (HierarchyNode<T> node in Nodes)
        {
            foreach (HierarchyNode<T> parent in node.Parents)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(children, parent, out _) ??= []).Add(node);
            }
        }

        Bottom.Parents = [.. Nodes.Where(node => node != Bottom && !children.ContainsKey(node))];
        ImmutableArray<HierarchyNode<T>> onlyBottom = [Bottom];
        foreach (HierarchyNode<T> node in Nodes.Where(node => node != Bottom))
        {
            node.Children = children.TryGetValue(node, out List<HierarchyNode<T>>? below) ? [.. below] : onlyBottom;
        }
    }
}
