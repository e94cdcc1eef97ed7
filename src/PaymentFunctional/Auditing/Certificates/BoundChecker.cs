using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>
/// A rigorous upper bound on the profit of every allowed policy. It calls no solver, and a wrong hint can only make the
/// bound too high.
/// </summary>
internal sealed class BoundChecker(Scenario scenario)
{
    /// <summary>At least 0 if any policy may be allowed; minus infinity if surely none is; infinity if nothing could be proved.</summary>
    public double Bound(Func<TermRange, Hint> hints) =>
        TermRange
            .All(scenario)
            .Select(range => new RegionChecker(scenario, Region.Of(scenario), range).Bound(() => hints(range)))
            .DefaultIfEmpty(RegionChecker.Nothing)
            .Max();

    /// <summary>Encloses a policy's profit, its margin before ordering costs, and the revenue that it keeps.</summary>
    public (Interval Profit, Interval Margin, Interval Revenue) Earnings(Policy policy)
    {
        EnclosedCurve curve = new(TermCurve.Of(scenario, policy.Regime));
        Interval years = (Interval)policy.PaymentDays / Year.Days;
        Interval cycleYears = (Interval)policy.CycleDays / Year.Days;
        Interval price = curve.Paid.At(years) * policy.Price;
        Interval demand = Exp(Log(scenario.MarketSize) + curve.Shift.At(years) - (scenario.PriceSensitivity * price));
        Interval kept = curve.Kept(years) * price;
        Interval margin = demand * (kept - scenario.UnitCost - (scenario.HoldingCost * cycleYears * 0.5));
        return (margin - (scenario.OrderCost / cycleYears), margin, demand * kept);
    }
}
