using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>Where a fit of a <see cref="CatalogueModel"/> stands. Nothing changes its arrays once it is made.</summary>
/// <param name="Model">The model.</param>
/// <param name="Products">Each product's own coefficients.</param>
/// <param name="Shared">The mean of each effect, and then the index.</param>
/// <param name="Covariance">That of the shared unknowns.</param>
/// <param name="Variances">Those that the slopes were shrunk by.</param>
internal sealed record CatalogueFit(
    CatalogueModel Model,
    ProductFit[] Products,
    double[] Shared,
    Matrix<double> Covariance,
    VarianceComponents Variances
)
{
    public bool HasConverged { get; init; }

    /// <summary>The catalogue's mean slope.</summary>
    public Estimate Mean(Effect effect) => new(Shared[(int)effect], Math.Sqrt(Covariance[(int)effect, (int)effect]));

    /// <summary>The effective degrees of freedom that an effect's slopes take.</summary>
    public double Degrees(Effect effect) => Products.Sum(product => product.OwnWeight(effect));

    /// <summary>
    /// The variance of a mean slope that no product's own error shows: that from not knowing the index and the other
    /// means. It is large where all prices move at once.
    /// </summary>
    public double CommonVariance(Effect effect)
    {
        double between = Variances.BetweenDeviation(effect);
        double precision = (Degrees(effect) / (between * between)) + Model.Priors[effect].Precision;
        return Math.Max(0, Covariance[(int)effect, (int)effect] - (1 / precision));
    }

    /// <summary>How far the history's mean elasticity is from a trial's, beyond chance; 0 without a trial.</summary>
    public double ShownBias
    {
        get
        {
            Estimate history = Mean(Effect.Price);
            Estimate trial = Mean(Effect.Change);
            double ofChance = Math.Pow(history.StandardError, 2) + Math.Pow(trial.StandardError, 2);
            return Math.Sqrt(Math.Max(0, Math.Pow(history.Value - trial.Value, 2) - ofChance));
        }
    }

    /// <summary>How far allowing for wandering demand has moved the mean elasticity.</summary>
    public double MovedByWandering(ParallelOptions threads)
    {
        CatalogueFit still = Model.Step(this, Variances with { WanderDeviation = VarianceComponents.Still }, threads);
        return Mean(Effect.Price).Value - still.Mean(Effect.Price).Value;
    }

    /// <summary>The standard error of a weighted sum of the elasticities of some products' scheduled changes.</summary>
    public double ErrorOfChanges(IEnumerable<(ProductFit Product, double Weight)> terms)
    {
        double own = 0;
        double[] loadings = new double[Shared.Length];
        foreach ((ProductFit product, double weight) in terms)
        {
            own += Math.Pow(weight * product.Change.StandardError, 2);
            Arrays.AddTimes(loadings, weight, product.ChangeLoadings);
        }

        Vector<double> shared = CreateVector.Dense(loadings);
        return Math.Sqrt(own + (shared * Covariance * shared));
    }

    /// <summary>The most that any slope or its standard error differs from another fit's, in standard errors.</summary>
    public double DistanceFrom(CatalogueFit other)
    {
        double distance = 0;
        foreach (Effect effect in Effects.All)
        {
            double ofMean = Mean(effect).StandardError;
            distance = Math.Max(distance, Difference(Mean(effect), other.Mean(effect)) / ofMean);
            for (int at = 0; at < Products.Length; at++)
            {
                Estimate slope = Products[at].Slope(effect);
                double whole = Math.Sqrt((slope.StandardError * slope.StandardError) + (ofMean * ofMean));
                distance = Math.Max(distance, Difference(slope, other.Products[at].Slope(effect)) / whole);
            }
        }

        return distance;

        static double Difference(Estimate one, Estimate other) =>
            Math.Max(Math.Abs(one.Value - other.Value), Math.Abs(one.StandardError - other.StandardError));
    }
}
