namespace Setreason.Cli.Output;

/// <summary>Draws a hierarchy as a tree. What is below a name with several parents is drawn once, and is "…" elsewhere.</summary>
internal sealed class HierarchyTree<T>(Hierarchy<T> hierarchy, ShortNames names, TextWriter output)
    where T : Construct, IEntity
{
    // Deeper nodes start a tree of their own, or a long chain would take room that grows with its square.
    private const int MaxIndent = 120;

    private readonly HashSet<HierarchyNode<T>> drawn = [];
    private readonly Queue<HierarchyNode<T>> postponed = [];

    public void Write(CancellationToken cancellationToken)
    {
        output.WriteLine(Title(hierarchy.Top));
        WriteChildren(hierarchy.Top, "", cancellationToken);
        while (postponed.TryDequeue(out HierarchyNode<T>? node))
        {
            output.WriteLine($"\n{Title(node)}");
            WriteChildren(node, "", cancellationToken);
        }

        string[] unsatisfiable = [.. Sorted(hierarchy.Bottom.Members.Skip(1))];
        if (unsatisfiable.Length > 0)
        {
            output.WriteLine($"\nUnsatisfiable:\n  {string.Join("\n  ", unsatisfiable)}");
        }
    }

    private void WriteChildren(HierarchyNode<T> parent, string indent, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        HierarchyNode<T>[] children = [.. parent.Children.Remove(hierarchy.Bottom)];
        string[] titles = Array.ConvertAll(children, Title);
        Array.Sort(titles, children, StringComparer.Ordinal);
        for (int i = 0; i < children.Length; i++)
        {
            (HierarchyNode<T> node, string title) = (children[i], titles[i]);
            bool isLast = i == children.Length - 1;
            bool isLeaf = node.Children[0] == hierarchy.Bottom;
            bool isNew = !isLeaf && drawn.Add(node);
            bool fits = indent.Length < MaxIndent;
            output.WriteLine($"{indent}{(isLast ? "└─ " : "├─ ")}{title}{(isLeaf || (isNew && fits) ? "" : " …")}");
            if (isNew && fits)
            {
                WriteChildren(node, indent + (isLast ? "   " : "│  "), cancellationToken);
            }
            else if (isNew)
            {
                postponed.Enqueue(node);
            }
        }
    }

    private string Title(HierarchyNode<T> node) => node.Members is [T only] ? names.Of(only) : string.Join(" ≡ ", Sorted(node.Members));

    private IEnumerable<string> Sorted(IEnumerable<T> members) =>
        members.OrderBy(member => member != hierarchy.Top.Members[0]).ThenBy(names.Of, StringComparer.Ordinal).Select(names.Of);
}
