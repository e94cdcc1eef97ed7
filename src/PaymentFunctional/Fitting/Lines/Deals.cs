namespace PaymentFunctional;

/// <summary>
/// A deal is not a price. It comes with a display or a leaflet that nobody recorded, and buyers stock up in it, so
/// neither it nor the dip after it says how they answer to the regular price.
/// </summary>
internal static class Deals
{
    /// <summary>A deal's price is under this share of those before and after it.</summary>
    public const double Depth = 0.9;

    public const int LongestDays = 14;
    public const int DipDays = 7;

    /// <summary>Where the price that was set is known, a smaller cut shows, if enough lines have it.</summary>
    private const double Slight = 0.95;
    private const int FewestLines = 3;
    private const double MostLines = 0.75;

    /// <summary>Whether a period was sold under the price that was set for it, and not just to some large buyers.</summary>
    public static bool Undercut(SoldPeriod period, double set) =>
        period.Lines >= FewestLines
            ? period.Sales.Where(sale => sale.Price < Slight * set).Sum(sale => sale.Lines) >= MostLines * period.Lines
            : period.HasSales && Math.Max(period.Price, period.Sales.Max(sale => sale.Price)) < Depth * set;

    /// <summary>The periods, with those of each deal and of its dip marked.</summary>
    /// <param name="periods">In order, each at the price on offer.</param>
    /// <param name="calendar">The file's.</param>
    public static SoldPeriod[] Marked(SoldPeriod[] periods, SalesCalendar calendar)
    {
        SoldPeriod[] sold = Array.FindAll(periods, period => period.HasSales);
        List<(int From, int Until)> deals = [];
        for (int first = 1; first < sold.Length; first++)
        {
            int after = first;
            double highest = 0;
            for (
                ;
                after < sold.Length && sold[after].Price < Depth * sold[first - 1].Price && IsShort(first, after);
                after++
            )
            {
                highest = Math.Max(highest, sold[after].Price);
            }

            // A slow seller's next order may come a little later than the end of its deal.
            bool isUndone =
                after > first
                && after < sold.Length
                && highest < Depth * sold[after].Price
                && Start(after) - End(after - 1) <= LongestDays;
            if (isUndone)
            {
                deals.Add((Start(first), Math.Max(Start(after), End(after - 1) + DipDays)));
                first = after;
            }
        }

        return deals is [] ? periods : Array.ConvertAll(periods, Mark);

        int Start(int at) => calendar.StartOf(sold[at].Number);

        int End(int at) => Start(at) + sold[at].Days;

        bool IsShort(int first, int last) => End(last) - Start(first) <= LongestDays;

        SoldPeriod Mark(SoldPeriod period) =>
            calendar.StartOf(period.Number) is var day && deals.Exists(deal => day >= deal.From && day < deal.Until)
                ? period with
                {
                    IsOfADeal = true,
                }
                : period;
    }
}
