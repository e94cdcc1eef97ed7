namespace PaymentFunctional;

/// <summary>The order that serves a given demand at the least cost.</summary>
internal static class CheapestSupply
{
    /// <summary>The cheapest that keeps the limits on orders and cycles or, if none does, the cheapest of all.</summary>
    public static Supply Of(Scenario scenario, double demand)
    {
        ref readonly Limits limits = ref scenario.LimitsInPlace;
        Bounds allowed = limits.Order.Within(scenario.Costs.CoverOf(limits.CycleDays).Times(demand));
        return Within(scenario, demand, allowed)
            ?? Within(scenario, demand, Bounds.Positive)
            ?? new() { Purchasing = double.PositiveInfinity };
    }

    /// <summary>Within a tier the cost is convex in the order, so the best is next to that of equation (17).</summary>
    private static Supply? Within(Scenario scenario, double demand, Bounds limits)
    {
        Supply? best = null;
        for (int tier = 0; tier < scenario.Tiers; tier++)
        {
            SupplyCost cost = scenario.CostAt(tier);
            Bounds orders = limits.Within(new(scenario.Tier(tier).From, double.PositiveInfinity));
            CostCurve curve = cost.Curve;
            double economic = orders.Clamp(demand * curve.CoverOf(curve.BestCycle(demand)));
            Steps? packs = scenario.LimitsInPlace.Packs;
            double below = Math.Floor(packs?.IndexOf(economic) ?? 0);
            ReadOnlySpan<double> nearest = packs is null ? [economic] : [packs.At(below), packs.At(below + 1)];
            foreach (double order in nearest)
            {
                Supply supply = cost.At(demand, curve.CycleOf(order / demand));
                best =
                    Allowance.Admits(orders, order) && supply.Cost < (best?.Cost ?? double.PositiveInfinity)
                        ? supply
                        : best;
            }
        }

        return best;
    }
}
