using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>One product's own coefficients in the catalogue's regression, found by weighted least squares in rounds.</summary>
internal sealed class ProductRegression
{
    /// <summary>A count is taken as at most this many deviations high, so that no bulk order rules.</summary>
    private const double Outlying = 5;

    /// <summary>The periods' worth of belief that a product scatters as the catalogue does.</summary>
    private const double Likeness = 8;

    /// <summary>The most that one round may move any ln D.</summary>
    private const double Stride = 1.5;

    private readonly ProductDesign design;
    private readonly double[][] columns;
    private readonly double[] coefficients;

    /// <summary>For each period, ln D without the index, the mean sales, and its weight and target in this round.</summary>
    private readonly double[] own;
    private readonly double[] means;
    private readonly double[] weights;
    private readonly double[] targets;
    private double[] precisions = [];
    private double[,] covariance;
    private double scale = 1;

    public ProductRegression(ProductDesign design)
    {
        this.design = design;
        columns = design.Columns;
        coefficients = new double[columns.Length];
        coefficients[ProductDesign.Level] = Math.Log(design.Units.Sum() / design.Exposures.Sum());
        covariance = new double[columns.Length, columns.Length];
        own = Predict(coefficients);
        means = new double[own.Length];
        weights = new double[own.Length];
        targets = new double[own.Length];
    }

    /// <summary>The variance of the logarithm of a mean over so many periods.</summary>
    public double ErrorOfMeanSquared(int periods) => 1 / (weights.Average() * periods);

    public double Slope(Effect effect) => coefficients[effect.Place];

    /// <summary>The variance of a slope, were all that is shared known.</summary>
    public double Variance(Effect effect) => covariance[effect.Place, effect.Place];

    /// <summary>How much of a slope is the product's own, from 0 to 1.</summary>
    public double Freedom(Effect effect) => 1 - (Variance(effect) * precisions[effect.Place]);

    /// <summary>What the product's own periods say of a slope, without the pull of the catalogue's mean.</summary>
    public Estimate? Unshrunk(Effect effect, double mean)
    {
        double freedom = Freedom(effect);
        return freedom > 1e-6
            ? new(mean + ((Slope(effect) - mean) / freedom), Math.Sqrt(Variance(effect) / freedom))
            : null;
    }

    /// <summary>Works out the means, and how the sales scatter about them.</summary>
    /// <param name="shared">The catalogue's means and index.</param>
    /// <param name="noise">As last estimated.</param>
    /// <param name="sharedFreedom">The product's share of the coefficients that the index takes.</param>
    public Scatter Measure(double[] shared, Noise noise, double sharedFreedom)
    {
        double ownFreedom = precisions is [] ? 1 : Effect.All.Sum(Freedom) + columns.Length - Effect.All.Length;
        double fitted = Math.Min(ownFreedom + sharedFreedom, 0.75 * own.Length);
        double unfitted = own.Length / (own.Length - fitted);
        double excess = 0;
        double squaredMeans = 0;
        double squares = 0;
        double lagged = 0;
        double previous = 0;
        for (int row = 0; row < own.Length; row++)
        {
            double mean = means[row] = design.Exposures[row] * Math.Exp(own[row] + shared[design.Places[row]]);
            double variance = noise.Variance(mean);
            double tamed = Tamed(row, variance);
            double weight = mean * mean / (variance * variance);
            excess += weight * ((tamed * tamed * unfitted) - mean);
            squaredMeans += weight * mean * mean;

            double standard = (design.Units[row] - mean) / Math.Sqrt(variance);
            squares += standard * standard;
            lagged += standard * previous;
            previous = standard;
        }

        scale = (squares + Likeness) / (own.Length - fitted + Likeness);

        // Fitting takes about one period's worth of correlation for each coefficient.
        return new(excess, squaredMeans, squares > 0 ? (own.Length * lagged / squares) + ownFreedom : 0, own.Length);
    }

