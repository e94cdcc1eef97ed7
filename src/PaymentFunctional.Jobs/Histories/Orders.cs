namespace PaymentFunctional.Jobs;

/// <summary>Gathers the neighbouring lines of each order, so that its totals can settle what they brought.</summary>
internal static class Orders
{
    /// <param name="lines">Every line of a file. One that the user left out still has its share of a coupon.</param>
    /// <param name="warn">Hears what the totals leave in doubt.</param>
    public static IEnumerable<SalesLine> Settled(IEnumerable<SalesLine> lines, Action<Phrase> warn)
    {
        long taxed = 0;
        long doubtful = 0;
        HashSet<string> discounted = [];
        string? scattered = null;
        foreach (List<SalesLine> order in Gathered(lines))
        {
            // Some exports repeat an order's figures on each line, and others give them once.
            OrderTotals totals = order.MaxBy(one => Math.Abs(one.Order!.Totals.Discount ?? 0)).Order!.Totals;
            IReadOnlyList<OrderLine> settled = totals.Settle(order.ConvertAll(one => one.Line));
            string number = order[0].Order!.Number;
            bool recurs =
                totals is { Discount: not (null or 0), Subtotal: null } && number != "" && !discounted.Add(number);
            scattered ??= recurs ? number : null;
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
            warn(
                $"the orders have tax, and their totals do not show whether the prices include it; "
                    + $"if they do, a plan needs its rate, so {Fields.Of(Input.IncludedTaxRate).Option.Give("20%")} or the like"
            );
        }

        if (scattered is not null)
        {
            warn(
                $"the lines of an order, such as {Display.Quoted(scattered)}, are not together, so its discount is taken off more than once; "
                    + "sort the file by order, and fit again"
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
