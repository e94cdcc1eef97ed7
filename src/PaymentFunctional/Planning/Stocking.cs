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

    private static (Choice, double) Nothing => (default, double.NegativeInfinity);

    private Leftover Alternating => Leftover.OfAlternating(scenario.LimitsInPlace.Packs);

    private Scenario Charged => rate == 0 ? scenario : scenario with { CapitalRate = rate };

    private TermRange Range => TermRange.Only(scenario, terms, isWritten: true);

    /// <summary>What a price, a cycle and their demand earn and tie up.</summary>
    public Choice Selling(double price, double cycleDays, double demand, int tier, Leftover leftover = default)
    {
        Supply supply = scenario.CostAt(tier, rate).At(demand, cycleDays / Year.Days, leftover);
        double revenue = demand * blend.Paid * price;
        double receivables = revenue * blend.DaysUntilPaid / Year.Days;
        double profit = (revenue * blend.Kept) - supply.Cost;
        return new(price, cycleDays, demand, tier, profit, receivables + supply.Capital) { Leftover = leftover };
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

    /// <summary>
    /// The fixed cycle at which a tier does best off its price points, and that value; at most 0 if it never pays.
    /// </summary>
    public (double CycleDays, double Value) Summit(int tier)
    {
        Region region = RegionOf(tier);
        Peak peak = Smooth(region);
        return (
            peak.Plan.Policy.CycleDays,
            (peak.Score.Attained ?? 0) - (region.Costs.HoldingCost * Alternating.Units)
        );
    }

    /// <summary>The same for an order that is always the same, off its packs too.</summary>
    public (double Order, double Value) SummitOfTheSameOrder(double deliveryDays, int tier)
    {
        Region region = RegionOfTheSameOrder(deliveryDays, tier);
        Peak peak = Allowance.Exceeds(deliveryDays, region.CycleDays.Max) ? Peak.Nothing : Smooth(region);
        return (peak.Plan.OrderQuantity, peak.Score.Attained ?? 0);
    }

    /// <summary>
    /// The best price at a fixed cycle, on the price points, and the most that any price could be worth there.
    /// </summary>
    public (Choice Best, double Bound) At(double cycleDays, int tier)
    {
        Region region = RegionOf(tier);
        if (!Allowance.Admits(region.CycleDays, cycleDays))
        {
            return Nothing;
        }

        // Equations (16) and (26).
        double unitCost = region.Costs.OfAUnit(cycleDays / Year.Days);
        Bounds demands = region.Order.Times(Year.Days / cycleDays);
        return BestPrice(region, unitCost, demands, new(tier, Alternating, cycleDays, Order: null));
    }

    /// <summary>The same where every order is of one size, and comes with the last delivery before it is needed.</summary>
    public (Choice Best, double Bound) Ordering(double order, double deliveryDays, int tier)
    {
        Region region = RegionOfTheSameOrder(deliveryDays, tier);
        if (!Allowance.Admits(region.Order, order))
        {
            return Nothing;
        }

        double unitCost = region.Costs.UnitCost + (region.Costs.OrderCost / order);
        Bounds demands = new(order * Year.Days / region.CycleDays.Max, order * Year.Days / region.CycleDays.Min);
        return BestPrice(region, unitCost, demands, new(tier, Leftover.OfTheSameOrder(deliveryDays), 0, order));
    }

    /// <summary>A tier's limits, with its orders in whole packs and its stock charged for.</summary>
    private Region RegionOf(int tier)
    {
        Region region = Region.Of(scenario, Piece.Whole(scenario, tier));
        return region with
        {
            Order = scenario.LimitsInPlace.Packs?.Within(region.Order) ?? region.Order,
            Costs = scenario.CostAt(tier, rate).Curve,
        };
    }

    /// <summary>Each order must last until the next delivery, and each unit waits for half an interval more.</summary>
    private Region RegionOfTheSameOrder(double deliveryDays, int tier)
    {
        Region region = RegionOf(tier);
        return region with
        {
            CycleDays = region.CycleDays.Within(new(deliveryDays, double.PositiveInfinity)),
            Costs = region.Costs with { UnitCost = region.Costs.OfAUnit(deliveryDays / Year.Days) },
        };
    }

    private Peak Smooth(in Region region) => Peak.Smooth(Charged, new(scenario, region), Range);

    /// <param name="region">The limits.</param>
    /// <param name="unitCost">What one more unit sold costs.</param>
    /// <param name="demands">The demands that keep the limits on the order and the cycle.</param>
    /// <param name="held">What is held while the price moves.</param>
    private (Choice Best, double Bound) BestPrice(in Region region, double unitCost, Bounds demands, in Held held)
    {
        double kept = blend.KeptAfter(rate) * blend.Paid;
        Bounds prices = region.Price.Within(PricesFor(demands.Within(new(0, region.MaxDemand))));
        if (kept <= 0 || !(prices.Min <= prices.Max))
        {
            return Nothing;
        }

        double price = prices.Clamp((1 / (scenario.PriceSensitivity * blend.Paid)) + (unitCost / kept));
        Choice free = Selling(price, held);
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
                Choice choice = Selling(point, held);
                best = !best.IsStocked || choice.ValueAt(rate) > best.ValueAt(rate) ? choice : best;
            }
        }

        return (best, free.ValueAt(rate));
    }

    private Choice Selling(double price, in Held held)
    {
        double demand = blend.Demand(scenario, price);
        return Selling(price, held.Order * Year.Days / demand ?? held.CycleDays, demand, held.Tier, held.Leftover);
    }

    private Bounds PricesFor(Bounds demands)
    {
        // Limits that just meet must not be parted by rounding.
        const double slack = Allowance.Tolerance / 10;
        Bounds logs = demands.Log().Widened(slack);
        double reach = Math.Log(scenario.MarketSize) + blend.Shift;
        return new Bounds(reach - logs.Max, reach - logs.Min).Times(1 / (scenario.PriceSensitivity * blend.Paid));
    }

    /// <summary>A tier, with an order or else a cycle.</summary>
    private readonly record struct Held(int Tier, Leftover Leftover, double CycleDays, double? Order);
}
