namespace PaymentFunctional;

/// <summary>What a period of a product's history says.</summary>
internal enum Standing
{
    /// <summary>Its sales, even of none, are its demand.</summary>
    Counted,

    /// <summary>Its demand is not known, as in a stock-out.</summary>
    Missing,

    /// <summary>It sold nothing, whatever the price. It is part of a year, but says nothing of a slope.</summary>
    OffSeason,
}

/// <summary>One period of one product's order lines. One without sales has the last price, terms and controls.</summary>
/// <param name="Number">Its place in the calendar.</param>
/// <param name="Days">Its length.</param>
/// <param name="Sales">Its sales, by day and price.</param>
internal sealed record SoldPeriod(int Number, int Days, ArraySegment<Sale> Sales)
{
    /// <summary>What the median line paid.</summary>
    public double Price { get; init; }

    /// <summary>The median of its lines' prices before any discount.</summary>
    public double ListPrice { get; init; }

    /// <summary>The median line's; null if no line so far had any.</summary>
    public PaymentTerms? Terms { get; init; }

    public double PaymentDays { get; init; }

    public double[]? Controls { get; init; }

    public Standing Standing { get; init; }

    /// <summary>Whether no other product sold anything either.</summary>
    public bool WasClosed { get; init; }

    /// <summary>Whether it is of a <see cref="Deals">deal</see>, or of the dip after one.</summary>
    public bool IsOfADeal { get; init; }

    /// <summary>Whether a <see cref="PriceSchedule"/> gave its price.</summary>
    public bool IsScheduled { get; init; }

    public double Units { get; init; }

    public double Revenue { get; init; }

    public int Lines { get; init; }

    public int SellingDays { get; init; }

    public bool HasSales => Sales.Count > 0;

    public SoldPeriod Empty(int number, int days, Standing standing) =>
        this with
        {
            Number = number,
            Days = days,
            Standing = standing,
            Sales = ArraySegment<Sale>.Empty,
            Units = 0,
            Revenue = 0,
            Lines = 0,
            SellingDays = 0,
        };

    /// <summary>The period as if every line had paid one share of its list price. Its revenue stays what it was.</summary>
    public SoldPeriod AtListPrices(double share = 1)
    {
        if (
            share == 1
            && Array.FindIndex(Sales.Array!, Sales.Offset, Sales.Count, sale => sale.ListPrice != sale.Price) < 0
        )
        {
            return this;
        }

        return this with
        {
            Sales = Sales.Select(sale => sale with { Price = Part(sale.ListPrice) }).ToArray(),
            Price = Part(ListPrice),
        };

        double Part(double price) => share == 1 ? price : Digits.Twelve(price * share);
    }

    public SalesPeriod ToSalesPeriod() =>
        new(Price, Units)
        {
            PaymentDays = PaymentDays,
            Controls = Controls,
            Days = Days,
        };
}
