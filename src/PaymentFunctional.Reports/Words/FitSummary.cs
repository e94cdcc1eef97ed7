namespace PaymentFunctional.Reports;

/// <summary>What a reader should know of a whole catalogue's fits of demand.</summary>
public sealed class FitSummary
{
    /// <summary>With this many products, there is enough to borrow from.</summary>
    private const int Several = 10;

    /// <summary>A cause of under this share of a year's sales is not worth its own words.</summary>
    private const double Slight = 0.005;

    private readonly YearlySales sales;
    private readonly JobOption? pool;

    /// <param name="fits">The fits.</param>
    /// <param name="sales">What they imply.</param>
    /// <param name="pool">The option that would pool them; null if they are pooled.</param>
    public FitSummary(IReadOnlyList<DemandFit> fits, YearlySales sales, JobOption? pool)
    {
        this.sales = sales;
        this.pool = pool;
        Notice unpooled = Notice.Note(
            $"with so many products, {pool} is safer: a slope from one product alone is noisy, and follows the seasons"
        );
        Notice untested = Notice.Summary(
            "Past prices were not an experiment: whatever moved both price and sales can bias the slope. payterms trial designs one."
        );
        bool hasSales = sales.InFile > 0 && double.IsFinite(sales.Implied + sales.InFile + sales.Unexplained);
        Remarks =
        [
            .. hasSales ? Account().Select(line => Notice.Summary(line)) : [],
            .. pool is not null && fits.Count >= Several ? [unpooled] : Array.Empty<Notice>(),
            .. fits.Any(fit => fit.IsTested) ? [] : new[] { untested },
        ];
        Warnings = [.. hasSales ? OfMoney() : [], .. OfProducts(fits)];
    }

    public Notice[] Remarks { get; }

    /// <summary>Those that whatever is made of the fits must repeat.</summary>
    public Phrase[] Warnings { get; }

    private static string Named(LeftOut cause) =>
        cause switch
        {
            LeftOut.NoId => "lines without an id",
            LeftOut.NoQuantity => "charges and discounts without a quantity",
            LeftOut.NoPrice => "lines without a price",
            LeftOut.OtherCurrency => "lines in another currency",
            LeftOut.OtherUnit => "lines in another unit or at another level of price",
            LeftOut.Credits => "rebates, and returns that match no sale of that time",
            _ => "invalid lines",
        };

    private static string Signed(double amount) =>
        $"{Display.Rounded(Math.Abs(amount))} {(amount < 0 ? "less" : "more")}";

    private static IEnumerable<Phrase> OfProducts(IReadOnlyList<DemandFit> fits)
    {
        if (
            fits.Count(fit => fit.Notices.Any(notice => notice.Kind == FitNoticeKind.TotalsForPrices))
            is > 0
                and int totals
        )
        {
            yield return $"for {Display.Plural(totals, "product")}, the price rises in step with the quantity; "
                + $"if that column holds each line's total, {TableOptions.Column.Give("amount", "HEADING")} and {TableOptions.Column.Give("price", "")}";
        }

        if (
            fits.SelectMany(fit => fit.Notices).FirstOrDefault(one => one.Kind == FitNoticeKind.NotConverged) is
            { } unsettled
        )
        {
            yield return unsettled.ToString();
        }

        if (fits.Count(fit => fit.IsAGuess) is > 0 and int guesses)
        {
            yield return $"for {Display.Plural(guesses, "product")}, the elasticity is mostly a built-in guess, since prices have "
                + "moved too little to show one; run payterms trial before you act on any advice";
        }
    }

    private IEnumerable<string> Account()
    {
        (double Amount, string Cause)[] causes =
        [
            .. sales.LeftOut.Select(one => (-one.Value, $"for {Named(one.Key)}")),
            (sales.FromStopped, "for products that have stopped"),
            (sales.FromUnseenTime, "for time that was not seen (new products, stock-outs or a short history)"),
            (sales.FromTodaysPrices, "for today's prices and terms"),
            (sales.FromTrend, "for the trend"),
            (sales.FromDeals, "for leaving out deals"),
            (sales.Unexplained, "unexplained"),
        ];
        double slight = causes.Where(one => !Matters(one.Amount)).Sum(one => one.Amount);
        string[] named =
        [
            .. causes
                .Append((Amount: slight, Cause: "for small causes"))
                .Where(one => Matters(one.Amount))
                .Select(one => $"{Signed(one.Amount)} {one.Cause}"),
        ];
        string why = named is [] ? "" : $": {string.Join("; ", named)}";
        yield return $"The fit implies sales of {Display.Rounded(sales.Implied)} a year, against {Display.Rounded(sales.InFile)} "
            + $"in the file from {sales.FirstDay:O} to {sales.LastDay:O}{why}.";
        if (Matters(sales.Discounts))
        {
            string side = sales.Discounts > 0 ? "less discounts of" : "and buyers who pay more add";
            yield return $"At list prices they are {Display.Rounded(sales.Implied + sales.Discounts)}, {side} {Display.Rounded(Math.Abs(sales.Discounts))}.";
        }

        if (Matters(sales.Tax))
        {
            yield return $"They include {Display.Rounded(sales.Tax)} of tax, which leaves {Display.Rounded(sales.Implied - sales.Tax)}.";
        }

        if (Matters(sales.Unwanted))
        {
            yield return $"Rows that are no sales, or were not chosen, come to {Display.Rounded(sales.Unwanted)} and are in neither figure.";
        }
    }

    private IEnumerable<Phrase> OfMoney()
    {
        if (sales.LeavesOutMuch)
        {
            double share = sales.LeftOut.Values.Sum(Math.Abs) / sales.InFile;
            LeftOut largest = sales.LeftOut.MaxBy(one => Math.Abs(one.Value)).Key;
            yield return $"the fit left out {Display.Percent(share)} of the money in its file, most of all {Named(largest)}, "
                + "so its sales are not those of the books; correct those lines, and fit again";
        }

        if (sales.IsUnexplained)
        {
            Phrase cure = (Math.Abs(sales.AmountsOverPrices) > Math.Abs(sales.Unexplained) / 2, pool is null) switch
            {
                (true, _) when sales.AmountsOverPrices > 0 => Phrase.Of(
                    $"the lines' amounts are over their prices times their quantities; if that is tax or delivery, the prices are right, "
                        + $"so {TableOptions.Column.Give("amount", "")}"
                ),
                (true, _) => Phrase.Of(
                    $"the lines' amounts are under their prices times their quantities, so name the column of their discount, "
                        + $"or to fit by the amounts alone, {TableOptions.Column.Give("price", "")}"
                ),
                (_, false) => Phrase.Of(
                    $"a product by itself is fitted to all its years alike, so if sales have grown or shrunk, fit with {pool} or on the last year alone"
                ),
                _ => "compare current_demand and current_price with your books before you act",
            };
            yield return $"the fit does not reconcile to its file: it implies {Signed(sales.Unexplained)} a year "
                + $"({Display.Percent(Math.Abs(sales.Unexplained) / sales.InFile)}) than anything explains; {cure}";
        }
    }

    private bool Matters(double amount) => Math.Abs(amount) > Slight * sales.InFile;
}
