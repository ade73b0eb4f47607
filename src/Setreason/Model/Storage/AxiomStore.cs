using System.Runtime.CompilerServices;

namespace Setreason.Model;

/// <summary>What one builder collected: plain assertions in bulk, and the other statements as a list.</summary>
internal sealed class AxiomStore
{
    private Dictionary<Axiom, SourceLocation>? otherAxioms;
    private FactIndex? factIndex;
    private HashSet<Construct>? annotatedPredicates;
    private StrongBox<bool>? hasSpecifiers;

    public FactStore Facts { get; init; } = new();

    public List<Statement> Others { get; } = [];

    /// <summary>Whether an axiom has an annotation set or a set variable. Only for a store that is complete.</summary>
    public bool HasSpecifiers => (hasSpecifiers ??= new(Others.Exists(statement => statement.Axiom.HasSpecifiers))).Value;

    public IEnumerable<Statement> Statements => Others.Concat(Facts.Statements());

    /// <summary>Each distinct axiom that is not in bulk, with its first place. It is built on first use.</summary>
    public Dictionary<Axiom, SourceLocation> OtherAxioms => LazyInitializer.EnsureInitialized(ref otherAxioms, BuildIndex);

    public FactIndex FactIndex => factIndex ?? LazyInitializer.EnsureInitialized(ref factIndex, () => new FactIndex(Facts));

    /// <summary>Null if the axiom is not stated.</summary>
    public SourceLocation? OriginOf(Axiom axiom) =>
        OtherAxioms.TryGetValue(axiom, out SourceLocation origin) ? origin : FactIndex.Find(axiom)?.Origin;

    /// <summary>The one form in which a knowledge base holds an assertion, whichever way it was written.</summary>
    public static Axiom Canonical(Axiom axiom)
    {
        ArgumentNullException.ThrowIfNull(axiom);
        if (axiom.HasVariables)
        {
            CheckVariables(axiom);
        }

        return axiom switch
        {
            SameIndividualAtom same => new SameIndividuals([same.Left, same.Right]),
            NegatedAtom { Operand: SameIndividualAtom same } => new DifferentIndividuals([same.Left, same.Right]),
            NegatedAtom { Operand: ConceptAtom atom } => (!atom.Concept).Of(atom.Individual),
            NegatedAtom { Operand: DataRangeAtom atom } => (!atom.DataRange).Of(atom.Value),
            SchemaAtom schema => schema.Axiom,
            NegatedAtom or Rule when SchemaAtom.IsIn(axiom) =>
                throw new ArgumentException($"In {axiom}, an atom about the schema stands outside a query.", nameof(axiom)),
            SameValueAtom or BuiltInAtom or NegatedAtom { Operand: SameValueAtom or BuiltInAtom } =>
                throw new ArgumentException($"{axiom} is settled by its values alone, so it cannot be asserted.", nameof(axiom)),
            _ => axiom,
        };
    }

    public void Add(Axiom axiom, SourceLocation origin, ImmutableArray<Annotation> annotations)
    {
        axiom = Canonical(axiom);
        if (!annotations.IsDefaultOrEmpty || !Facts.TryAdd(axiom, origin))
        {
            Others.Add(new Statement(axiom.HasSpecifiers ? WithSharedPredicate(axiom) : axiom, origin, annotations));
        }
    }

    private static void CheckVariables(Axiom axiom)
    {
        while (axiom is ConditionalAxiom { Specifier.HasVariables: false } conditional)
        {
            axiom = conditional.Axiom;
        }

        if (axiom is not Rule rule)
        {
            throw new ArgumentException($"{axiom} has a variable, which only a rule or a query may have.", nameof(axiom));
        }

        foreach (Atom atom in rule.Body.Concat(rule.Head))
        {
            Construct[] parts = (atom is NegatedAtom negated ? negated.Operand : atom).Parts;
            if (parts.Any(part =>
                part is IVariable { IsExistential: true } || (part.HasVariables && part is not (IndividualTerm or ValueTerm))))
            {
                throw new ArgumentException(
                    $"In the rule {rule}, {atom} may have variables only as arguments, and no existential ones.", nameof(axiom));
            }
        }
    }

    /// <summary>An annotation set is many objects, and many facts have the same one. They keep one copy.</summary>
    private Axiom WithSharedPredicate(Axiom axiom)
    {
        if (axiom is not (ConceptAtom or RoleAtom or DataRoleAtom))
        {
            return axiom;
        }

        if (!(annotatedPredicates ??= []).TryGetValue(axiom.Parts[0], out Construct? shared))
        {
            annotatedPredicates.Add(shared = axiom.Parts[0]);
        }

        return ReferenceEquals(shared, axiom.Parts[0]) ? axiom : new AtomParts(shared, true, axiom.Parts[1], axiom.Parts[^1]).ToAtom();
    }

    private Dictionary<Axiom, SourceLocation> BuildIndex()
    {
        var places = new Dictionary<Axiom, SourceLocation>();
        foreach (Statement statement in Others)
        {
            places.TryAdd(statement.Axiom, statement.Origin);
        }

        return places;
    }
}
