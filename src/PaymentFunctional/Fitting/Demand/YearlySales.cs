using System.Collections.Immutable;
using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>
/// The yearly sales that the fits of a file imply, in money, beside those of its last year. The money in the file, less
/// what was left out, is <see cref="LastYear"/>. That and the three causes add up to what is implied.
/// </summary>
public sealed record YearlySales
{
    private const double MostUnexplained = 0.05;
    private const double MostLeftOut = 0.1;

    private YearlySales() { }

    /// <summary>The first day of the last year's whole periods; null without order lines.</summary>
    public DateOnly? FirstDay { get; private init; }

    /// <summary>The last.</summary>
    public DateOnly? LastDay { get; private init; }

    /// <summary>The money of all sales and returns of those days, whether or not they could be fitted.</summary>
    public double InFile { get; private init; }

    /// <summary>The money of lines that are no sales or were not asked for. It is no part of <see cref="InFile"/>.</summary>
    public double Unwanted { get; private init; }

    /// <summary>The money that is in the file and not in the fits, for each cause that there is.</summary>
    public IReadOnlyDictionary<LeftOut, double> LeftOut { get; private init; } =
        ImmutableSortedDictionary<LeftOut, double>.Empty;

    /// <summary>What the fitted lines of those days brought, after returns.</summary>
    public double LastYear { get; private init; }

    /// <summary>Today's demand at today's prices, after <see cref="Discounts"/>.</summary>
    public double Implied { get; private init; }

    /// <summary>What buyers would pay besides at the list prices.</summary>
    public double Discounts { get; private init; }

    /// <summary>The part of what is implied that is tax.</summary>
    public double Tax { get; private init; }

    /// <summary>The part of the difference from products that have stopped; never above 0.</summary>
    public double FromStopped { get; private init; }

    /// <summary>The part from time that was not seen: new products, stock-outs, or a history of under a year.</summary>
    public double FromUnseenTime { get; private init; }

    /// <summary>The rest: today's prices and terms are not last year's mean, and sales have a trend.</summary>
    public double FromPricesAndTrend => Implied - LastYear - FromStopped - FromUnseenTime;

    /// <summary>The part of that rest which comes of restating the last year's units for today's prices and terms.</summary>
    public double FromTodaysPrices { get; private init; }

    /// <summary>The part which a pooled fit's trend adds.</summary>
    public double FromTrend { get; private init; }

    /// <summary>The part which comes of a pooled fit's leaving out deals, so that demand is that at the regular price.</summary>
    public double FromDeals { get; private init; }

    /// <summary>What is implied, less the money in the file and every cause that is named.</summary>
    public double Unexplained =>
        Implied
        - InFile
        + LeftOut.Values.Sum()
        - FromStopped
        - FromUnseenTime
        - FromTodaysPrices
        - FromTrend
        - FromDeals;

    /// <summary>What the lines' amounts have over their prices times their quantities. The fits go by the prices.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double AmountsOverPrices { get; private init; }

    /// <summary>Whether over a twentieth of the money is unexplained.</summary>
    public bool IsUnexplained => InFile > 0 && Math.Abs(Unexplained) > MostUnexplained * InFile;

    /// <summary>Whether over a tenth of it was left out.</summary>
    public bool LeavesOutMuch => InFile > 0 && LeftOut.Values.Sum(Math.Abs) > MostLeftOut * InFile;

