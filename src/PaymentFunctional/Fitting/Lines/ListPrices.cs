namespace PaymentFunctional;

/// <summary>Tells a product's list price from the odd prices that are charged beside it.</summary>
/// <param name="sold">Its periods that have sales, in order.</param>
internal sealed class ListPrices(SoldPeriod[] sold)
{
    /// <summary>The selling periods over which a price can be the usual one.</summary>
    private const int Window = 8;

    /// <summary>A new price counts once it has been charged without the usual one for this long.</summary>
    private const int AloneDays = 14;

    /// <summary>The lines that a period needs to show a price of its own.</summary>
    private const int FewestLines = 3;

    /// <summary>Within this factor, a price is near another.</summary>
    private const double Near = 1.6;

    /// <summary>Whether buyers usually pay different prices at one time, by volume or by channel.</summary>
    private readonly bool isTiered =
        sold.Count(period => period.Sales.Any(sale => !AreAlike(sale.Price, period.Price)))
        > 0.3 * sold.Count(period => period.Lines > 1);

    /// <summary>The latest price that is not an odd one or, where no price is charged twice and the last is a stray, the middle one.</summary>
    public double Today
    {
        get
        {
            int last = sold.Length - 1;
            while (IsOdd(last))
            {
                last--;
            }

            if (last == sold.Length - 1)
            {
                return sold[last].Price;
            }

            Sale[] before = [.. sold[Math.Max(0, sold.Length - Window)..^1].SelectMany(period => period.Sales)];
            bool recurs = before.CountBy(sale => sale.Price).Any(price => price.Value > 1);
            return recurs ? sold[last].Price : Sale.Median(before, sale => sale.Price);
        }
    }

    /// <summary>
    /// The price on offer in a period. Where prices are tiered, a few lines show who happened to buy, and not the offer.
    /// </summary>
    public double At(int at)
    {
        SoldPeriod period = sold[at];
        if (!isTiered)
        {
            return period.Price;
        }

        double usual = Commonest(
            sold.AsSpan(Math.Max(0, at - (Window / 2))..Math.Min(sold.Length, at + (Window / 2) + 1))
        );
        return period.Lines >= FewestLines && !Charges(period, usual) ? period.Price : usual;
    }

    /// <summary>A price that was worked out from a rounded total is off by a little.</summary>
    public static bool AreAlike(double price, double other) => Math.Abs(price - other) <= 0.002 * other;

    /// <summary>A price that is not near another was mostly a clearance, another channel or a slip.</summary>
    public static bool IsNear(double price, double other) => price / other is > 1 / Near and < Near;

    private static bool Charges(SoldPeriod period, double price) =>
        period.Sales.Any(sale => AreAlike(sale.Price, price));

    /// <summary>The price of the most lines; of several, the latest.</summary>
    private static double Commonest(ReadOnlySpan<SoldPeriod> periods)
    {
        Dictionary<double, int> lines = [];
        double commonest = 0;
        foreach (SoldPeriod period in periods)
        {
            foreach (Sale sale in period.Sales)
            {
                lines[sale.Price] = lines.GetValueOrDefault(sale.Price) + sale.Lines;
                commonest = lines[sale.Price] >= lines.GetValueOrDefault(commonest) ? sale.Price : commonest;
            }
        }

        return commonest;
    }

    private bool IsOdd(int at)
    {
        SoldPeriod[] recent = sold[Math.Max(0, at + 1 - Window)..(at + 1)];
        double price = sold[at].Price;
        double usual = Commonest(recent);
        int usualPeriods = recent.Count(period => Charges(period, usual));
        bool isOneLine = sold[at].Lines == 1 && recent.Count(period => Charges(period, price)) == 1;
        if (usualPeriods < 3 || 2 * usualPeriods <= recent.Length)
        {
            return isOneLine && recent.Length > FewestLines && recent[..^1].All(period => !IsNear(price, period.Price));
        }

        if (AreAlike(price, usual))
        {
            return false;
        }

        int alone =
            recent.Length
            - 1
            - Array.FindLastIndex(recent, period => Charges(period, usual) || !Charges(period, price));
        bool wasASecondLevel = recent.Count(period => Charges(period, usual) && Charges(period, price)) > 1;
        int days = alone == 0 ? 0 : DaysOf(recent[^alone..]);
        return isOneLine
            || days < AloneDays
            || (wasASecondLevel && recent[^alone..].Sum(period => period.Lines) < 2 * FewestLines);
    }

    /// <summary>Single days are spread out, so the time between them counts.</summary>
    private static int DaysOf(SoldPeriod[] periods) =>
        periods[0].Days == 1 ? periods[^1].Number - periods[0].Number + 3 : periods.Sum(period => period.Days);
}
