namespace PaymentFunctional;

/// <summary>
/// The exact best over packs, price points and quantity breaks. A piece's best, off the steps or on them, bounds all of
/// its steps, so the piece with the highest bound is cut in two until its best is on them.
/// </summary>
internal static class StepSearch
{
    /// <summary>
    /// Ordinary products take about five. Limits that only a coincidence of steps can meet could take millions.
    /// </summary>
    public const int MaxCuts = 20_000;

    /// <summary>
    /// A piece that promises no more than this, relatively, is not searched. That ends the search where profit is flat.
    /// </summary>
    public const double Negligible = 1e-12;

    /// <param name="scenario">The product.</param>
    /// <param name="logMarket">ln K, which a break-even moves.</param>
    /// <param name="range">The terms.</param>
    /// <param name="floor">
    /// A rank that is already reached elsewhere. If nothing here beats it, the answer is that nothing is allowed.
    /// </param>
    public static Peak Best(Scenario scenario, double logMarket, TermRange range, double floor)
    {
        LogModel whole = new(scenario) { Market = logMarket };
        PriorityQueue<(Piece Piece, Cut Cut), double> open = new();
        double? likely = null;
        Peak best = Peak.Nothing;
        LimitSet touched = LimitSet.Steps;
        // The cheapest tier is likeliest to rule the others out.
        for (int tier = scenario.Tiers - 1; tier >= 0; tier--)
        {
            Solve(Piece.Whole(scenario, tier));
        }

        for (int cuts = 0; open.TryDequeue(out (Piece Piece, Cut Cut) next, out double loss); cuts++)
        {
            if (!Beats(-loss, Math.Max(floor, best.Score.Rank)))
            {
                break;
            }
            if (cuts == MaxCuts)
            {
                return new(new(Status.OutOfRange, -loss), default, LimitSet.All);
            }

            (Piece lower, Piece upper) = next.Piece.Split(next.Cut).GetValueOrDefault();
            Solve(lower);
            Solve(upper);
        }

        return best with
        {
            Touched = touched,
        };

        void Solve(in Piece piece)
        {
            LogModel model = whole.Within(Region.Of(scenario, piece), scenario.PriceSensitivity);
            Peak peak = Peak.Smooth(scenario, model, range, likely);
            likely ??= peak.Score.Status == Status.Optimal ? peak.Plan.Policy.PaymentDays : null;
            touched |= peak.Touched;
            if (!Beats(peak.Score.Rank, Math.Max(floor, best.Score.Rank)))
            {
                return;
            }

            if (CutFor(scenario, piece, peak) is { } cut)
            {
                open.Enqueue((piece, cut), -peak.Score.Rank);
            }
            else
            {
                best = peak with { Plan = OnSteps(scenario.Limits, peak.Plan) };
            }
        }
    }

    public static bool Beats(double rank, double best) => rank > best + (Negligible * Math.Abs(best));

    /// <summary>A cut that leaves a piece's best out of both parts; null if that best is on the steps.</summary>
    public static Cut? CutFor(Scenario scenario, in Piece piece, in Peak peak)
    {
        if (peak.Score.Status is Status.Infeasible or Status.OutOfRange || double.IsInfinity(peak.Score.Rank))
        {
            return null;
        }

        // At an open end the list price has no bound, and steps cost nothing.
        double? price =
            peak.Score.Status == Status.Unbounded
                ? null
                : StepBelow(scenario.Limits.PriceSteps, piece.Prices, peak.Plan.Policy.Price);
        double? packs = StepBelow(scenario.Limits.Packs, piece.Packs, peak.Plan.OrderQuantity);

        // The coarser steps cost more, so they go first.
        return (price, packs) switch
        {
            ({ } below, _) when !(packs < below) => new(IsOfPrice: true, below),
            (_, { } below) => new(IsOfPrice: false, below),
            _ => null,
        };
    }

    private static double? StepBelow(Steps? steps, Bounds run, double value)
    {
        if (steps is null || steps.IndexOf(value) > Steps.MostCounted)
        {
            return null;
        }

        bool isInside = value > steps.At(run.Min) && value < steps.At(run.Max);
        bool isBetween = isInside && Snapped(steps, value) != steps.Nearest(value);
        return isBetween ? Math.Clamp(Math.Floor(steps.IndexOf(value)), run.Min, run.Max - 1) : null;
    }

    private static Plan OnSteps(in Limits limits, in Plan plan)
    {
        double price = Snapped(limits.PriceSteps, plan.Policy.Price);
        return plan with
        {
            Policy = plan.Policy with { Price = price },
            NetPrice = plan.NetPrice == plan.Policy.Price ? price : plan.NetPrice,
            OrderQuantity = Snapped(limits.Packs, plan.OrderQuantity),
        };
    }

    private static double Snapped(Steps? steps, double value) =>
        steps?.Nearest(value) is { } step && Math.Abs(value - step) <= Ties.Rounding * step ? step : value;
}
