using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>A year of supply on one cycle. While that cycle is kept, the order and the cost are straight lines in demand.</summary>
internal sealed class CostLine
{
    private readonly FollowedPolicy followed;
    private readonly Scenario product;
    private readonly double standingOrder;
    private readonly double orderPerUnit;

    /// <param name="followed">The cycle.</param>
    /// <param name="product">Whose costs count.</param>
    public CostLine(FollowedPolicy followed, Scenario product)
    {
        this.followed = followed;
        this.product = product;
        SupplyCost cost = product.CostAt(followed.Tier, followed.Financing);
        Supply ofNone = cost.At(0, followed.CycleYears, followed.Rhythm);
        Supply planned = cost.At(followed.Demand, followed.CycleYears, followed.Rhythm);
        standingOrder = ofNone.Order;
        StandingCost = ofNone.Cost;
        orderPerUnit = (planned.Order - ofNone.Order) / followed.Demand;
        CostPerUnit = (planned.Cost - ofNone.Cost) / followed.Demand;
    }

    public double StandingCost { get; }

    public double CostPerUnit { get; }

    /// <summary>Whether some demand can be met on this cycle, with an order of an allowed size.</summary>
    public bool Holds(double demand, Bounds orders) => orders.Clamp(OrderAt(demand)) == OrderAt(demand);

    /// <summary>What it costs to meet any demand on this cycle, with orders of the allowed sizes.</summary>
    public double At(double demand, Bounds orders)
    {
        if (demand == 0)
        {
            return 0;
        }

        double planned = OrderAt(demand);
        double order = orders.Clamp(planned);
        return order == planned ? StandingCost + (CostPerUnit * demand) : Stretched(demand, order / planned);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OrderAt(double demand) => standingOrder + (orderPerUnit * demand);

    /// <summary>The cost where a limit makes each order a multiple of the planned one, and the cycle follows.</summary>
    private double Stretched(double demand, double multiple)
    {
        SupplyCost cost = product.CostAt(followed.Tier, followed.Financing);
        CostCurve curve = cost.CurveOf(followed.Rhythm, followed.CycleYears);
        return cost.At(demand, curve.CycleOf(curve.CoverOf(followed.CycleYears) * multiple), followed.Rhythm).Cost;
    }
}
