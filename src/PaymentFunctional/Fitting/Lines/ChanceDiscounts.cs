namespace PaymentFunctional;

/// <summary>
/// Where some buyers always have a discount and others never, it is chance which of them a period's median line is. Sales
/// do not answer to that, so taking it for a change of price would flatten the slope.
/// </summary>
internal static class ChanceDiscounts
{
    /// <summary>The lines beyond one a period that can show how discounts scatter within periods.</summary>
    private const int Telling = 10;

    /// <summary>The periods at the median line's discount, unless theirs differ by more than chance explains.</summary>
    /// <param name="periods">Those that have sales.</param>
    public static SoldPeriod[] Evened(SoldPeriod[] periods)
    {
        Sale[] all = [.. periods.SelectMany(period => period.Sales)];
        int ofPeriods = periods.Length - 1;
        int ofLines = all.Sum(sale => sale.Lines) - periods.Length;
        if (ofPeriods == 0 || ofLines < Telling)
        {
            return periods;
        }

        // Fisher's F, against four of its deviations.
        double within = periods.Sum(period => Scatter(period.Sales));
        double between = Scatter(all) - within;
        double most = 1 + (4 * Math.Sqrt((2.0 / ofPeriods) + (2.0 / ofLines)));
        double usual = Digits.Twelve(Sale.Median(all, Share));
        return between / ofPeriods < most * within / ofLines
            ? Array.ConvertAll(periods, period => period.AtListPrices(usual))
            : periods;
    }

    private static double Share(Sale sale) => sale.Price / sale.ListPrice;

    private static double Scatter(IReadOnlyList<Sale> sales)
    {
        double mean = sales.Sum(sale => sale.Lines * Share(sale)) / sales.Sum(sale => sale.Lines);
        return sales.Sum(sale => sale.Lines * Math.Pow(Share(sale) - mean, 2));
    }
}
