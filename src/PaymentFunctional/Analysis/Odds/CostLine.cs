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
        orderPerUnit = (planned.Order - ofNone.Order) / followed.Demand;
        Line = (ofNone.Cost, (planned.Cost - ofNone.Cost) / followed.Demand);
    }

    public (double Standing, double PerUnit) Line { get; }

    /// <summary>The line of the cost where every order is of one size, and nothing spoils.</summary>
    public static (double Standing, double PerUnit) OfOrders(double order, FollowedPolicy followed, Scenario product)
    {
        SupplyCost cost = product.CostAt(followed.Tier, followed.Financing);
        double demand = followed.Demand;
        double once = cost.At(demand, order / demand, followed.Rhythm).Cost;
        double twice = cost.At(2 * demand, order / (2 * demand), followed.Rhythm).Cost;
        return (once - (twice - once), (twice - once) / demand);
    }

    /// <summary>What it costs to meet any demand on this cycle, with orders of the allowed sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double demand, Bounds orders)
    {
        if (demand == 0)
        {
            return 0;
        }

        double planned = standingOrder + (orderPerUnit * demand);
        double order = orders.Clamp(planned);
        return order == planned ? Line.Standing + (Line.PerUnit * demand) : Stretched(demand, order / planned);
    }

    /// <summary>The cost where a limit makes each order a multiple of the planned one, and the cycle follows.</summary>
    private double Stretched(double demand, double multiple)
    {
        SupplyCost cost = product.CostAt(followed.Tier, followed.Financing);
        CostCurve curve = cost.CurveOf(followed.Rhythm, followed.CycleYears);
        return cost.At(demand, curve.CycleOf(curve.CoverOf(followed.CycleYears) * multiple), followed.Rhythm).Cost;
    }
}
