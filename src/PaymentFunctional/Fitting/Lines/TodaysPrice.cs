namespace PaymentFunctional;

/// <summary>Today's price on the list, and what buyers pay of it.</summary>
/// <param name="List">Before any discount that the lines show.</param>
/// <param name="MedianShare">The share of it that the median line pays. Slopes are measured on what that line paid.</param>
/// <param name="AverageDiscount">δ, over all units.</param>
internal readonly record struct TodaysPrice(double List, double MedianShare, double AverageDiscount)
{
    /// <summary>Totals are rounded to the penny, so further digits of δ say nothing.</summary>
    private const int Decimals = 4;

    /// <summary>What the median line pays.</summary>
    public double Paid => MedianShare == 1 ? List : Digits.Twelve(List * MedianShare);

    /// <summary>What the average unit brings.</summary>
    public double Received => List * (1 - AverageDiscount);

    /// <param name="sold">A product's periods that have sales, in order.</param>
    /// <param name="span">The file's.</param>
    public static TodaysPrice Of(SoldPeriod[] sold, SalesCalendar.Span span)
    {
        SoldPeriod[] listed = Array.ConvertAll(sold, period => period.AtListPrices());
        double list = new ListPrices(listed).Today;
        SoldPeriod[] atIt = [.. sold.Where((_, at) => ListPrices.AreAlike(listed[at].Price, list))];
        atIt = atIt is []
            ? [.. sold.Where((_, at) => ListPrices.IsNear(listed[at].Price, list)).DefaultIfEmpty(sold[^1])]
            : atIt;
        SoldPeriod[] recent = Array.FindAll(atIt, period => period.Sales[0].Day >= span.LastYear.From);
        Sale[] sales = [.. (recent is [] ? atIt : recent).SelectMany(period => period.Sales)];
        double share = Digits.Twelve(Sale.Median(sales, sale => sale.Price / sale.ListPrice));
        double discount = Math.Round(
            1 - (sales.Sum(sale => sale.Revenue) / (sales.Sum(sale => sale.Units) * list)),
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
}
