using Setreason.Datatypes;
using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>The clauses and bounds that can apply inside a tree, indexed by the atoms that set them off.</summary>
internal sealed class TreeRules
{
    private readonly ClauseSet clauses;
    private readonly List<int>[] conditions = [[], [], []];
    private readonly List<(Side, int)> heads = [];
    private bool constrainsEveryValue;

    public TreeRules(ClauseSet clauses)
    {
        this.clauses = clauses;
        int sets = clauses.Sets.Count;
        (OnNode, OnParent, OnChild, OnEdge) =
            (new List<TreeRule>?[sets], new EdgeRuleList[sets], new EdgeRuleList[sets], new EdgeRuleList[2 * sets]);
        Demands = new List<LowerBound>?[sets];
        Allowed = new int[2 * sets];
        foreach (LowerBound bound in clauses.LowerBounds)
        {
            (Demands[bound.Guard] ??= []).Add(bound);
        }

        foreach (UpperBound bound in clauses.UpperBounds)
        {
            ref int allowed = ref Allowed[EdgeOf(bound.Role, bound.IsInverse)];
            allowed = allowed == 0 ? bound.Count : Math.Min(allowed, bound.Count);
        }

        HasChoices = CountsPastOne = clauses.UpperBounds.Any(bound => bound.Count > 1);
        foreach (Clause clause in clauses.Clauses)
        {
            Index(clause);
        }
    }

    /// <summary>The rules about one node that have no condition.</summary>
    public List<TreeRule> Always { get; } = [];

    /// <summary>By set, the rules about one node that it is a condition of.</summary>
    public List<TreeRule>?[] OnNode { get; }

    public EdgeRuleList[] OnParent { get; }

    public EdgeRuleList[] OnChild { get; }

    /// <summary>By edge, the rules that have no conditions but edges.</summary>
    public EdgeRuleList[] OnEdge { get; }

    public List<LowerBound>?[] Demands { get; }

    /// <summary>By edge, the most successors that a node may have; 0 for no bound.</summary>
    public int[] Allowed { get; }

    public int BoundCount => clauses.LowerBounds.Count;

    public bool CountsPastOne { get; }

    public bool HasChoices { get; private set; }

    public static int EdgeOf(int set, bool isInverse) => (2 * set) + (isInverse ? 1 : 0);

    public bool AsksForValues(LowerBound bound) => clauses.Sets[bound.Role].Kind == SetKind.DataRole;

    /// <summary>Whether the ranges leave endless choice, so that a value in all of them can be found that meets no other.</summary>
    public bool LeaveFreeChoice(IntSet ranges)
    {
        ValueSet values = ValueSet.All;
        foreach (int set in ranges.Members)
        {
            values = values.Intersect(clauses.Sets[set].Values ?? ValueSet.Empty);
        }

        return !constrainsEveryValue && values.IsInfinite;
    }

    private void Index(Clause clause)
    {
        if (clause.Variables.Contains(Sort.Value))
        {
            IndexValueRule(clause);
            return;
        }

        // No child is named.
        if (clause.IsAboutNames(clauses.NamedSet))
        {
            return;
        }

        if (clause.Variables.Length == 1)
        {
            IndexNodeRule(clause);
            return;
        }

        SetLiteral[] edges = [.. clause.Literals.Where(literal => !literal.IsPositive && IsEdge(literal))];
        if (edges.Length == 0)
        {
            // Only a path from a name can have this shape. Through the universal role, it may reach any node.
            if (!clause.Literals.Any(literal => literal.IsPositive && IsEdge(literal)))
            {
                Always.Add(new TreeRule([], [], [], [], IsWhole: false));
            }

            return;
        }

        IndexEdgeRule(Read(clause, edges[0].First, edges[0].Second));
        IndexEdgeRule(Read(clause, edges[0].Second, edges[0].First));
    }

    private void IndexValueRule(Clause clause)
    {
        SetLiteral[] edges = [.. clause.Literals.Where(literal => !literal.IsPositive && !literal.IsEquality && literal.Second.IsVariable
            && clauses.Sets[literal.Set].Kind == SetKind.DataRole)];
        constrainsEveryValue |= Enumerable.Range(0, clause.Variables.Length)
            .Any(variable => clause.Variables[variable] == Sort.Value && !edges.Any(edge => edge.Second.Index == variable));
        if (clause.Variables.Length == 2 && edges.Length > 0 && edges.All(IsEdge))
        {
            IndexEdgeRule(Read(clause, edges[0].First, edges[0].Second));
            return;
        }

        foreach (SetLiteral edge in edges)
        {
            IndexEdgeRule(new TreeRule([], [], [EdgeOf(edge.Set, false)], [], IsWhole: false));
        }
    }

    private void IndexNodeRule(Clause clause)
    {
        // A loop, or an edge to a constant, can only come from a rule that has left the node unsettled already.
        if (clause.Literals.Any(literal =>
            !literal.IsPositive && !literal.IsGround && !literal.IsEquality && clauses.Sets[literal.Set].HoldsPairs))
        {
            return;
        }

        TreeRule rule = Read(clause, SetTerm.Variable(0), null);
        if (rule.Parent.Length == 0)
        {
            Always.Add(rule);
        }

        foreach (int set in rule.Parent)
        {
            (OnNode[set] ??= new(1)).Add(rule);
        }
    }

    private void IndexEdgeRule(TreeRule rule)
    {
        File(rule, rule.Parent, OnParent);
        File(rule, rule.Child, OnChild);
        File(rule, rule.Parent.Length + rule.Child.Length == 0 ? rule.Edges : [], OnEdge);
    }

    private static void File(TreeRule rule, int[] atoms, EdgeRuleList[] index)
    {
        foreach (int atom in atoms)
        {
            index[atom].Add(rule);
        }
    }

    private TreeRule Read(Clause clause, SetTerm parent, SetTerm? child)
    {
        Array.ForEach(conditions, static side => side.Clear());
        heads.Clear();
        bool isWhole = clause.Calls.IsEmpty;
        foreach (SetLiteral literal in clause.Literals)
        {
            bool isMembership = !literal.IsEquality
                && (clauses.Sets[literal.Set].Kind == SetKind.Concept
                    || (clauses.Sets[literal.Set].Kind == SetKind.Range && literal.IsPositive));
            Side? side = isMembership && literal.First == parent ? Side.Parent
                : isMembership && literal.First == child ? Side.Child
                : IsEdge(literal) && literal.Mentions(parent) && child is { } other && literal.Mentions(other) ? Side.Edge
                : null;
            int atom = side == Side.Edge ? EdgeOf(literal.Set, literal.First != parent) : literal.Set;
            if (side is not { } known)
            {
                isWhole = false;
            }
            else if (literal.IsPositive)
            {
                heads.Add((known, atom));
            }
            else
            {
                conditions[(int)known].Add(atom);
            }
        }

        var rule = new TreeRule([.. conditions[0]], [.. conditions[1]], [.. conditions[2]], [.. heads], isWhole);
        HasChoices |= !rule.IsDefinite && heads.Count > 0;
        return rule;
    }

    private bool IsEdge(SetLiteral literal) =>
        literal is { IsEquality: false, First.IsVariable: true, Second.IsVariable: true } && literal.First != literal.Second
        && clauses.Sets[literal.Set].Kind is SetKind.Role or SetKind.DataRole;
}
