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
    public Action<int>? Weighed { get; init; }
}
