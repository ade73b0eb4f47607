using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Stands for every node that is in some core of sets, with what follows for it and the children that it needs.</summary>
internal sealed class Context
{
    /// <summary>The core, then what follows.</summary>
    public IntSet Label { get; set; } = new();

    public int CoreSize { get; set; }

    public List<Link> Links { get; } = [];

    /// <summary>No node can be in the core.</summary>
    public bool HasClash { get; set; }

    /// <summary>The label and the links do not make a model by themselves: something here or below needs a real search.</summary>
    public bool IsUnsettled { get; set; }

    /// <summary>What the children proved of the node. Kept only where the kernel asked. A conclusion of -1 is a contradiction.</summary>
    public List<(int[] Premises, int Conclusion)>? Lemmas { get; init; }

    /// <summary>The rules that apply and leave a choice. Null if there are none, or once it is finished.</summary>
    public List<TreeRule>? Undecided { get; set; }

    /// <summary>The contexts to tell of a change. Null once the context is finished.</summary>
    public List<Context>? Dependents { get; set; } = [];

    /// <summary>The set that it last chose, if choices are made.</summary>
    public int? LastGuess { get; set; }

    public int Retries { get; set; }

    public int LabelSeen { get; set; }

    public bool IsQueued { get; set; }

    /// <summary>Grows with every change to the label or the links.</summary>
    public int Version { get; set; }
}

/// <summary>A child that a context needs, or several alike.</summary>
internal sealed class Link(int count, bool isValue, bool keepsPremises)
{
    public int Count { get; set; } = count;

    public bool IsValue => isValue;

    public ImmutableArray<LowerBound> Serves { get; set; } = [];

    public IntSet Edges { get; } = new();

    /// <summary>What the parent makes true of the child.</summary>
    public IntSet Core { get; } = new();

    /// <summary>The part of the parent's label that the edges and the core rest on. Only lemmas need it.</summary>
    public IntSet? Premises { get; } = keepsPremises ? new() : null;

    /// <summary>The context of the core, or of a part of it while <see cref="HasGrown"/>.</summary>
    public Context? Child { get; set; }

    public bool HasGrown { get; set; } = true;

    /// <summary>A rule or a bound that this link does not meet needs a real search.</summary>
    public bool IsUnsettled { get; set; }

    public List<TreeRule>? Undecided { get; set; }

    public int EdgesSeen { get; set; }

    public int ParentSeen { get; set; }

    public int ChildSeen { get; set; }

    public bool IsSettled => !IsUnsettled && Child is { IsUnsettled: false, HasClash: false };

    public bool SharesBoundWith(Link other)
    {
        foreach (LowerBound bound in Serves)
        {
            if (other.Serves.Contains(bound))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Makes its children serve for those of another link too.</summary>
    public void Absorb(Link other)
    {
        Serves = Serves.AddRange(other.Serves);
        Premises?.AddAll(other.Premises!.Members);
        Edges.AddAll(other.Edges.Members);
        HasGrown |= Core.AddAll(other.Core.Members);
    }
}
