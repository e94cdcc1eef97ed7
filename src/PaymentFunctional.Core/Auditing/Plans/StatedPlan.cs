namespace PaymentFunctional;

/// <summary>A plan from any source, as it says that it is. <see cref="PlanCertificate"/> finds out whether that is so.</summary>
/// <param name="Rows">One for each product, in their order.</param>
public sealed record StatedPlan(IReadOnlyList<StatedRow> Rows)
{
    /// <summary>What it says that it earns a year, after deliveries.</summary>
    public double? Profit { get; init; }

    /// <summary>What it says that it ties up.</summary>
    public double? WorkingCapital { get; init; }

    /// <summary>What one of the planner's plans says.</summary>
    /// <param name="plan">The plan.</param>
    public static StatedPlan Of(BusinessPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new([.. plan.Products.Select(RowOf)])
        {
            Profit = plan.Best.Profit,
            WorkingCapital = plan.Best.WorkingCapital,
        };
    }

    private static StatedRow RowOf(PlannedProduct product) =>
        new()
        {
            Policy = product.Plan?.Policy,
            DeliveryDays = product.DeliveryDays,
            TakesSupplierDiscount = product.Replenishment?.TakesSupplierDiscount == true,
            MaxBackorder = product.Replenishment?.MaxBackorder,
            NetPrice = product.Plan?.NetPrice,
            Demand = product.Plan?.Demand,
            OrderQuantity = product.Plan?.OrderQuantity,
            OrderUnitCost = product.Orders?.UnitCost,
            SafetyStock = product.Replenishment?.SafetyStock,
            Spoiled = product.Replenishment?.Spoiled,
            Profit = product.Plan?.Profit,
            WorkingCapital = product.WorkingCapital,
        };
}
