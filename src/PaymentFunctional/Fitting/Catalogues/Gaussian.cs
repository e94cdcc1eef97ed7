using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace PaymentFunctional;

/// <summary>A normal posterior of a few unknowns, as one case of a mixture.</summary>
/// <param name="LogWeight">Its prior chance times its marginal likelihood, up to a factor that all cases share.</param>
/// <param name="Mean">That of the unknowns.</param>
/// <param name="Covariance">Likewise.</param>
internal sealed record Gaussian(double LogWeight, Vector<double> Mean, Matrix<double> Covariance)
{
    /// <param name="chance">That of the case, beforehand.</param>
    /// <param name="variances">Those of independent priors around 0. Any may be 0.</param>
    /// <param name="information">The left side of the data's normal equations.</param>
    /// <param name="moments">Their right side.</param>
    public static Gaussian Of(double chance, double[] variances, double[,] information, double[] moments)
    {
        // In units of the priors' deviations, the precision is the identity plus the data's.
        double[] scales = Array.ConvertAll(variances, Math.Sqrt);
        int size = scales.Length;
        Cholesky<double> precision = Matrix<double>
            .Build.Dense(size, size, (one, other) =>
                (scales[one] * information[one, other] * scales[other]) + (one == other ? 1 : 0)
            )
            .Cholesky();
        Matrix<double> covariance = precision
            .Solve(Matrix<double>.Build.DenseIdentity(size))
            .MapIndexed((one, other, value) => scales[one] * value * scales[other]);
        Vector<double> right = CreateVector.Dense(moments);
        Vector<double> mean = covariance * right;
        return new(Math.Log(chance) + (((right * mean) - precision.DeterminantLn) / 2), mean, covariance);
    }

    /// <summary>The normal with the mixture's mean and covariance.</summary>
    public static Gaussian Mix(Gaussian[] cases)
    {
        double likeliest = cases.Max(one => one.LogWeight);
        double total = cases.Sum(one => Math.Exp(one.LogWeight - likeliest));
        Vector<double> mean = cases.Select(one => Share(one) * one.Mean).Aggregate((sum, part) => sum + part);
        Matrix<double> covariance = cases
            .Select(one => Share(one) * (one.Covariance + (one.Mean - mean).OuterProduct(one.Mean - mean)))
            .Aggregate((sum, part) => sum + part);
        return new(likeliest + Math.Log(total), mean, covariance);

        double Share(Gaussian one) => Math.Exp(one.LogWeight - likeliest) / total;
    }
}
