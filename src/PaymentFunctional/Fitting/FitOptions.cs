using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>How a fit of many products is to be worked out.</summary>
public sealed record FitOptions
{
    /// <summary>At least 1; all cores if not given. The fit does not depend on it.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Hears how many products are fitted or, in pooling, how many rounds are made, on the calling thread.</summary>
    [JsonIgnore]
    public Action<int>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    [JsonIgnore]
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Of a pooled fit, which takes ten to thirty, or up to a hundred where sales are lumpy.</summary>
    internal int MostRounds { get; init; } = 300;

    internal PoolingPriors Priors { get; init; } = PoolingPriors.Usual;

    internal ParallelOptions Threads => Batches.Threads(MaxThreads, CancellationToken);
}
