namespace PaymentFunctional;

/// <summary>How much everything in a <see cref="CatalogueModel"/> varies.</summary>
/// <param name="BetweenDeviations">τ: how much products differ in each effect.</param>
/// <param name="Index">a and σ².</param>
/// <param name="Noise">k and ρ.</param>
/// <param name="Scales">φ of each product.</param>
internal sealed record VarianceComponents(double[] BetweenDeviations, IndexProcess Index, Noise Noise, double[] Scales)
{
    /// <summary>Only a place to start from.</summary>
    public static VarianceComponents First(CatalogueModel model) =>
        new(
            Array.ConvertAll(Effects.All, effect => model.Priors[effect].BetweenDeviation),
            new(Persistence: 0.5, ShockVariance: 0.01),
            new(Dispersion: 0.3, Correlation: 0),
            Array.ConvertAll(model.Products, _ => 1.0)
        );

    /// <summary>Those that a fit shows.</summary>
    public static VarianceComponents Of(CatalogueFit fit, ParallelOptions threads)
    {
        PoolingPriors priors = fit.Model.Priors;
        VarianceComponents last = fit.Variances;
        (IndexProcess index, double indexDegrees) = last.Index.ShownBy(fit.Shared, fit.Covariance, priors);
        ResidualSums[] residuals = new ResidualSums[fit.Products.Length];
        Parallel.For(0, residuals.Length, threads, at =>
            residuals[at] = ResidualSums.Of(
                fit.Products[at],
                last.Noise,
                last.Scales[at],
                indexDegrees / residuals.Length,
                priors
            )
        );
        return new(
            Array.ConvertAll(Effects.All, Between),
            index,
            Noise.Of(residuals),
            Array.ConvertAll(residuals, sums => sums.Scale)
        );

        double Between(Effect effect)
        {
            double mean = fit.Mean(effect).Value;
            double squares = fit.Products.Sum(product => Math.Pow(product.Slope(effect).Value - mean, 2));
            return priors.Deviation(squares, fit.Degrees(effect), priors[effect].BetweenDeviation);
        }
    }

    public double BetweenDeviation(Effect effect) => BetweenDeviations[(int)effect];
}
