namespace PaymentFunctional.Jobs;

/// <summary>Gathers the neighbouring lines of each order, so that its totals can settle what they brought.</summary>
internal static class Orders
{
    /// <param name="lines">Every line of a file. One that the user left out still has its share of a coupon.</param>
    /// <param name="outlet">Hears where the totals leave the tax in doubt.</param>
    public static IEnumerable<SalesLine> Settled(IEnumerable<SalesLine> lines, Outlet outlet)
    {
        long taxed = 0;
        long doubtful = 0;
        foreach (List<SalesLine> order in Gathered(lines))
        {
            // Some exports repeat an order's figures on each line, and others give them once.
            OrderTotals totals = order.MaxBy(one => Math.Abs(one.Order!.Totals.Discount ?? 0)).Order!.Totals;
            IReadOnlyList<OrderLine> settled = totals.Settle(order.ConvertAll(one => one.Line));
            if (totals.Tax > 0 && settled[0].LeftOut is null)
            {
                taxed++;
                doubtful += settled[0].IncludedTaxRate is null ? 1 : 0;
            }

            foreach ((int at, SalesLine line) in order.Index())
            {
                yield return line with
                {
                    Line = settled[at],
                };
            }
        }

        if (2 * doubtful > taxed)
        {
            outlet.Say(
                "warning: the orders have tax, and their totals do not show whether the prices include it; "
                    + "if they do, give solve or plan its rate, as in --included-tax-rate 20%"
            );
        }
    }

    private static IEnumerable<List<SalesLine>> Gathered(IEnumerable<SalesLine> lines)
    {
        List<SalesLine> order = [];
        foreach (SalesLine line in lines)
        {
            if (order is [var first, ..] && (line.Order!.Number == "" || line.Order.Number != first.Order!.Number))
            {
                yield return order;
                order = [];
            }

            order.Add(line);
        }

        if (order.Count > 0)
        {
            yield return order;
        }
    }
}
