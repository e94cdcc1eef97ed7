namespace PaymentFunctional;

/// <summary>All that the price and the cycle must keep at any term, and what a unit costs there.</summary>
/// <param name="Price">The list price.</param>
/// <param name="Order">The order quantity.</param>
/// <param name="CycleDays">The cycle.</param>
/// <param name="MaxDemand">The most yearly demand.</param>
/// <param name="Costs">What supply costs there.</param>
internal readonly record struct Region(Bounds Price, Bounds Order, Bounds CycleDays, double MaxDemand, CostCurve Costs)
{
    /// <summary>The limits, at the unit cost and with no regard for steps.</summary>
    public static Region Of(Scenario scenario)
    {
        ref readonly Limits limits = ref scenario.LimitsInPlace;
        return new(
            limits.Price.Within(limits.PriceBand),
            limits.Order,
            limits.CycleDays,
            limits.MaxDemand,
            scenario.CapitalRate == 0 ? scenario.Costs : scenario.CostAt(0).Curve
        );
    }

    public static Region Of(Scenario scenario, in Piece piece)
    {
        Region whole = Of(scenario);
        QuantityBreak tier = scenario.Tier(piece.Tier);
        return whole with
        {
            Price = Between(whole.Price, scenario.Limits.PriceSteps, piece.Prices),
            Order = Between(whole.Order, scenario.Limits.Packs, piece.Packs)
                .Within(new(tier.From, double.PositiveInfinity)),
            Costs = piece.Tier == 0 ? whole.Costs : scenario.CostAt(piece.Tier).Curve,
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
