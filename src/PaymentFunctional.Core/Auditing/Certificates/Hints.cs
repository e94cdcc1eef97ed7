namespace PaymentFunctional;

/// <summary>
/// Asks the solver for tangents that make <see cref="BoundChecker"/> tight. Nothing here has to be trusted.
/// </summary>
internal sealed class Hints(Scenario scenario) : IAdvisor
{
    /// <summary>
    /// Far enough from the best term to give a slope of sure sign, and near enough to cost only its square.
    /// </summary>
    private const double Nudge = 1e-7;

    /// <summary>A margin this near 0, against 1 + x, breaks even.</summary>
    private const double Even = 1e-9;

    private double? bestRank;

    /// <summary>The largest revenue kept by a policy that was seen to break even; 0 if none did.</summary>
    public double BreakEvenRevenue { get; private set; }

    /// <summary>A piece is cut until it promises no more than the best policy earns.</summary>
    public Cut? CutFor(TermRange range, Piece piece)
    {
        if (!scenario.HasSteps)
        {
            return null;
        }

        Peak peak = Peak.Smooth(scenario, new(scenario, Region.Of(scenario, piece)), range);
        bestRank ??= Solver.SolutionOf(scenario) is { Status: not Status.Infeasible } best
            ? best.Supremum
            : Score.Infeasible.Rank;
        return StepSearch.Beats(peak.Score.Rank, bestRank.Value) ? StepSearch.CutFor(scenario, piece, peak) : null;
    }

    public Hint For(TermRange range, Piece piece) =>
        For(new(scenario, Region.Of(scenario, piece)), TermCurve.Of(scenario, range), range);

    public Hint For(in LogModel exact, in TermCurve curve, TermRange range)
    {
        LogModel model = exact.Eased();
        TermRange feasible = model.Feasible(curve, range) ?? range with { Far = range.Near };
        TermPoint best = RangeSearch.Best(model, curve, feasible).Point;
        bool breaksEven = Math.Abs(best.Margin) < Even * (1 + best.Price);
        if (breaksEven)
        {
            double revenue = best.Price * Math.Exp(best.Demand + best.LogKept - model.LogSensitivity);
            BreakEvenRevenue = Math.Max(BreakEvenRevenue, revenue);
        }

        List<Tangent> tangents = [.. TangentsAt(model, best, breaksEven)];

        // At a kink, each side needs a tangent of its own.
        double nudge = Nudge * RangeSearch.NaturalDays(curve);
        foreach (double days in (ReadOnlySpan<double>)[best.Days - nudge, best.Days + nudge])
        {
            if (days > feasible.Days.Min && days < feasible.Days.Max)
            {
                tangents.AddRange(TangentsAt(model, FixedTerm.Best(model, curve, days), breaksEven));
            }
        }

        return new(best.Days, tangents);
    }

    /// <summary>
    /// The multiplier of an absent limit must be exactly zero, so rounding is taken out of the weights.
    /// </summary>
    private static Tangent TangentAt(in LogModel model, in TermPoint point, double leastProfit)
    {
        double profit = Math.Max(leastProfit, point.Margin);
        double balance = point.Balance;
        if (balance == 1 - Math.Max(0, point.Margin))
        {
            bool mayBeNegative = double.IsFinite(model.Cycle.Min) && double.IsFinite(model.Quantity.Max);
            balance = mayBeNegative ? 1 - profit : Math.Max(0, 1 - profit);
            profit = 1 - balance;
        }

        double cycleLimit = balance > point.Holding ? model.Cycle.Max : model.Cycle.Min;
        double orderLimit = point.Ordering > balance ? model.Quantity.Max : model.Quantity.Min;
        double holding = double.IsInfinity(cycleLimit) ? balance : point.Holding;
        double ordering = double.IsInfinity(orderLimit) ? balance : point.Ordering;
        return new(point.Days, point.Purchasing, holding, ordering, profit, balance)
        {
            CycleYears = model.Region.Costs.CycleOf(Math.Exp(point.Cycle)),
        };
    }

    /// <summary>
    /// The bound divides by the profit's weight, so a policy that breaks even needs one well above rounding.
    /// </summary>
    private static Tangent[] TangentsAt(in LogModel model, in TermPoint point, bool breaksEven)
    {
        Tangent own = TangentAt(model, point, 0);
        if (!breaksEven)
        {
            return [own];
        }

        const double weight = 2 * Allowance.Tolerance;
        return
        [
            own,
            TangentAt(model, point, weight * point.Price),
            TangentAt(model, point, weight * (1 + point.Price)),
            TangentAt(model, point, Even * point.Price),
        ];
    }
}
