using Setreason.Kernels;

namespace Setreason.Tests.Properties;

/// <summary>Beyond DL-Lite, a query with variables for names must give the names for which its ground form follows.</summary>
public sealed class MetamodellingProperties
{
    private static readonly ConceptVariable C = new("c"), D = new("d");
    private static readonly RoleVariable R = new("r"), S = new("s");
    private static readonly IndividualVariable X = new("x"), Some = IndividualVariable.Existential("y");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Names_are_answers_just_where_the_axiom_about_them_follows(bool hasExistentials) =>
        (hasExistentials ? ExistentialCases.Owl : Cases.Of(Scale.Objects)).Verify(40, found =>
        {
            Reasoner reasoner = found.Reasoner(Kernel.Learning);
            Signature names = reasoner.KnowledgeBase.Signature;
            void Compare<TOne, TOther>(Query query, IEnumerable<TOne> ones, IEnumerable<TOther> others, Func<TOne, TOther, Axiom> claim) =>
                Assert.Equal(
                    string.Join(", ", ones.SelectMany(_ => others, (one, other) => (one, other))
                        .Where(pair => reasoner.Entails(claim(pair.one, pair.other)))
                        .Select(pair => $"{pair.one} {pair.other}").Order(StringComparer.Ordinal)),
                    query.CertainAnswers(reasoner).Text());
            if (!reasoner.IsConsistent())
            {
                return;
            }

            (ConceptName first, Individual someone) = (names.Concepts[0], names.Individuals[0]);
            Compare(Query.Where(Axiom.SubConcept(C, D).AsAtom()), names.Concepts, names.Concepts, Axiom.SubConcept);
            Compare(Query.Where(Axiom.SubRole(R, S).AsAtom()), names.Roles, names.Roles, Axiom.SubRole);
            Compare(Query.Where(Axiom.Domain(R, C).AsAtom()), names.Roles, names.Concepts, Axiom.Domain);
            Compare(Query.Where(Axiom.Range(R, C).AsAtom()), names.Roles, names.Concepts, Axiom.Range);
            Compare(
                Query.Where(Axiom.SubConcept(C, R.Some()).AsAtom()), names.Concepts, names.Roles, (c, r) => Axiom.SubConcept(c, r.Some()));
            Compare(Query.Where(R.Of(someone, Some), C.Of(Some)), names.Roles, names.Concepts, (r, c) => r.Some(c).Of(someone));
            Compare(Query.Where(R.Of(someone, Some), !C.Of(Some)), names.Roles, names.Concepts, (r, c) => r.Some(!c).Of(someone));
            Compare(Query.Where(R.Of(Some, X), first.Of(Some)), names.Roles, names.Individuals, (r, x) => r.Inverse().Some(first).Of(x));
        });
}
