namespace PaymentFunctional;

/// <summary>Notices a line's total that was taken for its price.</summary>
internal static class LineTotals
{
    private const int FewestLines = 5;

    /// <summary>Whether, where the quantity changes from one sale to the next, the price mostly changes in step with it.</summary>
    public static bool PassForPrices(ReadOnlySpan<Sale> sold)
    {
        int changes = 0;
        int inStep = 0;
        for (int at = 1; at < sold.Length; at++)
        {
            double before = sold[at - 1].Units / sold[at - 1].Lines;
            double units = sold[at].Units / sold[at].Lines;
            if (!ListPrices.AreAlike(units, before))
            {
                changes++;
                inStep += ListPrices.AreAlike(sold[at].ListPrice * before, sold[at - 1].ListPrice * units) ? 1 : 0;
            }
        }

        return inStep >= FewestLines && 3 * inStep > changes;
    }
}
