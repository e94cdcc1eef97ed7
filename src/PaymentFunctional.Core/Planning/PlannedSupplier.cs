namespace PaymentFunctional;

/// <summary>One supplier's part in a plan.</summary>
public sealed record PlannedSupplier
{
    internal PlannedSupplier(string name) => Name = name;

    /// <summary>The supplier.</summary>
    public string Name { get; }

    /// <summary>The days between deliveries; null if the supplier is dropped.</summary>
    public int? DeliveryDays { get; internal init; }

    /// <summary>The products that are stocked.</summary>
    public int Products { get; internal init; }

    /// <summary>The products that are not.</summary>
    public int Dropped { get; internal init; }

    /// <summary>What the deliveries cost a year.</summary>
    public double DeliveryCost { get; internal init; }

    /// <summary>What the products earn a year, less the deliveries.</summary>
    public double Profit { get; internal init; }

    /// <summary>Their receivables and stock, less their payables.</summary>
    public double WorkingCapital { get; internal init; }
}
