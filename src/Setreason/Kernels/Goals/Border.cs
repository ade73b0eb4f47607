using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>All that a centre relies on in one child. Any subtree that meets these literals can take the child's place.</summary>
internal sealed class Border(Layout layout, Branch branch, int centre, int child)
{
    private static readonly SetTerm Above = Request.Parent;
    private static readonly SetTerm Below = Request.Child;

    private readonly int[] pair = [centre, child];

    /// <param name="entered">The states in which goals step to the child.</param>
    public ImmutableArray<SetLiteral> Literals(int[] entered)
    {
        SetLiteral[] edges = [.. layout.Edges.Select(AsItIs)];
        List<SetLiteral> ofChild = [.. entered.Select(state => SetLiteral.Member(state, Below)), .. layout.Demands.SelectMany(Serving)];
        foreach (Clause clause in edges.Where(edge => edge.IsPositive).Select(edge => edge.Set).Distinct()
            .SelectMany(set => layout.EdgeClauses[set]))
        {
            Support([.. clause.Literals], ofChild);
            Support([.. clause.Literals.Select(Turn)], ofChild);
        }

        return
        [
            .. ofChild.Distinct(),
            .. entered.SelectMany(state => layout.Returns[state])
                .SelectMany(_ => layout.Nominals.Append(Above), (back, exit) => !SetLiteral.Pair(back.Link, Below, exit)).Where(Holds),
            .. layout.Nominals.Select(nominal => AsItIs(SetLiteral.Pair(SetLiteral.Equality, Above, nominal))),
            .. edges,
            .. layout.Flags.Select(AsItIs),
        ];
    }

    private static SetLiteral Turn(SetLiteral literal) => literal.Map(term => term.IsVariable ? SetTerm.Variable(1 - term.Index) : term);

    /// <summary>The centre may be counting on the child, and the child may count on the centre only for what that is.</summary>
    private IEnumerable<SetLiteral> Serving(LowerBound demand)
    {
        if (demand.Filler is not int filler)
        {
            yield break;
        }

        SetLiteral down = demand.IsInverse ? SetLiteral.Pair(demand.Role, Below, Above) : SetLiteral.Pair(demand.Role, Above, Below);
        SetLiteral serves = SetLiteral.Member(filler, Below);
        if (Holds(down) && Holds(SetLiteral.Member(demand.Guard, Above)) && Holds(serves))
        {
            yield return serves;
        }

        if (Holds(Turn(down)) && !Holds(Turn(serves)))
        {
            yield return !Turn(serves);
        }
    }

    /// <summary>Where only the child makes an instance of a clause true, adds a literal by which it does.</summary>
    private void Support(SetLiteral[] instance, List<SetLiteral> ofChild)
    {
        SetLiteral[] satisfied = Array.FindAll(instance, Holds);
        if (Array.TrueForAll(satisfied, literal => literal.Mentions(Below) && !literal.Mentions(Above) && !ofChild.Contains(literal)))
        {
            ofChild.Add(satisfied[0]);
        }
    }

    private bool Holds(SetLiteral literal) => AsItIs(literal) == literal;

    private SetLiteral AsItIs(SetLiteral literal) =>
        literal with { IsPositive = branch.Contains(literal.Instantiate(pair) with { IsPositive = true }) };
}
