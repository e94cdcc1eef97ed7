using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>
/// Standard errors that can be believed when a few periods carry an estimate, or when neighbouring periods err alike.
/// Each is the larger of two: HC3, which trusts each period's own residual, and one from the scatter of all periods,
/// which a period that is fitted exactly cannot hide from. Both allow for AR(1) correlation, and are widened so that
/// ±1.96 of them is Student's 95%.
/// </summary>
internal sealed class RegressionErrors
{
    /// <summary>A period with more leverage is judged by the wider of the two usual laws of scatter.</summary>
    private const double Influential = 0.3;

    private const double MostCorrelation = 0.95;

    private readonly double[][] columns;
    private readonly double[,] bread;
    private readonly double[] hc3Variances;
    private readonly double[] modelVariances;
    private readonly double correlation;
    private readonly double studentFactor;

    /// <param name="columns">The regressors, with the periods in time order.</param>
    /// <param name="residuals">Sales less their fitted means.</param>
    /// <param name="means">The fitted means.</param>
    /// <param name="bread">The inverse of the information matrix.</param>
    public RegressionErrors(double[][] columns, double[] residuals, double[] means, double[,] bread)
    {
        this.columns = columns;
        this.bread = bread;
        int count = means.Length;

        // Scatter grows as μ for counts and as μ² for shares. Residuals are scaled by the law between.
        double[] roots = Array.ConvertAll(means, Math.Sqrt);
        double[] scaled = Each(count, row => residuals[row] / (roots[row] * Math.Sqrt(roots[row])));
        correlation = Correlation(scaled, columns.Length);
        double degreesOfFreedom = Math.Max(1, count - EffectiveParameters(roots));
        double between = Dot(scaled, scaled) / degreesOfFreedom;
        double ofCounts = Each(count, row => residuals[row] * residuals[row] / means[row]).Sum() / degreesOfFreedom;
        double ofShares =
            Each(count, row => residuals[row] * residuals[row] / (means[row] * means[row])).Sum() / degreesOfFreedom;

        double[] leverages = Each(count, row => means[row] * Leverage(row));
        modelVariances = Each(count, row =>
            leverages[row] > Influential
                ? means[row] * Math.Max(ofCounts, ofShares * means[row])
                : between * means[row] * roots[row]
        );
        hc3Variances = Each(count, row =>
            leverages[row] > 0.99
                ? modelVariances[row]
                : residuals[row] * residuals[row] / ((1 - leverages[row]) * (1 - leverages[row]))
        );
        studentFactor = StudentFactor(
            (count - columns.Length) * (1 - (correlation * correlation)) / (1 + (correlation * correlation))
        );
    }

    /// <summary>The standard error of a weighted sum of the coefficients.</summary>
    public double Of(double[] weights)
    {
        double[] direction = Each(columns.Length, one =>
            Each(columns.Length, other => bread[one, other] * weights[other]).Sum()
        );
        double[] contributions = new double[modelVariances.Length];
        double robust = 0;
        for (int row = 0; row < contributions.Length; row++)
        {
            double influence = 0;
            for (int column = 0; column < columns.Length; column++)
            {
                influence += direction[column] * columns[column][row];
            }

            robust += influence * influence * hc3Variances[row];
            contributions[row] = influence * Math.Sqrt(modelVariances[row]);
        }

        double independent = Dot(contributions, contributions);
        double serial = independent > 0 ? Math.Max(1, Correlated(contributions, contributions) / independent) : 1;
        return studentFactor * Math.Sqrt(serial * Math.Max(robust, independent));
    }

    private static double[] Each(int count, Func<int, double> value)
    {
        double[] values = new double[count];
        for (int at = 0; at < count; at++)
        {
            values[at] = value(at);
        }

        return values;
    }

    private static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        double sum = 0;
        for (int at = 0; at < one.Length; at++)
        {
            sum += one[at] * other[at];
        }

        return sum;
    }

    /// <summary>
    /// The first autocorrelation, less the bias that fitting gives it, and raised by half of its own error, since too
    /// low a one costs more.
    /// </summary>
    private static double Correlation(double[] residuals, int coefficients)
    {
        double seen = Dot(residuals.AsSpan(1), residuals) / Dot(residuals, residuals);
        double unbiased = seen + ((1 + ((coefficients + 2) * seen)) / residuals.Length);
        return double.IsNaN(seen) ? 0 : Math.Clamp(unbiased + (0.5 / Math.Sqrt(residuals.Length)), 0, MostCorrelation);
    }

    /// <summary>
    /// Student's 97.5% point over the normal's. Past ten degrees of freedom, Fisher's series gives it to four digits.
    /// </summary>
    private static double StudentFactor(double degreesOfFreedom) =>
        degreesOfFreedom > 10
            ? 1
                + (1.21036 / degreesOfFreedom)
                + (1.44 / (degreesOfFreedom * degreesOfFreedom))
                + (1.3 / Math.Pow(degreesOfFreedom, 3))
            : StudentT.InvCDF(0, 1, Math.Max(2, degreesOfFreedom), 0.975) / 1.959964;

    private double Leverage(int row)
    {
        double sum = 0;
        for (int one = 0; one < columns.Length; one++)
        {
            for (int other = 0; other < columns.Length; other++)
            {
                sum += columns[one][row] * bread[one, other] * columns[other][row];
            }
        }

        return sum;
    }

    /// <summary>
    /// The degrees of freedom that the fit takes from the residuals: one a coefficient, and more under correlation.
    /// </summary>
    private double EffectiveParameters(double[] roots)
    {
        double[][] weighted = Array.ConvertAll(columns, column => Each(roots.Length, row => roots[row] * column[row]));
        double trace = Each(columns.Length, one =>
                Each(columns.Length, other => bread[one, other] * Correlated(weighted[one], weighted[other])).Sum()
            )
            .Sum();
        return Math.Max(trace, columns.Length);
    }

    /// <summary>Σ Σ one(i)·other(j)·ρ^|i − j|, in one pass.</summary>
    private double Correlated(double[] one, double[] other)
    {
        double sum = 0;
        double earlierOne = 0;
        double earlierOther = 0;
        for (int row = 0; row < one.Length; row++)
        {
            sum += (one[row] * (other[row] + earlierOther)) + (other[row] * earlierOne);
            earlierOne = correlation * (earlierOne + one[row]);
            earlierOther = correlation * (earlierOther + other[row]);
        }

        return sum;
    }
}
