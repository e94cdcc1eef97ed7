namespace PaymentFunctional;

/// <summary>What a trial will cost, how closely it will measure, and whether that could change the advice.</summary>
public sealed record TrialOutlook
{
    /// <summary>A smaller error in an elasticity is worth too little to ask of a trial.</summary>
    private const double FinestMargin = 0.5;

    /// <summary>No larger error is looked for.</summary>
    private const double FurthestShift = 2;
    private const double ShiftStep = 0.05;

    /// <summary>How a week's sales vary beyond counting, where no fit says.</summary>
    private const double UsualVariability = 0.3;

    private TrialOutlook() { }

    /// <summary>The profit that it loses, once, if the estimates are right. It may be below 0.</summary>
    public double Cost { get; private init; }

    /// <summary>A year's profit today, of all products that have a price.</summary>
    public double YearlyProfit { get; private init; }

    /// <summary>The mean elasticity of its products as it is estimated now, weighted as the trial will weigh them; negative.</summary>
    public double Elasticity { get; private init; }

    /// <summary>Nine times in ten, it will measure that mean to within this.</summary>
    public double Margin { get; private init; }

    /// <summary>What the advised prices gain a year over today's, if the estimates are right.</summary>
    public double AdvisedGain { get; private init; }

    /// <summary>
    /// The nearest value of that mean at which the advised prices would lose. Null if they gain nothing, or if no value
    /// within 2 of the estimate makes them lose.
    /// </summary>
    public double? TurningPoint { get; private init; }

    /// <summary>The margin that would do: the way to the turning point, but from 0.5 to 2.</summary>
    public double MarginNeeded { get; private init; }

    /// <summary>Whether it measures closely enough.</summary>
    public bool IsEnough => Margin <= MarginNeeded;

    /// <summary>The weeks that would, in whole pairs of spells.</summary>
    public int WeeksNeeded { get; private init; }

    /// <summary>The step that would, in the same weeks, if the limits allowed it.</summary>
    public double StepNeeded { get; private init; }

    /// <param name="paths">Each product's price in each spell.</param>
    /// <param name="advice">Every product, with its advised price.</param>
    /// <param name="options">The spells.</param>
    internal static TrialOutlook Of(
        (PriceResponse Product, double[] Prices)[] paths,
        (PriceResponse Product, double Price)[] advice,
        TrialOptions options
    )
    {
        int[] weeks = options.Spells;
        double[] precisions = Array.ConvertAll(paths, path => Precision(path.Product, path.Prices, weeks));
        double size = paths.Select((path, at) => precisions[at] * path.Product.Elasticity).Sum() / precisions.Sum();
        double margin = Uncertainty.Edge / Math.Sqrt(precisions.Sum());
        (PriceResponse Product, double Price)[] moved = Array.FindAll(advice, one => one.Price != one.Product.Today);
        double gain = Gain(0);
        double? shift = gain > 0 ? Shifts(size).Cast<double?>().FirstOrDefault(one => Gain(one!.Value) < 0) : null;
        double needed = gain > 0 ? Math.Max(FinestMargin, Math.Abs(shift ?? FurthestShift)) : FinestMargin;
        double pairs = Math.Ceiling(options.Weeks * Math.Pow(margin / needed, 2) / (2 * options.SpellWeeks));
        return new()
        {
            Cost =
                -paths.Sum(path => path.Prices.Select((price, at) => weeks[at] * path.Product.Gain(price)).Sum())
                * 7
                / Year.Days,
            YearlyProfit = advice.Sum(one => one.Product.TodaysProfit),
            Elasticity = -size,
            Margin = margin,
            AdvisedGain = gain,
            TurningPoint = -(size + shift),
            MarginNeeded = needed,
            WeeksNeeded = double.ConvertToInteger<int>(pairs * 2 * options.SpellWeeks),
            StepNeeded = Math.Ceiling(100 * options.Step * margin / needed) / 100,
        };

        double Gain(double by) => moved.Sum(one => one.Product.Gain(one.Price, by));
    }

    /// <summary>Ever further each way, short of buyers who like a higher price.</summary>
    private static IEnumerable<double> Shifts(double size) =>
        from steps in Enumerable.Range(1, (int)Math.Round(FurthestShift / ShiftStep))
        from shift in new[] { steps * ShiftStep, -steps * ShiftStep }
        where size + shift >= 0
        select shift;

    /// <summary>That of a slope of ln D: the sum of squares of the prices, over the variance of a week.</summary>
    private static double Precision(PriceResponse product, double[] prices, int[] weeks)
    {
        double mean = prices.Select((price, at) => weeks[at] * price).Sum() / weeks.Sum();
        double squares = prices.Select((price, at) => weeks[at] * Math.Pow((price - mean) / product.Today, 2)).Sum();
        double ofCounting = Year.Days / (7 * product.TodaysDemand);
        double variance = product.Product.Inputs.DemandVariability is > 0 and double seen
            ? seen * seen
            : ofCounting + (UsualVariability * UsualVariability);
        return squares / variance;
    }
}
