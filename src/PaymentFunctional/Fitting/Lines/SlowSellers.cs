namespace PaymentFunctional;

/// <summary>A slow seller's orders are rare events, whatever their size, so a long time without one says little.</summary>
internal static class SlowSellers
{
    /// <summary>The selling periods that can show a habit.</summary>
    private const int Few = 4;

    /// <summary>
    /// The chance that a product's orders, at random times in the whole file, would all miss some periods. It is 0 for one
    /// that sells in most of the others.
    /// </summary>
    /// <param name="sold">Its periods that have sales.</param>
    /// <param name="missed">The number of those that it missed.</param>
    /// <param name="all">The number of the file's.</param>
    public static double ChanceOfMissing(SoldPeriod[] sold, int missed, int all)
    {
        double others = Math.Max(all - missed, sold.Length);
        bool isSlow = sold.Length < Few || sold.Length <= others / 2;
        return isSlow ? Math.Pow(others / (others + missed), sold.Sum(period => period.SellingDays)) : 0;
    }
}