    /// <summary>Sums fits of order lines. Other fits count for nothing.</summary>
    /// <param name="fits">The fits. The money in their file can be accounted for only if none is missing.</param>
    public static YearlySales Of(IReadOnlyList<DemandFit> fits)
    {
        ArgumentNullException.ThrowIfNull(fits);
        BookedProduct[] products = [.. fits.Select(fit => fit.Evidence.Booked).OfType<BookedProduct>()];
        BookedYear[] files = [.. products.Select(product => product.Year).Distinct()];
        ILookup<LeftOut, double> unread = files
            .SelectMany(file => file.LeftOut)
            .ToLookup(one => one.Cause, one => one.Money);
        double unwanted = unread[PaymentFunctional.LeftOut.Unwanted].Sum();
        DemandFit[] selling = [.. fits.Where(fit => fit.Evidence.Selling is not null)];
        (DemandFit Fit, double Money)[] restated = Array.ConvertAll(selling, fit => (fit, Restated(fit)));
        (int From, int Until)? days = files is [{ Days: (> 0, _) } first, ..] ? first.Days : null;
        return new()
        {
            FirstDay = days is null ? null : DateOnly.FromDayNumber(days.Value.From),
            LastDay = days is null ? null : DateOnly.FromDayNumber(days.Value.Until - 1),
            InFile = files.Sum(file => file.Used + file.LeftOut.Sum(one => one.Money)) - unwanted,
            Unwanted = unwanted,
            LeftOut = Causes(unread, products)
                .Where(one => one.Money != 0)
                .ToImmutableSortedDictionary(one => one.Cause, one => one.Money),
            AmountsOverPrices = files.Sum(file => file.BeyondPrices),
            LastYear = fits.Sum(Sold),
            Implied = selling.Sum(Received),
            Discounts = selling.Sum(fit => fit.CurrentDemand * fit.CurrentPrice * fit.AverageDiscount ?? 0),
            Tax = selling.Sum(fit => Received(fit) * fit.IncludedTaxRate / (1 + fit.IncludedTaxRate) ?? 0),
            FromStopped = 0 - fits.Where(fit => fit.Status == FitStatus.Stopped).Sum(Sold),
            FromUnseenTime = selling.Sum(fit => WholeYear(fit) - Sold(fit)),
            FromTodaysPrices = restated.Sum(one => one.Money - WholeYear(one.Fit)),
            FromTrend = restated.Sum(one => one.Money * (one.Fit.Evidence.Growth - 1)),
            FromDeals = restated.Sum(one => one.Money * one.Fit.Evidence.Growth * (one.Fit.Evidence.WithoutDeals - 1)),
        };
    }

    private static IEnumerable<(LeftOut Cause, double Money)> Causes(
        ILookup<LeftOut, double> unread,
        BookedProduct[] products
    ) =>
        from cause in Enum.GetValues<LeftOut>()
        where cause != PaymentFunctional.LeftOut.Unwanted
        let classified = cause switch
        {
            PaymentFunctional.LeftOut.OtherUnit => products.Sum(product => product.OtherLevel),
            PaymentFunctional.LeftOut.Credits => -products.Sum(product => product.Credited),
            _ => 0,
        }
        select (cause, unread[cause].Sum() + classified);

    private static double Sold(DemandFit fit) => fit.Evidence.Booked?.Sold ?? 0;

    private static double Received(DemandFit fit) => fit.CurrentDemand * fit.Evidence.History!.Today.Received ?? 0;

    private static double WholeYear(DemandFit fit) => fit.Evidence.History!.WholeYearRevenue / fit.Evidence.Season;

    /// <summary>
    /// What the last year's units would have come to at today's price and terms, by the slopes alone, over the periods
    /// that those were fitted to.
    /// </summary>
    private static double Restated(DemandFit fit)
    {
        DemandEvidence evidence = fit.Evidence;
        SalesHistory history = evidence.History!;
        SoldPeriod[] fitted = evidence.SharedErrors is null ? history.Fitted : history.NearToday();
        SoldPeriod[] periods = Array.FindAll(fitted, period => history.YearsAgo(period) < 1);
        double today = evidence.DemandAt(history.Price, history.PaymentDays / Year.Days);
        double then = periods.Sum(period =>
            period.Days * evidence.DemandAt(period.Price, period.PaymentDays / Year.Days)
        );
        double response =
            fit.PriceSensitivity is not null && then > 0 ? today * periods.Sum(period => period.Days) / then : 1;
        double units = history.Yearly(history.Seen.Sum(period => period.Units)) / evidence.Season;
        return units * response * history.Today.Received;
    }
}
