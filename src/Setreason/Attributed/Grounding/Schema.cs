using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>An <see cref="Occurrence"/> in the numbers of one grounding.</summary>
/// <param name="Occurrence">The occurrence.</param>
/// <param name="Pattern">Its specifier.</param>
/// <param name="Witness">Set if it concludes the name under "some set", and that set must be spelt out.</param>
internal sealed record Use(Occurrence Occurrence, SetPattern Pattern, Witness? Witness)
{
    public bool IsPositive => Occurrence.Place.IsPositive;

    public Construct Name => Occurrence.Name;
}

/// <summary>A <see cref="Attributed.Template"/> in the numbers of one grounding.</summary>
internal sealed class Schema
{
    public Schema(Template template, Ledger ledger)
    {
        Template = template;
        SetPattern Compile(Specifier specifier) => new(specifier, template.Variables, ledger.Sets);
        Conditions = [.. template.Conditions.Select(condition =>
            (Array.IndexOf(template.Variables, condition.Variable), Compile(condition.Specifier)))];
        Uses = [.. template.Occurrences.Select(occurrence => UseOf(occurrence, Compile(occurrence.Specifier), ledger))];

        // What stands for "all sets" is settled before any instance is made, so every symbol must be there by then.
        int[] unbound = NewBinding();
        Tests = [.. Conditions.Select(condition => condition.Pattern).Concat(Uses.Select(use => use.Pattern))
            .Select(pattern => pattern.Evaluate(unbound))];
        Array.ForEach(Uses, use => use.Witness?.AllFor(use.Pattern.Evaluate(unbound)));
    }

    public Template Template { get; }

    public (int Variable, SetPattern Pattern)[] Conditions { get; }

    public Use[] Uses { get; }

    /// <summary>Its specifiers, less what their variables add.</summary>
    public View[] Tests { get; }

    public int[] NewBinding() => [.. Template.Variables.Select(_ => SetPattern.Unbound)];

    /// <summary>False if a condition fails whose variables are all bound.</summary>
    public bool Allows(int[] binding)
    {
        foreach ((int variable, SetPattern pattern) in Conditions)
        {
            if (binding[variable] != SetPattern.Unbound && pattern.IsBound(binding) && !pattern.Admits(binding[variable], binding))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Whether it is a step of a chain as well as its head. Both must then get one name, or the chain would not be regular.
    /// </summary>
    public bool IsRecursive(Use head) => Template.Axiom is RoleChain && head.IsPositive
        && Array.Exists(Uses, step => !step.IsPositive && step.Name == head.Name && step.Occurrence.Specifier == head.Occurrence.Specifier);

    private static Use UseOf(Occurrence occurrence, SetPattern pattern, Ledger ledger)
    {
        bool needsWitness = occurrence.Place.IsPositive && !pattern.IsExact && !ledger.IsClosed
            && (!occurrence.IsBare || ledger.Flow.IsRead(occurrence.Name));
        return new Use(occurrence, pattern, needsWitness ? ledger.WitnessFor(occurrence.Name, occurrence.Place.UnderAll) : null);
    }
}