    /// <summary>Adds what the product says of the shared unknowns, with its own coefficients eliminated.</summary>
    public void AddTo(SharedSystem system, Noise noise, double[] spreads, double[] shared)
    {
        for (int row = 0; row < own.Length; row++)
        {
            double variance = noise.Variance(means[row]);
            weights[row] = means[row] * means[row] / (variance * scale * noise.Inflation);
            targets[row] = own[row] + shared[design.Places[row]] + (Tamed(row, variance) / means[row]);
            system.Observe(design.Places[row], targets[row], weights[row]);
        }

        // The level is free, and a control's effect is of the order of 1.
        precisions =
        [
            .. spreads.Select(spread => 1 / (spread * spread)),
            1e-9,
            .. columns.Skip(spreads.Length + 1).Select(_ => 1.0),
        ];
        covariance = Information().Inverse().ToArray();
        double[][] couplings = [.. columns.Select((column, at) => Coupling(column, at, system.Size))];
        double[] solution = Solve(new double[system.Size]);
        double[] response = new double[system.Size];
        for (int one = 0; one < columns.Length; one++)
        {
            Array.Clear(response);
            for (int other = 0; other < columns.Length; other++)
            {
                SharedSystem.AddTimes(response, covariance[one, other], couplings[other]);
            }

            system.Eliminate(couplings[one], response, solution[one]);
        }

        Array.ForEach(Effect.All, effect => system.Observe(effect.Place, 0, precisions[effect.Place]));
    }

    /// <summary>Moves the coefficients to their best, given the shared unknowns.</summary>
    public void Follow(double[] shared)
    {
        double[] step = Solve(shared);
        SharedSystem.AddTimes(step, -1, coefficients);
        double[] moves = Predict(step);
        double share = Stride / Math.Max(Stride, Math.Max(moves.Max(), -moves.Min()));
        SharedSystem.AddTimes(coefficients, share, step);
        Predict(coefficients).CopyTo(own, 0);
    }

    private double Tamed(int row, double variance) =>
        Math.Min(design.Units[row] - means[row], Outlying * Math.Sqrt(scale * Math.Max(1, variance)));

    private double[] Predict(double[] slopes)
    {
        double[] predicted = new double[design.Units.Length];
        for (int at = 0; at < columns.Length; at++)
        {
            SharedSystem.AddTimes(predicted, slopes[at], columns[at]);
        }

        return predicted;
    }

    private Matrix<double> Information()
    {
        Matrix<double> information = Matrix<double>.Build.DenseOfDiagonalArray(precisions);
        for (int one = 0; one < columns.Length; one++)
        {
            for (int other = 0; other <= one; other++)
            {
                information[other, one] = information[one, other] += PoissonRegression.Sum(
                    weights,
                    columns[one],
                    columns[other]
                );
            }
        }

        return information;
    }

    /// <summary>How one coefficient is tied to each shared unknown: to its own mean, and to the index by its rows.</summary>
    private double[] Coupling(double[] column, int at, int size)
    {
        double[] coupling = new double[size];
        for (int row = 0; row < column.Length; row++)
        {
            coupling[design.Places[row]] += weights[row] * column[row];
        }

        if (at < Effect.All.Length)
        {
            coupling[at] = -precisions[at];
        }

        return coupling;
    }

    private double[] Solve(double[] shared)
    {
        double[] rest = new double[own.Length];
        for (int row = 0; row < rest.Length; row++)
        {
            rest[row] = targets[row] - shared[design.Places[row]];
        }

        double[] solution = new double[columns.Length];
        for (int one = 0; one < columns.Length; one++)
        {
            double pull = one < Effect.All.Length ? precisions[one] * shared[one] : 0;
            double moment = PoissonRegression.Sum(weights, columns[one], rest) + pull;
            for (int other = 0; other < columns.Length; other++)
            {
                solution[other] += covariance[other, one] * moment;
            }
        }

        return solution;
    }
}
