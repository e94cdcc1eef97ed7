using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>What holds for a whole book of customers.</summary>
public sealed record CreditOptions
{
    /// <summary>The most that they may owe together, on average.</summary>
    public double? MaxReceivables { get; init; }

    /// <summary>What is uncertain about each customer, in their order. With it, the plan has odds.</summary>
    public IReadOnlyList<IReadOnlyList<Uncertainty>>? Uncertainties { get; init; }

    /// <summary>The least chance of paying that a move must have, unless the cap cannot be met without it.</summary>
    public double? MinChance { get; init; }

    /// <summary>Hears how many customers have been drawn, in each pass over them, on the calling thread.</summary>
    [JsonIgnore]
    public Action<int>? Weighed { get; init; }

    /// <summary>At least 1; all cores if not given. The advice does not depend on it.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    [JsonIgnore]
    public CancellationToken CancellationToken { get; init; }

    internal ParallelOptions Threads => Batches.Threads(MaxThreads, CancellationToken);
}
