using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>Any term, four weights that are not negative, and any θ give a valid bound; the best ones give a tight one.</summary>
internal readonly record struct Tangent(
    double Days,
    double Purchasing,
    double Holding,
    double Ordering,
    double Profit,
    double Balance
);

/// <summary>A term at which to cut a range in two, and tangents to try on each part.</summary>
internal sealed record Hint(double SplitDays, IReadOnlyList<Tangent> Tangents);

/// <summary>
/// A rigorous upper bound on the profit of every allowed policy; docs/verification.md has the proof. It calls no solver,
/// and a wrong hint can only make the bound too high.
/// </summary>
internal sealed class BoundChecker(Scenario scenario)
{
    private const double Nothing = double.NegativeInfinity,
        NoBound = double.PositiveInfinity;

    private readonly Interval sensitivity = scenario.PriceSensitivity,
        market = Log(scenario.MarketSize);
    private readonly Interval maxDemand = Log(scenario.Limits.MaxDemand);
    private readonly Interval quantity = Log(new(scenario.Limits.MinOrderQuantity, scenario.Limits.MaxOrderQuantity));
    private readonly Interval cycle = Log(
        new Interval(scenario.Limits.MinCycleDays, scenario.Limits.MaxCycleDays) / Year.Days
    );

    /// <summary>At least 0 if any policy may be allowed; minus infinity if surely none is; infinity if nothing could be proved.</summary>
    public double Bound(Func<TermRange, Hint> hints) =>
        TermRange.All(scenario).Select(range => Bound(range, hints)).DefaultIfEmpty(Nothing).Max();

    /// <summary>Encloses a policy's profit, and its margin before ordering costs.</summary>
    public (Interval Profit, Interval Margin) Earnings(Policy policy)
    {
        Terms terms = Terms.Of(scenario, policy.Regime);
        Interval years = Years(policy.PaymentDays),
            cycleYears = Years(policy.CycleDays),
            price = (1 + (terms.Discount * years)) * policy.Price;
        Interval demand = Exp(market + (terms.Sensitivity * years) - (sensitivity * price));
        Interval margin =
            demand * ((Kept(terms, years) * price) - scenario.UnitCost - (scenario.HoldingCost * cycleYears * 0.5));
        return (margin - (scenario.OrderCost / cycleYears), margin);
    }

    private static Interval Years(Interval days) => days / Year.Days;

    private static Interval Collected(Terms terms, Interval years) => Exp(-terms.DefaultRisk * years);

    private static Interval Kept(Terms terms, Interval years) =>
        Collected(terms, years) - (terms.InterestShare * years);

    /// <summary>Encloses the years in which a line is not negative; null if there are surely none.</summary>
    private static Interval? WhereNotNegative(Interval? within, Interval constant, Interval slope) =>
        within is not { } years || (constant + (slope * years)).Hi < 0 ? null
        : slope.Lo > 0 ? years with { Lo = double.MaxNumber(years.Lo, (-constant / slope).Lo) }
        : slope.Hi < 0 ? years with { Hi = double.MinNumber(years.Hi, (constant / -slope).Hi) }
        : years;

    /// <summary>w·(1 + ln(coefficient/w)): the constant of the tangent to the exponential, t ≥ w·(1 + ln(t/w)).</summary>
    private static Interval Intercept(double weight, Interval coefficient) =>
        weight == 0 ? 0 : weight * (1 + Log(coefficient) - Log(weight));

    private double Bound(TermRange range, Func<TermRange, Hint> hints)
    {
        Terms terms = Terms.Of(scenario, range.Regime);
        if (AllowedYears(terms, range) is not { } years)
        {
            return Nothing;
        }

        // m falls with L, and nothing pays where the seller keeps nothing.
        if (Kept(terms, years.Lo).Hi <= 0)
        {
            return 0;
        }

        Hint hint = hints(range);
        double split = double.MinNumber(years.Hi, double.MaxNumber(years.Lo, hint.SplitDays / Year.Days));
        double before = NoBound,
            after = NoBound;
        foreach (Tangent tangent in hint.Tangents)
        {
            before = double.MinNumber(before, Bound(terms, tangent, years with { Hi = split }));
            after =
                years.Lo == years.Hi
                    ? before
                    : double.MinNumber(after, Bound(terms, tangent, years with { Lo = split }));
        }

        return Math.Max(before, after);
    }

