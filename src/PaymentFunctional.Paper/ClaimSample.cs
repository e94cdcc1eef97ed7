using System.Globalization;

namespace PaymentFunctional.Paper;

/// <summary>
/// A fixed, evenly spread sample of products, from thin margins to wide ones, on which verdicts are computed.
/// </summary>
internal static class ClaimSample
{
    private const int Size = 1000;

    public static IEnumerable<ClaimCase> Of(Regime regime) =>
        Enumerable.Range(1, Size).Select(index => Nth(index, regime));

    private static ClaimCase Nth(int index, Regime regime)
    {
        double cost = Draw(2, 1, 500);
        double sensitivity = Draw(3, 0.2 / cost, 5 / cost);
        double discount = Draw(5, 0.001, 0.5);
        ScenarioInputs inputs = new()
        {
            UnitCost = cost,
            OrderCost = Draw(7, 10, 500),
            HoldingCost = Draw(11, 0.05 * cost, 0.5 * cost),
            InterestRate = Draw(13, 0.005, 0.2),
            MarketSize = Draw(17, 3, 1e6),
            PriceSensitivity = sensitivity,
            AdvanceSensitivity = Draw(19, 0.003, 2),
            CreditSensitivity = Draw(23, 0.02, 3),
            AdvanceDiscount = discount,
            DefaultRisk = Draw(29, 0.005, 0.5),
        };
        double years = regime == Regime.Advance ? -Draw(31, 0.01, Math.Min(5, 0.9 / discount)) : Draw(31, 0.01, 5);
        return new(
            inputs,
            new(
                years * PaperExample.DaysAYear,
                cost + Draw(37, 0.3 / sensitivity, 3 / sensitivity),
                Draw(41, 0.02, 2) * PaperExample.DaysAYear
            )
        );

        // Multiples of the roots of primes fill a cube evenly. Three digits keep a witness readable.
        double Draw(int prime, double low, double high) =>
            double.Parse(
                (low * Math.Pow(high / low, index * Math.Sqrt(prime) % 1)).ToString("G3", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
    }
}
