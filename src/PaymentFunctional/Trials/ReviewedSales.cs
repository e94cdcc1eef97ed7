namespace PaymentFunctional;

/// <summary>What new prices have done to one product or to all. Changes are shares of the units that the old prices would have sold.</summary>
public sealed record ReviewedSales
{
    /// <summary>Ordering costs are all but linear in sales, so Newton's method needs few steps.</summary>
    private const int Steps = 4;
    private const double Nudge = 0.01;

    private ReviewedSales() { }

    /// <summary>The change in sales, net of seasons and of what happened to other products.</summary>
    public double Change { get; private init; }

    /// <summary>Nine times in ten, the truth is between this and <see cref="ChangeHigh"/>.</summary>
    public double ChangeLow { get; private init; }

    /// <summary>The other end.</summary>
    public double ChangeHigh { get; private init; }

    /// <summary>The change that the plan expected of these prices.</summary>
    public double ExpectedChange { get; private init; }

    /// <summary>The change at which they would earn just what the old ones did, in the mix that was seen; null if none would.</summary>
    public double? BreakEven { get; private init; }

    /// <summary>What they gain a year, by the change that was seen.</summary>
    public double Gain { get; private init; }

    /// <summary>Nine times in ten, the truth is between this and <see cref="GainHigh"/>.</summary>
    public double GainLow { get; private init; }

    /// <summary>The other end.</summary>
    public double GainHigh { get; private init; }

    /// <summary>What the plan expected them to gain.</summary>
    public double ExpectedGain { get; private init; }

    /// <param name="changes">Some products at their new prices, each with its part of the regression.</param>
    /// <param name="fit">The regression.</param>
    internal static ReviewedSales Of((PriceResponse Product, double Price, ProductFit Fit)[] changes, CatalogueFit fit)
    {
        double[] cuts = Array.ConvertAll(changes, one => 1 - (one.Price / one.Product.Today));
        double[] sold =
        [
            .. changes.Select((one, at) => one.Product.TodaysDemand * Math.Exp(one.Fit.Change.Value * cuts[at])),
        ];
        double before = changes.Sum(one => one.Product.TodaysDemand);
        double profit = changes.Sum(one => one.Product.TodaysProfit);
        double ratio = sold.Sum() / before;
        double factor = Math.Exp(Margin(at => sold[at] / sold.Sum()));
        double gain = Gain(1);
        double margin = Margin(at => (Profit(at, 1 + Nudge) - Profit(at, 1)) / Nudge);
        return new()
        {
            Change = ratio - 1,
            ChangeLow = (ratio / factor) - 1,
            ChangeHigh = (ratio * factor) - 1,
            ExpectedChange = (changes.Sum(one => one.Product.Demand(one.Price)) / before) - 1,
            BreakEven = (ratio * Even()) - 1,
            Gain = gain,
            GainLow = gain - margin,
            GainHigh = gain + margin,
            ExpectedGain = changes.Sum(one => one.Product.Gain(one.Price)),
        };

        double Profit(int at, double scale) => changes[at].Product.Profit(changes[at].Price, scale * sold[at]);

        double Gain(double scale) => Enumerable.Range(0, changes.Length).Sum(at => Profit(at, scale)) - profit;

        // That of a sum, given its slope in each product's ln D: the delta method.
        double Margin(Func<int, double> slope) =>
            Uncertainty.Edge * fit.ErrorOfChanges(changes.Select((one, at) => (one.Fit, slope(at) * cuts[at])));

        double? Even()
        {
            double scale = 1;
            for (int step = 0; step < Steps && scale > 0; step++)
            {
                double slope = (Gain(scale * (1 + Nudge)) - Gain(scale)) / (scale * Nudge);
                scale = slope > 0 ? scale - (Gain(scale) / slope) : double.NaN;
            }

            return scale > 0 ? scale : null;
        }
    }
}
