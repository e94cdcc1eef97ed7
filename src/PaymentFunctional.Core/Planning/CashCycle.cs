namespace PaymentFunctional;

/// <summary>Where a plan's working capital is, in money and in days. Days are means, weighted by money.</summary>
public sealed record CashCycle
{
    private CashCycle() { }

    /// <summary>What buyers owe; negative where they pay in advance.</summary>
    public double Receivables { get; private init; }

    /// <summary>The mean stock, at cost.</summary>
    public double Stock { get; private init; }

    /// <summary>What is owed to suppliers.</summary>
    public double Payables { get; private init; }

    /// <summary>From a delivery to a sale.</summary>
    public double DaysInStock { get; private init; }

    /// <summary>From a sale to its payment.</summary>
    public double DaysToBePaid { get; private init; }

    /// <summary>From a delivery to its payment.</summary>
    public double DaysToPay { get; private init; }

    /// <summary>From paying a supplier to being paid.</summary>
    public double Days => DaysInStock + DaysToBePaid - DaysToPay;

    /// <param name="groups">The products.</param>
    /// <param name="draft">Their choices.</param>
    /// <param name="terms">Their terms; null for those that each has today.</param>
    internal static CashCycle Of(Group[] groups, Draft draft, PaymentTerms? terms)
    {
        (Replenishment Supply, double Revenue, double Days)[] stocked =
        [
            .. from one in draft.Stocked(groups, terms)
            let blend = Blend.Of(one.Product, one.Terms)
            let invoiced = one.Choice.Demand * blend.Paid * one.Choice.Price * blend.Invoiced
            select (one.Choice.Replenish(one.Product)!, invoiced, blend.DaysUntilPaid),
        ];
        double receivables = stocked.Sum(one => one.Revenue * one.Days / Year.Days);
        double stock = stocked.Sum(one => one.Supply.StockValue);
        double payables = stocked.Sum(one => one.Supply.Payables);
        return new()
        {
            Receivables = receivables,
            Stock = stock,
            Payables = payables,
            DaysInStock = InDays(stock, stocked.Sum(one => one.Supply.Purchases)),
            DaysToBePaid = InDays(receivables, stocked.Sum(one => one.Revenue)),
            DaysToPay = InDays(payables, stocked.Sum(one => one.Supply.Invoiced)),
        };

        static double InDays(double held, double yearly) => yearly > 0 ? Year.Days * held / yearly : 0;
    }
}
