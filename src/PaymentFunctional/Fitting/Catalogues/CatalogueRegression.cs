using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>
/// One regression for a catalogue. Each product has its own level and its own slope for each <see cref="Effect"/>, and
/// each period has an index that all share. Slopes are shrunk towards the catalogue's mean, and the index towards zero,
/// by as much as the catalogue shows that they vary.
/// </summary>
internal sealed class CatalogueRegression
{
    private const int Rounds = 10;

    /// <summary>Products are summed in this many parts, whatever the number of threads.</summary>
    private const int Parts = 8;

    private readonly double[] spreads = Array.ConvertAll(Effect.All, effect => effect.Spread);
    private readonly double[] shared;
    private readonly Matrix<double> covariance;

    public CatalogueRegression(ProductDesign[] designs, int indexCount, FitOptions options)
    {
        Products = Array.ConvertAll(designs, design => new ProductRegression(design));
        shared = new double[SharedSystem.OfIndex(indexCount)];
        covariance = Matrix<double>.Build.Dense(shared.Length, shared.Length);
        Noise noise = new(Dispersion: 0.3, Correlation: 0);
        Shocks shocks = Shocks.First;
        double indexFreedom = 0;
        for (int round = 0; round < Rounds; round++)
        {
            options.Progress?.Invoke(round + 1);
            Scatter[] scatters = new Scatter[Products.Length];
            Parallel.For(0, Products.Length, options.Threads, at =>
                scatters[at] = Products[at].Measure(shared, noise, indexFreedom / Products.Length)
            );
            noise = Noise.Of(scatters);
            (shared, covariance) = Equations(noise, shocks, options).Solve();
            Parallel.ForEach(Products, options.Threads, product => product.Follow(shared));
            (shocks, indexFreedom) = shocks.Learn(shared, covariance);

            // The last round's spreads are those that its slopes were shrunk by.
            spreads = round == Rounds - 1 ? spreads : Array.ConvertAll(Effect.All, Learn);
        }
    }

    public ProductRegression[] Products { get; }

    /// <summary>MacKay's estimate of a spread, with two observations' worth of a usual one, so that it never collapses.</summary>
    public static double Spread(double squares, double freedom, double usual) =>
        Math.Sqrt((squares + (2 * usual * usual)) / (freedom + 2));

    /// <summary>The catalogue's mean slope.</summary>
    public Estimate Mean(Effect effect) => new(shared[effect.Place], Math.Sqrt(covariance[effect.Place, effect.Place]));

    public double SpreadOf(Effect effect) => spreads[effect.Place];

    /// <summary>
    /// The variance of a mean slope that no product's own error shows: that from not knowing the index and the other
    /// means. It is large where all prices move at once.
    /// </summary>
    public double HiddenVariance(Effect effect)
    {
        double spread = SpreadOf(effect);
        double precision =
            (Products.Sum(product => product.Freedom(effect)) / (spread * spread))
            + (1 / (effect.Doubt * effect.Doubt));
        return Math.Max(0, covariance[effect.Place, effect.Place] - (1 / precision));
    }

    private double Learn(Effect effect)
    {
        double squares = Products.Sum(product => Math.Pow(product.Slope(effect) - shared[effect.Place], 2));
        return Spread(squares, Products.Sum(product => product.Freedom(effect)), effect.Spread);
    }

    private SharedSystem Equations(Noise noise, Shocks shocks, FitOptions options)
    {
        SharedSystem[] parts = new SharedSystem[Parts];
        Parallel.For(0, Parts, options.Threads, part =>
        {
            parts[part] = new(shared.Length);
            for (int at = part; at < Products.Length; at += Parts)
            {
                Products[at].AddTo(parts[part], noise, spreads, shared);
            }
        });

        SharedSystem system = new(shared.Length);
        Array.ForEach(parts, system.Add);
        Array.ForEach(Effect.All, effect =>
            system.Observe(effect.Place, effect.Mean, 1 / (effect.Doubt * effect.Doubt))
        );
        shocks.AddTo(system);
        return system;
    }
}
