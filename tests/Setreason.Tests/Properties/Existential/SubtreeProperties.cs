using Setreason.Kernels;
using Setreason.Sets;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Properties;

/// <summary>
/// Summing up subtrees must never change an answer. Its faults need many small axioms over few names to show, which the
/// general grammar seldom gives.
/// </summary>
public sealed class SubtreeProperties
{
    private static readonly ConceptName[] Concepts = [.. "ABCDEFG".Select(letter => Words.Concept($"{letter}"))];

    [Fact]
    public void Dense_terminologies_classify_as_they_do_with_every_successor_built() =>
        Assert.All(Enumerable.Range(0, 3000 * Cases.Effort), seed => Compare(seed, CancellationToken.None));

    internal static void Compare(int seed, CancellationToken cancellation)
    {
        KnowledgeBase terminology = Terminology(new Random(seed));
        string Outcome(Kernel kernel) => new Reasoner(terminology, new ReasonerOptions { Kernel = kernel }) is var reasoner
            && reasoner.IsConsistent(cancellation) ? $"{reasoner.Classify(cancellation)}" : "inconsistent";

        (string built, string summed) = (Outcome(new BuildingKernel()), Outcome(Kernel.Learning));
        Assert.True(built == summed, $"{terminology}\n\nbuilt:\n{built}\n\nsummed up:\n{summed}");
    }

    internal static KnowledgeBase Terminology(Random random)
    {
        (int names, bool hasInverses, bool counts) = (random.Next(5, Concepts.Length + 1), random.Next(2) == 0, random.Next(2) == 0);
        Concept Name() => Concepts[random.Next(names)];
        Role Edge() => (random.Next(4) == 0 ? S : R) is var role && hasInverses && random.Next(3) == 0 ? role.Inverse() : role;
        Axiom Next() => random.Next(counts ? 22 : 18) switch
        {
            < 3 => Axiom.SubConcept(Name(), Edge().Some(Name())),
            < 6 => Axiom.SubConcept(Name(), Name() | Name()),
            < 10 => Axiom.SubConcept(Name(), Edge().Only(Name())),
            < 13 => Axiom.SubConcept(Edge().Some(Name()), Name()),
            13 => Axiom.SubConcept(Name() & Name(), Name()),
            14 => Axiom.SubConcept(Name(), Edge().Only(Name()) | Edge().Some(Name())),
            15 => Axiom.Equivalent(Name(), Name() & Edge().Only(Name())),
            < 18 => Axiom.SubConcept(Name() & Name() & Name(), Concept.Bottom),
            18 => Axiom.SubRole(Edge(), Edge()),
            19 => Axiom.SubConcept(Name(), Edge().AtLeast(2, Name())),
            _ => Axiom.SubConcept(Name(), Edge().AtMost(random.Next(1, 3), random.Next(2) == 0 ? Name() : Concept.Top)),
        };

        Axiom Rare() => random.Next(7) switch
        {
            0 => Axiom.SubConcept(Name(), Edge().Value(Ann)),
            1 => Axiom.SubConcept(Name(), Name() | Concept.OneOf(Bob)),
            2 => Name().Of(Ann),
            3 => Axiom.SubConcept(Name(), T.Only(Name())),
            4 => Axiom.SubConcept(Name(), Role.Top.Only(Name() | Name())),
            5 => Axiom.SubConcept(Name(), P.Some(Between(0, random.Next(3))) | P.Only(!Xsd.Integer)),
            _ => Axiom.SubConcept(Name(), Edge().Self()),
        };

        return Kb(
        [
            .. Enumerable.Range(0, random.Next(8, 17)).Select(_ => Next()),
            .. Enumerable.Range(0, Math.Max(0, random.Next(-2, 3))).Select(_ => Rare()),
            Axiom.SubRole(R, T), Axiom.Transitive(T),
        ]);
    }

    /// <summary>The default kernel as explanations run it, which is without summing anything up.</summary>
    private sealed class BuildingKernel : Kernel
    {
        public override string Name => "building";

        public override KernelFeatures Features => Learning.Features;

        public override Saturation Saturate(ClauseSet clauses, CancellationToken cancellationToken)
        {
            var saturation = new LearningSaturation(clauses, usedAxioms: []);
            saturation.TryExtend(clauses, cancellationToken);
            return saturation;
        }
    }
}
