namespace PaymentFunctional;

/// <summary>All that the price and the cycle must keep at any term, and what a unit costs there.</summary>
/// <param name="Price">The list price.</param>
/// <param name="Order">The order quantity.</param>
/// <param name="CycleDays">The cycle.</param>
/// <param name="MaxDemand">The most yearly demand.</param>
/// <param name="UnitCost">c.</param>
/// <param name="HoldingCost">h.</param>
internal readonly record struct Region(
    Bounds Price,
    Bounds Order,
    Bounds CycleDays,
    double MaxDemand,
    double UnitCost,
    double HoldingCost
)
{
    public static Region Of(Scenario scenario)
    {
        Limits limits = scenario.Limits;
        return new(
            limits.Price,
            limits.Order,
            limits.CycleDays,
            limits.MaxDemand,
            scenario.UnitCost,
            scenario.HoldingCost
        );
    }

    /// <summary>With every limit eased by a share of itself.</summary>
    public Region Stretched(double share) =>
        this with
        {
            Price = Price.Stretched(share),
            Order = Order.Stretched(share),
            CycleDays = CycleDays.Stretched(share),
            MaxDemand = MaxDemand * (1 + share),
        };
}
