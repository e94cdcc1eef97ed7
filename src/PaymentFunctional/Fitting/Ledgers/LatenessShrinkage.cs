namespace PaymentFunctional;

/// <summary>Each customer's lateness, where customers and their invoices both scatter normally. The weights are Bühlmann and Straub's.</summary>
internal static class LatenessShrinkage
{
    /// <summary>Negative for one that pays early; null if no invoice shows when it was paid.</summary>
    public static ShrunkEstimate[]? Of(Invoice[][] customers)
    {
        double? usual = MeanOfPaid(customers.SelectMany(own => own));
        Record[] records = Array.ConvertAll(customers, own => Record.Of(own, MeanOfPaid(own) ?? usual));
        Record[] seen = Array.FindAll(records, record => record.Count > 0);
        if (seen is [])
        {
            return null;
        }

        double count = seen.Sum(record => record.Count);
        double mean = seen.Sum(record => record.Count * record.Days) / count;
        double scatter = seen.Sum(record => record.Count * Math.Pow(record.Days - mean, 2));

        // With one invoice each, nothing tells the two kinds of scatter apart, and they are taken to be equal.
        double within =
            count > seen.Length + 1e-9
                ? seen.Sum(record => record.Scatter) / (count - seen.Length)
                : scatter / (2 * count);
        double effective = count - (seen.Sum(record => record.Count * record.Count) / count);
        double between = seen.Length == 1 ? 0 : Math.Max(0, (scatter - ((seen.Length - 1) * within)) / effective);
        double trust = seen.Sum(OwnShare);
        double centre = trust > 0 ? seen.Sum(record => OwnShare(record) * record.Days) / trust : mean;
        double centreError = Math.Sqrt(trust > 0 ? between / trust : within / count);
        return Array.ConvertAll(records, record =>
        {
            double own = OwnShare(record);
            double shared = (1 - own) * centreError;
            double days = centre + (own * (record.Days - centre));
            return new ShrunkEstimate(days, Math.Sqrt(((1 - own) * between) + (shared * shared)), shared, own);
        });

        double OwnShare(Record record) =>
            between * record.Count == 0 ? 0 : between / (between + (within / record.Count));
    }

    private static double? MeanOfPaid(IEnumerable<Invoice> invoices) =>
        invoices.Where(invoice => invoice is { IsOpen: false, Lateness: not null }).ToArray() is [_, ..] paid
            ? Lateness.ByAmount(paid, invoice => invoice.Lateness!.Value)
            : null;

    /// <param name="Days">A customer's mean lateness, by amount.</param>
    /// <param name="Count">The equal invoices that would say as much.</param>
    /// <param name="Scatter">The sum of squares that those would have.</param>
    private readonly record struct Record(double Days, double Count, double Scatter)
    {
        /// <summary>As for a whole ledger, an open invoice will be at least as late as the paid ones were.</summary>
        public static Record Of(Invoice[] invoices, double? ofPaid)
        {
            Invoice[] measured = Array.FindAll(invoices, invoice => invoice.Lateness is not null);
            if (measured is [])
            {
                return default;
            }

            double days = Lateness.ByAmount(measured, Late);
            double count =
                measured.Sum(invoice => invoice.Amount) / Lateness.ByAmount(measured, invoice => invoice.Amount);
            return new(days, count, count * Lateness.ByAmount(measured, invoice => Math.Pow(Late(invoice) - days, 2)));

            double Late(Invoice invoice) =>
                invoice.IsOpen ? Math.Max(invoice.Lateness!.Value, ofPaid ?? 0) : invoice.Lateness!.Value;
        }
    }
}
