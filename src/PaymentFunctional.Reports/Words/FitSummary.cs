namespace PaymentFunctional.Reports;

/// <summary>What a reader should know of a whole catalogue's fits of demand.</summary>
public static class FitSummary
{
    /// <summary>With this many products, there is enough to borrow from.</summary>
    private const int Several = 10;

    /// <summary>A cause of under this share of a year's sales is not worth a reader's time.</summary>
    private const double Slight = 0.005;

    public static string[] Of(IReadOnlyList<DemandFit> fits, bool isPooled)
    {
        const string pool =
            "note: with so many products, --pool is safer: a slope from one product alone is noisy, and follows the seasons";
        return
        [
            .. Sales(YearlySales.Of(fits)),
            .. !isPooled && fits.Count >= Several ? [pool] : Array.Empty<string>(),
            "Past prices were not an experiment: whatever moved both price and sales can bias the slope.",
        ];
    }

    private static string[] Sales(YearlySales sales)
    {
        (double Amount, string Cause)[] causes =
        [
            (sales.FromStopped, "products that have stopped"),
            (sales.FromUnseenTime, "time that was not seen (new products, stock-outs or a short history)"),
            (sales.FromPricesAndTrend, "today's prices and the trend"),
        ];
        string[] named =
        [
            .. causes
                .Where(one => Math.Abs(one.Amount) > Slight * sales.LastYear)
                .Select(one =>
                    $"{Display.Rounded(Math.Abs(one.Amount))} {(one.Amount < 0 ? "less" : "more")} for {one.Cause}"
                ),
        ];
        string why = named is [] ? "" : $": {string.Join("; ", named)}";
        return sales.LastYear > 0 && double.IsFinite(sales.Implied + sales.LastYear)
            ?
            [
                $"The fit implies sales of {Display.Rounded(sales.Implied)} a year, against {Display.Rounded(sales.LastYear)} in the last year{why}.",
            ]
            : [];
    }
}
