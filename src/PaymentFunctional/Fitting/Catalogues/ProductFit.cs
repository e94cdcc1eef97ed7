namespace PaymentFunctional;

/// <summary>One product's own coefficients in a <see cref="CatalogueFit"/>, and the sales that they expect.</summary>
internal sealed class ProductFit
{
    /// <param name="design">Its rows.</param>
    /// <param name="coefficients">One for each of its columns.</param>
    /// <param name="shared">The catalogue's means and index.</param>
    public ProductFit(ProductDesign design, double[] coefficients, double[] shared)
    {
        Design = design;
        Coefficients = coefficients;
        LogRates = design.Times(coefficients);
        Means = new double[LogRates.Length];
        for (int row = 0; row < Means.Length; row++)
        {
            LogRates[row] += shared[design.Places[row]];
            Means[row] = design.Exposures[row] * Math.Exp(LogRates[row]);
        }
    }

    public ProductDesign Design { get; }

    public double[] Coefficients { get; }

    /// <summary>The linear predictor of each period.</summary>
    public double[] LogRates { get; }

    public double[] Means { get; }

    /// <summary>The variance of each coefficient, were all that is shared known.</summary>
    public double[] Variances { get; init; } = [];

    /// <summary>The precision of each one's prior.</summary>
    public double[] Precisions { get; init; } = [];

    /// <summary>What a period says of ln D on average, as a precision.</summary>
    public double MeanWeight { get; init; }

    /// <summary>The effective degrees of freedom that it takes. Its level and each control take one.</summary>
    public double Degrees => Effects.All.Sum(OwnWeight) + Coefficients.Length - Effects.Count;

    public static ProductFit Flat(ProductDesign design, int sharedUnknowns)
    {
        double[] coefficients = new double[design.Columns.Length];
        coefficients[ProductDesign.Level] = Math.Log(design.Units.Sum() / design.Exposures.Sum());
        return new(design, coefficients, new double[sharedUnknowns]);
    }

    /// <summary>A slope with its error, were all that is shared known.</summary>
    public Estimate Slope(Effect effect) => new(Coefficients[(int)effect], Math.Sqrt(Variances[(int)effect]));

    /// <summary>The weight of the product's own periods in a slope, from 0 to 1. The rest is the catalogue's mean.</summary>
    public double OwnWeight(Effect effect) => 1 - (Variances[(int)effect] * Precisions[(int)effect]);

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
