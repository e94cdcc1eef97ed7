using MathNet.Numerics.Statistics;

namespace PaymentFunctional;

/// <summary>How far an input moves a gain. Shared errors add up, and each product's own add in squares.</summary>
internal sealed record Swing(Input Input, SharedError Together, double ApartSquared)
{
    public double Squared => Together.Variance + ApartSquared;

    public static Swing[] Joined(IEnumerable<Swing> swings) => [.. swings.GroupBy(swing => swing.Input, Sum)];

    private static Swing Sum(Input input, IEnumerable<Swing> all) =>
        new(
            input,
            all.Aggregate(default(SharedError), (sum, swing) => sum.Plus(swing.Together)),
            all.Sum(swing => swing.ApartSquared)
        );
}

/// <summary>A gain in every draw, how far each input moves it alone, and what it is if every input is as given.</summary>
internal sealed record GainSample
{
    /// <summary>Rows without odds hardly count if all that they could do is under this share of the range.</summary>
    private const double Negligible = 0.1;

    public GainSample(double[] gains, Swing[] swings, double atFaceValue)
    {
        Gains = gains;
        Swings = swings;
        AtFaceValue = atFaceValue;
        double sum = 0;
        int gaining = 0;
        foreach (double gain in gains)
        {
            sum += gain;
            gaining += gain > 0 ? 1 : 0;
        }

        Mean = sum / gains.Length;
        Chance = (double)gaining / gains.Length;
    }

    public double[] Gains { get; }

    public Swing[] Swings { get; init; }

    public double AtFaceValue { get; }

    /// <summary>An input whose error is too large for odds. A row that has one counts at face value in every draw.</summary>
    public Input? ImpreciseInput { get; init; }

    /// <summary>How much such rows could move the gain.</summary>
    public double ImpreciseShift { get; init; }

    /// <summary>Whether such rows matter so much that the draws say nothing.</summary>
    public bool IsTooImprecise =>
        ImpreciseInput is not null && !(ImpreciseShift < Negligible * (Quantile(0.95) - Quantile(0.05)));

    public double Mean { get; }

    /// <summary>The share of draws in which it is above 0.</summary>
    public double Chance { get; }

    /// <summary>A gain that no input moves.</summary>
    public static GainSample Sure(double gain) => new(DrawColumn.Of(gain), [], gain);

    /// <summary>The sum of several gains, draw by draw and in the order given.</summary>
    public static GainSample Sum(params GainSample[] samples)
    {
        double[] total = new double[Draws.Count];
        foreach (GainSample sample in samples)
        {
            total.Add(sample.Gains);
        }

        Swing[] swings = Swing.Joined(samples.SelectMany(sample => sample.Swings));
        return new(total, swings, samples.Sum(sample => sample.AtFaceValue))
        {
            ImpreciseInput = samples.MaxBy(sample => sample.ImpreciseShift)?.ImpreciseInput,
            ImpreciseShift = samples.Sum(sample => sample.ImpreciseShift),
        };
    }

    public double Quantile(double share) =>
        ArrayStatistics.QuantileCustomInplace([.. Gains], share, QuantileDefinition.Hazen);

    /// <summary>How much more it is than another in the same draws. Which input moves that is not kept.</summary>
    public GainSample Less(GainSample other)
    {
        double[] leads = new double[Gains.Length];
        for (int draw = 0; draw < leads.Length; draw++)
        {
            leads[draw] = Lead(Gains[draw], other.Gains[draw]);
        }
        return new(leads, [], Lead(AtFaceValue, other.AtFaceValue))
        {
            ImpreciseInput = ImpreciseInput ?? other.ImpreciseInput,
            ImpreciseShift = ImpreciseShift + other.ImpreciseShift,
        };

        // A gain is a difference of profits, so its rounding is that of far larger numbers.
        static double Lead(double gain, double less) =>
            Math.Abs(gain - less) <= 1e-9 * Math.Abs(less) ? 0 : gain - less;
    }
}
