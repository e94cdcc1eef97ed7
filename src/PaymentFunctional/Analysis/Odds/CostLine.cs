using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>A year of supply on one cycle. While that cycle is kept, the order and the cost are straight lines in demand.</summary>
internal readonly struct CostLine
{
    private readonly (double Order, double Cost) standing;
    private readonly (double Order, double Cost) perUnit;

    /// <param name="course">The cycle.</param>
    /// <param name="product">Whose costs count.</param>
    public CostLine(Course course, Scenario product)
    {
        SupplyCost cost = product.CostAt(course.Tier, course.Financing);
        Supply ofNone = cost.At(0, course.CycleYears, course.Rhythm);
        Supply planned = cost.At(course.Demand, course.CycleYears, course.Rhythm);
        standing = (ofNone.Order, ofNone.Cost);
        perUnit = ((planned.Order - ofNone.Order) / course.Demand, (planned.Cost - ofNone.Cost) / course.Demand);
    }

    /// <summary>What it costs to follow a course on this cycle, at any demand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double demand, Course course, Scenario product)
    {
        if (demand == 0)
        {
            return 0;
        }

        double planned = standing.Order + (perUnit.Order * demand);
        double order = course.Orders.Clamp(planned);
        return order == planned
            ? standing.Cost + (perUnit.Cost * demand)
            : Stretched(demand, course, product, order / planned);
    }

    /// <summary>The cost where a limit makes each order a multiple of the planned one, and the cycle follows.</summary>
    private static double Stretched(double demand, Course course, Scenario product, double multiple)
    {
        SupplyCost cost = product.CostAt(course.Tier, course.Financing);
        CostCurve curve = cost.CurveOf(course.Rhythm, course.CycleYears);
        return cost.At(demand, curve.CycleOf(curve.CoverOf(course.CycleYears) * multiple), course.Rhythm).Cost;
    }
}
