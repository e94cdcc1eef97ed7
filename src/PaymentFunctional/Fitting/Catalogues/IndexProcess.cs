using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>The index as an autoregression: each period keeps a share of the last, and adds a shock.</summary>
/// <param name="Persistence">That share.</param>
/// <param name="ShockVariance">That of a shock.</param>
internal readonly record struct IndexProcess(double Persistence, double ShockVariance)
{
    private const double MostPersistent = 0.95;

    public void AddTo(SharedSystem system)
    {
        for (int at = SharedSystem.OfIndex(0); at < system.Size; at++)
        {
            system.Observe(at, 0, Diagonal(at, system.Size) / ShockVariance);
            if (at > SharedSystem.OfIndex(0))
            {
                system.Couple(at, at - 1, -Persistence / ShockVariance);
            }
        }
    }

    /// <summary>The process that an index shows which was fitted under this one, and the degrees of freedom that it took.</summary>
    public (IndexProcess Process, double Degrees) ShownBy(
        double[] shared,
        Matrix<double> covariance,
        PoolingPriors priors
    )
    {
        double squaredShocks = 0;
        double errorOfShocks = 0;
        double lagged = 0;
        double moments = 0;
        for (int at = SharedSystem.OfIndex(0); at < shared.Length; at++)
        {
            bool isFirst = at == SharedSystem.OfIndex(0);
            double together = isFirst ? 0 : shared[at] * shared[at - 1];
            double errorTogether = isFirst ? 0 : covariance[at, at - 1];
            squaredShocks += (Diagonal(at, shared.Length) * shared[at] * shared[at]) - (2 * Persistence * together);
            errorOfShocks += (Diagonal(at, shared.Length) * covariance[at, at]) - (2 * Persistence * errorTogether);
            lagged += together + errorTogether;
            moments += (shared[at] * shared[at]) + covariance[at, at];
        }

        double degrees = shared.Length - SharedSystem.OfIndex(0) - (errorOfShocks / ShockVariance);
        double deviation = priors.Deviation(squaredShocks, degrees, priors.ShockDeviation);
        return (new(Math.Clamp(lagged / moments, 0, MostPersistent), deviation * deviation), degrees);
    }

    private double Diagonal(int at, int size) =>
        at == SharedSystem.OfIndex(0) || at == size - 1 ? 1 : 1 + (Persistence * Persistence);
}
