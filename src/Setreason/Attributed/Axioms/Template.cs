using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>An axiom in normal form with its conditions, ready to have a plain name put in for each of its occurrences.</summary>
internal sealed class Template
{
    private readonly Place root;
    private readonly ReasonerLimits limits;

    private Template(Statement source, Axiom axiom, List<(SetVariable, Specifier)> conditions, Place root, ReasonerLimits limits)
    {
        (Source, Axiom, Conditions, this.limits) = (source, axiom, conditions, limits);
        Variables = source.Axiom.HasSpecifiers
            ? [.. conditions.SelectMany(condition => VariablesOf(condition.Item2).Prepend(condition.Item1)).Union(VariablesOf(axiom))]
            : [];
        this.root = root with { UnderAll = root.UnderAll || (root.IsPositive && Variables.Length > 0) };
        Rewrite((term, place) =>
        {
            Occurrences.Add(Occurrence.Of(term, place));
            return term;
        });
    }

    public Statement Source { get; }

    public Axiom Axiom { get; }

    public List<(SetVariable Variable, Specifier Specifier)> Conditions { get; }

    public SetVariable[] Variables { get; }

    public List<Occurrence> Occurrences { get; } = [];

    public static IEnumerable<SetVariable> VariablesOf(Construct construct) =>
        construct.HasSpecifiers ? construct.DescendantsAndSelf().OfType<SetVariable>() : [];

    /// <summary>The parts of an axiom that is stated.</summary>
    public static IEnumerable<Template> OfPremise(Statement statement, ReasonerLimits limits) =>
        Split(statement, axiom => new Place(IsPositive: true, UnderSome: false, UnderAll: axiom is not Atom), limits);

    /// <summary>The parts of an axiom that is to follow, and so is assumed to fail: for one tuple, unless it says "some".</summary>
    public static IEnumerable<Template> OfGoal(Axiom goal, ReasonerLimits limits)
    {
        bool saysSome = goal.DescendantsAndSelf().Any(part => part is AnonymousIndividual or IVariable { IsExistential: true });
        return Split(new Statement(goal, default, []), _ => new Place(IsPositive: false, UnderSome: false, UnderAll: saysSome), limits);
    }

    public Axiom Instantiate(Construct[] names)
    {
        int index = 0;
        return Rewrite((_, _) => names[index++]);
    }

    /// <summary>Whether the axiom plainly holds once some of the names that it tests are empty.</summary>
    public bool HoldsWithout(Func<Occurrence, bool> isEmpty) => Triviality.Holds(Instantiate(
    [
        .. Occurrences.Select(use => !use.Place.IsPositive && isEmpty(use) ? Triviality.EmptyLike(use.Name) : use.Name),
    ]));

    private static IEnumerable<Template> Split(Statement statement, Func<Axiom, Place> rootOf, ReasonerLimits limits)
    {
        limits.CheckDepth(statement.Axiom, statement.Origin);
        List<(SetVariable, Specifier)> conditions = [];
        Axiom axiom = statement.Axiom;
        for (; axiom is ConditionalAxiom conditional; axiom = conditional.Axiom)
        {
            conditions.Add((conditional.Variable, conditional.Specifier));
        }

        return NormalForms.Of(axiom).Select(part => new Template(statement, part, conditions, rootOf(part), limits));
    }

    private Axiom Rewrite(Func<Construct, Place, Construct> replace) => (Axiom)new Rewriting(replace, limits).Of(Axiom, root);
}
