using System.Runtime.CompilerServices;
using Setreason.Model;

namespace Setreason;

/// <summary>Collects axioms for a <see cref="KnowledgeBase"/>. It is for one thread at a time.</summary>
/// <remarks>
/// The compiler fills in the <c>file</c> and <c>line</c> parameters, so that errors and explanations can point to the call that
/// stated an axiom. A <c>params</c> list leaves no room for them: to keep the place of a long list, write it as <c>[a, b, c]</c>.
/// </remarks>
public sealed partial class KnowledgeBaseBuilder
{
    // A params overload would otherwise win over one that takes the same list and the call site.
    private const int Fallback = -1;

    private static readonly string OwnSources = FindOwnSources();

    private AxiomStore store = new();
    private bool storeIsShared;

    private AxiomStore WritableStore => storeIsShared ? Unshare() : store;

    /// <summary>The knowledge base of the axioms so far. The builder can go on, and leaves it unchanged.</summary>
    public KnowledgeBase Build()
    {
        storeIsShared = true;
        return new KnowledgeBase(store);
    }

    /// <summary>Adds an axiom with the place where it was stated and its annotations.</summary>
    /// <exception cref="ArgumentException">It has a variable, and is not a rule.</exception>
    public KnowledgeBaseBuilder State(Axiom axiom, SourceLocation origin, params ImmutableArray<Annotation> annotations)
    {
        WritableStore.Add(axiom, origin, annotations);
        return this;
    }

    /// <summary>Adds the fact C(x) with the place where it was stated. It makes no atom, which suits a reader of many facts.</summary>
    /// <exception cref="ArgumentException">It has a variable.</exception>
    public KnowledgeBaseBuilder StateFact(Concept concept, IndividualTerm individual, SourceLocation origin)
    {
        ArgumentNullException.ThrowIfNull(concept);
        ArgumentNullException.ThrowIfNull(individual);
        return WritableStore.Facts.TryAdd(concept, individual, null, origin) ? this : State(concept.Of(individual), origin);
    }

    /// <summary>Adds the fact R(x, y) with the place where it was stated. It makes no atom.</summary>
    /// <exception cref="ArgumentException">It has a variable.</exception>
    public KnowledgeBaseBuilder StateFact(Role role, IndividualTerm subject, IndividualTerm filler, SourceLocation origin)
    {
        ArgumentNullException.ThrowIfNull(role);
        ArgumentNullException.ThrowIfNull(subject);
        ArgumentNullException.ThrowIfNull(filler);
        return WritableStore.Facts.TryAdd(role, subject, filler, origin) ? this : State(role.Of(subject, filler), origin);
    }

    /// <summary>Adds the fact P(x, v) with the place where it was stated. It makes no atom.</summary>
    /// <exception cref="ArgumentException">It has a variable.</exception>
    public KnowledgeBaseBuilder StateFact(DataRole role, IndividualTerm subject, Literal value, SourceLocation origin)
    {
        ArgumentNullException.ThrowIfNull(role);
        ArgumentNullException.ThrowIfNull(subject);
        ArgumentNullException.ThrowIfNull(value);
        return WritableStore.Facts.TryAdd(role, subject, value, origin) ? this : State(role.Of(subject, value), origin);
    }

    /// <summary>Adds an axiom.</summary>
    /// <exception cref="ArgumentException">It has a variable, and is not a rule.</exception>
    public KnowledgeBaseBuilder Add(Axiom axiom, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        State(axiom, CallSite(file, line));

    /// <summary>Adds two axioms.</summary>
    /// <exception cref="ArgumentException">One has a variable, and is not a rule.</exception>
    public KnowledgeBaseBuilder Add(Axiom first, Axiom second, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add([first, second], file, line);

    /// <summary>Adds axioms.</summary>
    /// <exception cref="ArgumentException">One has a variable, and is not a rule.</exception>
    public KnowledgeBaseBuilder Add(IEnumerable<Axiom> axioms, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0)
    {
        ArgumentNullException.ThrowIfNull(axioms);
        SourceLocation origin = CallSite(file, line);
        foreach (Axiom axiom in axioms)
        {
            State(axiom, origin);
        }

        return this;
    }

    /// <summary>Adds axioms. This overload records no place.</summary>
    /// <exception cref="ArgumentException">One has a variable, and is not a rule.</exception>
    [OverloadResolutionPriority(Fallback)]
    public KnowledgeBaseBuilder Add(params IEnumerable<Axiom> axioms) => Add(axioms, file: null, line: 0);

    /// <summary>Puts names in the vocabulary, so that query variables range over them.</summary>
    public KnowledgeBaseBuilder Declare(params IEnumerable<IEntity> names) =>
        Add(names.Select(name => new Declaration(name)), file: null, line: 0);

    /// <summary>The place of a call, unless the library made it: that is no place for a message to send a user to.</summary>
    internal static SourceLocation CallSite(string? file, int line) =>
        file?.StartsWith(OwnSources, StringComparison.Ordinal) == true ? default : new(file, line);

    // Every project of the library has a folder whose path starts as this project's does.
    private static string FindOwnSources([CallerFilePath] string thisFile = "") =>
        thisFile[..^$"/Model/{nameof(KnowledgeBaseBuilder)}.cs".Length];

    private AxiomStore Unshare()
    {
        AxiomStore built = store;
        (store, storeIsShared) = (new AxiomStore(), false);
        foreach (Statement statement in built.Statements)
        {
            store.Add(statement.Axiom, statement.Origin, statement.Annotations);
        }

        return store;
    }
}
