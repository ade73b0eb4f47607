using Setreason.Model;
using Setreason.Querying;
using Setreason.Translation;

namespace Setreason.Services;

/// <summary>A statement follows if its negation, assumed of fresh witnesses, closes every branch.</summary>
internal static class Entailment
{
    public static Truth Check(Session session, Atom atom)
    {
        Claim claim = new VariableScope(session.Theory.Builder.Elements).ClaimOf(atom);
        bool CanHold(Claim side)
        {
            session.Assumptions.Begin();
            return session.Allows(session.Assumptions.Of(side));
        }

        return !CanHold(!claim) ? Truth.True : !CanHold(claim) ? Truth.False : Truth.Unknown;
    }

    public static bool Holds(Reasoner reasoner, Dispatcher dispatcher, KnowledgeBase conclusion, CancellationToken cancellation)
    {
        ReasonerLimits limits = reasoner.Options.Limits;
        Axiom[] axioms = [.. conclusion.Axioms.Where(axiom => axiom.IsLogical)];
        Array.ForEach(axioms, axiom => limits.CheckDepth(axiom));
        ILookup<bool, Axiom> byAnonymity = axioms.ToLookup(axiom => axiom.DescendantsAndSelf().OfType<AnonymousIndividual>().Any());
        ImmutableArray<Atom> open = [.. byAnonymity[true].SelectMany(AsAtoms)];
        return byAnonymity[false].All(axiom => dispatcher.Ask(() => axiom, session => Follows(session, axiom), cancellation))
            && (!open.IsEmpty && open.Length <= limits.MaxNestingDepth
                && Query.Where(WithVariables(open).Select(atom => atom.ToAtom())) is { Traits: QueryTraits.Cycles } query
                ? query.CertainAnswers(reasoner, cancellation).Count > 0
                : dispatcher.Ask(() => new Rule(open, []), session => open.IsEmpty || Exists(session, open), cancellation));
    }

    public static bool Follows(Session session, Axiom axiom) =>
        session.Theory.Requirements.Of(axiom).All(requirement => !session.Allows(session.Assumptions.Against(requirement, out _)));

    private static bool Exists(Session session, ImmutableArray<Atom> atoms) =>
        CertainAnswers.Find(session, new Conjunction(WithVariables(atoms)), []).Count > 0;

    private static IEnumerable<AtomParts> WithVariables(ImmutableArray<Atom> atoms) => atoms.Select(atom =>
        AtomParts.Of(atom).Replace(term => term is AnonymousIndividual anonymous ? IndividualVariable.Existential(anonymous.Id) : term));

    private static IEnumerable<Atom> AsAtoms(Axiom axiom) => axiom switch
    {
        Atom atom when AtomParts.Of(atom).Predicate?.DescendantsAndSelf().OfType<AnonymousIndividual>().Any() != true => [atom],
        SameIndividuals same => same.Operands.Skip(1).Select(same.Operands[0].SameAs),
        DifferentIndividuals different =>
            different.Operands.SelectMany((_, index) => different.Operands.Skip(index + 1), (one, other) => one.DifferentFrom(other)),
        _ => throw new UnsupportedAxiomException(
            [new UnsupportedAxiom(axiom, default, "In a conclusion, an anonymous individual may only be an argument of an assertion")],
            "Give the individual a name."),
    };
}
