using System.Runtime.CompilerServices;
using Setreason.Attributed;
using Setreason.Diagnostics;
using Setreason.Kernels;
using Setreason.Metamodelling;
using Setreason.Model;
using Setreason.Querying;
using Setreason.Services;
using Setreason.Translation;

namespace Setreason;

/// <summary>
/// Answers questions about one knowledge base. It does no work until the first question, and keeps what later ones can
/// reuse. It is safe to share between threads, and stays usable after a question is cancelled.
/// </summary>
/// <remarks>
/// Any question may throw <see cref="UnsupportedAxiomException"/> or <see cref="LimitExceededException"/>. All but
/// <see cref="IsConsistent"/>, <see cref="FindModel"/>, <see cref="GetProfile"/> and <see cref="GetTableau"/> throw
/// <see cref="InconsistentKnowledgeBaseException"/> if the knowledge base has no model.
/// </remarks>
public sealed partial class Reasoner
{
    private static readonly IndividualVariable X = new("x");

    private readonly Dispatcher dispatcher;
    private Decider? decider;
    private RecentChecks? checks;
    private Hierarchy<ConceptName>? concepts;
    private Hierarchy<RoleName>? roles;
    private Hierarchy<DataRoleName>? dataRoles;

    /// <summary>Creates a reasoner for the knowledge base.</summary>
    public Reasoner(KnowledgeBase knowledgeBase, ReasonerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(knowledgeBase);
        KnowledgeBase = knowledgeBase;
        Options = options ?? new ReasonerOptions();
        dispatcher = Dispatch(knowledgeBase, SettingsFor(Options.Kernel), Options);
    }

    private Reasoner(KnowledgeBase knowledgeBase, ReasonerOptions options, Dispatcher dispatcher)
    {
        KnowledgeBase = knowledgeBase;
        Options = options;
        this.dispatcher = dispatcher;
    }

    /// <summary>What it reasons about.</summary>
    public KnowledgeBase KnowledgeBase { get; }

    /// <summary>How it works.</summary>
    public ReasonerOptions Options { get; }

    /// <summary>
    /// A reasoner for the knowledge base with these axioms too. It shares the work of this one, which stays valid,
    /// so it is also the way to ask "what if" for a single request.
    /// </summary>
    public Reasoner With(params IEnumerable<Axiom> axioms) => Edit([.. axioms], areAdded: true);

    /// <summary>
    /// A reasoner for the knowledge base without these axioms. It shares what it can of the work of this one, which stays valid.
    /// </summary>
    public Reasoner Without(params IEnumerable<Axiom> axioms) => Edit([.. axioms], areAdded: false);

    /// <summary>
    /// The axioms left out under <see cref="UnsupportedPolicy.Skip"/>. If there are any, every answer is about the rest alone.
    /// </summary>
    public ImmutableArray<UnsupportedAxiom> GetSkippedAxioms(CancellationToken cancellationToken = default) =>
        DeciderFor()?.Skipped(cancellationToken) ?? dispatcher.Skipped(cancellationToken);

    /// <summary>Whether the knowledge base has a model.</summary>
    public bool IsConsistent(CancellationToken cancellationToken = default) => Observe(() =>
        DeciderFor() is { } annotated
            ? annotated.FindModels(cancellationToken) is not null
            : dispatcher.Judge(cancellationToken).Clash is null);

    /// <summary>Instance checking: whether an atom with no variables holds in every model, in none, or in some.</summary>
    public Truth Check(Atom atom, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(atom);
        return checks?.Find(atom) ?? CheckAnew(atom, cancellationToken);
    }

    /// <summary>Whether the axiom holds in every model. An anonymous individual in it stands for "some individual".</summary>
    public bool Entails(Axiom axiom, CancellationToken cancellationToken = default) =>
        Entails(KnowledgeBase.Empty.With(axiom), cancellationToken);

    /// <summary>Whether all these axioms hold in every model. An anonymous individual in them stands for "some individual".</summary>
    public bool Entails(KnowledgeBase conclusion, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(conclusion);
        return Observe(() => DeciderFor(conclusion.HasSpecifiers)?.Entails(conclusion.Axioms, cancellationToken)
            ?? Entailment.Holds(this, dispatcher, conclusion, cancellationToken));
    }

