using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>What a course's supply costs a year, at any demand. While its cycle is kept, order and cost are straight lines in demand.</summary>
internal readonly struct CourseCost
{
    private readonly Course course;
    private readonly SupplyCost cost;
    private readonly (double Order, double Cost) standing;
    private readonly (double Order, double Cost) perUnit;

    /// <param name="course">The course.</param>
    /// <param name="product">Whose costs count.</param>
    public CourseCost(Course course, Scenario product)
    {
        this.course = course;
        cost = product.CostAt(course.Tier, course.Financing);
        Supply ofNone = cost.At(0, course.CycleYears, course.Rhythm);
        Supply planned = cost.At(course.Demand, course.CycleYears, course.Rhythm);
        standing = (ofNone.Order, ofNone.Cost);
        perUnit = ((planned.Order - ofNone.Order) / course.Demand, (planned.Cost - ofNone.Cost) / course.Demand);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double demand)
    {
        if (demand == 0)
        {
            return 0;
        }

        double planned = standing.Order + (perUnit.Order * demand);
        double order = course.Orders.Clamp(planned);
        return order == planned ? standing.Cost + (perUnit.Cost * demand) : Stretched(demand, order / planned);
    }

    /// <summary>The cost where a limit makes each order a multiple of the planned one, and the cycle follows.</summary>
    private double Stretched(double demand, double multiple)
    {
        CostCurve curve = cost.CurveOf(course.Rhythm, course.CycleYears);
        return cost.At(demand, curve.CycleOf(curve.CoverOf(course.CycleYears) * multiple), course.Rhythm).Cost;
    }
}
