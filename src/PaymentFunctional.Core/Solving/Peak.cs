namespace PaymentFunctional;

/// <summary>The best that a range of terms can do, in the user's units.</summary>
/// <param name="Score">Whether there is an optimum, and its profit.</param>
/// <param name="Plan">
/// Meaningful in full only for an optimum; otherwise it gives the term that the search reached.
/// </param>
/// <param name="Touched">The limits that the best point rests on.</param>
internal readonly record struct Peak(Score Score, Plan Plan, LimitSet Touched)
{
    private const double NextToNothing = 1e-8;

    public static Peak Nothing => new(Score.Infeasible, default, LimitSet.None);

    /// <summary>A profit without end is known without taking a step.</summary>
    public bool LeftCash => Plan.Policy.PaymentDays != 0 || double.IsInfinity(Score.Rank);

    /// <summary>
    /// The best in a range. With steps, it is not searched for unless it could beat a rank that is reached elsewhere.
    /// </summary>
    public static Peak Of(Scenario scenario, in LogModel model, in TermRange range, double floor = -1)
    {
        Peak peak = scenario.HasSteps
            ? StepSearch.Best(scenario, model.Market, range, floor)
            : Smooth(scenario, model, range);
        return range.Written is null
            ? peak
            : peak with
            {
                Plan = peak.Plan with { Policy = peak.Plan.Policy with { Terms = range.Written } },
            };
    }

    /// <summary>
    /// The best within the model's region, on or off any steps. It keeps the limits exactly if it can, and else within
    /// the <see cref="Allowance"/>.
    /// </summary>
    public static Peak Smooth(Scenario scenario, in LogModel model, in TermRange range, double? likely = null)
    {
        TermCurve curve = TermCurve.Of(scenario, range);
        if (model.Feasible(curve, range) is { } feasible)
        {
            return Within(scenario, model, curve, feasible, likely);
        }

        LogModel eased = model.Eased();
        // Next to a discount of 100%, the allowance would admit only a price of next to nothing.
        return eased.Feasible(curve, range) is { } barely && curve.PaidShare(barely.Near / Year.Days) > NextToNothing
            ? Within(scenario, eased, curve, barely, likely)
            : Nothing with
            {
                Touched = LimitSet.All,
            };
    }

    /// <summary>The better of two peaks, by the rule of <see cref="Ties"/>.</summary>
    public Peak Or(in Peak other)
    {
        bool isBeaten = Ties.Displaces(
            other.Score.Rank,
            other.Plan.Policy.PaymentDays,
            Score.Rank,
            Plan.Policy.PaymentDays
        );
        return (isBeaten ? other : this) with { Touched = Touched | other.Touched };
    }

    private static Peak Within(
        Scenario scenario,
        in LogModel model,
        in TermCurve curve,
        TermRange feasible,
        double? likely
    )
    {
        (TermPoint point, bool isOpen) = RangeSearch.Best(model, curve, feasible, likely);
        Plan plan = PlanAt(scenario, model, curve, point);
        Score score = ScoreOf(plan, point, isOpen || curve.DiscountsEverything(point.Days));
        return new(score, plan, score.Status == Status.Optimal ? scenario.Limits.ReachedBy(plan) : LimitSet.All);
    }

    private static Plan PlanAt(Scenario scenario, in LogModel model, in TermCurve curve, in TermPoint point)
    {
        Region region = model.Region;
        double paid = curve.PaidShare(point.Days / Year.Days);
        double price = Snap(point.Price / scenario.PriceSensitivity / paid, region.Price);
        double cycleDays = Snap(Year.Days * region.Costs.CycleOf(Math.Exp(point.Cycle)), region.CycleDays);
        double demand = Snap(Math.Exp(point.Demand), new(0, region.MaxDemand));
        double quantity = Snap(Math.Exp(point.Demand + point.Cycle), region.Order);
        double profit = point.Pays
            ? Math.Exp(point.Demand + point.LogKept - model.LogSensitivity + Math.Log(point.Margin))
            : 0;
        return new(new(point.Days, price, cycleDays), price * paid, demand, quantity, profit);
    }

    private static Score ScoreOf(in Plan plan, in TermPoint point, bool isOpen)
    {
        if (double.IsNaN(point.Slope) || double.IsNaN(plan.Profit))
        {
            return new(Status.OutOfRange, double.PositiveInfinity);
        }

        if (!point.Pays)
        {
            return Score.Unprofitable;
        }

        Status attained = Fits(plan, point) ? Status.Optimal : Status.OutOfRange;
        return new(isOpen ? Status.Unbounded : attained, Math.Max(plan.Profit, double.Epsilon));
    }

    private static bool Fits(in Plan plan, in TermPoint point) =>
        point.Price < RangeSearch.LargestExponent
        && double.IsNormal(plan.Profit)
        && double.IsNormal(plan.Policy.Price)
        && double.IsNormal(plan.NetPrice)
        && double.IsNormal(plan.Policy.CycleDays)
        && double.IsNormal(plan.Demand)
        && double.IsNormal(plan.OrderQuantity);

    /// <summary>A value at a limit is the very number that the user gave.</summary>
    private static double Snap(double value, Bounds limits)
    {
        if (value <= limits.Min * (1 + Ties.Rounding))
        {
            return limits.Min;
        }

        return value >= limits.Max * (1 - Ties.Rounding) ? limits.Max : value;
    }
}