    /// <summary>Instance retrieval: the individuals that are certainly in the concept.</summary>
    public ImmutableArray<Individual> InstancesOf(Concept concept, CancellationToken cancellationToken = default) =>
        Retrieve<Individual>(new ConceptAtom(concept, X), cancellationToken);

    /// <summary>Role filler retrieval: the individuals that the role certainly links the subject to.</summary>
    public ImmutableArray<Individual> FillersOf(Role role, Individual subject, CancellationToken cancellationToken = default) =>
        Retrieve<Individual>(new RoleAtom(role, subject, X), cancellationToken);

    /// <summary>The values that the data role certainly gives the subject.</summary>
    public ImmutableArray<Literal> ValuesOf(DataRole role, Individual subject, CancellationToken cancellationToken = default) =>
        Retrieve<Literal>(new DataRoleAtom(role, subject, new ValueVariable("v")), cancellationToken);

    /// <summary>Concept retrieval: the concept names that certainly hold the individual.</summary>
    public ImmutableArray<ConceptName> ConceptsOf(Individual individual, CancellationToken cancellationToken = default) =>
        Retrieve<ConceptName>(new ConceptVariable("c").Of(individual), cancellationToken);

    /// <summary>Role instance retrieval: the role names that certainly link the subject to the filler.</summary>
    public ImmutableArray<RoleName> RolesOf(Individual subject, Individual filler, CancellationToken cancellationToken = default) =>
        Retrieve<RoleName>(new RoleVariable("r").Of(subject, filler), cancellationToken);

    /// <summary>The concept names, ordered by subsumption.</summary>
    public Hierarchy<ConceptName> Classify(CancellationToken cancellationToken = default) =>
        concepts ??= Classify(Concept.Top, Concept.Bottom, new ConceptVariable("c"), cancellationToken);

    /// <summary>The role names, ordered by inclusion.</summary>
    public Hierarchy<RoleName> ClassifyRoles(CancellationToken cancellationToken = default) =>
        roles ??= Classify(Role.Top, Role.Bottom, new RoleVariable("r"), cancellationToken);

    /// <summary>The data role names, ordered by inclusion.</summary>
    public Hierarchy<DataRoleName> ClassifyDataRoles(CancellationToken cancellationToken = default) =>
        dataRoles ??= Classify(DataRole.Top, DataRole.Bottom, new DataRoleVariable("p"), cancellationToken);

    /// <summary>
    /// Where any concept falls in the hierarchy of names: the node of the names equivalent to it, or else a node with no
    /// members, which has the right parents and children although they do not list it.
    /// </summary>
    public HierarchyNode<ConceptName> Locate(Concept concept, CancellationToken cancellationToken = default)
    {
        Axiom subject = AxiomStore.Canonical(Axiom.SubConcept(concept, Concept.Top));
        Options.Limits.CheckDepth(concept);
        Hierarchy<ConceptName> hierarchy = Classify(cancellationToken);
        return DeciderFor(concept.HasSpecifiers)?.Locate(concept, hierarchy, cancellationToken)
            ?? dispatcher.Ask(() => subject, session => Placement.Find(session, hierarchy, concept), cancellationToken);
    }

    /// <summary>The most specific concept names of every named individual.</summary>
    public Realization Realize(CancellationToken cancellationToken = default)
    {
        var concept = new ConceptVariable("c");
        SubstitutionSet memberships = Query.Where(concept.Of(X)).Select(X, concept).CertainAnswers(this, cancellationToken);
        return new Realization(Classify(cancellationToken), KnowledgeBase.Signature.Individuals, memberships);
    }

    /// <summary>The consequences of these kinds, as a knowledge base of their own: none that is stated, and no tautology.</summary>
    public KnowledgeBase Infer(InferenceKinds kinds = InferenceKinds.All, CancellationToken cancellationToken = default) =>
        new Materializer(this, cancellationToken).Infer(kinds);

    /// <summary>Which logic the knowledge base is in, whatever the kernel. This does not throw for an unsupported axiom.</summary>
    public Profile GetProfile(CancellationToken cancellationToken = default) =>
        DeciderFor()?.Profile(cancellationToken) ?? new(KnowledgeBase, SettingsFor(Kernel.Learning), cancellationToken);

