namespace PaymentFunctional;

/// <summary>One product's part in a plan.</summary>
public sealed record PlannedProduct
{
    internal PlannedProduct(Scenario scenario) => Scenario = scenario;

    /// <summary>The product.</summary>
    public Scenario Scenario { get; }

    /// <summary>
    /// Optimal if it is stocked; unprofitable or infeasible if it is dropped; unsolved if it has an
    /// <see cref="Error"/>.
    /// </summary>
    public Status Status { get; internal init; }

    /// <summary>Why the product is left out of the plan altogether.</summary>
    public InputError? Error { get; internal init; }

    /// <summary>Its policy and its profit before deliveries, if it is stocked.</summary>
    public Plan? Plan { get; internal init; }

    /// <summary>The orders to place, if it is stocked. The plan's order quantity is their mean.</summary>
    public PlannedOrders? Orders { get; internal init; }

    /// <summary>When to order, what spoils, and whether to take the supplier's discount, if it is stocked.</summary>
    public Replenishment? Replenishment { get; internal init; }

    /// <summary>The days between its supplier's deliveries; null without a supplier, or if that is dropped.</summary>
    public int? DeliveryDays { get; internal init; }

    /// <summary>The same in the best plan at today's prices and terms; null also if that plan is not known.</summary>
    public int? CurrentDeliveryDays { get; internal init; }

    /// <summary>Whether that plan stocks it. It does not if the product loses money today.</summary>
    public bool IsInCurrentPlan => Today.IsStocked;

    /// <summary>The units that it sells a year at today's price and terms; null without that price.</summary>
    public double? CurrentDemand { get; internal init; }

    /// <summary>Its receivables and stock, less its payables.</summary>
    public double WorkingCapital { get; internal init; }

    /// <summary>
    /// Its profit less that in the best plan at today's prices and terms; null if that plan is not known.
    /// </summary>
    public double? Gain { get; internal init; }

    /// <summary>Reasons to look again at its policy.</summary>
    public Caution Cautions => Plan is { } plan ? PolicyCautions.Of(Scenario, plan, Replenishment) : Caution.None;

    internal Choice Choice { get; init; }

    /// <summary>Its choice in the best plan at today's prices and terms.</summary>
    internal Choice Today { get; init; }
}
