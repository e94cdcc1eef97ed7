namespace PaymentFunctional;

/// <summary>What a buyer places, to follow a plan.</summary>
public sealed record PlannedOrders
{
    internal PlannedOrders() { }

    /// <summary>The smallest order. For a product in packs, it is whole packs.</summary>
    public double Smallest { get; internal init; }

    /// <summary>
    /// The largest: the same, or one pack more. The smaller is placed whenever it lasts until the next order.
    /// </summary>
    public double Largest { get; internal init; }

    /// <summary>
    /// Whether the order comes with the last delivery before stock runs out, so that the cycle is only a mean.
    /// </summary>
    public bool IsWhenNeeded { get; internal init; }

    /// <summary>What each unit costs, after the quantity break that the smallest order earns.</summary>
    public double UnitCost { get; internal init; }

    /// <summary>
    /// The quantity break that the orders stay just under, if they do. Under a cap, the credit on the dearer cost can be
    /// worth more than the break.
    /// </summary>
    public double? BreakAvoided { get; internal init; }
}
