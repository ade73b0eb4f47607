using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Setreason.Diagnostics;

/// <summary>The activities and metrics, all under the name "Setreason". They cost next to nothing while nobody listens.</summary>
internal static class Telemetry
{
    private const string Name = "Setreason";

    private static readonly ActivitySource Activities = new(Name);
    private static readonly Meter Meter = new(Name);
    private static readonly Histogram<double> Duration =
        Meter.CreateHistogram<double>("setreason.operation.duration", "s", "How long each question, translation and saturation took");

    public static T Observe<T>(string operation, ILogger? logger, Func<T> work) => Observe(operation, logger, work, work => work());

    /// <summary>Passes a state to the work, so that a hot caller needs no closure.</summary>
    public static T Observe<TState, T>(string operation, ILogger? logger, TState state, Func<TState, T> work)
    {
        using Activity? activity = Activities.StartActivity(operation);
        long start = Stopwatch.GetTimestamp();
        string outcome = "ok";
        try
        {
            return work(state);
        }
        catch (Exception error)
        {
            outcome = error switch
            {
                OperationCanceledException => "cancelled",
                InconsistentKnowledgeBaseException => "inconsistent",
                UnsupportedAxiomException => "unsupported",
                LimitExceededException => "limit",
                _ => "error",
            };
            activity?.SetStatus(ActivityStatusCode.Error, outcome);
            throw;
        }
        finally
        {
            TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
            Duration.Record(elapsed.TotalSeconds, new("setreason.operation", operation), new("setreason.outcome", outcome));
            if (logger is not null)
            {
                Log.Ended(logger, operation, outcome, elapsed.TotalMilliseconds);
            }
        }
    }
}
