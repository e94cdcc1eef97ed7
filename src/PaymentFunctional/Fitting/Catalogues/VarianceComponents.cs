namespace PaymentFunctional;

/// <summary>How much everything in a <see cref="CatalogueModel"/> varies.</summary>
/// <param name="BetweenDeviations">τ: how much products differ in each effect.</param>
/// <param name="Index">a and σ².</param>
/// <param name="Noise">k and ρ.</param>
/// <param name="Scales">φ of each product.</param>
internal sealed record VarianceComponents(double[] BetweenDeviations, IndexProcess Index, Noise Noise, double[] Scales)
{
    /// <summary>A wandering level with so small a deviation stands still.</summary>
    public const double Still = 1e-7;

    /// <summary>ω: that of a product's wandering level.</summary>
    public double WanderDeviation { get; init; } = Still;

    /// <summary>Only a place to start from.</summary>
    public static VarianceComponents First(CatalogueModel model) =>
        new(
            Array.ConvertAll(Effects.All, effect => model.Priors[effect].BetweenDeviation),
            new(Persistence: 0.5, ShockVariance: 0.01),
            new(Dispersion: 0.3, Correlation: 0),
            Array.ConvertAll(model.Products, _ => 1.0)
        )
        {
            WanderDeviation = model.Priors.WanderDeviation,
        };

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
        )
        {
            WanderDeviation = priors.Deviation(
                fit.Products.Sum(product => product.LevelSquares),
                fit.Products.Sum(product => product.LevelDegrees),
                priors.WanderDeviation
            ),
        };

        double Between(Effect effect)
        {
            double mean = fit.Mean(effect).Value;
            double squares = fit.Products.Sum(product => Math.Pow(product.Slope(effect).Value - mean, 2));
            return priors.Deviation(squares, fit.Degrees(effect), priors[effect].BetweenDeviation);
        }
    }

    /// <summary>Those of a sample of the products, if there was one, with each product's own scale.</summary>
    public VarianceComponents AsIn(VarianceComponents? sample) =>
        sample is null ? this : sample with { Scales = Scales };

    public double BetweenDeviation(Effect effect) => BetweenDeviations[(int)effect];
}
