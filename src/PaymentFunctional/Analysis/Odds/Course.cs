namespace PaymentFunctional;

/// <summary>
/// A policy as a seller follows it when demand is other than planned. The cycle is kept, but a buyer still orders enough
/// for the quantity break, keeps the limits on orders, and does not split a pack.
/// </summary>
/// <param name="Terms">The terms.</param>
/// <param name="Price">The list price.</param>
/// <param name="CycleYears">The planned cycle.</param>
/// <param name="Orders">The sizes that the mean order stays within.</param>
/// <param name="Tier">The quantity break.</param>
/// <param name="Leftover">The stock that packs add.</param>
internal sealed record Course(
    PaymentTerms Terms,
    double Price,
    double CycleYears,
    Bounds Orders,
    int Tier,
    Leftover Leftover
)
{
    /// <summary>A policy with a free cycle.</summary>
    public static Course Of(Scenario scenario, Policy policy)
    {
        PaymentTerms terms = scenario.TermsOf(policy);
        double order = Blend.Of(scenario, terms).Demand(scenario, policy.Price) * policy.CycleYears;
        return Of(scenario, policy, order, scenario.TierOf(order), leftover: default);
    }

    public static Course Of(Scenario scenario, Policy policy, double order, int tier, Leftover leftover)
    {
        Steps? packs = scenario.Limits.Packs;
        Bounds allowed = scenario.Limits.Order.Within(new(scenario.Tier(tier).From, double.PositiveInfinity));
        Bounds free = packs?.Within(allowed) ?? allowed;
        bool keepsItsOrder = packs is not null && leftover != Leftover.OfAlternating(packs);

        // A given policy may break its limits, and is followed all the same.
        Bounds orders = keepsItsOrder ? new(order, order) : new(Math.Min(free.Min, order), Math.Max(free.Max, order));
        return new(scenario.TermsOf(policy), policy.Price, policy.CycleYears, orders, tier, leftover);
    }

    /// <summary>What buying, holding and ordering cost a year.</summary>
    public double YearlyCost(Scenario scenario, double demand)
    {
        double wanted = demand * CycleYears;
        double order = Orders.Clamp(wanted);
        return demand == 0
            ? 0
            : scenario.CostAt(Tier).At(demand, order == wanted ? CycleYears : order / demand, Leftover).Cost;
    }
}
