using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>
/// Poisson pseudo-likelihood with a log link, on regressors that are centred and scaled, after a column of ones.
/// </summary>
internal sealed class PoissonRegression
{
    private const int MaxSteps = 100;

    /// <summary>
    /// An information matrix with a smaller eigenvalue, for each row, does not pin the coefficients down.
    /// </summary>
    private const double Singular = 1e-10;

    private readonly double[][] columns;
    private readonly double[] counts;
    private readonly double[] lengths;
    private readonly double[] means;

    /// <param name="regressors">Each with mean 0 and variance 1.</param>
    /// <param name="counts">With mean 1.</param>
    /// <param name="lengths">Each period's length, as a share of the usual.</param>
    public PoissonRegression(IEnumerable<double[]> regressors, double[] counts, double[] lengths)
    {
        this.counts = counts;
        this.lengths = lengths;
        means = [.. Enumerable.Repeat(1.0, counts.Length)];
        columns =
        [
            [.. means],
            .. regressors,
        ];
    }

    public bool IsCollinear => IsSingular(Moments(columns[0]));

    /// <summary>The coefficients and their errors; null when the likelihood has no maximum.</summary>
    public (Vector<double> Coefficients, RegressionErrors Errors)? Fit()
    {
        Vector<double> coefficients = Vector<double>.Build.Dense(columns.Length);
        double likelihood = Evaluate(coefficients);
        for (int count = 0; count < MaxSteps; count++)
        {
            Matrix<double> information = Moments(means);
            double[] residuals = new double[counts.Length];
            for (int row = 0; row < counts.Length; row++)
            {
                residuals[row] = counts[row] - means[row];
            }

            Vector<double> step = information.Solve(
                Vector<double>.Build.Dense(columns.Length, column => Sum(residuals, columns[0], columns[column]))
            );
            if (!double.IsFinite(step.L1Norm()))
            {
                return null;
            }

            if (step.L1Norm() < 1e-10)
            {
                return IsSingular(information)
                    ? null
                    : (coefficients + step, new(columns, residuals, means, information.Inverse().ToArray()));
            }

            // Halve a step that overshoots; the allowance is for rounding near the top.
            double floor = likelihood - (1e-10 * counts.Length);
            likelihood = Evaluate(coefficients + step);
            while (!(likelihood >= floor))
            {
                step /= 2;
                likelihood = Evaluate(coefficients + step);
            }

            coefficients += step;
        }

        return null;
    }

    public static double Sum(double[] weights, double[] left, double[] right)
    {
        // A fixed width, so that every processor adds in the same order.
        Vector256<double> sums = Vector256<double>.Zero;
        int row = 0;
        for (; row + Vector256<double>.Count <= weights.Length; row += Vector256<double>.Count)
        {
            sums += Vector256.Create(weights, row) * Vector256.Create(left, row) * Vector256.Create(right, row);
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (; row < weights.Length; row++)
        {
            sum += weights[row] * left[row] * right[row];
        }

        return sum;
    }

    private bool IsSingular(Matrix<double> moments) =>
        moments.Evd(Symmetricity.Symmetric).EigenValues[0].Real < Singular * counts.Length;

    private Matrix<double> Moments(double[] weights)
    {
        Matrix<double> moments = Matrix<double>.Build.Dense(columns.Length, columns.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                moments[i, j] = moments[j, i] = Sum(weights, columns[i], columns[j]);
            }
        }

        return moments;
    }

    /// <summary>The log-likelihood, less a constant. Leaves the fitted means behind.</summary>
    private double Evaluate(Vector<double> coefficients)
    {
        double[] beta = coefficients.ToArray();
        double likelihood = 0;
        for (int row = 0; row < counts.Length; row++)
        {
            double exponent = 0;
            for (int column = 0; column < beta.Length; column++)
            {
                exponent += beta[column] * columns[column][row];
            }

            means[row] = lengths[row] * Math.Exp(exponent);
            likelihood += (counts[row] * exponent) - means[row];
        }

        return likelihood;
    }
}
