namespace Setreason.Kernels;

/// <summary>
/// Decides whether a request has a subtree. A tile meets one request and makes others of its children. Tiles that meet each
/// other's requests unfold into an infinite tree, and every goal in it ends, since a tile is laid only after the tiles of
/// the children that inherit its watch.
/// </summary>
internal sealed class Forest(Layout layout, Fragment constants)
{
    private readonly Dictionary<Request, List<Request>> tiles = [];
    private readonly HashSet<Request> grown = [];
    private readonly HashSet<Request> refuted = [];
    private Tiler? tiler;

    /// <summary>If it has none, both fragments have by then learned a lemma that no branch with this request meets.</summary>
    public bool CanGrow(Request root, CancellationToken cancellation)
    {
        while (!refuted.Contains(root))
        {
            if (FindFailure(root, cancellation) is not { } failure)
            {
                return true;
            }

            refuted.Add(failure);
            Uproot(failure);
        }

        return false;
    }

    /// <summary>Lays tiles for all that the root leads to. Returns a request that has none, if it meets one.</summary>
    private Request? FindFailure(Request root, CancellationToken cancellation)
    {
        HashSet<Request> reached = [root];
        var pending = new Queue<Request>(grown.Contains(root) ? [] : [root]);
        while (pending.TryDequeue(out Request? request))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!tiles.ContainsKey(request) && !(tiler ??= new Tiler(layout, constants, tiles)).TryLay(request, cancellation))
            {
                return request;
            }

            foreach (Request child in tiles[request].Where(child => !grown.Contains(child) && reached.Add(child)))
            {
                pending.Enqueue(child);
            }
        }

        grown.UnionWith(reached);
        return null;
    }

    /// <summary>Takes up the tiles that make the request, and those that were laid after them for their sake.</summary>
    private void Uproot(Request failure)
    {
        ILookup<Request, (Request Parent, bool IsInherited)> users = tiles.Where(tile => !grown.Contains(tile.Key))
            .SelectMany(tile => tile.Value, (tile, child) => (tile.Key, child))
            .ToLookup(use => use.child, use => (use.Key, use.child.IsInherited));
        var pending = new Stack<Request>(users[failure].Select(user => user.Parent));
        while (pending.TryPop(out Request? request))
        {
            foreach ((Request parent, _) in tiles.Remove(request) ? users[request].Where(user => user.IsInherited) : [])
            {
                pending.Push(parent);
            }
        }
    }
}
