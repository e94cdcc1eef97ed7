using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>What a plan must keep as a whole, and how it is to be worked out.</summary>
public sealed record PlanOptions
{
    /// <summary>The cap on receivables plus stock, less payables.</summary>
    public double? MaxWorkingCapital { get; init; }

    /// <summary>At least 1; all cores if not given. The plan does not depend on it.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Hears how many drafts of the whole plan have been tried, on the calling thread, until the plan is returned.</summary>
    [JsonIgnore]
    public Action<int>? Progress { get; init; }

    /// <summary>Hears how many products have been drawn, in each pass of the odds or of a careful plan, on the calling thread.</summary>
    [JsonIgnore]
    public Action<int>? Weighed { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>, until the plan is returned.</summary>
    [JsonIgnore]
    public CancellationToken CancellationToken { get; init; }

    internal ParallelOptions Threads => Batches.Threads(MaxThreads, CancellationToken);
}
