using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>One product's part in a step of weighted least squares: its weights and working responses at its last fit.</summary>
internal sealed class WorkingRegression
{
    /// <summary>The most that one step may move any ln D.</summary>
    private const double LargestStep = 1.5;

    private readonly ProductFit last;
    private readonly ProductDesign design;
    private readonly double[][] columns;
    private readonly double[] weights;
    private readonly double[] responses;
    private readonly double[] precisions;
    private readonly double[,] covariance;

    public WorkingRegression(ProductFit last, VarianceComponents variances, double scale, PoolingPriors priors)
    {
        this.last = last;
        design = last.Design;
        columns = design.Columns;
        weights = new double[last.Means.Length];
        responses = new double[last.Means.Length];
        double inflation = scale * variances.Noise.Inflation;
        for (int row = 0; row < weights.Length; row++)
        {
            double mean = last.Means[row];
            double variance = variances.Noise.Variance(mean);
            weights[row] = mean * mean / (variance * inflation);
            responses[row] =
                last.LogRates[row] + (last.ClippedResidual(row, variance, scale, priors.LargestResidual) / mean);
        }

        precisions =
        [
            .. variances.BetweenDeviations.Select(deviation => 1 / (deviation * deviation)),
            priors.LevelPrecision,
            .. Enumerable.Repeat(priors.ControlPrecision, columns.Length - ProductDesign.Level - 1),
        ];
        covariance = Information().Inverse().ToArray();
    }

    /// <summary>Adds what the product says of the shared unknowns, with its own coefficients eliminated.</summary>
    public void AddTo(SharedSystem system)
    {
        for (int row = 0; row < weights.Length; row++)
        {
            system.Observe(design.Places[row], responses[row], weights[row]);
        }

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

        Array.ForEach(Effects.All, effect => system.Observe((int)effect, 0, precisions[(int)effect]));
    }

    /// <summary>The product after a step towards its best coefficients.</summary>
    /// <param name="best">The shared unknowns at their best.</param>
    /// <param name="length">The share of the way to go.</param>
    /// <param name="shared">The shared unknowns after that step.</param>
    public ProductFit Towards(double[] best, double length, double[] shared)
    {
        double[] step = Solve(best);
        SharedSystem.AddTimes(step, -1, last.Coefficients);
        double[] moves = design.Times(step);
        double share = Math.Min(length, LargestStep / moves.Max(Math.Abs));
        double[] coefficients = [.. last.Coefficients];
        SharedSystem.AddTimes(coefficients, share, step);
        return new(design, coefficients, shared)
        {
            Variances = [.. Enumerable.Range(0, columns.Length).Select(at => covariance[at, at])],
            Precisions = precisions,
            MeanWeight = weights.Average(),
        };
    }

    private Matrix<double> Information()
    {
        Matrix<double> information = Matrix<double>.Build.DenseOfDiagonalArray(precisions);
        for (int one = 0; one < columns.Length; one++)
        {
            for (int other = 0; other <= one; other++)
            {
                information[one, other] += PoissonRegression.Sum(weights, columns[one], columns[other]);
                information[other, one] = information[one, other];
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

        if (at < Effects.Count)
        {
            coupling[at] = -precisions[at];
        }

        return coupling;
    }

    private double[] Solve(double[] shared)
    {
        double[] rest = new double[responses.Length];
        for (int row = 0; row < rest.Length; row++)
        {
            rest[row] = responses[row] - shared[design.Places[row]];
        }

        double[] solution = new double[columns.Length];
        for (int one = 0; one < columns.Length; one++)
        {
            double ofPrior = one < Effects.Count ? precisions[one] * shared[one] : 0;
            double moment = PoissonRegression.Sum(weights, columns[one], rest) + ofPrior;
            for (int other = 0; other < columns.Length; other++)
            {
                solution[other] += covariance[other, one] * moment;
            }
        }

        return solution;
    }
}