    /// <summary>One model of a knowledge base that has no existential axiom; null if it is inconsistent.</summary>
    public FiniteModel? FindModel(CancellationToken cancellationToken = default) =>
        !IsConsistent(cancellationToken) ? null
        : DeciderFor() is { } annotated ? annotated.FindModels(cancellationToken)!.Reasoner.FindModel(cancellationToken)
        : dispatcher.Ask(() => Axiom.SubConcept(Concept.Top, Concept.Top), FiniteModel.Find, cancellationToken);

    /// <summary>
    /// The papers' tableau. If the reasoner's kernel does not list branches, as the default does not, this uses
    /// <see cref="Kernel.KeGamma"/>.
    /// </summary>
    public Tableau GetTableau(CancellationToken cancellationToken = default)
    {
        Kernel kernel = Options.Kernel.ListsBranches ? Options.Kernel : Kernel.KeGamma;
        KnowledgeBase plain = DeciderFor()?.Ground(cancellationToken).KnowledgeBase ?? KnowledgeBase;
        return new Tableau(plain, SettingsFor(kernel), kernel, cancellationToken);
    }

    /// <summary>Null unless the knowledge base or the question has annotation sets.</summary>
    internal Decider? DeciderFor(bool questionHasSpecifiers = false) =>
        questionHasSpecifiers || KnowledgeBase.HasSpecifiers ? decider ??= new Decider(KnowledgeBase, Options) : null;

    internal SubstitutionSet Answer(Query query, AnswerFinder find, CancellationToken cancellation)
    {
        query.CheckSize(Options.Limits);
        return Telemetry.Observe(
            nameof(Query),
            Options.Logger,
            (dispatcher, query, find, cancellation),
            static call => call.dispatcher.Answer(call.query, call.find, call.cancellation));
    }

    private static Dispatcher Dispatch(KnowledgeBase knowledgeBase, TranslationSettings settings, ReasonerOptions options)
    {
        SessionPool NewPool(KnowledgeBase edited) => new(edited, settings, options.Kernel, options.MaxConcurrency);
        return new Dispatcher(knowledgeBase, NewPool(knowledgeBase), new Edits(), NewPool);
    }

    private Reasoner Edit(Axiom[] axioms, bool areAdded)
    {
        KnowledgeBase edited = areAdded ? KnowledgeBase.With(axioms) : KnowledgeBase.Without(axioms);
        return edited.HasSpecifiers || KnowledgeBase.HasSpecifiers
            ? new Reasoner(edited, Options)
            : new Reasoner(edited, Options, dispatcher.Edit(edited, axioms, areAdded));
    }

    private Truth CheckAnew(Atom atom, CancellationToken cancellation)
    {
        Options.Limits.CheckDepth(atom);
        Truth truth = atom.HasVariables
            ? throw new ArgumentException($"{atom} has a variable. Ask it as a query.", nameof(atom))
            : DeciderFor(atom.HasSpecifiers) is { } annotated ? Observe(() => annotated.Check(atom, cancellation), nameof(Check))
            : SchemaAtom.In(atom) is not null ? new MetaAnswers(this, cancellation).Check(atom)
            : Observe(() => dispatcher.Ask(() => atom, session => Entailment.Check(session, atom), cancellation), nameof(Check));
        return (checks ??= new RecentChecks()).Remember(atom, truth);
    }

    private Hierarchy<T> Classify<T>(T top, T bottom, Construct variable, CancellationToken cancellation)
        where T : Construct, IEntity => Observe(() =>
            DeciderFor()?.Classify(plain => plain.Classify(top, bottom, variable, cancellation), cancellation) ?? new Hierarchy<T>(
                dispatcher.Ask(() => new Declaration(top),
                    session => Classifier.Classify(session, [top, bottom, .. session.Ranges.NamesFor(variable)]), cancellation),
                GetSkippedAxioms(cancellation)));

    private T Observe<T>(Func<T> work, [CallerMemberName] string operation = "") => Telemetry.Observe(operation, Options.Logger, work);

    private ImmutableArray<T> Retrieve<T>(Atom atom, CancellationToken cancellation)
        where T : Construct => [.. Query.Where(atom).CertainAnswers(this, cancellation).Select(answer => (T)answer[0])];

    private TranslationSettings SettingsFor(Kernel kernel) =>
        new(kernel.Name, kernel.Features, Options.UniqueNames, Options.Unsupported == UnsupportedPolicy.Skip, Options.Limits,
            Options.BuiltIns)
        {
            Logger = Options.Logger,
            Progress = Options.Progress,
            MaxThreads = Options.MaxThreads,
        };
}
