namespace PaymentFunctional;

/// <summary>
/// A policy as a seller follows it when demand is other than planned. The cycle is kept, but a buyer still orders enough
/// for the quantity break, keeps the limits on orders, and does not split a pack.
/// </summary>
/// <param name="Terms">The terms.</param>
/// <param name="Price">The list price.</param>
/// <param name="CycleYears">The planned cycle.</param>
/// <param name="Demand">The planned demand.</param>
/// <param name="Orders">The sizes that the mean order stays within.</param>
/// <param name="Tier">The quantity break.</param>
/// <param name="Rhythm">When orders are placed.</param>
/// <param name="Financing">What settled the supplier's discount and the backorders.</param>
internal sealed record FollowedPolicy(
    PaymentTerms Terms,
    double Price,
    double CycleYears,
    double Demand,
    Bounds Orders,
    int Tier,
    Rhythm Rhythm,
    Financing Financing
)
{
    /// <summary>What the capital that it plans to tie up would earn elsewhere, under a cap.</summary>
    public double CapitalCharge { get; init; }

    /// <summary>A policy with a free cycle.</summary>
    public static FollowedPolicy Of(Scenario scenario, Policy policy)
    {
        PaymentTerms terms = scenario.TermsOf(policy);
        double demand = Blend.Of(scenario, terms).Demand(scenario, policy.Price);
        double order = demand * scenario.Costs.CoverOf(policy.CycleYears);
        int tier = scenario.TierOf(order);
        return new(
            terms,
            policy.Price,
            policy.CycleYears,
            demand,
            OrdersAround(scenario, order, tier, default),
            tier,
            default,
            default
        );
    }

    /// <summary>Today's price at some terms, with the cycle that is cheapest at face value; null if nothing would sell.</summary>
    public static FollowedPolicy? AtTodaysPrice(Scenario scenario, PaymentTerms terms)
    {
        double price = scenario.CurrentPrice.GetValueOrDefault();
        Blend blend = Blend.Of(scenario, terms);
        double demand = blend.Demand(scenario, price);
        if (demand == 0)
        {
            return null;
        }

        double cycleDays = Year.Days * scenario.Costs.CycleOf(CheapestSupply.Of(scenario, demand).Order / demand);
        return Of(scenario, new Policy(blend.Days, price, cycleDays) { Terms = terms });
    }

    /// <summary>A product's part in a plan; null if it is not stocked.</summary>
    public static FollowedPolicy? Of(PlannedProduct product) =>
        Of(product.Scenario, product.Plan?.Policy.Terms ?? default, product.Choice);

    /// <summary>The same in the best plan at today's prices and terms.</summary>
    public static FollowedPolicy? Today(PlannedProduct product) =>
        Of(product.Scenario, product.Scenario.CurrentPaymentTerms.GetValueOrDefault(), product.Today);

    /// <summary>A choice of the planner; null if it is not to stock the product.</summary>
    public static FollowedPolicy? Of(Scenario scenario, PaymentTerms terms, Choice choice) =>
        choice.IsStocked
            ? new(
                terms,
                choice.Price,
                choice.CycleYears,
                choice.Demand,
                OrdersAround(scenario, choice.Order, choice.Tier, choice.Rhythm),
                choice.Tier,
                choice.Rhythm,
                choice.Financing
            )
            : null;

    /// <summary>Whether the two have one <see cref="CostLine"/>.</summary>
    public bool IsSuppliedAs(FollowedPolicy other) =>
        CycleYears == other.CycleYears && Tier == other.Tier && Rhythm == other.Rhythm && Financing == other.Financing;

    private static Bounds OrdersAround(Scenario scenario, double order, int tier, Rhythm rhythm)
    {
        Steps? packs = scenario.Limits.Packs;
        Bounds allowed = scenario.Limits.Order.Within(new(scenario.Tier(tier).From, double.PositiveInfinity));
        Bounds free = packs?.Within(allowed) ?? allowed;

        // A given policy may break its limits, and is followed all the same.
        return packs is null || rhythm.IsOnACycle
            ? new(Math.Min(free.Min, order), Math.Max(free.Max, order))
            : new(order, order);
    }
}
