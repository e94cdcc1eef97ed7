namespace PaymentFunctional;

/// <summary>All that the price and the cycle must keep at any term, and what a unit costs there.</summary>
/// <param name="Price">The list price.</param>
/// <param name="Order">The order quantity.</param>
/// <param name="CycleDays">The cycle.</param>
/// <param name="MaxDemand">The most yearly demand.</param>
/// <param name="Costs">What supply costs there.</param>
internal readonly record struct Region(Bounds Price, Bounds Order, Bounds CycleDays, double MaxDemand, CostCurve Costs)
{
    /// <summary>
    /// The least λP where capital is charged for. A supplier's credit can then make a unit's cost negative, and its best
    /// price with it.
    /// </summary>
    private const double LeastPrice = 1e-12;

    /// <summary>The limits, at the unit cost and with no regard for steps.</summary>
    public static Region Of(Scenario scenario) => Of(scenario, scenario.Financing);

    public static Region Of(Scenario scenario, in Piece piece) => Of(scenario, piece, scenario.Financing);

    private static Region Of(Scenario scenario, Financing financing)
    {
        ref readonly Limits limits = ref scenario.LimitsInPlace;
        Bounds prices = limits.Price.Within(limits.PriceBand);
        return new(
            financing.CapitalRate > 0
                ? prices with
                {
                    Min = Math.Max(prices.Min, LeastPrice / scenario.PriceSensitivity),
                }
                : prices,
            limits.Order,
            limits.CycleDays,
            limits.MaxDemand,
            financing == default ? scenario.Costs : scenario.CostAt(0, financing).Curve
        );
    }

    public static Region Of(Scenario scenario, in Piece piece, Financing financing)
    {
        Region whole = Of(scenario, financing);
        QuantityBreak tier = scenario.Tier(piece.Tier);
        return whole with
        {
            Price = Between(whole.Price, scenario.Limits.PriceSteps, piece.Prices),
            Order = Between(whole.Order, scenario.Limits.Packs, piece.Packs)
                .Within(new(tier.From, double.PositiveInfinity)),
            Costs = piece.Tier == 0 ? whole.Costs : scenario.CostAt(piece.Tier, financing).Curve,
        };

        static Bounds Between(Bounds limits, Steps? steps, Bounds run) =>
            steps is null ? limits : limits.Within(new(steps.At(run.Min), steps.At(run.Max)));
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
