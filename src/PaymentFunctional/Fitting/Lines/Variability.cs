namespace PaymentFunctional;

/// <summary>How much a week's sales vary, as a share of their mean.</summary>
internal static class Variability
{
    /// <summary>Null without order lines, or with under four periods in the last year.</summary>
    public static double? Of(DemandEvidence evidence)
    {
        SoldPeriod[] periods =
        [
            .. evidence.Selling?.LastYear.Where(period => period.Standing == Standing.Counted) ?? [],
        ];
        if (periods.Length < 4)
        {
            return null;
        }

        // The seller knows its own prices, so what they explain is no surprise. A poor curve explains nothing.
        double plain = About(periods, _ => 1);
        double explained = evidence.Obstacle is null
            ? About(periods, period => evidence.DemandAt(period.Price, period.PaymentDays / Year.Days))
            : plain;
        double least = double.MinNumber(plain, explained);
        return double.IsFinite(least) ? least * Math.Sqrt(periods.Average(period => period.Days) / 7) : null;
    }

    private static double About(SoldPeriod[] periods, Func<SoldPeriod, double> rate)
    {
        double[] expected = Array.ConvertAll(periods, period => period.Days * rate(period));
        double mean = periods.Average(period => period.Units);
        double scale = mean / expected.Average();
        double squares = periods.Select((period, at) => Math.Pow(period.Units - (scale * expected[at]), 2)).Sum();
        return Math.Sqrt(squares / (periods.Length - 1)) / mean;
    }
}
