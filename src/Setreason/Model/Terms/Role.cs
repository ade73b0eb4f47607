using Setreason.Model;

namespace Setreason;

/// <summary>A set of pairs of individuals: an object property expression, in OWL's words.</summary>
public abstract class Role : Construct
{
    private protected Role(int labelHash, params Construct[] parts)
        : base(labelHash, parts)
    {
        HasPath = this is RoleComposition or RoleClosure || Array.Exists(parts, static part => part is Role { HasPath: true });
    }

    /// <summary>U, <c>owl:topObjectProperty</c>: every pair of individuals.</summary>
    public static RoleName Top { get; } = new(Iris.Owl + "topObjectProperty");

    /// <summary><c>owl:bottomObjectProperty</c>: no pair.</summary>
    public static RoleName Bottom { get; } = new(Iris.Owl + "bottomObjectProperty");

    /// <summary>Whether it is built with composition or closure, other than inside a concept.</summary>
    internal bool HasPath { get; }

    /// <summary>¬R.</summary>
    public static Role operator !(Role operand) => new RoleComplement(operand);

    /// <summary>R ⊓ S.</summary>
    public static Role operator &(Role left, Role right) =>
        new RoleIntersection(left is RoleIntersection run ? run.Operands.Add(right) : [left, right]);

    /// <summary>R ⊔ S.</summary>
    public static Role operator |(Role left, Role right) =>
        new RoleUnion(left is RoleUnion run ? run.Operands.Add(right) : [left, right]);

    /// <summary>The atom R(x, y).</summary>
    public RoleAtom Of(IndividualTerm subject, IndividualTerm filler) => new(this, subject, filler);

    /// <summary>R⁻: the same pairs, turned round.</summary>
    public Role Inverse() => this is InverseRole inverse ? inverse.Operand : new InverseRole(this);

    /// <summary>R ∘ S: a step in this role, then one in <paramref name="next"/>.</summary>
    public Role Then(Role next) => new RoleComposition(this is RoleComposition run ? run.Operands.Add(next) : [this, next]);

    /// <summary>R*: any finite number of steps in this role, or none.</summary>
    public Role Closure() => new RoleClosure(this);

    /// <summary>The pairs of this role that start in <paramref name="domain"/>.</summary>
    public Role From(Concept domain) => new RestrictedRole(domain, this, Concept.Top);

    /// <summary>The pairs of this role that end in <paramref name="range"/>.</summary>
    public Role To(Concept range) => new RestrictedRole(Concept.Top, this, range);

    /// <summary>The pairs of this role that start in <paramref name="domain"/> and end in <paramref name="range"/>.</summary>
    public Role Between(Concept domain, Concept range) => new RestrictedRole(domain, this, range);

    /// <summary>∃R.C: what has a filler in C, or any filler if C is left out.</summary>
    public Concept Some(Concept? filler = null) => new SomeRestriction(this, filler ?? Concept.Top);

    /// <summary>∀R.C: what has fillers in C only.</summary>
    public Concept Only(Concept filler) => new OnlyRestriction(this, filler);

    /// <summary>∃R.{a}: what has this filler.</summary>
    public Concept Value(IndividualTerm filler) => new ValueRestriction(this, filler);

    /// <summary>∃R.Self: what is its own filler.</summary>
    public Concept Self() => new SelfRestriction(this);

    /// <summary>≥n R.C, where C is ⊤ if left out.</summary>
    public Concept AtLeast(int count, Concept? filler = null) =>
        new CardinalityRestriction(CardinalityKind.AtLeast, count, this, filler ?? Concept.Top);

    /// <summary>≤n R.C, where C is ⊤ if left out.</summary>
    public Concept AtMost(int count, Concept? filler = null) =>
        new CardinalityRestriction(CardinalityKind.AtMost, count, this, filler ?? Concept.Top);

    /// <summary>=n R.C, where C is ⊤ if left out.</summary>
    public Concept Exactly(int count, Concept? filler = null) =>
        new CardinalityRestriction(CardinalityKind.Exactly, count, this, filler ?? Concept.Top);
}
