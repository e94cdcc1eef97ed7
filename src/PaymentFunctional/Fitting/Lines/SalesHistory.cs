namespace PaymentFunctional;

/// <summary>One product's periods from its first sale to the end of the file, and what they say of today.</summary>
internal sealed class SalesHistory
{
    /// <param name="id">The product.</param>
    /// <param name="calendar">The file's periods.</param>
    /// <param name="periods">With their standing.</param>
    /// <param name="today">Today's price.</param>
    public SalesHistory(string id, SalesCalendar calendar, SoldPeriod[] periods, TodaysPrice today)
    {
        Id = id;
        Calendar = calendar;
        Periods = periods;
        Today = today;
        Price = today.Paid;
        End = calendar.StartOf(periods[^1].Number + 1);
        LastYear = Array.FindAll(periods, period => YearsAgo(period) < 1);
    }

    public string Id { get; }

    public SalesCalendar Calendar { get; }

    public SoldPeriod[] Periods { get; }

    public SoldPeriod[] LastYear { get; }

    public TodaysPrice Today { get; }

    /// <summary>What the median line pays today.</summary>
    public double Price { get; }

    /// <summary>Today's, which are those of the last sale.</summary>
    public double PaymentDays => Periods[^1].PaymentDays;

    /// <summary>The day after its last period.</summary>
    public int End { get; }

    public double Years => (End - Calendar.StartOf(Periods[0].Number)) / Year.Days;

    /// <summary>The periods of the last year whose demand is known.</summary>
    public IEnumerable<SoldPeriod> Seen => LastYear.Where(period => period.Standing != Standing.Missing);

    /// <summary>What the last year brought, with the time that was not seen counted at the rate of the rest.</summary>
    public double WholeYearRevenue => Yearly(Seen.Sum(period => period.Revenue));

    /// <summary>The periods that a slope is fitted to: those that count, up to the last sale.</summary>
    public SoldPeriod[] Fitted =>
        Array.FindAll(Periods[..(Array.FindLastIndex(Periods, period => period.HasSales) + 1)], IsCounted);

    /// <summary>The periods that a year's demand is read from: since the first sale or, with an off season, the last year's.</summary>
    public SoldPeriod[] Known =>
        Periods.Any(period => period.Standing == Standing.OffSeason) ? [.. Seen] : Array.FindAll(Periods, IsCounted);

    /// <summary>The share of their time that is <see cref="Fitted"/>. The rest sold nothing.</summary>
    public double FittedShare
    {
        get
        {
            int lastSale = Periods.Last(period => period.HasSales).Number;
            SoldPeriod[] known = Known;
            double fitted = known
                .Where(period => IsCounted(period) && period.Number <= lastSale)
                .Sum(period => period.Days);
            return fitted / known.Sum(period => period.Days);
        }
    }

    /// <summary>From the middle of a period to the end of the history.</summary>
    public double YearsAgo(SoldPeriod period) => Calendar.YearsUntil(period.Number, End);

    /// <summary>
    /// The periods that tell of demand near today's price, each at its list price and with deals marked. A price far from it was mostly a
    /// clearance or another channel. Where none is near, they all have to serve.
    /// </summary>
    public SoldPeriod[] NearToday()
    {
        ListPrices prices = new(Array.FindAll(Periods, period => period.HasSales));
        List<SoldPeriod> counted = [];
        double listed = Price;
        int sold = 0;
        foreach (SoldPeriod period in Periods)
        {
            listed = period.HasSales ? prices.At(sold++) : listed;
            counted.AddRange(
                IsCounted(period) ? [listed == period.Price ? period : period with { Price = listed }] : []
            );
        }

        SoldPeriod[] near = Array.FindAll(Deals.Marked([.. counted], Calendar), period =>
            ListPrices.IsNear(period.Price, Price)
        );
        SoldPeriod[] lately = Array.FindAll(near, period => period.HasSales && YearsAgo(period) < 1);
        if (lately is [])
        {
            return [.. counted.Select(period => period with { Price = Price })];
        }

        // Where every week is a deal or follows one, that is how the product is regularly sold.
        return lately.All(period => period.IsOfADeal)
            ? Array.ConvertAll(near, period => period with { IsOfADeal = false })
            : near;
    }

    /// <summary>Today's price as only some of the periods show it; null if none of those has a sale.</summary>
    public TodaysPrice? TodayBy(Func<SoldPeriod, bool> counts) =>
        Array.FindAll(Periods, period => period.HasSales && counts(period)) is [_, ..] sold
            ? TodaysPrice.Of(sold, Calendar.StartOf(LastYear[0].Number))
            : null;

    public SalesHistory With(TodaysPrice today) => new(Id, Calendar, Periods, today);

    /// <summary>The median list price of each day with a sale.</summary>
    public IEnumerable<(int Day, double Price)> DailyPrices() =>
        from period in Periods
        from day in period.Sales.GroupBy(sale => sale.Day)
        select (day.Key, Sale.Median([.. day], sale => sale.ListPrice));

    /// <summary>A sum over the time that was <see cref="Seen"/>, as a rate a year.</summary>
    public double Yearly(double sum) => sum == 0 ? 0 : sum * Year.Days / Seen.Sum(period => period.Days);

    private static bool IsCounted(SoldPeriod period) => period.Standing == Standing.Counted;
}
