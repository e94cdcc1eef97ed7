namespace PaymentFunctional;

/// <summary>Each customer's lateness, where customers and their invoices both scatter normally. The weights are Bühlmann and Straub's.</summary>
internal static class LatenessShrinkage
{
    /// <summary>Negative for one that pays early; null if no invoice shows when it was paid.</summary>
    public static ShrunkEstimate[]? Of(Invoice[][] customers)
    {
        double? usual = MeanOfPaid(customers.SelectMany(own => own));
        Experience[] experiences = Array.ConvertAll(customers, own => Experience.Of(own, MeanOfPaid(own) ?? usual));
        Experience[] seen = Array.FindAll(experiences, experience => experience.SampleSize > 0);
        if (seen is [])
        {
            return null;
        }

        double sampleSize = seen.Sum(experience => experience.SampleSize);
        double mean = seen.Sum(experience => experience.SampleSize * experience.Days) / sampleSize;
        double betweenSquares = seen.Sum(experience => experience.SampleSize * Math.Pow(experience.Days - mean, 2));

        // With one invoice each, nothing tells the two kinds of scatter apart, and they are taken to be equal.
        double withinVariance =
            sampleSize > seen.Length + 1e-9
                ? seen.Sum(experience => experience.SumOfSquares) / (sampleSize - seen.Length)
                : betweenSquares / (2 * sampleSize);
        double betweenDivisor =
            sampleSize - (seen.Sum(experience => experience.SampleSize * experience.SampleSize) / sampleSize);
        double betweenVariance =
            seen.Length == 1
                ? 0
                : Math.Max(0, (betweenSquares - ((seen.Length - 1) * withinVariance)) / betweenDivisor);
        double totalCredibility = seen.Sum(Credibility);
        double centre =
            totalCredibility > 0
                ? seen.Sum(experience => Credibility(experience) * experience.Days) / totalCredibility
                : mean;
        double centreError = Math.Sqrt(
            totalCredibility > 0 ? betweenVariance / totalCredibility : withinVariance / sampleSize
        );
        return Array.ConvertAll(experiences, experience =>
        {
            double own = Credibility(experience);
            double shared = (1 - own) * centreError;
            double days = centre + (own * (experience.Days - centre));
            return new ShrunkEstimate(days, Math.Sqrt(((1 - own) * betweenVariance) + (shared * shared)), shared, own);
        });

        double Credibility(Experience experience) =>
            betweenVariance * experience.SampleSize == 0
                ? 0
                : betweenVariance / (betweenVariance + (withinVariance / experience.SampleSize));
    }

    private static double? MeanOfPaid(IEnumerable<Invoice> invoices) =>
        invoices.Where(invoice => invoice is { IsOpen: false, Lateness: not null }).ToArray() is [_, ..] paid
            ? Lateness.ByAmount(paid, invoice => invoice.Lateness!.Value)
            : null;

    /// <param name="Days">A customer's mean lateness, by amount.</param>
    /// <param name="SampleSize">The effective sample size of invoices weighted by amount: Kish's (Σw)²/Σw².</param>
    /// <param name="SumOfSquares">About the mean, at that sample size.</param>
    private readonly record struct Experience(double Days, double SampleSize, double SumOfSquares)
    {
        /// <summary>As for a whole ledger, an open invoice will be at least as late as the paid ones were.</summary>
        public static Experience Of(Invoice[] invoices, double? ofPaid)
        {
            Invoice[] measured = Array.FindAll(invoices, invoice => invoice.Lateness is not null);
            if (measured is [])
            {
                return default;
            }

            double days = Lateness.ByAmount(measured, Late);
            double sampleSize =
                measured.Sum(invoice => invoice.Amount) / Lateness.ByAmount(measured, invoice => invoice.Amount);
            return new(
                days,
                sampleSize,
                sampleSize * Lateness.ByAmount(measured, invoice => Math.Pow(Late(invoice) - days, 2))
            );

            double Late(Invoice invoice) =>
                invoice.IsOpen ? Math.Max(invoice.Lateness!.Value, ofPaid ?? 0) : invoice.Lateness!.Value;
        }
    }
}
