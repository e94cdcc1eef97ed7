namespace PaymentFunctional;

/// <summary>A choice, and the most that any price could be worth in its place, on the price points or off them.</summary>
internal readonly record struct Offer(Choice Best, double Bound)
{
    public static Offer None => new(default, double.NegativeInfinity);
}

/// <summary>
/// One product at fixed terms and in one quantity break, with its working capital charged at a rate. It finds the best
/// price for a given cycle or order, even where that loses money.
/// </summary>
internal readonly partial struct Stocking
{
    /// <summary>An order that does not earn a break stays this share under it, which is well beyond any rounding.</summary>
    public const double UnderABreak = 1e-7;

    private readonly Scenario scenario;
    private readonly int tier;
    private readonly Blend blend;
    private readonly SupplyCost cost;

    public Stocking(Scenario scenario, in Blend blend, double capitalRate, int tier)
    {
        this.scenario = scenario;
        this.blend = blend;
        this.tier = tier;
        cost = scenario.CostAt(tier, scenario.Financing with { CapitalRate = capitalRate });
    }

    public SupplyCost Cost => cost;

    /// <summary>The share of the list price that is left after the charge for receivables.</summary>
    private double Kept => blend.KeptAfter(cost.CapitalRate) * blend.Paid;

    /// <summary>1/λ in list prices.</summary>
    private double Markup => 1 / (scenario.PriceSensitivity * blend.Paid);

    /// <summary>What a price, a cycle and their demand earn and tie up.</summary>
    public Choice Selling(double price, double cycleDays, double demand, Rhythm rhythm) =>
        Choice.Of(blend, cost, tier, (price, cycleDays, demand), rhythm);

    /// <summary>Its limits, with orders in whole packs and short of the next break, and its costs on a free cycle.</summary>
    public Region Region()
    {
        Region region = PaymentFunctional.Region.Of(scenario, Piece.Whole(scenario, tier), cost.Financing);
        Steps? packs = scenario.LimitsInPlace.Packs;
        Bounds orders = packs?.Within(region.Order) ?? region.Order;
        if (tier + 1 == scenario.Tiers)
        {
            return region with { Order = orders };
        }

        // Where packs alternate, the smaller order sets the break.
        double nextBreak = scenario.Tier(tier + 1).From;
        double under = (packs?.Around(nextBreak).Max ?? nextBreak) * (1 - UnderABreak);
        double largest = scenario.LimitsInPlace.KeepsToOneBreak ? packs?.Around(under).Min ?? under : under;
        return region with { Order = orders.Within(new(0, largest)) };
    }

    /// <summary>The best at one cycle. Given a longer one too, only the bound counts, and it covers all cycles between.</summary>
    public Offer OnCycle(in Region region, Rhythm rhythm, double days, double? upTo = null)
    {
        double longest = upTo ?? days;
        if (Allowance.Exceeds(region.CycleDays.Min, longest) || Allowance.Exceeds(days, region.CycleDays.Max))
        {
            return Offer.None;
        }

        double years = days / Year.Days;
        Bounds demands = new(
            cost.DemandFor(region.Order.Min, longest / Year.Days, rhythm),
            cost.DemandFor(region.Order.Max, years, rhythm)
        );

        // Ordering costs least at the longest cycle, and stock at the shortest, unless it pays to waste.
        Held held =
            upTo is not null && cost.GainsByWasting
                ? new(cost, rhythm, Math.Clamp(region.CycleDays.Max, days, longest), Order: null)
                : new(cost with { Ordering = cost.Ordering * (days / longest) }, rhythm, days, Order: null);
        return BestPrice(region, demands, held);
    }

    /// <summary>The same where every order is of one size.</summary>
    public Offer OfOrder(in Region region, Rhythm rhythm, double order, double? upTo = null)
    {
        double largest = upTo ?? order;
        Bounds days = region.CycleDays.Within(new(rhythm.DeliveryDays, double.PositiveInfinity));
        if (
            Allowance.Exceeds(region.Order.Min, largest)
            || Allowance.Exceeds(order, region.Order.Max)
            || Allowance.Exceeds(days.Min, days.Max)
        )
        {
            return Offer.None;
        }

        Bounds covers = cost.CurveOf(rhythm, 0).CoverOf(days);
        Held held = new(cost with { Ordering = cost.Ordering * (order / largest) }, rhythm, 0, order);
        return BestPrice(region, new(order / covers.Max, largest / covers.Min), held);
    }

    /// <param name="region">The limits.</param>
    /// <param name="demands">The demands that keep the limits on the order and the cycle.</param>
    /// <param name="held">What is held while the price moves.</param>
    private Offer BestPrice(in Region region, Bounds demands, in Held held)
    {
        Bounds prices = region.Price.Within(PricesFor(demands.Within(new(0, region.MaxDemand))));
        if (!(prices.Min <= prices.Max && double.IsFinite(prices.Min)))
        {
            return Offer.None;
        }

        // Past a trough, the value rises again towards selling nothing, so the highest price may be the best.
        bool hasTrough = Kept <= 0 || (held.Order is not null && scenario.Costs.Spoilage > 0);
        double peak = Kept > 0 ? BestWithin(prices, held) : prices.Min;
        double? ceiling = hasTrough && double.IsFinite(prices.Max) ? prices.Max : null;
        Choice free = Selling(peak, held);
        free = ceiling is { } highest ? Better(free, Selling(highest, held)) : free;
        if (scenario.LimitsInPlace.PriceSteps is not { } steps)
        {
            return new(free, free.ValueAt(cost.CapitalRate));
        }

        Choice best = BestPointNear(peak, steps, prices, held);
        best = ceiling is { } last ? Better(best, BestPointNear(last, steps, prices, held)) : best;
        return new(best, free.ValueAt(cost.CapitalRate));
    }

    private Choice BestPointNear(double price, Steps steps, Bounds prices, in Held held)
    {
        Choice best = default;
        double below = Math.Floor(steps.IndexOf(price));
        foreach (double point in (ReadOnlySpan<double>)[steps.At(below), steps.At(below + 1)])
        {
            best = point >= prices.Min && point <= prices.Max ? Better(best, Selling(point, held)) : best;
        }

        return best;
    }

    /// <summary>Equations (16) and (26).</summary>
    private double BestWithin(Bounds prices, in Held held)
    {
        CostCurve curve = held.Cost.CurveOf(held.Rhythm, held.CycleDays / Year.Days);
        if (held.Order is not { } order)
        {
            return prices.Clamp(Markup + (curve.OfAUnit(held.CycleDays / Year.Days) / Kept));
        }

        // With spoilage, one more unit costs a little more as demand falls, so the price rises to its best in steps.
        double price = prices.Clamp(Markup + ((curve.UnitCost + (curve.Draw * curve.OrderCost / order)) / Kept));
        for (double step = curve.Spoilage > 0 ? price : 0, count = 0; step > 1e-13 * price && count < 50; count++)
        {
            double next = prices.Clamp(Markup + (curve.OfOneMore(blend.Demand(scenario, price), order) / Kept));
            step = next - price;
            price = blend.Demand(scenario, next) > 1e-100 ? next : price;
        }

        return price;
    }

    private Choice Better(in Choice one, in Choice other) =>
        !one.IsStocked || (other.IsStocked && other.ValueAt(cost.CapitalRate) > one.ValueAt(cost.CapitalRate))
            ? other
            : one;

    private Choice Selling(double price, in Held held)
    {
        double demand = blend.Demand(scenario, price);
        double days = held.Order is { } order
            ? Year.Days * held.Cost.CurveOf(held.Rhythm, 0).CycleOf(order / demand)
            : held.CycleDays;
        return Choice.Of(blend, held.Cost, tier, (price, days, demand), held.Rhythm);
    }

    private Bounds PricesFor(Bounds demands)
    {
        // Limits that just meet must not be parted by rounding.
        const double slack = Allowance.Tolerance / 10;
        Bounds logs = demands.Log().Widened(slack);
        double reach = Math.Log(scenario.MarketSize) + blend.Shift;
        return new Bounds(reach - logs.Max, reach - logs.Min).Times(1 / (scenario.PriceSensitivity * blend.Paid));
    }

    /// <summary>An order or else a cycle, with the costs that go with it.</summary>
    private readonly record struct Held(SupplyCost Cost, Rhythm Rhythm, double CycleDays, double? Order);
}
