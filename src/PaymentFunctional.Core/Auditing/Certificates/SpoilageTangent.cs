using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>
/// With spoilage, a unit costs U(y) + o·A(y)/Q. This finds a line in y under w·ln U + w_o·ln A, which takes the place of
/// the two costs that are exponentials of lines without spoilage.
/// </summary>
/// <remarks>
/// Take y = ln(Q/D), in which every limit is linear. With t = θT, E = exp(t) and f = (E − 1)/t, A is a multiple of f, and U
/// one of f − 1 + a, where a = θc/h. Tangents serve wherever ln f and ln U are convex in y.
/// <para>With v = E − 1, y is ln v plus a constant, and ln f = ln v − ln ln(1 + v), which is convex since ln(1 + v) ≤ v.</para>
/// <para>ln U is convex where (f − 1 + a)·f″ − f′² ≥ 0. That is (E − 1)/(E²t⁴) times P, which rises with a:</para>
/// <code>
/// P = E³ − E²·(t³ − 2t² + 3t + 3) − E·(t² − 6t − 3) − (t² + 3t + 1) + a·t·(E²·(t² − 2t + 2) + E·(t − 4) + t + 2)
/// </code>
/// <para>
/// At a = t²/12, no Taylor coefficient of P is negative: a test works out the first 60, and beyond them 3ⁿ leads. So ln U is
/// convex while t² ≤ 12a. At a = 1/11, only those of t⁷ to t¹⁰ are negative, and by Sturm's theorem the sum up to t¹⁵ has no
/// positive root. So with a ≥ 1/11, ln U is convex everywhere.
/// </para>
/// <para>
/// With a smaller a, the slope of ln U beyond t² = 12a is at least (3/4)/(1 + √(a/3)). That follows from
/// (tE − t)/4 + 3t²/4 + 2 − 2·cosh t ≥ 0, whose only negative terms, in t⁴ and t⁶, are outweighed by their neighbours. A
/// tangent that touches in the convex part, and is no steeper than that, still lies under ln U everywhere.
/// </para>
/// </remarks>
/// <param name="costs">The costs.</param>
/// <param name="tangent">The weights, the slope as its holding weight, and the cycle at which the line touches.</param>
/// <param name="longestYears">The longest cycle that is allowed.</param>
internal readonly struct SpoilageTangent(EnclosedCosts costs, Tangent tangent, double longestYears)
{
    /// <summary>The line is proved from the slopes this far to each side. The first that shows their signs serves.</summary>
    private static readonly double[] Reaches = [1e-7, 1e-5, 1e-3];

    /// <summary>w: that of all of a unit's cost but ordering.</summary>
    public double Weight => tangent.Purchasing + tangent.Holding;

    /// <summary>Whether ln U lies above its tangents at cycles up to a little past this one.</summary>
    public bool IsConvex
    {
        get
        {
            double years = tangent.CycleYears * (1 + Reaches[^1]);
            Interval share = costs.Spoilage * costs.Unit / costs.Holding;

            // Where a < 1/11, ln U is convex while t² ≤ 12a, and beyond that its slope is at least (3/4)/(1 + √(a/3)).
            Interval steepest = 0.75 / (1 + Exp(Log(share / 3) * 0.5));
            return (11 * share).Lo >= 1
                || (IsNear(years, share) && (IsNear(longestYears, share) || UnitSlope(years).Hi <= steepest.Lo));
        }
    }

    /// <summary>The line's value at y = 0; null if none is proved.</summary>
    public Interval? Intercept()
    {
        double years = tangent.CycleYears;
        if (!(Weight >= 0 && years > 0 && costs.Unit.Lo > 0 && IsConvex))
        {
            return null;
        }

        foreach (double reach in Reaches)
        {
            double shorter = years * (1 - reach);
            double longer = years * (1 + reach);
            if (Slope(shorter).Hi <= 0 && Slope(longer).Lo >= 0)
            {
                // The least of the difference lies between the two, where it is above its own tangent.
                Interval here =
                    (Weight * Log(costs.OfAUnit(years)))
                    + (tangent.Ordering * Log(costs.Growth(years)))
                    - (tangent.Holding * LogCover(years));
                Interval between = new Interval(LogCover(shorter).Lo, LogCover(longer).Hi) - LogCover(years);
                return here + (Slope(years) * between);
            }
        }

        return null;
    }

    private bool IsNear(double years, Interval share)
    {
        Interval t = (Interval)costs.Spoilage * years;
        return (t * t).Hi <= (12 * share).Lo;
    }

    private Interval LogCover(double years) => Log(years * costs.Growth(years));

    /// <summary>That in y of ln U.</summary>
    private Interval UnitSlope(double years) =>
        costs.Holding
        * years
        * (costs.Growth(years) / costs.Draw)
        * EnclosedCosts.Phi(-costs.Spoilage * (Interval)years)
        / costs.OfAUnit(years);

    /// <summary>That in y of w·ln U + w_o·ln A, less the line's.</summary>
    private Interval Slope(double years)
    {
        Interval t = (Interval)costs.Spoilage * years;
        return (Weight * UnitSlope(years)) + (tangent.Ordering * t * EnclosedCosts.Phi(-t)) - tangent.Holding;
    }
}
