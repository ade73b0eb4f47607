using Setreason.Model;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>
/// The atoms of a query, taken apart once. Two conjunctions are equal when they differ at most in their constants,
/// so that one plan can serve both.
/// </summary>
internal sealed class Conjunction : IEquatable<Conjunction>
{
    private readonly (Construct? Predicate, bool IsPositive, int First, int Second)[] shape;
    private readonly int hash;

    public Conjunction(IEnumerable<AtomParts> atoms)
    {
        Atoms = [.. atoms];
        var terms = new Interner<Construct>();
        foreach (Construct variable in Atoms.SelectMany(Slots.VariablesOf))
        {
            terms.Intern(variable);
        }

        Variables = [.. terms.Items];
        shape = [.. Atoms.Select(atom => (atom.Predicate, atom.IsPositive, terms.Intern(atom.First), terms.Intern(atom.Second)))];
        Constants = [.. terms.Items.Skip(Variables.Length)];
        hash = shape.Aggregate(Variables.Aggregate(0, HashCode.Combine), HashCode.Combine);
    }

    public ImmutableArray<AtomParts> Atoms { get; }

    /// <summary>In order of first use, the existential ones included.</summary>
    public Construct[] Variables { get; }

    /// <summary>The individuals and literals that stand as arguments, in order of first use.</summary>
    public Construct[] Constants { get; }

    public IEnumerable<Construct> NamedVariables => Variables.Where(variable => !RollUp.IsExistential(variable));

    public bool Equals(Conjunction? other) =>
        other is not null && shape.AsSpan().SequenceEqual(other.shape) && Variables.AsSpan().SequenceEqual(other.Variables);

    public override bool Equals(object? obj) => Equals(obj as Conjunction);

    public override int GetHashCode() => hash;
}
