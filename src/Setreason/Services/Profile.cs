using Setreason.Model;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason;

/// <summary>The classes of knowledge base that Setreason tells apart.</summary>
public enum Logic
{
    /// <summary>Universal axioms only: DL4, and whatever normalises into it.</summary>
    Dl4,

    /// <summary>OWL 2 DL with existential axioms, and DL-safe rules.</summary>
    Owl2DL,

    /// <summary>Existential axioms with those DL4 constructs that speak only of an element and its direct neighbours.</summary>
    TreeShapedMix,

    /// <summary>Any DL4 constructs, with existential axioms that cannot feed each other in a cycle.</summary>
    AcyclicMix,

    /// <summary>CIQ: axioms that ask for a path of any length, beside tree-shaped ones.</summary>
    Ciq,

    /// <summary>Axioms with annotation sets, whose instances are in one of the other logics.</summary>
    Attributed,

    /// <summary>None of these, so reasoning is refused.</summary>
    Undecided,
}

/// <summary>Which logic a knowledge base is in, and why. Finding that out takes no reasoning. Immutable.</summary>
public sealed class Profile
{
    internal Profile(KnowledgeBase knowledgeBase, TranslationSettings settings, CancellationToken cancellation)
    {
        const KernelFeatures Universal = KernelFeatures.Counting | KernelFeatures.Datatypes;
        settings = settings with { SkipsUnsupported = true, Features = Universal | KernelFeatures.Successors | KernelFeatures.Goals };
        var translator = new Translator(knowledgeBase, settings, cancellation);
        UnsupportedAxioms = translator.Skipped;
        ExistentialAxioms =
            Translator.FindExistential(knowledgeBase, translator.Elements, settings with { Features = Universal }, cancellation);
        Logic = !UnsupportedAxioms.IsEmpty ? Logic.Undecided
            : translator.HasGoals ? Logic.Ciq
            : ExistentialAxioms.IsEmpty ? Logic.Dl4
            : !translator.PrefersForest && translator.HasUnnamedSuccessors ? Logic.AcyclicMix
            : knowledgeBase.Content.Others.TrueForAll(statement => IsOwl(statement.Axiom))
                && translator.Translate(isForest: true, cancellation) is not null ? Logic.Owl2DL
            : translator.PrefersForest ? Logic.TreeShapedMix
            : Logic.AcyclicMix;
    }

    internal Profile(AnnotationProfile annotations, ImmutableArray<Statement> existential, ImmutableArray<UnsupportedAxiom> unsupported)
    {
        (Annotations, ExistentialAxioms, UnsupportedAxioms) = (annotations, existential, unsupported);
        Logic = unsupported.IsEmpty ? Logic.Attributed : Logic.Undecided;
    }

    /// <summary>The first of the logics that the knowledge base is in.</summary>
    public Logic Logic { get; }

    /// <summary>The axioms that take it out of DL4, by asking for successors of individuals that they do not name.</summary>
    public ImmutableArray<Statement> ExistentialAxioms { get; }

    /// <summary>The axioms that make it <see cref="Logic.Undecided"/>, each with the reason.</summary>
    public ImmutableArray<UnsupportedAxiom> UnsupportedAxioms { get; }

    /// <summary>Whether its annotation sets are of the tractable kind; null if it has none.</summary>
    public AnnotationProfile? Annotations { get; }

    /// <summary>The logic, then the axioms.</summary>
    public override string ToString() => string.Join('\n',
    [
        Logic.ToString(),
        .. ExistentialAxioms.Select(axiom => $"existential: {axiom}"),
        .. UnsupportedAxioms.Select(axiom => $"unsupported: {axiom}"),
        .. Annotations is null ? [] : new[] { Annotations.ToString() },
    ]);

    private static bool IsOwl(Axiom axiom) =>
        axiom is not (SubDataRange or EquivalentDataRanges or DataRangeAtom or Rule { IsDLSafe: false })
        && !axiom.DescendantsAndSelf().Any(part => part is (Role or DataRole) and { Depth: > 0 } and not InverseRole);
}
