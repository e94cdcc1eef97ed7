using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>
/// A generalised linear mixed model of a catalogue's sales. Product i in period t, with an exposure E, has
/// <code>
/// mean      μ = E·exp(x·β_i + g_t + u_it)
/// variance  φ_i·μ·(1 + kμ), with a correlation ρ from one period to the next
/// slopes    β_ie ~ N(m_e, τ_e²) for each effect e
/// index     g_t = a·g_(t−1) + N(0, σ²)
/// level     u_it ~ N(0, ω²), which persists from week to week
/// </code>
/// It is fitted by penalised quasi-likelihood (Breslow and Clayton, 1993): a round estimates the
/// <see cref="VarianceComponents"/> from the last fit, and then takes one step of weighted least squares under them.
/// </summary>
/// <param name="Products">The rows of each product.</param>
/// <param name="Periods">The length of the index.</param>
/// <param name="Priors">What is believed beforehand.</param>
internal sealed record CatalogueModel(ProductDesign[] Products, int Periods, PoolingPriors Priors)
{
    /// <summary>A fit has converged when a whole step would move no slope, and no slope's error, by this share of that error.</summary>
    private const double Tolerance = 0.01;

    private const double ShortestStep = 0.125;

    /// <summary>
    /// Trends, seasons and wandering all explain slow swings in sales, so the variances take many rounds to settle. A
    /// large catalogue takes them from about this many of its products.
    /// </summary>
    private const int Sampled = 300;

    /// <summary>Products are summed in this many parts, whatever the number of threads.</summary>
    private const int Parts = 8;

    /// <summary>The time from one place of the index to the next.</summary>
    public double WeeksInAPlace { get; init; } = 1;

    public double WanderPersistence => Math.Pow(Priors.WeeklyPersistence, WeeksInAPlace);

    /// <summary>Each product at its mean rate, with no slope and no index.</summary>
    public CatalogueFit Flat
    {
        get
        {
            int size = SharedSystem.OfIndex(Periods);
            ProductFit[] products = Array.ConvertAll(Products, design => ProductFit.Flat(design, size));
            return new(
                this,
                products,
                new double[size],
                Matrix<double>.Build.Dense(size, size),
                VarianceComponents.First(this)
            );
        }
    }

    public CatalogueFit Fit(FitOptions options)
    {
        int stride = Products.Length / Sampled;
        VarianceComponents? sample =
            stride < 2
                ? null
                : (this with { Products = [.. Products.Where((_, at) => at % stride == 0)] })
                    .Fit(options with { Progress = null })
                    .Variances;
        CatalogueFit flat = Flat;
        CatalogueFit fit = Step(flat, flat.Variances.AsIn(sample), options.Threads);
        CatalogueFit? before = null;
        double stepLength = 1;
        for (int round = 1; round <= options.MostRounds && !fit.HasConverged; round++)
        {
            options.Progress?.Invoke(round);
            VarianceComponents shown = VarianceComponents.Of(fit, options.Threads).AsIn(sample);
            CatalogueFit next = Step(fit, shown, options.Threads, stepLength);
            double distance = next.DistanceFrom(fit);
            next = next with { HasConverged = distance < Tolerance * stepLength };

            // Very lumpy sales can make whole steps overshoot, back and forth for ever.
            bool swingsBack = before is not null && next.DistanceFrom(before) < distance / 2;
            stepLength = swingsBack ? Math.Max(ShortestStep, stepLength / 2) : stepLength;
            (before, fit) = (fit, next);
        }

        return fit;
    }

    /// <summary>One step of weighted least squares. Each product's own coefficients are eliminated, and then follow the shared ones.</summary>
    public CatalogueFit Step(
        CatalogueFit last,
        VarianceComponents variances,
        ParallelOptions threads,
        double length = 1
    )
    {
        WorkingRegression[] regressions = new WorkingRegression[Products.Length];
        SharedSystem[] parts = new SharedSystem[Parts];
        Parallel.For(0, Parts, threads, part =>
        {
            parts[part] = new(last.Shared.Length);
            for (int at = part; at < Products.Length; at += Parts)
            {
                regressions[at] = WorkingRegression.AddedTo(
                    parts[part],
                    last.Products[at],
                    variances,
                    variances.Scales[at],
                    this
                );
            }
        });

        SharedSystem system = new(last.Shared.Length);
        Array.ForEach(parts, system.Add);
        Array.ForEach(Effects.All, effect =>
            system.Observe((int)effect, Priors[effect].Mean, Priors[effect].Precision)
        );
        variances.Index.AddTo(system);
        (double[] best, Matrix<double> covariance) = system.Solve();
        double[] shared = [.. last.Shared.Zip(best, (from, to) => from + (length * (to - from)))];

        ProductFit[] products = new ProductFit[Products.Length];
        Parallel.For(0, products.Length, threads, at => products[at] = regressions[at].Towards(best, length, shared));
        return new(this, products, shared, covariance, variances);
    }
}
