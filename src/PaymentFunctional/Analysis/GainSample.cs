namespace PaymentFunctional;

/// <summary>How far an input moves a gain. Shared errors add up, and each product's own add in squares.</summary>
internal sealed record Swing(Input Input, double Together, double ApartSquared)
{
    public double Squared => (Together * Together) + ApartSquared;

    public static Swing[] Joined(IEnumerable<Swing> swings) => [.. swings.GroupBy(swing => swing.Input, Sum)];

    private static Swing Sum(Input input, IEnumerable<Swing> all) =>
        new(input, all.Sum(swing => swing.Together), all.Sum(swing => swing.ApartSquared));
}

/// <summary>A gain in every draw, and how far each input moves it alone.</summary>
internal sealed record GainSample(double[] Gains, Swing[] Swings)
{
    /// <summary>A gain that no input moves.</summary>
    public static GainSample Sure(double gain) => new([.. Enumerable.Repeat(gain, Draws.Count)], []);

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="policy">What is recommended; null is not to stock it.</param>
    /// <param name="uncertainties">At most one for each input.</param>
    /// <param name="planned">Its part in a plan, if it has one.</param>
    public static GainSample Of(
        Scenario scenario,
        Policy? policy,
        IReadOnlyList<Uncertainty> uncertainties,
        PlannedProduct? planned
    )
    {
        DrawnGain gain = new(scenario, policy, [.. uncertainties.Select(one => one.Input)], planned);
        double[][] draws = [.. uncertainties.Select(one => Draws.Of(one, scenario))];
        double[] values = new double[draws.Length];
        double[] gains = new double[Draws.Count];
        for (int draw = 0; draw < Draws.Count; draw++)
        {
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = draws[at][draw];
            }

            gains[draw] = gain.At(values);
        }

        return new(gains, [.. uncertainties.Select(SwingOf)]);

        Swing SwingOf(Uncertainty one)
        {
            double swing = Moving(one, Uncertainty.Edge) - Moving(one, -Uncertainty.Edge);
            return one.IsShared ? new(one.Input, swing, 0) : new(one.Input, 0, swing * swing);
        }

        double Moving(Uncertainty moved, double deviations) =>
            gain.At([.. uncertainties.Select(one => one.At(one == moved ? deviations : 0))]);
    }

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

        return new(total, Swing.Joined(samples.SelectMany(sample => sample.Swings)));
    }
}
