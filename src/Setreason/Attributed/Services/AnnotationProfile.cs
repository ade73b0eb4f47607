using Setreason.Attributed;
using Setreason.Model;

namespace Setreason;

/// <summary>
/// How a knowledge base's annotations stand to the conditions under which attributed EL is tractable: Theorem 8 of Krötzsch, Marx,
/// Ozaki and Thost, "Attributed Description Logics: Ontologies for Knowledge Graphs". Immutable.
/// </summary>
public sealed class AnnotationProfile
{
    internal AnnotationProfile(AxiomStore store)
    {
        Statement[] logical = [.. store.Others.Where(statement => statement.Axiom.IsLogical)];
        Statement[] annotated = Array.FindAll(logical, statement => statement.Axiom.HasSpecifiers);
        static IEnumerable<AnnotationSet> SetsOf(Statement statement) => statement.Axiom.DescendantsAndSelf().OfType<AnnotationSet>();
        MaxVariablesPerAxiom = annotated.Select(statement => Template.VariablesOf(statement.Axiom).Distinct().Count())
            .DefaultIfEmpty().Max();
        MaxCopiesPerSpecifier = annotated.SelectMany(SetsOf).Select(set => set.Pairs.Count(pair => pair.Value is CopiedValues))
            .DefaultIfEmpty().Max();
        MixedCopies = [.. annotated.Where(statement => SetsOf(statement).Any(MixesCopies))];
        OutsideEL = [.. logical.Where(statement => !statement.Axiom.DescendantsAndSelf().All(IsEL))];
    }

    /// <summary>The bound of condition (A): the most set variables in one axiom.</summary>
    public int MaxVariablesPerAxiom { get; }

    /// <summary>The bound of condition (B): the most expressions X.a in one specifier.</summary>
    public int MaxCopiesPerSpecifier { get; }

    /// <summary>The axioms that break condition (C), by giving an attribute both copied values and something else.</summary>
    public ImmutableArray<Statement> MixedCopies { get; }

    /// <summary>The axioms outside attributed EL with role inclusions, those with a + among them.</summary>
    public ImmutableArray<Statement> OutsideEL { get; }

    /// <summary>Whether the conditions hold, with the two bounds that this knowledge base has.</summary>
    public bool IsTractable => MixedCopies.IsEmpty && OutsideEL.IsEmpty;

    /// <summary>The verdict and the bounds, then each axiom at fault.</summary>
    public override string ToString() => string.Join('\n',
    [
        $"annotations: {(IsTractable ? "tractable" : "not known to be tractable")}, with at most {MaxVariablesPerAxiom} set variables "
            + $"in an axiom and {MaxCopiesPerSpecifier} copies in a specifier",
        .. MixedCopies.Select(statement => $"mixes copied values with others: {statement}"),
        .. OutsideEL.Select(statement => $"outside attributed EL: {statement}"),
    ]);

    private static bool MixesCopies(AnnotationSet set) =>
        set.Pairs.Distinct().GroupBy(pair => pair.Attribute)
            .Any(pairs => pairs.Count() > 1 && pairs.Any(pair => pair.Value is CopiedValues));

    private static bool IsEL(Construct part) => (part is RoleName role && role != Role.Top) || part
        is ConceptName or AnnotatedConcept or AnnotatedRole or ConceptIntersection or SomeRestriction
        or Specifier or AttributeValue or CopiedValues or IndividualTerm or Literal
        or SubConcept or EquivalentConcepts or DisjointConcepts or SubRole or EquivalentRoles or RoleDomain
        or ConditionalAxiom or ConceptAtom or RoleAtom;
}
