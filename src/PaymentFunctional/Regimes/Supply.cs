namespace PaymentFunctional;

/// <summary>An order that serves a given demand, and what buying, holding and ordering then cost a year.</summary>
internal readonly record struct Supply(double OrderQuantity, double YearlyCost)
{
    /// <summary>
    /// The cheapest that keeps the limits on orders and cycles or, if none does, the cheapest of all.
    /// </summary>
    public static Supply Cheapest(Scenario scenario, double demand)
    {
        Limits limits = scenario.Limits;
        Supply allowed = Cheapest(scenario, demand, limits.Order.Within(limits.CycleDays.Times(demand / Year.Days)));
        return double.IsFinite(allowed.YearlyCost) ? allowed : Cheapest(scenario, demand, Bounds.Positive);
    }

    /// <summary>Within a tier the cost is convex in the order, so the best is next to that of equation (17).</summary>
    private static Supply Cheapest(Scenario scenario, double demand, Bounds limits)
    {
        Supply best = new(0, double.PositiveInfinity);
        for (int at = 0; at < scenario.Tiers; at++)
        {
            QuantityBreak tier = scenario.Tier(at);
            double holding = scenario.HoldingCostOf(tier);
            Bounds orders = limits.Within(new(tier.From, double.PositiveInfinity));
            double economic = orders.Clamp(Math.Sqrt(2 * scenario.OrderCost * demand / holding));
            Steps? packs = scenario.Limits.Packs;
            double below = Math.Floor(packs?.IndexOf(economic) ?? 0);
            ReadOnlySpan<double> nearest = [packs?.At(below) ?? economic, packs?.At(below + 1) ?? economic];
            foreach (double order in nearest)
            {
                double cost = (tier.UnitCost * demand) + (holding * order / 2) + (scenario.OrderCost * demand / order);
                best = Allowance.Admits(orders, order) && cost < best.YearlyCost ? new(order, cost) : best;
            }
        }

        return best;
    }
}
