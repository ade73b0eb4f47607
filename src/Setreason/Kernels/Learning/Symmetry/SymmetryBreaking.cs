namespace Setreason.Kernels;

/// <summary>
/// Keeps a hard search from refuting the same thing once for each permutation of interchangeable cases. The first decisions
/// are pinned, each to another case, until they are refuted. Every permutation of that lemma follows from the clause set too.
/// </summary>
internal sealed class SymmetryBreaking(FactBase facts, Solver solver, RuleCompiler compiler, Loader loader)
{
    private const int MinConflicts = 400;

    // A lemma has about as many images as there are cases, to this power.
    private const int MaxPins = 3;

    private readonly Trail trail = solver.Trail;
    private readonly List<Lit> pins = [];
    private Relation[]? cases;

    /// <summary>For when the clause set has changed.</summary>
    public void Forget()
    {
        cases = null;
        pins.Clear();
    }

    /// <summary>Takes the next step with the pins, in a search without assumptions. False if there is none.</summary>
    public bool TryStep()
    {
        if (trail.Level >= MaxPins || solver.ConflictsOfSearch < MinConflicts)
        {
            return false;
        }

        cases ??= Array.ConvertAll(InterchangeableSets.Find(loader.Clauses), compiler.RelationOf);
        if (trail.Level >= cases.Length - 1 || trail.Level > pins.Count || (trail.Level == pins.Count && !TryAddPin()))
        {
            return false;
        }

        Lit pin = pins[trail.Level];
        if (trail.IsFalse(pin))
        {
            pins.RemoveRange(trail.Level, pins.Count - trail.Level);
            AddImages([pin, .. solver.DecisionsAgainst(pin)]);
        }
        else if (trail.IsTrue(pin))
        {
            pins.RemoveRange(trail.Level, pins.Count - trail.Level);
        }
        else
        {
            solver.Assume(pin);
        }

        return true;
    }

    /// <summary>A pin saves work only where the refutation passes, so it goes on the element that most conflicts have touched.</summary>
    private bool TryAddPin()
    {
        Relation[] unused = [.. cases!.Except(pins.Select(pin => facts.FactOf(pin.Variable).Relation))];
        bool IsOpen(int variable) => !trail.IsAssigned(Lit.Of(variable)) && unused.Contains(facts.FactOf(variable).Relation);
        long Merit(int variable) => cases!.Sum(set =>
            set.TryGetVariable(facts.FactOf(variable).Row, out int alike) ? (long)solver.ConflictsOf(alike) : 0);

        int best = Enumerable.Range(1, trail.VariableCount - 1).Where(IsOpen).DefaultIfEmpty().MaxBy(Merit);
        if (best > 0)
        {
            pins.Add(Lit.Of(best));
        }

        return best > 0;
    }

    /// <param name="refuted">Literals that never hold together.</param>
    private void AddImages(Lit[] refuted)
    {
        Fact[] atoms = Array.ConvertAll(refuted, literal => facts.FactOf(literal.Variable));
        Relation[] moved = [.. atoms.Select(atom => atom.Relation).Intersect(cases!)];
        IEnumerable<Relation[]> images = [[]];
        foreach (Relation _ in moved)
        {
            images = images.SelectMany(chosen => cases!.Except(chosen), Relation[] (chosen, next) => [.. chosen, next]);
        }

        foreach (Relation[] image in images)
        {
            Lit Image(Fact atom, int index) => Array.IndexOf(moved, atom.Relation) is int place and >= 0
                ? facts.LiteralOf(facts.Canonical(image[place], atom.First, atom.Second)).WithSign(refuted[index].IsPositive)
                : refuted[index];
            solver.Add([.. atoms.Select(Image).Select(literal => !literal)], Origins.Unknown);
        }
    }
}
