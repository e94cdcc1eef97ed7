namespace PaymentFunctional;

/// <summary>The best that a range of terms can do, in the user's units.</summary>
/// <param name="Score">Whether there is an optimum, and its profit.</param>
/// <param name="Plan">Meaningful in full only for an optimum; otherwise it gives the term that the search reached.</param>
/// <param name="Touched">The limits that the best point rests on.</param>
internal readonly record struct Peak(Score Score, Plan Plan, LimitSet Touched)
{
    /// <summary>The relative error of a value that came back from logarithms.</summary>
    private const double Rounding = 1e-13;

    public static Peak Nothing => new(Score.Infeasible, default, LimitSet.None);

    /// <summary>A profit without end is known without taking a step.</summary>
    public bool LeftCash => Plan.Policy.PaymentDays != 0 || double.IsInfinity(Score.Rank);

    public static Peak Of(Scenario scenario, in LogModel model, TermRange range)
    {
        Terms terms = Terms.Of(scenario, range.Regime);
        if (model.Feasible(terms, range) is not { } feasible)
        {
            return Nothing with { Touched = LimitSet.All };
        }

        (TermPoint point, bool isOpen) = RangeSearch.Best(model, terms, feasible);
        Limits limits = scenario.Limits;
        double paid = terms.PaidShare(point.Days / Year.Days),
            netPrice = point.Price / scenario.PriceSensitivity;
        double price = Snap(netPrice / paid, limits.MinPrice, limits.MaxPrice);
        double profit = point.Pays
            ? Math.Exp(point.Demand + point.LogKept - model.LogSensitivity + Math.Log(point.Margin))
            : 0;
        Plan plan = new(
            new(point.Days, price, Snap(Year.Days * Math.Exp(point.Cycle), limits.MinCycleDays, limits.MaxCycleDays)),
            price * paid,
            Snap(Math.Exp(point.Demand), 0, limits.MaxDemand),
            Snap(Math.Exp(point.Demand + point.Cycle), limits.MinOrderQuantity, limits.MaxOrderQuantity),
            profit
        );

        Score score =
            double.IsNaN(point.Slope) || double.IsNaN(profit) ? new(Status.OutOfRange, double.PositiveInfinity)
            : !point.Pays ? Score.Unprofitable
            : new(
                isOpen || terms.DiscountsEverything(point.Days) ? Status.Unbounded
                    : Fits(plan, point) ? Status.Optimal
                    : Status.OutOfRange,
                Math.Max(profit, double.Epsilon)
            );
        return new(score, plan, score.Status == Status.Optimal ? limits.ReachedBy(plan) : LimitSet.All);
    }

    /// <summary>The better of two peaks; a tie, up to rounding, keeps this one.</summary>
    public Peak Or(in Peak other) =>
        (other.Score.Rank > Score.Rank + (Rounding * Math.Abs(Score.Rank)) ? other : this) with
        {
            Touched = Touched | other.Touched,
        };

    private static bool Fits(in Plan plan, in TermPoint point) =>
        point.Price < RangeSearch.LargestExponent
        && double.IsNormal(plan.Profit)
        && double.IsNormal(plan.Policy.Price)
        && double.IsNormal(plan.NetPrice)
        && double.IsNormal(plan.Policy.CycleDays)
        && double.IsNormal(plan.Demand)
        && double.IsNormal(plan.OrderQuantity);

    private static double Snap(double value, double min, double max) =>
        value <= min * (1 + Rounding) ? min
        : value >= max * (1 - Rounding) ? max
        : value;
}