    private Interval? AllowedYears(Terms terms, TermRange range)
    {
        Interval demand = quantity - cycle;
        double most = Math.Min(demand.Hi, maxDemand.Hi);
        if (demand.Lo > most)
        {
            return null;
        }

        (Interval highest, Interval highestSlope) = DemandAt(terms, scenario.Limits.MinPrice);
        (Interval lowest, Interval lowestSlope) = DemandAt(terms, scenario.Limits.MaxPrice);
        Interval? years = WhereNotNegative(
            Years(new(Math.Min(range.Near, range.Far), Math.Max(range.Near, range.Far))),
            highest - demand.Lo,
            highestSlope
        );
        return double.IsInfinity(scenario.Limits.MaxPrice)
            ? years
            : WhereNotNegative(years, most - lowest, -lowestSlope);
    }

    /// <summary>ln D at a list price, as a line in L.</summary>
    private (Interval Constant, Interval Slope) DemandAt(Terms terms, double listPrice) =>
        (market - (sensitivity * listPrice), terms.Sensitivity - (sensitivity * listPrice * terms.Discount));

    /// <summary>The bound that one tangent proves over some years; NaN or infinity if it proves none.</summary>
    private double Bound(Terms terms, Tangent tangent, Interval years)
    {
        // ln m is concave wherever m > 0 and d2·L ≥ 0, so it lies under its tangent there.
        Interval at = tangent.Days / Year.Days,
            kept = Kept(terms, at);
        if (
            !(
                tangent is { Purchasing: >= 0, Holding: >= 0, Ordering: >= 0, Profit: >= 0 }
                && kept.Lo > 0
                && (terms.DefaultRisk == 0 || at.Lo >= 0)
            )
        )
        {
            return NoBound;
        }

        Interval weight = (Interval)tangent.Purchasing + tangent.Holding + tangent.Ordering + tangent.Profit,
            balance = tangent.Balance;
        Interval shrinkage = ((terms.DefaultRisk * Collected(terms, at)) + terms.InterestShare) / kept;
        Interval constant =
            market
            + (weight * (Log(kept) + (shrinkage * at)))
            - Intercept(tangent.Purchasing, sensitivity * scenario.UnitCost)
            - Intercept(tangent.Holding, sensitivity * scenario.HoldingCost * 0.5)
            - Intercept(tangent.Ordering, sensitivity * scenario.OrderCost)
            - Intercept(tangent.Profit, sensitivity)
            + ((balance - tangent.Holding) * cycle)
            + ((tangent.Ordering - balance) * quantity);
        Interval slope = terms.Sensitivity - (weight * shrinkage),
            worth = (Interval)tangent.Profit - 1 + balance;

        // The worth of ln D picks the limits that can stand in for it: an upper one if positive, else the lower one.
        double most =
            worth.Lo >= 0 ? double.MinNumber(Over((maxDemand, 0)), Over(DemandAt(terms, scenario.Limits.MinPrice)))
            : worth.Hi <= 0 ? Over(DemandAt(terms, scenario.Limits.MaxPrice))
            : NoBound;

        // Every policy with a profit z > 0 has Profit·ln z ≤ most.
        return tangent.Profit > 0 ? Exp((Interval)most / tangent.Profit).Hi
            : most < 0 ? 0
            : NoBound;

        double Over((Interval Constant, Interval Slope) demand) =>
            (constant + (worth * demand.Constant) + ((slope + (worth * demand.Slope)) * years)).Hi;
    }
}
