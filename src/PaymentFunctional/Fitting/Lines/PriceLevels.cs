namespace PaymentFunctional;

/// <summary>
/// Two levels of list price so far apart that they are likely two units of sale, such as boxes and singles. Their quantities
/// cannot be added, so one level is kept.
/// </summary>
/// <param name="Kept">The sales at the level that is kept.</param>
/// <param name="Others">The rest.</param>
internal sealed record PriceLevels(Sale[] Kept, Sale[] Others)
{
    /// <summary>Volume prices and sales channels come to a little over twice each other.</summary>
    private const double Apart = 3;

    /// <summary>Whether the lines that are set aside brought enough to cast doubt on the rest.</summary>
    public bool Matter => Revenue(Others) > 0.02 * Revenue(Kept);

    public FitNotice Notice =>
        new(FitNoticeKind.TwoPriceLevels, Usual(Kept), Usual(Others), Others.Sum(sale => sale.Lines));

    /// <summary>Null if there is one level.</summary>
    /// <param name="sold">Sales in order of their days.</param>
    public static PriceLevels? Of(Sale[] sold)
    {
        if (sold is [] || sold.Max(sale => sale.ListPrice) < Apart * sold.Min(sale => sale.ListPrice))
        {
            return null;
        }

        double[] prices = [.. sold.Select(sale => sale.ListPrice).Distinct().Order()];
        int widest = Enumerable.Range(1, prices.Length - 1).MaxBy(at => prices[at] / prices[at - 1]);
        double border = prices[widest];
        if (border < Apart * prices[widest - 1])
        {
            return null;
        }

        bool endsHigh = sold[^1].ListPrice >= border;
        Sale[] latest = Array.FindAll(sold, sale => sale.ListPrice >= border == endsHigh);
        Sale[] earlier = Array.FindAll(sold, sale => sale.ListPrice >= border != endsHigh);
        bool tookOver = latest[0].Day > earlier[^1].Day && latest[^1].Day - latest[0].Day >= 7;
        bool isCommoner = latest.Sum(sale => sale.Lines) >= earlier.Sum(sale => sale.Lines);
        return tookOver || isCommoner ? new(latest, earlier) : new(earlier, latest);
    }

    private static double Usual(Sale[] sales) => Sale.Median(sales, sale => sale.ListPrice);

    private static double Revenue(Sale[] sales) => sales.Sum(sale => sale.Revenue);
}
