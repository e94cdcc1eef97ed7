namespace PaymentFunctional;

/// <summary>How a catalogue's sales scatter about their means.</summary>
/// <param name="Dispersion">k, where a count's variance is a product's own multiple of μ·(1 + kμ).</param>
/// <param name="Correlation">That of one period's error with the next.</param>
internal readonly record struct Noise(double Dispersion, double Correlation)
{
    /// <summary>Prices persist, so errors that persist leave fewer periods' worth of evidence.</summary>
    public double Inflation => (1 + Correlation) / (1 - Correlation);

    /// <summary>Both by their moments.</summary>
    public static Noise Of(Scatter[] products)
    {
        double dispersion = products.Sum(one => one.Excess) / products.Sum(one => one.SquaredMeans);
        double correlation = products.Sum(one => one.Lagged) / products.Sum(one => one.Periods);
        return new(double.MaxNumber(0, dispersion), Math.Min(0.8, double.MaxNumber(0, correlation)));
    }

    public double Variance(double mean) => mean * (1 + (Dispersion * mean));
}

/// <summary>One product's residuals, as weighted sums.</summary>
/// <param name="Excess">Their squares, less what counting alone would give.</param>
/// <param name="SquaredMeans">The squares of the means.</param>
/// <param name="Lagged">Their correlation with the next, times the periods.</param>
/// <param name="Periods">Their number.</param>
internal readonly record struct Scatter(double Excess, double SquaredMeans, double Lagged, double Periods);
