namespace PaymentFunctional.Benchmarks;

/// <summary>
/// One range of terms as a general optimiser would best be given it: in (L, λp, ln T), with an analytic gradient, from
/// the textbook price and its economic cycle, and scaled so that the objective is about 1 there.
/// </summary>
internal sealed class PeerProblem
{
    private readonly TermCurve curve;
    private readonly double logMarket;
    private readonly double cost;
    private readonly double holding;
    private readonly double ordering;
    private readonly double spoilage;
    private readonly double scale;
    private readonly double sensitivity;

    public PeerProblem(Scenario scenario, TermRange range)
    {
        Limits limits = scenario.Limits;
        curve = TermCurve.Of(scenario, range.Regime);
        sensitivity = scenario.PriceSensitivity;
        logMarket = Math.Log(scenario.MarketSize);
        cost = sensitivity * scenario.UnitCost;
        spoilage = scenario.Costs.Spoilage;
        holding = sensitivity * (scenario.HoldingCost + (spoilage * scenario.UnitCost)) / 2;
        ordering = sensitivity * scenario.OrderCost;
        bool priceIsBox = curve.Discount == 0;
        Lower =
        [
            Math.Min(range.Near, range.Far) / 365,
            priceIsBox ? sensitivity * limits.Price.Min : 0,
            Math.Max(-30, Math.Log(limits.CycleDays.Min / 365)),
        ];
        Upper =
        [
            Math.Max(range.Near, range.Far) / 365,
            Math.Min(100, priceIsBox ? sensitivity * limits.Price.Max : 100),
            Math.Min(Math.Min(10, Math.Log(20 / spoilage)), Math.Log(limits.CycleDays.Max / 365)),
        ];
        double price = Math.Clamp(1 + cost, Lower[1], Upper[1]);
        double demand = Math.Exp(logMarket - price);
        Start =
        [
            range.Near / 365,
            price,
            Math.Clamp(0.5 * Math.Log(ordering / (holding * demand)), Lower[2], Upper[2]),
        ];
        scale = 1 / demand;
        if (!priceIsBox)
        {
            double least = sensitivity * limits.Price.Min;
            double most = sensitivity * limits.Price.Max;
            Add(least > 0, [least, least * curve.Discount, -1, 0]);
            Add(double.IsFinite(most), [-most, -most * curve.Discount, 1, 0]);
        }

        Add(double.IsFinite(limits.MaxDemand), [logMarket - Math.Log(limits.MaxDemand), curve.Sensitivity, -1, 0]);
        Add(double.IsFinite(limits.Order.Max), [logMarket - Math.Log(limits.Order.Max), curve.Sensitivity, -1, 1]);
        Add(limits.Order.Min > 0, [Math.Log(limits.Order.Min) - logMarket, -curve.Sensitivity, 1, -1]);

        void Add(bool present, double[] row)
        {
            if (present)
            {
                Constraints.Add(row);
            }
        }
    }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] Start { get; }

    /// <summary>Rows (constant, L, x, y) that must not be positive.</summary>
    public List<double[]> Constraints { get; } = [];

    /// <summary>
    /// One problem for each regime or each term of the menu. Cash needs none of its own where a regime includes it.
    /// </summary>
    public static PeerProblem[] Of(Scenario scenario) =>
        [
            .. TermRange
                .All(scenario)
                .Where(range => scenario.Limits.Menu is not null || range.Regime != Regime.Cash)
                .Select(range => new PeerProblem(scenario, range)),
        ];

    /// <summary>The scaled loss, to minimise.</summary>
    public double Loss(ReadOnlySpan<double> point, Span<double> gradient)
    {
        double years = point[0];
        double price = point[1];
        double cycle = Math.Exp(point[2]);
        double collected = curve.Collected(years);
        double kept = collected - (curve.InterestShare * years);
        double demand = scale * Math.Exp(logMarket + (curve.Sensitivity * years) - price);
        (double held, double slope) = spoilage == 0 ? (cycle, cycle) : Held(cycle);
        double margin = (kept * price) - cost - (holding * held);
        if (!gradient.IsEmpty)
        {
            gradient[0] =
                demand
                * ((((curve.DefaultRisk * collected) + curve.InterestShare) * price) - (curve.Sensitivity * margin));
            gradient[1] = demand * (margin - kept);
            gradient[2] = (demand * holding * slope) - (scale * ordering / cycle);
        }

        return (scale * ordering / cycle) - (demand * margin);
    }

    public double Profit(double loss) => -loss / (scale * sensitivity);

    /// <summary>Twice the mean stock in years of demand, and its slope in ln T.</summary>
    private (double Held, double Slope) Held(double cycle)
    {
        double t = spoilage * cycle;
        double grown = Math.Exp(t) - 1;
        double held = t < 1e-4 ? cycle * (1 + (t / 3)) : 2 * (grown - t) / (spoilage * t);
        return (held, (2 * grown / spoilage) - held);
    }
}
