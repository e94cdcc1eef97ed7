using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>A year of supply on one cycle. While that cycle is kept, the order and the cost are straight lines in demand.</summary>
internal readonly struct CostLine
{
    private readonly (double Order, double Cost) standing;
    private readonly (double Order, double Cost) perUnit;

    /// <param name="followed">The cycle.</param>
    /// <param name="product">Whose costs count.</param>
    public CostLine(FollowedPolicy followed, Scenario product)
    {
        SupplyCost cost = product.CostAt(followed.Tier, followed.Financing);
        Supply ofNone = cost.At(0, followed.CycleYears, followed.Rhythm);
        Supply planned = cost.At(followed.Demand, followed.CycleYears, followed.Rhythm);
        standing = (ofNone.Order, ofNone.Cost);
        perUnit = ((planned.Order - ofNone.Order) / followed.Demand, (planned.Cost - ofNone.Cost) / followed.Demand);
    }

    /// <summary>What it costs to follow a policy on this cycle, at any demand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double demand, FollowedPolicy followed, Scenario product)
    {
        if (demand == 0)
        {
            return 0;
        }

        double planned = standing.Order + (perUnit.Order * demand);
        double order = followed.Orders.Clamp(planned);
        return order == planned
            ? standing.Cost + (perUnit.Cost * demand)
            : Stretched(demand, followed, product, order / planned);
    }

    /// <summary>The cost where a limit makes each order a multiple of the planned one, and the cycle follows.</summary>
    private static double Stretched(double demand, FollowedPolicy followed, Scenario product, double multiple)
    {
        SupplyCost cost = product.CostAt(followed.Tier, followed.Financing);
        CostCurve curve = cost.CurveOf(followed.Rhythm, followed.CycleYears);
        return cost.At(demand, curve.CycleOf(curve.CoverOf(followed.CycleYears) * multiple), followed.Rhythm).Cost;
    }
}
