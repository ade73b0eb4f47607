using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Whose annotation sets the variables of the axioms can see, and whose may come to be compared with each other.</summary>
internal sealed class SetFlow
{
    private readonly HashSet<Construct> read = [];
    private readonly HashSet<Construct> compared = [];

    public SetFlow(List<Template> templates)
    {
        List<Template> open = templates.FindAll(template => template.Variables.Length > 0);
        read.UnionWith(open.SelectMany(template => NamesWithVariables(template, isPositive: false)));
        ILookup<Construct, Template> concluding = open
            .SelectMany(template => NamesWithVariables(template, isPositive: true), (template, name) => (template, name))
            .ToLookup(use => use.name, use => use.template);
        var pending = new Stack<Template>(open.Where(Compares));
        while (pending.TryPop(out Template? template))
        {
            foreach (Construct name in NamesWithVariables(template, isPositive: false).Where(compared.Add))
            {
                concluding[name].ToList().ForEach(pending.Push);
            }
        }
    }

    /// <summary>The names that some axiom tests under a variable.</summary>
    public IEnumerable<Construct> Read => read;

    /// <summary>Whether some axiom tests the name under a variable. Otherwise "under some set" needs no set to stand for it.</summary>
    public bool IsRead(Construct name) => read.Contains(name);

    /// <summary>Whether a set of the name, or values copied from one, may reach an axiom that compares them with others.</summary>
    public bool IsCompared(Construct name) => compared.Contains(name);

    public bool IsMentionedIn(Axiom axiom) => read.Count > 0 && axiom.DescendantsAndSelf().Any(read.Contains);

    private static IEnumerable<Construct> NamesWithVariables(Template template, bool isPositive) => template.Occurrences
        .Where(use => use.Place.IsPositive == isPositive && Template.VariablesOf(use.Specifier).Any()).Select(use => use.Name);

    /// <summary>Whether it asks that two tuples, or two places in one set, agree.</summary>
    private static bool Compares(Template template)
    {
        List<Occurrence> tests = template.Occurrences.FindAll(use => !use.Place.IsPositive && Template.VariablesOf(use.Specifier).Any());
        return tests.Exists(use => use.Place.UnderSome || use.Specifier is not SetVariable)
            || tests.DistinctBy(use => use.Specifier).Count() < tests.Count
            || template.Conditions.Exists(condition => condition.Specifier is not AnnotationSet set || set.Pairs.Any(pair =>
                pair.Value is CopiedValues copy && (copy.Set != condition.Variable || copy.Attribute != pair.Attribute)));
    }
}
