using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>What the translation needs to know of the reasoner's options and its kernel.</summary>
internal sealed record TranslationSettings(
    string KernelName,
    KernelFeatures Features,
    bool UniqueNames,
    bool SkipsUnsupported,
    ReasonerLimits Limits,
    ImmutableArray<BuiltIn> BuiltIns)
{
    public Microsoft.Extensions.Logging.ILogger? Logger { get; init; }

    public IProgress<ReasoningProgress>? Progress { get; init; }

    public int MaxThreads { get; init; } = 1;

    public bool Has(KernelFeatures feature) => (Features & feature) != 0;
}
