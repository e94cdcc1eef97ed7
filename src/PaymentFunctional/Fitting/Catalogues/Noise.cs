namespace PaymentFunctional;

/// <summary>How a catalogue's sales scatter about their means.</summary>
/// <param name="Dispersion">k, where a count's variance is a product's own multiple of μ·(1 + kμ).</param>
/// <param name="Correlation">That of one period's error with the next.</param>
internal readonly record struct Noise(double Dispersion, double Correlation)
{
    private const double MostCorrelated = 0.8;

    /// <summary>Prices persist, so errors that persist leave fewer periods' worth of evidence.</summary>
    public double Inflation => (1 + Correlation) / (1 - Correlation);

    /// <summary>Both by their moments.</summary>
    public static Noise Of(ResidualSums[] products)
    {
        double dispersion = products.Sum(one => one.Excess) / products.Sum(one => one.SquaredMeans);
        double correlation = products.Sum(one => one.Lagged) / products.Sum(one => one.Periods);
        return new(double.MaxNumber(0, dispersion), Math.Min(MostCorrelated, double.MaxNumber(0, correlation)));
    }

    public double Variance(double mean) => mean * (1 + (Dispersion * mean));
}
