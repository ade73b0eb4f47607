using System.Runtime.CompilerServices;

namespace Setreason;

public sealed partial class KnowledgeBaseBuilder
{
    /// <summary>Adds a fact.</summary>
    /// <exception cref="ArgumentException">It has a variable.</exception>
    public KnowledgeBaseBuilder Assert(Atom fact, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(fact, file, line);

    /// <summary>Adds two facts.</summary>
    /// <exception cref="ArgumentException">One has a variable.</exception>
    public KnowledgeBaseBuilder Assert(Atom first, Atom second, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(first, file, line).Add(second, file, line);

    /// <summary>Adds three facts.</summary>
    /// <exception cref="ArgumentException">One has a variable.</exception>
    public KnowledgeBaseBuilder Assert(
        Atom first, Atom second, Atom third, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Assert(first, second, file, line).Add(third, file, line);

    /// <summary>Adds four facts.</summary>
    /// <exception cref="ArgumentException">One has a variable.</exception>
    public KnowledgeBaseBuilder Assert(
        Atom first, Atom second, Atom third, Atom fourth, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Assert(first, second, file, line).Assert(third, fourth, file, line);

    /// <summary>Adds facts.</summary>
    /// <exception cref="ArgumentException">One has a variable.</exception>
    public KnowledgeBaseBuilder Assert(IEnumerable<Atom> facts, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(facts, file, line);

    /// <summary>Adds facts. This overload records no place.</summary>
    /// <exception cref="ArgumentException">One has a variable.</exception>
    [OverloadResolutionPriority(Fallback)]
    public KnowledgeBaseBuilder Assert(params IEnumerable<Atom> facts) => Add(facts, file: null, line: 0);

    /// <summary>a = b = ….</summary>
    public KnowledgeBaseBuilder Same(
        IndividualTerm first, IndividualTerm second, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(Axiom.Same(first, second), file, line);

    /// <summary>a = b = ….</summary>
    public KnowledgeBaseBuilder Same(
        IEnumerable<IndividualTerm> individuals, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(Axiom.Same(individuals), file, line);

    /// <summary>a = b = …. This overload records no place.</summary>
    [OverloadResolutionPriority(Fallback)]
    public KnowledgeBaseBuilder Same(params IEnumerable<IndividualTerm> individuals) => State(Axiom.Same(individuals), default);

    /// <summary>No two of the individuals are the same.</summary>
    public KnowledgeBaseBuilder Different(
        IndividualTerm first, IndividualTerm second, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(Axiom.Different(first, second), file, line);

    /// <summary>No two of the individuals are the same.</summary>
    public KnowledgeBaseBuilder Different(
        IEnumerable<IndividualTerm> individuals, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(Axiom.Different(individuals), file, line);

    /// <summary>No two of the individuals are the same. This overload records no place.</summary>
    [OverloadResolutionPriority(Fallback)]
    public KnowledgeBaseBuilder Different(params IEnumerable<IndividualTerm> individuals) => State(Axiom.Different(individuals), default);

    /// <summary>A first-order rule, which applies to every element. A negated atom must be false, not merely unknown.</summary>
    public KnowledgeBaseBuilder Rule(
        IEnumerable<Atom> body, IEnumerable<Atom> head, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(Axiom.Rule(body, head), file, line);

    /// <summary>A rule that applies to named individuals only, as SWRL does.</summary>
    public KnowledgeBaseBuilder DLSafeRule(
        IEnumerable<Atom> body, IEnumerable<Atom> head, [CallerFilePath] string? file = null, [CallerLineNumber] int line = 0) =>
        Add(Axiom.DLSafeRule(body, head), file, line);
}
