using System.Globalization;

namespace Setreason.Owl.Reading;

/// <summary>What the documents of one load share.</summary>
internal sealed class ReadSession
{
    private int anonymousCount;

    public ReadSession(ReadLimits limits, CancellationToken cancellationToken)
    {
        Limits = limits;
        CancellationToken = cancellationToken;
        Declarations = new Declarations(Terms);
    }

    public ReadLimits Limits { get; }

    public CancellationToken CancellationToken { get; }

    public int MaxThreads { get; init; } = 1;

    public bool AnnotationsAsSets { get; init; }

    public Terms Terms { get; } = new();

    public Declarations Declarations { get; }

    public KnowledgeBaseBuilder Builder { get; } = new();

    public List<ReadWarning> Warnings { get; } = [];

    /// <summary>The first literal of each datatype.</summary>
    public List<(Datatype Datatype, SourceLocation Origin)> LiteralDatatypes { get; } = [];

    public HashSet<string> AnonymousIds { get; } = [];

    public void Warn(SourceLocation origin, string message) => Warnings.Add(new ReadWarning(origin, Messages.Sentence(message)));

    /// <summary>An anonymous individual that differs from all the others. Its id is the label, unless that is taken.</summary>
    public AnonymousIndividual NewAnonymous(string? label = null)
    {
        string? id = label;
        while (string.IsNullOrEmpty(id) || !AnonymousIds.Add(id))
        {
            id = string.Create(CultureInfo.InvariantCulture, $"{label ?? "node"}-{++anonymousCount}");
        }

        return new AnonymousIndividual(id);
    }
}
