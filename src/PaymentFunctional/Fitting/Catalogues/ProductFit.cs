namespace PaymentFunctional;

/// <summary>One product's own coefficients in a <see cref="CatalogueFit"/>, and the sales that they expect.</summary>
internal sealed class ProductFit
{
    /// <param name="design">Its rows.</param>
    /// <param name="coefficients">One for each of its columns.</param>
    /// <param name="levels">Its wandering level at each place.</param>
    /// <param name="shared">The catalogue's means and index.</param>
    public ProductFit(ProductDesign design, double[] coefficients, double[] levels, double[] shared)
    {
        Design = design;
        Coefficients = coefficients;
        Levels = levels;
        LogRates = design.Times(coefficients);
        Means = new double[LogRates.Length];
        for (int row = 0; row < Means.Length; row++)
        {
            LogRates[row] += shared[design.Places[row]] + levels[design.Places[row]];
            Means[row] = design.Exposures[row] * Math.Exp(LogRates[row]);
        }
    }

    public ProductDesign Design { get; }

    public double[] Coefficients { get; }

    public double[] Levels { get; }

    /// <summary>The linear predictor of each period.</summary>
    public double[] LogRates { get; }

    public double[] Means { get; }

    /// <summary>That of the coefficients, were all that is shared known.</summary>
    public double[,] Covariance { get; init; } = new double[0, 0];

    /// <summary>The precision of each one's prior.</summary>
    public double[] Precisions { get; init; } = [];

    /// <summary>What a period says of ln D on average, as a precision.</summary>
    public double MeanWeight { get; init; }

    /// <summary>The effective degrees of freedom that its wandering takes.</summary>
    public double LevelDegrees { get; init; }

    /// <summary>The sum of squares that its wandering shows.</summary>
    public double LevelSquares { get; init; }

    /// <summary>How the elasticity of its scheduled change moves with each shared unknown; null without one.</summary>
    public double[]? ChangeLoadings { get; init; }

    /// <summary>The effective degrees of freedom that it takes. Its level and each control take one.</summary>
    public double Degrees => Effects.All.Sum(OwnWeight) + LevelDegrees + Coefficients.Length - Effects.Count;

    /// <summary>The elasticity of its scheduled change, were all that is shared known.</summary>
    public Estimate Change
    {
        get
        {
            double[] contrast = Design.ChangeContrast!;
            IEnumerable<double> variances =
                from one in Design.Used
                from other in Design.Used
                select contrast[one] * Covariance[one, other] * contrast[other];
            return new(Arrays.Dot(contrast, Coefficients), Math.Sqrt(variances.Sum()));
        }
    }

    public static ProductFit Flat(ProductDesign design, int sharedUnknowns)
    {
        double[] coefficients = new double[design.Columns.Length];
        coefficients[ProductDesign.Level] = Math.Log(design.Units.Sum() / design.Exposures.Sum());
        return new(design, coefficients, new double[sharedUnknowns], new double[sharedUnknowns]);
    }

    /// <summary>A slope with its error, were all that is shared known.</summary>
    public Estimate Slope(Effect effect) =>
        new(Coefficients[(int)effect], Math.Sqrt(Covariance[(int)effect, (int)effect]));

    /// <summary>The weight of the product's own periods in a slope, from 0 to 1. The rest is the catalogue's mean.</summary>
    public double OwnWeight(Effect effect) => 1 - (Covariance[(int)effect, (int)effect] * Precisions[(int)effect]);

    /// <summary>What the product's own periods say of a slope, without the pull of the catalogue's mean.</summary>
    public Estimate? Unshrunk(Effect effect, double mean)
    {
        double weight = OwnWeight(effect);
        Estimate slope = Slope(effect);
        return weight > 1e-6
            ? new(mean + ((slope.Value - mean) / weight), slope.StandardError / Math.Sqrt(weight))
            : null;
    }

    /// <summary>A period's residual, which is at most so many deviations high. A deviation counts as one unit at least.</summary>
    public double ClippedResidual(int row, double variance, double scale, double deviations) =>
        Math.Min(Design.Units[row] - Means[row], deviations * Math.Sqrt(scale * Math.Max(1, variance)));
}
