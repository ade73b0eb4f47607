namespace Setreason.Attributed;

/// <summary>Binds the set variables of a goal to the sets for which it is hardest to prove: those with the least that is known.</summary>
internal sealed class Counterinstance(Schema goal, Ledger ledger)
{
    private readonly int[] binding = goal.NewBinding();
    private readonly HashSet<int> begun = [];

    /// <exception cref="UnsupportedAxiomException">The conditions have no one most general solution that can be read off them.</exception>
    public int[] Find()
    {
        for (int variable = 0; variable < binding.Length; variable++)
        {
            Bind(variable);
        }

        return binding;
    }

    private void Bind(int variable)
    {
        if (binding[variable] != SetPattern.Unbound)
        {
            return;
        }

        SetPattern[] conditions =
            [.. goal.Conditions.Where(condition => condition.Variable == variable).Select(condition => condition.Pattern)];
        var copies = conditions.SelectMany(condition => condition.Copies).ToLookup(copy => copy.Variable == variable);
        if (!begun.Add(variable) || copies[true].Any(copy => copy.To != copy.From)
            || (conditions.Length > 1 && !conditions.All(condition => condition.IsOpen)))
        {
            throw new UnsupportedAxiomException(
                [new UnsupportedAxiom(goal.Template.Source.Axiom, default, "In a conclusion, these conditions cannot be solved")],
                "Give each set variable open conditions or one closed one, and let no two depend on each other.");
        }

        foreach (int other in copies[false].Select(copy => copy.Variable)
            .Concat(conditions.Select(condition => condition.Variable).OfType<int>()))
        {
            Bind(other);
        }

        Witness witness = ledger.NewWitness(isShared: false);
        View[] views = [.. conditions.Select(condition => condition.Evaluate(binding))];
        bool isOpen = views.All(view => view.IsOpen);

        // In a closed condition, a : X.a leaves the values of a free.
        List<Pair> listed = [.. views.SelectMany(view => ledger.Sets[view.Set]), .. copies[true].Select(copy => witness.PairOf(copy.To))];
        int some = ledger.Sets.Intern([.. views.SelectMany(view => ledger.Sets[view.Some])]);
        binding[variable] = witness.For(new View(ledger.Sets.Intern(listed), isOpen, some));
    }
}
