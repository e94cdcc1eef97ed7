using MathNet.Numerics.Distributions;

namespace PaymentFunctional.TestKit;

/// <summary>Simulated histories with known parameters.</summary>
public static class Histories
{
    public const double MarketSize = 40_000;
    public const double PriceSensitivity = 0.2;
    public const double AdvanceSensitivity = 1.5;
    public const double CreditSensitivity = 0.8;
    public const double Promotion = 0.4;

    /// <summary>
    /// Weekly sales that scatter more than Poisson's, with a promotion in every fourth week that does not move the mean
    /// of ln D.
    /// </summary>
    public static SalesPeriod[] Sales(Random random, int weeks, double currency = 1) =>
        [
            .. Enumerable
                .Range(0, weeks)
                .Select(week =>
                {
                    double price = random.Between(8, 16);
                    double days = random.OneOf(-60, -30, 0, 30, 60, 90);
                    double promoted = week % 4 == 0 ? 1 : 0;
                    double exponent =
                        ((days < 0 ? AdvanceSensitivity : CreditSensitivity) * days / 365)
                        - (PriceSensitivity * price)
                        + (Promotion * (promoted - 0.25));
                    int sold = Poisson.Sample(
                        random,
                        MarketSize * 7 / 365 * Math.Exp(exponent) * Gamma.Sample(random, 25, 25)
                    );
                    return new SalesPeriod(price * currency, sold) { PaymentDays = days, Controls = [promoted] };
                }),
        ];

    /// <summary>
    /// Weekly sales whose errors carry over from week to week, with no effect of terms unless one is given.
    /// </summary>
    public static SalesPeriod[] Correlated(
        Random random,
        int weeks,
        double correlation,
        Func<int, (double Price, double Days)> offer,
        double priceSensitivity = PriceSensitivity,
        double creditSensitivity = 0
    )
    {
        double error = Normal.Sample(random, 0, 0.15);
        return [.. Enumerable.Range(0, weeks).Select(Week)];

        SalesPeriod Week(int week)
        {
            error = (correlation * error) + Normal.Sample(random, 0, 0.15 * Math.Sqrt(1 - (correlation * correlation)));
            (double price, double days) = offer(week);
            double mean = 150 * Math.Exp(error + (creditSensitivity * days / 365) - (priceSensitivity * (price - 12)));
            return new(price, Poisson.Sample(random, mean)) { PaymentDays = days };
        }
    }

    public static Invoice[] Invoices(Random random, int count, double risk, bool withAmounts) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    double days = random.OneOf(30, 60, 90, 180);
                    double amount = withAmounts ? random.LogBetween(200, 2000) : 1;
                    return new Invoice(
                        days,
                        amount,
                        random.NextDouble() < 1 - Math.Exp(-risk * days / 365) ? amount : 0
                    );
                }),
        ];
}
