using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>What some axioms use that bears on how they can be grounded.</summary>
internal sealed class Features
{
    /// <param name="statements">The premises, or with <paramref name="inherited"/> the goals of a question.</param>
    /// <param name="inherited">Those of the premises.</param>
    public Features(IEnumerable<Statement> statements, Features? inherited = null)
    {
        (WithSome, WithCopies) = ([.. inherited?.WithSome ?? []], [.. inherited?.WithCopies ?? []]);
        CopiedAttributes = [.. inherited?.CopiedAttributes ?? []];
        MayEquate = inherited?.MayEquate == true;
        foreach (Statement statement in statements)
        {
            Note(statement);

            // A goal is assumed to fail.
            MayEquate |= inherited is not null && statement.Axiom.DescendantsAndSelf().Any(part => part is DifferentIndividuals);
        }
    }

    /// <summary>The statements with a +.</summary>
    public List<Statement> WithSome { get; }

    /// <summary>The statements with an X.a.</summary>
    public List<Statement> WithCopies { get; }

    /// <summary>Each a of an X.a.</summary>
    public List<Individual> CopiedAttributes { get; }

    /// <summary>If not, any model can have its elements cloned, so that all names differ and there are elements to spare.</summary>
    public bool MayEquate { get; private set; }

    public bool IsUndecidable => WithSome.Count > 0 && WithCopies.Count > 0;

    public static ImmutableArray<UnsupportedAxiom> Blame(IEnumerable<Statement> statements) =>
    [
        .. statements.Select(statement =>
            new UnsupportedAxiom(statement.Axiom, statement.Origin, "Annotations with both + and X.a are undecidable")),
    ];

    public UnsupportedAxiomException Refusal() => new(
        Blame(WithSome.Union(WithCopies)),
        "Do without one of the two. In a knowledge base, UnsupportedPolicy.Skip, or --unsupported skip, leaves out the axioms with +.");

    private static bool Equates(Construct part) => part
        is Nominal or IdentityRole or RoleClosure or SameIndividuals or SameIndividualAtom or Key
        or CardinalityRestriction { Count: > 1 } or CardinalityRestriction { Count: 1, Kind: not CardinalityKind.AtLeast }
        or CharacterizedRole { Characteristic: RoleCharacteristic.Functional or RoleCharacteristic.InverseFunctional };

    private void Note(Statement statement)
    {
        (bool hasSome, bool hasCopies) = (false, false);
        foreach (Construct part in statement.Axiom.DescendantsAndSelf())
        {
            MayEquate |= Equates(part);
            hasSome |= part is SomeValues;
            hasCopies |= part is CopiedValues;
            if (part is CopiedValues copy && !CopiedAttributes.Contains(copy.Attribute))
            {
                CopiedAttributes.Add(copy.Attribute);
            }
        }

        WithSome.AddRange(hasSome ? [statement] : []);
        WithCopies.AddRange(hasCopies ? [statement] : []);
    }
}
