using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>
/// A set of ground literals, closed under its equalities. The positive literals of an open branch are those of a model,
/// in which every other atom is false. Only <see cref="Contains"/> must be written: the rest are there to be made faster.
/// </summary>
public abstract class Branch
{
    /// <summary>In <see cref="Match"/>, stands for any element.</summary>
    public const int Any = -1;

    /// <summary>The clause set whose elements and sets the literals speak of.</summary>
    public abstract ClauseSet Clauses { get; }

    /// <summary>About how many steps it took to find, which tells how much reading it is worth.</summary>
    public virtual long Effort => long.MaxValue;

    /// <summary>The literals that the procedure put on the branch. By default, the positive memberships.</summary>
    public virtual IEnumerable<SetLiteral> Literals => Enumerable.Range(0, Clauses.Sets.Count).SelectMany(set =>
    {
        var matches = new List<(int First, int Second)>();
        Match(set, Any, Any, matches);
        return matches.Select(match => SetLiteral.Ground(set, match.First, match.Second));
    });

    /// <summary>Whether the ground literal is on the branch.</summary>
    public abstract bool Contains(SetLiteral literal);

    /// <summary>Whether the literal is known to follow from the assumptions alone. False is always a safe answer.</summary>
    public virtual bool IsForced(SetLiteral literal) => false;

    /// <summary>About how many members the set has, for ordering joins.</summary>
    public virtual int EstimateCount(int set) => Clauses.Elements.Count;

    /// <summary>Adds the members of a set, or the equal pairs, that fit a pattern. A lone member is repeated to make a pair.</summary>
    /// <param name="set">A set that is not a range, or <see cref="SetLiteral.Equality"/>.</param>
    /// <param name="first">An element, or <see cref="Any"/>.</param>
    /// <param name="second">Likewise.</param>
    /// <param name="matches">Where to add them.</param>
    public virtual void Match(int set, int first, int second, List<(int First, int Second)> matches)
    {
        ArgumentNullException.ThrowIfNull(matches);
        SetSymbol? symbol = set == SetLiteral.Equality ? null : Clauses.Sets[set];
        bool holdsPairs = symbol?.HoldsPairs ?? true;
        foreach (int x in Candidates(first, holdsPairs && symbol is not null ? Sort.Individual : symbol?.MemberSort))
        {
            foreach (int y in holdsPairs ? Candidates(second, symbol?.MemberSort ?? Clauses.Elements[x].Sort) : [x])
            {
                if (Contains(SetLiteral.Ground(set, x, y)))
                {
                    matches.Add((x, y));
                }
            }
        }
    }

    /// <summary>Whether every member of the set on this branch is known to be on the trunk too.</summary>
    internal virtual bool HasOnlyTrunkMembers(int set) => false;

    /// <summary>Every set that may have the element, or pair, on the branch; null if that is no quicker than asking of each.</summary>
    internal virtual List<int>? SetsHolding(int first, int second) => null;

    private IEnumerable<int> Candidates(int element, Sort? sort) => element != Any
        ? [element]
        : Enumerable.Range(0, Clauses.Elements.Count).Where(index => sort is null || Clauses.Elements[index].Sort == sort);
}
