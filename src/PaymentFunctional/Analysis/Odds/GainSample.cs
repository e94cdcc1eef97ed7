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

/// <summary>A gain in every draw, and how far each input moves it alone.</summary>
internal sealed record GainSample(double[] Gains, Swing[] Swings)
{
    /// <summary>
    /// An input whose error is too large for odds. A product that has one counts at face value in every draw.
    /// </summary>
    public Input? Blind { get; init; }

    /// <summary>How much such products could move the gain.</summary>
    public double Stake { get; init; }

    /// <summary>A gain that no input moves.</summary>
    public static GainSample Sure(double gain) => new([.. Enumerable.Repeat(gain, Draws.Count)], []);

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

        return new(total, Swing.Joined(samples.SelectMany(sample => sample.Swings)))
        {
            Blind = samples.MaxBy(sample => sample.Stake)?.Blind,
            Stake = samples.Sum(sample => sample.Stake),
        };
    }
}
