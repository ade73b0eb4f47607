namespace Setreason;

/// <summary>The knowledge base, or a question about it, is outside the logics that the reasoner decides exactly.</summary>
public sealed class UnsupportedAxiomException : SetreasonException
{
    private const int MaxListed = 10;

    internal UnsupportedAxiomException(ImmutableArray<UnsupportedAxiom> axioms, string wayOut)
        : base(Describe(axioms, wayOut))
    {
        (Axioms, WayOut) = (axioms, wayOut);
    }

    /// <summary>Every axiom at fault, each with its place and the reason.</summary>
    public ImmutableArray<UnsupportedAxiom> Axioms { get; }

    internal string WayOut { get; }

    private static string Describe(ImmutableArray<UnsupportedAxiom> axioms, string wayOut) =>
        string.Join('\n', axioms.Take(MaxListed))
        + (axioms.Length > MaxListed ? $"\n… and {axioms.Length - MaxListed} more." : "")
        + $"\n{wayOut}";
}
