namespace PaymentFunctional;

/// <summary>
/// One product at fixed terms, with its working capital charged at a rate, under every limit and step.
/// </summary>
internal readonly struct Stocking
{
    private readonly Scenario scenario;
    private readonly PaymentTerms terms;
    private readonly Blend blend;
    private readonly double rate;

    public Stocking(Scenario scenario, PaymentTerms terms, double capitalRate)
    {
        this.scenario = scenario;
        this.terms = terms;
        rate = capitalRate;
        blend = Blend.Of(scenario, terms);
    }

    public Blend Blend => blend;

    private Scenario Charged => rate == 0 ? scenario : scenario with { CapitalRate = rate };

    private TermRange Range => TermRange.Only(scenario, terms, isWritten: true);

    /// <summary>What a price, a cycle and their demand earn and tie up.</summary>
    public Choice Selling(double price, double cycleDays, double demand, int tier)
    {
        QuantityBreak cost = scenario.Tier(tier);
        double revenue = demand * blend.Paid * price;
        double stock = demand * cycleDays / Year.Days / 2;
        double supply =
            (cost.UnitCost * demand)
            + (scenario.HoldingCostOf(cost) * stock)
            + (scenario.OrderCost * Year.Days / cycleDays);
        double receivables = revenue * blend.DaysUntilPaid / Year.Days;
        double profit = (revenue * blend.Kept) - supply;
        return new(price, cycleDays, demand, tier, profit, receivables + (cost.UnitCost * stock));
    }

    /// <summary>The best with a free cycle, as solve finds it.</summary>
    public Choice Alone()
    {
        Scenario charged = Charged;
        Peak peak = Peak.Of(charged, new(charged), Range);
        Plan plan = peak.Plan;
        return peak.Score.Status == Status.Optimal
            ? Selling(plan.Policy.Price, plan.Policy.CycleDays, plan.Demand, scenario.TierOf(plan.OrderQuantity))
            : default;
    }

    /// <summary>The cycle at which a tier does best off its price points, and that value; 0 if it never pays.</summary>
    public (double CycleDays, double Value) Summit(int tier)
    {
        Scenario charged = Charged;
        Peak peak = Peak.Smooth(charged, new(charged, Region.Of(charged, Piece.Whole(scenario, tier))), Range);
        return (peak.Plan.Policy.CycleDays, peak.Score.Attained ?? 0);
    }

    /// <summary>
    /// The best price at a given cycle, on the price points, and the most that any price could be worth there. On a
    /// schedule a pack is only a smallest order, since orders can alternate.
    /// </summary>
    public (Choice Best, double Bound) At(double cycleDays, int tier)
    {
        Region region = Region.Of(scenario, Piece.Whole(scenario, tier));
        double kept = blend.KeptAfter(rate) * blend.Paid;
        Bounds prices = PricesAt(region, cycleDays);
        bool isOffSchedule =
            Allowance.Exceeds(region.CycleDays.Min, cycleDays) || Allowance.Exceeds(cycleDays, region.CycleDays.Max);
        if (kept <= 0 || isOffSchedule || !(prices.Min <= prices.Max))
        {
            return (default, double.NegativeInfinity);
        }

        // Equations (16) and (26).
        double holding = region.HoldingCost + (rate * region.UnitCost);
        double unitCost = region.UnitCost + (holding * cycleDays / Year.Days / 2);
        double price = prices.Clamp((1 / (scenario.PriceSensitivity * blend.Paid)) + (unitCost / kept));
        Choice free = Selling(price, cycleDays, blend.Demand(scenario, price), tier);
        if (scenario.LimitsInPlace.PriceSteps is not { } steps)
        {
            return (free, free.ValueAt(rate));
        }

        Choice best = default;
        double below = Math.Floor(steps.IndexOf(price));
        foreach (double point in (ReadOnlySpan<double>)[steps.At(below), steps.At(below + 1)])
        {
            if (point >= prices.Min && point <= prices.Max)
            {
                Choice choice = Selling(point, cycleDays, blend.Demand(scenario, point), tier);
                best = !best.IsStocked || choice.ValueAt(rate) > best.ValueAt(rate) ? choice : best;
            }
        }

        return (best, free.ValueAt(rate));
    }

    /// <summary>At a given cycle, the limits on the order and on demand are limits on the price.</summary>
    private Bounds PricesAt(in Region region, double cycleDays)
    {
        // Limits that just meet must not be parted by rounding.
        const double slack = Allowance.Tolerance / 10;
        Bounds demand = region.Order.Times(Year.Days / cycleDays).Within(new(0, region.MaxDemand)).Log().Widened(slack);
        double reach = Math.Log(scenario.MarketSize) + blend.Shift;
        return region.Price.Within(
            new Bounds(reach - demand.Max, reach - demand.Min).Times(1 / (scenario.PriceSensitivity * blend.Paid))
        );
    }
}
