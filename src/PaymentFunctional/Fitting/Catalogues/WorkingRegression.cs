using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>One product's part in a step of weighted least squares: its weights and working responses at its last fit.</summary>
internal sealed class WorkingRegression
{
    /// <summary>The most that one step may move any ln D.</summary>
    private const double LargestStep = 1.5;

    private readonly ProductFit last;
    private readonly ProductDesign design;
    private readonly double[] weights;
    private readonly double[] responses;
    private readonly double[] precisions;
    private readonly WanderingLevel level;
    private readonly int size;

    /// <summary>That of the coefficients, were all that is shared known.</summary>
    private readonly double[,] covariance;

    private double levelDegrees;
    private double[]? changeLoadings;

    private WorkingRegression(ProductFit last, VarianceComponents variances, double scale, CatalogueModel model)
    {
        this.last = last;
        design = last.Design;
        size = last.Levels.Length;
        weights = new double[last.Means.Length];
        responses = new double[last.Means.Length];
        PoolingPriors priors = model.Priors;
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
            .. Enumerable.Repeat(priors.ControlPrecision, design.Columns.Length - ProductDesign.Level - 1),
        ];
        level = new(Moments(design.Columns[ProductDesign.Level]), model.WanderPersistence, variances.WanderDeviation);
        covariance = new double[precisions.Length, precisions.Length];
    }

    /// <summary>Adds what a product says of the shared unknowns, with its own level and coefficients eliminated.</summary>
    public static WorkingRegression AddedTo(
        SharedSystem system,
        ProductFit last,
        VarianceComponents variances,
        double scale,
        CatalogueModel model
    )
    {
        WorkingRegression regression = new(last, variances, scale, model);
        regression.level.AddTo(system, regression.Moments(regression.responses));
        regression.EliminateCoefficients(system);
        return regression;
    }

    /// <summary>The product after a step towards its best coefficients and levels.</summary>
    /// <param name="best">The shared unknowns at their best.</param>
    /// <param name="length">The share of the way to go.</param>
    /// <param name="shared">The shared unknowns after that step.</param>
    public ProductFit Towards(double[] best, double length, double[] shared)
    {
        double[] step = Solve(best);
        double[] rest = Less(responses, best);
        Arrays.AddTimes(rest, -1, design.Times(step));
        double[] levelsStep = level.Smooth(Moments(rest));
        Arrays.AddTimes(step, -1, last.Coefficients);
        Arrays.AddTimes(levelsStep, -1, last.Levels);

        double[] moves = design.Times(step);
        double furthest = 0;
        for (int row = 0; row < moves.Length; row++)
        {
            furthest = Math.Max(furthest, Math.Abs(moves[row] + levelsStep[design.Places[row]]));
        }

        double share = Math.Min(length, LargestStep / furthest);
        double[] coefficients = [.. last.Coefficients];
        double[] levels = [.. last.Levels];
        Arrays.AddTimes(coefficients, share, step);
        Arrays.AddTimes(levels, share, levelsStep);
        return new(design, coefficients, levels, shared)
        {
            Covariance = covariance,
            Precisions = precisions,
            MeanWeight = weights.Average(),
            LevelDegrees = levelDegrees,
            LevelSquares = level.Squares(levels),
            ChangeLoadings = changeLoadings,
        };
    }

    private void EliminateCoefficients(SharedSystem system)
    {
        int[] used = design.Used;
        double[][] moments = Array.ConvertAll(used, at => Moments(design.Columns[at]));
        double[][] smoothed = Array.ConvertAll(moments, level.Smooth);
        Invert(moments, smoothed);

        // How each coefficient is tied to each shared unknown: to the index by its rows, and to its own mean.
        double[][] couplings = [.. moments.Zip(smoothed, level.Unexplained)];
        for (int one = 0; one < used.Length && used[one] < Effects.Count; one++)
        {
            couplings[one][used[one]] = -precisions[used[one]];
            system.Observe(used[one], 0, precisions[used[one]]);
        }

        double[] solution = Solve(new double[size]);
        double[] response = new double[size];
        levelDegrees = level.Degrees;
        changeLoadings = design.ChangeContrast is null ? null : new double[size];
        for (int one = 0; one < used.Length; one++)
        {
            Array.Clear(response);
            for (int other = 0; other < used.Length; other++)
            {
                Arrays.AddTimes(response, covariance[used[one], used[other]], couplings[other]);
            }

            system.Eliminate(couplings[one], response, solution[used[one]]);
            levelDegrees -= Arrays.Dot(smoothed[one], response);
            Arrays.AddTimes(changeLoadings, -design.ChangeContrast?[used[one]] ?? 0, response);
        }
    }

    /// <summary>A coefficient whose column is empty keeps its prior.</summary>
    private void Invert(double[][] moments, double[][] smoothed)
    {
        int[] used = design.Used;
        Matrix<double> information = Matrix<double>.Build.Dense(used.Length, used.Length);
        for (int one = 0; one < used.Length; one++)
        {
            for (int other = 0; other <= one; other++)
            {
                double ofRows = PoissonRegression.Sum(weights, design.Columns[used[one]], design.Columns[used[other]]);
                information[one, other] = ofRows - Arrays.Dot(moments[one], smoothed[other]);
                information[other, one] = information[one, other];
            }

            information[one, one] += precisions[used[one]];
        }

        for (int at = 0; at < precisions.Length; at++)
        {
            covariance[at, at] = 1 / precisions[at];
        }

        foreach ((int one, int other, double value) in information.Inverse().EnumerateIndexed())
        {
            covariance[used[one], used[other]] = value;
        }
    }

    /// <summary>The weighted sum of some values at each place.</summary>
    private double[] Moments(double[] values)
    {
        double[] moments = new double[size];
        for (int row = 0; row < values.Length; row++)
        {
            moments[design.Places[row]] += weights[row] * values[row];
        }

        return moments;
    }

    private double[] Less(double[] values, double[] byPlace)
    {
        double[] rest = new double[values.Length];
        for (int row = 0; row < rest.Length; row++)
        {
            rest[row] = values[row] - byPlace[design.Places[row]];
        }

        return rest;
    }

    private double[] Solve(double[] shared)
    {
        double[] rest = Less(responses, shared);
        rest = Less(rest, level.Smooth(Moments(rest)));
        double[] solution = new double[precisions.Length];
        for (int one = 0; one < solution.Length; one++)
        {
            double ofPrior = one < Effects.Count ? precisions[one] * shared[one] : 0;
            double ofRows = design.Used.Contains(one) ? PoissonRegression.Sum(weights, design.Columns[one], rest) : 0;
            for (int other = 0; other < solution.Length; other++)
            {
                solution[other] += covariance[other, one] * (ofRows + ofPrior);
            }
        }

        return solution;
    }
}
