using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>The reasoner's services, for a knowledge base or a question with annotations.</summary>
internal static class AnnotatedServices
{
    public static bool Entails(this Decider decider, IEnumerable<Axiom> conclusion, CancellationToken cancellation) =>
        decider.Refute(decider.Ask(conclusion.Where(axiom => axiom.IsLogical), cancellation), Follows(cancellation), cancellation) is null;

    public static Truth Check(this Decider decider, Atom atom, CancellationToken cancellation)
    {
        if (Template.VariablesOf(atom).Any())
        {
            throw new ArgumentException($"{atom} has a variable. Ask it as a query.", nameof(atom));
        }

        // Here an anonymous individual is the knowledge base's own, and each side of the atom is checked by itself.
        Question question = decider.Ask([atom, !atom], cancellation, SchemaAtom.In(atom) is null ? null : typeof(Construct));
        bool Holds(int side)
        {
            bool IsTrue(Reasoner reasoner, Axiom[][] sides) => reasoner.Check((Atom)sides[side][0], cancellation) == Truth.True;
            return decider.Refute(question, IsTrue, cancellation) is null;
        }

        return Holds(0) ? Truth.True : Holds(1) ? Truth.False : Truth.Unknown;
    }

    public static Counterexample? FindCounterexample(this Decider decider, Axiom axiom, CancellationToken cancellation)
    {
        Question question = decider.Ask([axiom], cancellation);
        return decider.Refute(question, Follows(cancellation), cancellation) is { } models
            ? models.Reduction.Rewrite(question)[0].Select(part => models.Reasoner.FindCounterexample(part, cancellation))
                .First(found => found is not null)
            : null;
    }

    /// <summary>What some real models have and the lower knowledge base lacks is tested link by link.</summary>
    public static Hierarchy<T> Classify<T>(this Decider decider, Func<Reasoner, Hierarchy<T>> classify, CancellationToken cancellation)
        where T : Construct, IEntity
    {
        Question question = decider.Ask([], cancellation, typeof(T));
        (Reasoner real, Reduction root) = (decider.ModelsFor(question, cancellation).Reasoner, decider.Reduce(question, cancellation));
        Hierarchy<T> sure = classify(root.Lower);
        if (real != root.Lower)
        {
            Hierarchy<T> most = classify(real);
            static IEnumerable<T> Above(Hierarchy<T> hierarchy, T name) =>
                hierarchy.NodeOf(name).Ancestors.Prepend(hierarchy.NodeOf(name)).SelectMany(node => node.Members);
            Axiom[] more =
            [
                .. sure.Nodes.SelectMany(node => node.Members)
                    .SelectMany(name => Above(most, name).Except(Above(sure, name)), Axiom (sub, super) => Rebuilding.Inclusion(sub, super))
                    .Where(inclusion => decider.Entails([inclusion], cancellation)),
            ];
            sure = more.Length == 0 ? sure : classify(root.Assuming(more));
        }

        return new Hierarchy<T>(sure, decider.Skipped(cancellation));
    }

    public static HierarchyNode<ConceptName> Locate(
        this Decider decider, Concept concept, Hierarchy<ConceptName> hierarchy, CancellationToken cancellation)
    {
        HashSet<HierarchyNode<ConceptName>> Where(Func<ConceptName, Axiom> claim) =>
            [.. hierarchy.Nodes.Where(node => decider.Entails([claim(node.Members[0])], cancellation))];
        var above = Where(name => Axiom.SubConcept(concept, name));
        var below = Where(name => Axiom.SubConcept(name, concept));
        return above.FirstOrDefault(below.Contains) ?? new HierarchyNode<ConceptName>([])
        {
            Parents = [.. above.Where(node => !node.Children.Any(above.Contains))],
            Children = [.. below.Where(node => !node.Parents.Any(below.Contains))],
        };
    }

    /// <summary>The plain knowledge base that has the same consequences about bare names.</summary>
    /// <exception cref="UnsupportedAxiomException">There is no one such.</exception>
    public static Reasoner Ground(this Decider decider, CancellationToken cancellation)
    {
        Reduction reduction = decider.Basic(cancellation);
        Axiom annotated = decider.KnowledgeBase.Axioms.First(axiom => axiom.HasSpecifiers);
        return reduction.IsExact ? reduction.Lower : throw new UnsupportedAxiomException(
            [new UnsupportedAxiom(annotated, default, "These annotations are decided case by case, and have no one tableau")],
            "Ask for the certain or the possible answers instead.");
    }

    public static Profile Profile(this Decider decider, CancellationToken cancellation)
    {
        AxiomStore store = decider.KnowledgeBase.Content;
        ReasonerOptions options = decider.Options with { Unsupported = UnsupportedPolicy.Skip };
        var census = new Census(store, options, cancellation);
        var reduction = new Reduction(census, World.Any, new Question(census, [], null, options.Limits), options, cancellation);
        Profile plain = reduction.Upper.GetProfile(cancellation);
        return new Profile(
            new AnnotationProfile(store),
            [.. plain.ExistentialAxioms.Select(reduction.Quote).Distinct()],
            census.Skipped.AddRange(reduction.Quote(plain.UnsupportedAxioms)));
    }

    private static Func<Reasoner, Axiom[][], bool> Follows(CancellationToken cancellation) => (reasoner, goals) =>
        reasoner.Entails(new KnowledgeBaseBuilder().Add(goals.SelectMany(parts => parts), file: null, line: 0).Build(), cancellation);
}
