using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>What a term does to the price, demand and revenue, computed again in intervals.</summary>
internal readonly struct EnclosedCurve(TermCurve curve)
{
    /// <summary>g(L).</summary>
    public Line Paid => new(1, curve.Discount);

    /// <summary>αL.</summary>
    public Line Shift => new(0, curve.Sensitivity);

    /// <summary>m(L).</summary>
    public Interval Kept(Interval years) => Collected(years) - (curve.InterestShare * years);

    /// <summary>A line that ln m lies under; null unless ln m is surely concave there, with m &gt; 0 and d2·L ≥ 0.</summary>
    public Line? TangentOfLogKept(Interval years)
    {
        Interval kept = Kept(years);
        if (!(kept.Lo > 0 && (curve.DefaultRisk == 0 || years.Lo >= 0)))
        {
            return null;
        }

        Interval shrinkage = ((curve.DefaultRisk * Collected(years)) + curve.InterestShare) / kept;
        return new Line(Log(kept) + (shrinkage * years), -shrinkage);
    }

    private Interval Collected(Interval years) => Exp(-curve.DefaultRisk * years);
}
