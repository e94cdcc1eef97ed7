namespace PaymentFunctional;

/// <summary>One product's decisions in a plan, and the figures that are said to follow. A figure that is not stated is not compared.</summary>
public sealed record StatedRow
{
    /// <summary>Its terms, price and mean cycle; null if it is not stocked.</summary>
    public Policy? Policy { get; init; }

    /// <summary>The days between its supplier's deliveries.</summary>
    public double? DeliveryDays { get; init; }

    /// <summary>Whether it pays early for a discount.</summary>
    public bool TakesSupplierDiscount { get; init; }

    /// <summary>The most units that buyers wait for.</summary>
    public double? MaxBackorder { get; init; }

    /// <summary>What the buyer pays.</summary>
    public double? NetPrice { get; init; }

    /// <summary>Units sold a year.</summary>
    public double? Demand { get; init; }

    /// <summary>The mean order.</summary>
    public double? OrderQuantity { get; init; }

    /// <summary>What a unit costs after its quantity break.</summary>
    public double? OrderUnitCost { get; init; }

    /// <summary>In units.</summary>
    public double? SafetyStock { get; init; }

    /// <summary>Units a year.</summary>
    public double? Spoiled { get; init; }

    /// <summary>A year, before deliveries.</summary>
    public double? Profit { get; init; }

    /// <summary>Its receivables and stock, less its payables.</summary>
    public double? WorkingCapital { get; init; }
}
