namespace PaymentFunctional;

/// <summary>One product's residuals, as the weighted sums that its scale and the catalogue's <see cref="Noise"/> come from.</summary>
/// <param name="Excess">Their squares, less what counting alone would give.</param>
/// <param name="SquaredMeans">The squares of the means.</param>
/// <param name="Lagged">Their correlation with the next, times the periods.</param>
/// <param name="Periods">Their number.</param>
/// <param name="Scale">φ: Pearson's statistic over its degrees of freedom, drawn towards 1.</param>
internal readonly record struct ResidualSums(
    double Excess,
    double SquaredMeans,
    double Lagged,
    double Periods,
    double Scale
)
{
    /// <param name="fit">The product.</param>
    /// <param name="noise">As last estimated.</param>
    /// <param name="scale">Likewise.</param>
    /// <param name="indexDegrees">The product's share of the degrees of freedom that the index takes.</param>
    /// <param name="priors">What is believed beforehand.</param>
    public static ResidualSums Of(ProductFit fit, Noise noise, double scale, double indexDegrees, PoolingPriors priors)
    {
        int periods = fit.Means.Length;
        double ownDegrees = fit.Degrees;
        double residualDegrees = periods - Math.Min(ownDegrees + indexDegrees, 0.75 * periods);
        double excess = 0;
        double squaredMeans = 0;
        double pearson = 0;
        double lagged = 0;
        double previous = 0;
        for (int row = 0; row < periods; row++)
        {
            double mean = fit.Means[row];
            double variance = noise.Variance(mean);
            double clipped = fit.ClippedResidual(row, variance, scale, priors.LargestResidual);
            double weight = mean * mean / (variance * variance);
            excess += weight * ((clipped * clipped * periods / residualDegrees) - mean);
            squaredMeans += weight * mean * mean;

            double standardised = (fit.Design.Units[row] - mean) / Math.Sqrt(variance);
            pearson += standardised * standardised;
            lagged += standardised * previous;
            previous = standardised;
        }

        // Fitting takes about one period's worth of correlation for each coefficient.
        double correlated = pearson > 0 ? (periods * lagged / pearson) + ownDegrees : 0;
        double shown = (pearson + priors.ScaleDegrees) / (residualDegrees + priors.ScaleDegrees);
        return new(excess, squaredMeans, correlated, periods, shown);
    }
}
