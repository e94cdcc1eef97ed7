using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>What is known of the index before any data: each period keeps a share of the last, and adds a shock.</summary>
/// <param name="Persistence">That share.</param>
/// <param name="Variance">That of a shock.</param>
internal readonly record struct Shocks(double Persistence, double Variance)
{
    private const double Usual = 0.03;

    public static Shocks First => new(0.5, 0.01);

    public void AddTo(SharedSystem system)
    {
        for (int at = SharedSystem.OfIndex(0); at < system.Size; at++)
        {
            system.Observe(at, 0, Diagonal(at, system.Size) / Variance);
            if (at > SharedSystem.OfIndex(0))
            {
                system.Couple(at, at - 1, -Persistence / Variance);
            }
        }
    }

    /// <summary>The shocks that a fitted index shows, and the number of coefficients that it took.</summary>
    public (Shocks Shocks, double Freedom) Learn(double[] values, Matrix<double> covariance)
    {
        double squares = 0;
        double unknown = 0;
        double lagged = 0;
        double moments = 0;
        for (int at = SharedSystem.OfIndex(0); at < values.Length; at++)
        {
            bool isFirst = at == SharedSystem.OfIndex(0);
            double together = isFirst ? 0 : values[at] * values[at - 1];
            double errorTogether = isFirst ? 0 : covariance[at, at - 1];
            squares += (Diagonal(at, values.Length) * values[at] * values[at]) - (2 * Persistence * together);
            unknown += (Diagonal(at, values.Length) * covariance[at, at]) - (2 * Persistence * errorTogether);
            lagged += together + errorTogether;
            moments += (values[at] * values[at]) + covariance[at, at];
        }

        double freedom = values.Length - SharedSystem.OfIndex(0) - (unknown / Variance);
        double spread = CatalogueRegression.Spread(squares, freedom, Usual);
        return (new(Math.Clamp(lagged / moments, 0, 0.95), spread * spread), freedom);
    }

    private double Diagonal(int at, int size) =>
        at == SharedSystem.OfIndex(0) || at == size - 1 ? 1 : 1 + (Persistence * Persistence);
}
