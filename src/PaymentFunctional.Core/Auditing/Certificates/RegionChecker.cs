using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>Bounds the profit within one region and one range of terms; docs/auditing/verification.md has the proof.</summary>
internal sealed class RegionChecker
{
    public const double Nothing = double.NegativeInfinity;
    public const double NoBound = double.PositiveInfinity;

    /// <summary>A little over the <see cref="Allowance"/>, for the rounding with which a policy is judged.</summary>
    public const double Stretch = 1.01 * Allowance.Tolerance;

    private readonly Region region;
    private readonly TermRange range;
    private readonly EnclosedCurve curve;
    private readonly EnclosedCosts costs;

    /// <summary>λ, and the allowed q, y and greatest δ.</summary>
    private readonly Interval sensitivity;
    private readonly Interval quantity;
    private readonly Interval cycle;
    private readonly Interval maxDemand;

    /// <summary>δ at a price of zero.</summary>
    private readonly Line reach;

    public RegionChecker(Relaxation problem, in Piece piece, TermRange range)
    {
        Scenario scenario = problem.Product;
        this.range = range;
        region = problem.LimitsOf(piece).Stretched(Stretch);
        costs = problem.CostsOf(piece.Tier);
        curve = problem.CurveOf(range);
        sensitivity = scenario.PriceSensitivity;
        quantity = Log(new(region.Order.Min, region.Order.Max));
        cycle = costs.LogCover(region.CycleDays);
        maxDemand = Log(region.MaxDemand);
        reach = Log(scenario.MarketSize) + curve.Shift;
    }

    /// <summary>Whether a tangent was refused because spoilage may bend the costs the wrong way there.</summary>
    public bool LacksConvexity { get; private set; }

    /// <summary>
    /// At least 0 if any policy may be allowed; <see cref="Nothing"/> if surely none is. The hint is asked for only if
    /// needed.
    /// </summary>
    public double Bound(Func<Hint?> suggest)
    {
        if (AllowedYears() is not { } years)
        {
            return Nothing;
        }

        if (!costs.CostsToBuy)
        {
            return NoBound;
        }

        // m falls with L, and nothing pays where the seller keeps nothing.
        if (curve.Kept(years.Lo).Hi <= 0)
        {
            return 0;
        }

        if (suggest() is not { } hint)
        {
            return NoBound;
        }
        double split = double.MinNumber(years.Hi, double.MaxNumber(years.Lo, hint.SplitDays / Year.Days));
        return Math.Max(
            Least(hint.Tangents, years with { Hi = split }),
            Least(hint.Tangents, years with { Lo = split })
        );
    }

    /// <summary>
    /// w·(1 + ln(coefficient/w)): the constant of the tangent to the exponential, t ≥ w·(1 + ln(t/w)).
    /// </summary>
    private static Interval Intercept(double weight, Interval coefficient) =>
        weight == 0 ? 0 : weight * (1 + Log(coefficient) - Log(weight));

    private Interval? AllowedYears()
    {
        Interval demand = quantity - cycle;
        Interval most = Math.Min(demand.Hi, maxDemand.Hi);
        if (demand.Lo > most.Hi || region.Order.Min > region.Order.Max || region.Price.Min > region.Price.Max)
        {
            return null;
        }

        double near = range.Near * (1 - Stretch);
        double far = range.FarIsOpen ? range.Far : range.Far * (1 + Stretch);
        Interval years = new Interval(Math.Min(near, far), Math.Max(near, far)) / Year.Days;

        // The lowest price must bring enough demand, and the highest must not bring too much.
        Interval? enough = (reach - PriceAt(region.Price.Min) - (Interval)demand.Lo).WhereNotNegative(years);
        return enough is { } rest && double.IsFinite(region.Price.Max)
            ? (most - reach + PriceAt(region.Price.Max)).WhereNotNegative(rest)
            : enough;
    }

    /// <summary>x at a list price.</summary>
    private Line PriceAt(double listPrice) => sensitivity * listPrice * curve.Paid;

    private double Least(IReadOnlyList<Tangent> tangents, Interval years) =>
        tangents.Aggregate(NoBound, (least, tangent) => double.MinNumber(least, Bound(tangent, years)));

    /// <summary>The bound that one tangent proves over some years; NaN or infinity if it proves none.</summary>
    private double Bound(Tangent tangent, Interval years)
    {
        bool hasWeights = tangent is { Holding: >= 0, Ordering: >= 0, Profit: >= 0 };
        if (
            !hasWeights
            || curve.TangentOfLogKept(tangent.Days / Year.Days) is not { } logKept
            || OfAUnit(tangent) is not var (unitWeight, ofAUnit)
        )
        {
            return NoBound;
        }

        Interval weight = unitWeight + tangent.Ordering + tangent.Profit;
        Interval balance = tangent.Balance;
        Interval intercepts =
            ofAUnit
            + Intercept(tangent.Ordering, sensitivity * costs.Ordering)
            + Intercept(tangent.Profit, sensitivity);
        Interval ofLimits = ((balance - tangent.Holding) * cycle) + ((tangent.Ordering - balance) * quantity);

        // Every policy with a profit z > 0 has Profit·ln z ≤ most.
        double most = Greatest((weight * logKept) + (ofLimits - intercepts), tangent.Profit + balance, years);
        if (tangent.Profit > 0)
        {
            return Exp((Interval)most / tangent.Profit).Hi;
        }

        return most < 0 ? 0 : NoBound;
    }

    /// <summary>The weight and the intercept of buying and holding; null if the tangent proves none.</summary>
    private (Interval Weight, Interval Intercept)? OfAUnit(Tangent tangent)
    {
        if (costs.Spoilage == 0)
        {
            Interval intercepts =
                Intercept(tangent.Purchasing, sensitivity * costs.Unit)
                + Intercept(tangent.Holding, sensitivity * costs.Holding * 0.5);
            return tangent.Purchasing >= 0 ? ((Interval)tangent.Purchasing + tangent.Holding, intercepts) : null;
        }

        SpoilageTangent spoiling = new(costs, tangent, Math.BitIncrement(region.CycleDays.Max / Year.Days));
        LacksConvexity |= !spoiling.IsConvex;
        return spoiling.Intercept() is { } under
            ? (spoiling.Weight, Intercept(spoiling.Weight, sensitivity) + under)
            : null;
    }

    /// <summary>The most that rest + x + pull·δ can be. It rises with δ if pull is over 1, and else with x.</summary>
    private double Greatest(Line rest, Interval pull, Interval years)
    {
        if (pull.Lo >= 1)
        {
            double atMaxDemand = (rest + reach + ((pull - 1) * maxDemand)).At(years).Hi;
            return double.MinNumber(atMaxDemand, AtPrice(region.Price.Min));
        }

        return pull.Hi <= 1 ? AtPrice(region.Price.Max) : NoBound;

        // Written so that ln K is not added and taken away again, which would swamp a tiny x.
        double AtPrice(double listPrice) => (rest + (pull * reach) + ((1 - pull) * PriceAt(listPrice))).At(years).Hi;
    }
}
