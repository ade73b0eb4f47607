using FsCheck;
using FsCheck.Fluent;
using Setreason.Model;
using Setreason.Tests.Properties;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Attributed;

/// <summary>Compares the reasoner with the naive grounding on one case, and counts what was compared.</summary>
internal sealed class AttributedLaws(AttributedGrammar grammar)
{
    private static readonly SetVariable Set = new("set");
    private static readonly ReasonerOptions Options = new() { Limits = new ReasonerLimits { MaxAnnotationCases = 100 } };

    public int Compared { get; private set; }

    public int Entailed { get; private set; }

    public List<string> Refusals { get; } = [];

    /// <summary>A long hunt passes over the cases on which the naive grounding takes longer.</summary>
    public TimeSpan Patience { get; init; } = Timeout.InfiniteTimeSpan;

    public Gen<Case<Axiom>> Cases => Choice.Map(
        grammar.Premises.Between(2, 7),
        grammar.Conclusions.ArrayOf(5),
        (axioms, questions) => new Case<Axiom>(new Scale(0, 0, 0, 0, 0, 0, 0), axioms, UniqueNames: false, questions));

    /// <summary>What the two disagree on; null if nothing.</summary>
    public string? FindFault(Case<Axiom> found)
    {
        Reasoner reasoner = new(new KnowledgeBaseBuilder().Declare([A, B, R, S, .. grammar.Subjects]).Add(found.Axioms).Build(), Options);
        using var timeout = new CancellationTokenSource(Patience);
        Lazy<NaiveJudge> small = new(() => new(found.Axioms, grammar, 1, timeout.Token));
        Lazy<NaiveJudge> large = new(() => new(found.Axioms, grammar, 2, timeout.Token));
        string? Compare(object claim, Func<bool> actual, Func<NaiveJudge, bool> expected)
        {
            try
            {
                bool naive = expected(small.Value);
                Compared++;
                Entailed += naive ? 1 : 0;
                return Answer(actual) is not bool answer || answer == naive || (naive && !expected(large.Value))
                    ? null
                    : $"{claim}: {answer}";
            }
            catch (Exception error) when (error is UnsupportedAxiomException or OperationCanceledException)
            {
                // A chain into a union of roles is outside the plain logics.
                return null;
            }
        }

        string? Follows(Axiom claim, Func<bool> actual) => Compare(claim, actual, judge => judge.Entails(claim));
        return Compare("inconsistent", () => !reasoner.IsConsistent(), judge => !judge.IsConsistent)
            ?? (Answer(() => reasoner.IsConsistent()) != true ? null : Claims(reasoner, found.Questions)
                .Select(claim => Follows(claim.Axiom, claim.Follows) is { } fault ? $"{claim.Service} {fault}" : null)
                .FirstOrDefault(fault => fault is not null));
    }

    private bool? Answer(Func<bool> ask)
    {
        try
        {
            return ask();
        }
        catch (Exception refusal) when (refusal is UnsupportedAxiomException or LimitExceededException)
        {
            Refusals.Add(refusal.Message);
            return null;
        }
    }

    /// <summary>Each service's verdict on some axiom.</summary>
    private IEnumerable<(string Service, Axiom Axiom, Func<bool> Follows)> Claims(Reasoner reasoner, Axiom[] questions)
    {
        bool IsAnswer(Query query, params Construct[] row) =>
            query.CertainAnswers(reasoner).Any(answer => query.Columns.Select(column => answer[column]).SequenceEqual(row));
        foreach (Axiom question in questions)
        {
            yield return ("Entails", question, () => reasoner.Entails(question));
            if (question is Atom atom)
            {
                yield return ("Check", !atom, () => reasoner.Check(atom) == Truth.False);
            }

            if (question is ConceptAtom { Concept: var concept, Individual: Individual member })
            {
                yield return ("InstancesOf", question, () => reasoner.InstancesOf(concept).Contains(member));
                yield return ("Possible", !concept.Of(member), () =>
                    !Query.Where(concept.Of(X)).PossibleAnswers(reasoner).Any(row => row[X] == member));
            }
        }

        (Individual p, Individual u, Individual other) = (grammar.Attributes[0], grammar.Values[0], grammar.Subjects[1]);
        yield return ("Classify", Axiom.SubConcept(A, B), () => IsBelow(reasoner.Classify(), A, B));
        yield return ("ClassifyRoles", Axiom.SubRole(R, S), () => IsBelow(reasoner.ClassifyRoles(), R, S));
        yield return ("ConceptsOf", B.Of(Ann), () => reasoner.ConceptsOf(Ann).Contains(B));
        yield return ("Possible concepts", !B.Of(Ann), () =>
            !Query.Where(new ConceptVariable("c").Of(Ann)).PossibleAnswers(reasoner).Any(row => row[0] == B));
        if (!reasoner.KnowledgeBase.Signature.Individuals.Contains(u))
        {
            yield break;
        }

        Func<AttributeValue[], AnnotationSet>[] kinds = [Marriages.Open, Marriages.Closed];
        foreach (Func<AttributeValue[], AnnotationSet> make in kinds)
        {
            yield return ("Value", A.At(make([p.Is(u)])).Of(Ann), () => IsAnswer(Query.Where(A.At(make([p.Is(Y)])).Of(X)), u, Ann));
            yield return ("Value", R.At(make([p.Is(u)])).Of(Ann, other), () =>
                IsAnswer(Query.Where(R.At(make([p.Is(Z)])).Of(X, Y)), u, Ann, other));
            yield return ("Value", R.At(make([p.Is(u)])).Some().Of(Ann), () =>
                IsAnswer(Query.Where(R.At(make([p.Is(Z)])).Of(X, SomeY)), u, Ann));
        }

        foreach (AnnotationSet set in new[] { AnnotationSet.Closed(), AnnotationSet.Closed(p.Is(u)) })
        {
            yield return ("Set", A.At(set).Of(Ann), () => IsAnswer(Query.Where(A.At(Set).Of(X)), set, Ann));
            yield return ("Set", (A.At(set) & B.At(set)).Of(Ann), () => IsAnswer(Query.Where(A.At(Set).Of(X), B.At(Set).Of(X)), set, Ann));
        }
    }

    private static bool IsBelow<T>(Hierarchy<T> hierarchy, T sub, T super)
        where T : Construct, IEntity => hierarchy.NodeOf(sub).Ancestors.Prepend(hierarchy.NodeOf(sub)).Contains(hierarchy.NodeOf(super));
}
