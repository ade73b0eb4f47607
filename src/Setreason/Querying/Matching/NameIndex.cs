using Setreason.Kernels;
using Setreason.Sets;

namespace Setreason.Querying;

/// <summary>
/// For a condition with a variable predicate, the names that hold of each element at one of its ends. It takes a pass over all
/// their members, so it is built only once trying each name for each row has cost as much.
/// </summary>
internal sealed class NameIndex(Condition condition, SetTerm end)
{
    // Indexing a member takes about as long as this many look-ups.
    private const int LookupsPerMember = 4;

    private Dictionary<int, int[]>? namesOfElement;
    private long lookups;
    private long members = -1;

    /// <summary>The numbers of the names that may hold in this row; null if all are to be tried.</summary>
    public int[]? NamesAt(int[] row, Branch source, CancellationToken cancellation)
    {
        if (namesOfElement is null)
        {
            // A run that comes here once, as a point query does, need not even count the members.
            members = members < 0 && lookups > 0 ? CountMembers(source) : members;
            lookups += condition.Variants.Length;
            if (members < 0 || lookups / LookupsPerMember <= members)
            {
                return null;
            }

            namesOfElement = Build(source, cancellation);
        }

        return namesOfElement.GetValueOrDefault(end.IsVariable ? row[end.Index] : end.Index, []);
    }

    public void Clear() => (namesOfElement, lookups, members) = (null, 0, -1);

    private long CountMembers(Branch source)
    {
        long count = 0;
        foreach (SetLiteral[] variant in condition.Variants)
        {
            // A literal that does not have the end cannot be indexed by it.
            if (!variant[0].Mentions(end))
            {
                return long.MaxValue;
            }

            count += source.EstimateCount(variant[0].Set);
        }

        return count;
    }

    private Dictionary<int, int[]> Build(Branch source, CancellationToken cancellation)
    {
        HashSet<(int Element, int Name)> entries = [];
        List<(int First, int Second)> matches = [];
        for (int name = 0; name < condition.Variants.Length; name++)
        {
            cancellation.ThrowIfCancellationRequested();
            SetLiteral literal = condition.Variants[name][0];
            matches.Clear();
            source.Match(literal.Set, Branch.Any, Branch.Any, matches);
            entries.UnionWith(matches.Select(match => (literal.First == end ? match.First : match.Second, name)));
        }

        return entries.GroupBy(entry => entry.Element, entry => entry.Name).ToDictionary(names => names.Key, names => names.ToArray());
    }
}
