namespace PaymentFunctional;

/// <summary>Today's price on the list, and what buyers pay of it.</summary>
/// <param name="List">Before any discount that the lines show.</param>
/// <param name="MedianShare">The share of it that the median line pays. Slopes are measured on what that line paid.</param>
/// <param name="AverageDiscount">δ, over all units.</param>
internal readonly record struct TodaysPrice(double List, double MedianShare, double AverageDiscount)
{
    /// <summary>Totals are rounded to the penny, so further digits of δ say nothing.</summary>
    private const int Decimals = 4;

    /// <summary>A discount, or the lack of one, stands once it has lasted from one week into the eighth.</summary>
    private const int StandingDays = 7 * 7;

    /// <summary>Other discounts in up to this share of the periods are deals, which will come again.</summary>
    private const double Occasional = 0.2;

    /// <summary>What the median line pays.</summary>
    public double Paid => MedianShare == 1 ? List : Digits.Twelve(List * MedianShare);

    /// <summary>What the average unit brings.</summary>
    public double Received => List * (1 - AverageDiscount);

    /// <param name="sold">A product's periods that have sales, in order.</param>
    /// <param name="yearBegins">The first day of the file's last year.</param>
    public static TodaysPrice Of(SoldPeriod[] sold, int yearBegins)
    {
        double list = new ListPrices(Array.ConvertAll(sold, period => period.AtListPrices())).Today;
        SoldPeriod[] atIt = Array.FindAll(sold, period => ListPrices.AreAlike(period.ListPrice, list));
        atIt = atIt is []
            ? [.. sold.Where(period => ListPrices.IsNear(period.ListPrice, list)).DefaultIfEmpty(sold[^1])]
            : atIt;
        SoldPeriod[] recent = Array.FindAll(atIt, period => period.Sales[0].Day >= yearBegins);
        SoldPeriod[] periods = OnTodaysDiscount(recent is [] ? atIt : recent);
        double share = Digits.Twelve(RegularShare(periods));
        double discount = Math.Round(
            1 - (periods.Sum(period => period.Revenue) / (periods.Sum(period => period.Units) * list)),
            Decimals
        );
        return new(list, share, discount < 1 ? discount + 0.0 : 0);
    }

    /// <summary>The list price at which the median line would pay so much.</summary>
    public double ListFor(double paid) =>
        (paid == Paid, MedianShare == 1) switch
        {
            (true, _) => List,
            (_, true) => paid,
            _ => Digits.Twelve(paid / MedianShare),
        };

    /// <summary>Where a standing discount has begun, changed or ended, only the periods that had today's tell of it.</summary>
    private static SoldPeriod[] OnTodaysDiscount(SoldPeriod[] periods)
    {
        SoldPeriod[] alike = Array.FindAll(periods, HasTodays);
        SoldPeriod[] lately = periods[(Array.FindLastIndex(periods, period => !HasTodays(period)) + 1)..];
        bool stands = lately.Length > 1 && lately[^1].Sales[^1].Day - lately[0].Sales[0].Day >= StandingDays;
        return stands && alike.Length < (1 - Occasional) * periods.Length ? alike : periods;

        bool HasTodays(SoldPeriod period) => Math.Abs(ShareIn(period) - ShareIn(periods[^1])) < 0.01;
    }

    /// <summary>What the median line pays, unless a deal brought more lines than all the other periods.</summary>
    private static double RegularShare(SoldPeriod[] periods)
    {
        double dealsBelow = Deals.Depth * periods.Select(ShareIn).Order().ElementAt(periods.Length / 2);
        double share = MedianShareIn(periods);
        return share >= dealsBelow ? share : MedianShareIn(periods.Where(period => ShareIn(period) >= dealsBelow));
    }

    private static double MedianShareIn(IEnumerable<SoldPeriod> periods) =>
        Sale.Median([.. periods.SelectMany(period => period.Sales)], sale => sale.PaidShare);

    private static double ShareIn(SoldPeriod period) => period.Price / period.ListPrice;
}
