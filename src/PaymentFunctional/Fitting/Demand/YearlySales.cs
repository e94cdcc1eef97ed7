namespace PaymentFunctional;

/// <summary>
/// The yearly sales that some fits imply, in money, beside those of the history's last year. The last year and the
/// three causes add up to what is implied.
/// </summary>
public sealed record YearlySales
{
    private YearlySales() { }

    /// <summary>What the last 365 days of whole periods brought, after returns.</summary>
    public double LastYear { get; private init; }

    /// <summary>Today's demand at today's prices.</summary>
    public double Implied { get; private init; }

    /// <summary>The part of the difference from products that have stopped; never above 0.</summary>
    public double FromStopped { get; private init; }

    /// <summary>The part from time that was not seen: new products, stock-outs, or a history of under a year.</summary>
    public double FromUnseenTime { get; private init; }

    /// <summary>The rest: today's prices and terms are not last year's mean, and sales have a trend.</summary>
    public double FromPricesAndTrend => Implied - LastYear - FromStopped - FromUnseenTime;

    /// <summary>Sums fits of order lines. Other fits count for nothing.</summary>
    /// <param name="fits">The fits.</param>
    public static YearlySales Of(IReadOnlyList<DemandFit> fits)
    {
        ArgumentNullException.ThrowIfNull(fits);
        return new()
        {
            LastYear = fits.Sum(Sold),
            Implied = fits.Sum(fit => fit.CurrentDemand * fit.CurrentPrice ?? 0),
            FromStopped = 0 - fits.Where(fit => fit.Status == FitStatus.Stopped).Sum(Sold),
            FromUnseenTime = fits.Sum(fit =>
                (fit.Evidence.Selling?.WholeYearRevenue / fit.Evidence.Season) - Sold(fit) ?? 0
            ),
        };

        static double Sold(DemandFit fit) => fit.Evidence.History?.LastYear.Sum(period => period.Revenue) ?? 0;
    }
}
