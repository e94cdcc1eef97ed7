namespace PaymentFunctional;

/// <summary>
/// What supplying a product costs and ties up, at one quantity break and one rate for capital. Everything that needs a
/// cost asks here, except the checker, which must not share a mistake.
/// </summary>
internal readonly struct SupplyCost
{
    /// <summary>c: what the supplier asks for a unit, and what stock is valued at.</summary>
    private readonly double price;

    /// <summary>h.</summary>
    private readonly double holding;

    /// <summary>o.</summary>
    private readonly double ordering;

    /// <summary>μ.</summary>
    private readonly double capitalRate;

    /// <param name="given">Inputs that have passed every rule.</param>
    /// <param name="price">What a unit costs in the quantity break.</param>
    /// <param name="capitalRate">What a plan charges for each unit of working capital, a year.</param>
    public SupplyCost(ScenarioInputs given, double price, double capitalRate)
    {
        this.price = price;
        this.capitalRate = capitalRate;
        holding = price == given.UnitCost ? given.Holding : given.HoldingRate * price ?? given.Holding;
        ordering = given.OrderCost.GetValueOrDefault();
    }

    /// <summary>The coefficients that a solver sees, with capital charged for.</summary>
    public CostCurve Curve => new(price, holding + (capitalRate * price), ordering);

    /// <summary>A year of serving a demand, before any charge for capital.</summary>
    public Supply At(double demand, double cycleYears, Leftover leftover = default)
    {
        double order = demand * cycleYears;
        double stock = (order / 2) + leftover.At(demand);
        return new()
        {
            Order = order,
            Purchasing = price * demand,
            Holding = holding * stock,
            Ordering = ordering / cycleYears,
            StockValue = price * stock,
        };
    }
}
