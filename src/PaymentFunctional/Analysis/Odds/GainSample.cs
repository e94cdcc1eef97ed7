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
internal sealed record GainSample(double[] Gains, Swing[] Swings, double AtFaceValue)
{
    /// <summary>Rows without odds hardly count if all that they could do is under this share of the range.</summary>
    private const double Negligible = 0.1;

    /// <summary>An input whose error is too large for odds. A row that has one counts at face value in every draw.</summary>
    public Input? ImpreciseInput { get; init; }

    /// <summary>How much such rows could move the gain.</summary>
    public double ImpreciseShift { get; init; }

    /// <summary>Whether such rows matter so much that the draws say nothing.</summary>
    public bool IsTooImprecise =>
        ImpreciseInput is not null && !(ImpreciseShift < Negligible * (Quantile(0.95) - Quantile(0.05)));

    public double Mean => Gains.Average();

    /// <summary>The share of draws in which it is above 0.</summary>
    public double Chance
    {
        get
        {
            int gaining = 0;
            foreach (double gain in Gains)
            {
                gaining += gain > 0 ? 1 : 0;
            }

            return (double)gaining / Gains.Length;
        }
    }

    /// <summary>A gain that no input moves.</summary>
    public static GainSample Sure(double gain) => new([.. Enumerable.Repeat(gain, Draws.Count)], [], gain);

    /// <summary>The sum of several gains, draw by draw and in the order given.</summary>
    public static GainSample Sum(params GainSample[] samples)
    {
        double[] total = new double[Draws.Count];
        foreach (GainSample sample in samples)
        {
            for (int draw = 0; draw < total.Length; draw++)
            {
                total[draw] += sample.Gains[draw];
            }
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
        double[] leads = [.. Enumerable.Zip(Gains, other.Gains, Lead)];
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
