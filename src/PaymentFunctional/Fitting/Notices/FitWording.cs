using static System.FormattableString;
using static PaymentFunctional.FitNoticeKind;

namespace PaymentFunctional;

/// <summary>The library's own words for each notice of a fit. They name inputs, but no command and no flag.</summary>
internal static class FitWording
{
    private const string OtherPrices = "try other prices, or give an elasticity of your own";
    private const string Disagreement = "observed and fitted default rates disagree";
    private const string OtherInvoices =
        "equation (4) does not describe these invoices, so fit only the terms and buyers that you mean to serve";

    public static (string Fact, string? Cure) Of(FitNotice notice) =>
        OfAnObstacle(notice)
        ?? OfAnEstimate(notice)
        ?? OfOrderLines(notice)
        ?? OfALedger(notice)
        ?? throw new ArgumentOutOfRangeException(nameof(notice));

    private static (string, string?)? OfAnObstacle(FitNotice notice) =>
        (notice.Kind, notice.Figures) switch
        {
            (NoUsablePeriod, _) => ("there is no usable period", "correct the rows that are named"),
            (TooFewPeriods, [var periods, var needed]) => (
                Invariant($"too few periods ({periods})"),
                Invariant($"give at least {needed}, and many more for a useful estimate")
            ),
            (PriceNeverVaried, _) => ("the price never varied, so its effect cannot be seen", OtherPrices),
            (PriceBarelyMoved, _) => ("the price barely moved, so its effect cannot be told from chance", OtherPrices),
            (OnlyDeals, _) => (
                "the price changed only in short deals, which do not show the effect of the regular one",
                OtherPrices
            ),
            (NothingSold, _) => ("nothing was ever sold", "give periods with sales"),
            (NoPricedSale, _) => ("no sale at a price is left", "give lines with sales"),
            (OutOfRange, _) when notice.Input == Input.MarketSize => (
                "the price varied so little that market_size is beyond the range of a double",
                "give a wider range of prices"
            ),
            (OutOfRange, _) when notice.Input == Input.DefaultRisk => (
                "the risk is beyond the range of a double",
                "check the units of payment_days"
            ),
            (OutOfRange, _) => ("the numbers are beyond the range of a double", "use other units"),
            (Collinear, _) => (
                "price, terms and controls are collinear: they moved together, so their effects cannot be told apart",
                "drop a control, or add periods in which only one changed"
            ),
            (SalesAtOneExtreme, _) => (
                "sales occur only at one extreme of the price, the terms or a control, so no finite slope fits",
                "add periods with sales at other values"
            ),
            (SalesRiseWithPrice, _) => (
                "sales rise with the price, or do not fall, so no price is best",
                "add a control for what else drove sales, such as a promotion or a season"
            ),
            (Stopped, _) => (
                Invariant($"nothing was sold after {notice.Date:O}"),
                "if it is to sell again, give its demand"
            ),
            (RestsOnOneOrder, [var units]) => (
                Invariant($"the slope rests on one order, of {units:G6} on {notice.Date:O}"),
                "leave that order out, or pool the fit"
            ),
            _ => null,
        };

    private static (string, string?)? OfAnEstimate(FitNotice notice) =>
        (notice.Kind, notice.Figures) switch
        {
            (RepeatedDates, _) => ("a date is repeated, so the rows are not whole periods", null),
            (IdleControl, _) => ("a control never varied and is left out", null),
            (WrongSign, [var value, var error]) => (
                Invariant($"sales fell with later payment, so {notice.Input} ({value:G3} ± {error:G2}) is left empty"),
                "add periods or a control"
            ),
            (WeakEstimate, _) => (
                $"{notice.Input} is within two standard errors of zero",
                $"add {(notice.Input == Input.DefaultRisk ? "invoices" : "periods")} before you rely on it"
            ),
            (CashNeverTried, [var days]) => (
                $"cash was never tried, so demand is stated at {PaymentTerms.Net(days)}",
                null
            ),
            (MostlyAGuess, _) => (
                "the elasticity is mostly a built-in guess, since the prices of its whole group moved too little to show one",
                null
            ),
            (BorrowsElasticity, _) => ($"the elasticity is its group's, because {notice.Cause?.Fact}", null),
            (BorrowsTerms, _) => ("the response to terms is its group's", null),
            (TooFewToPool, _) => ("its group has fewer than two estimates, so nothing is pooled", null),
            (NotConverged, _) => (
                "the pooled fit did not converge, so its estimates and their errors may be off",
                "sum the lines by a longer period, or leave out products that rarely sell"
            ),
            _ => null,
        };

    private static (string, string?)? OfOrderLines(FitNotice notice) =>
        (notice.Kind, notice.Figures) switch
        {
            (MissingPeriods, [var lost]) => (
                $"{Count(lost, "period")} without a usable line {(lost == 1 ? "counts" : "count")} as missing, not as zero",
                null
            ),
            (OutOfStock, [var periods]) => (
                $"{Count(periods, "period")} with no sales, or almost none, left out as out of stock, since chance cannot explain them",
                null
            ),
            (DealsLeftOut, [var periods]) => (
                $"{Count(periods, "period")} left out as deals or the week after one, so the fit is of the regular price",
                null
            ),
            (OffSeason, [var periods]) => (
                $"{Count(periods, "period")} without sales taken as an off season, which counts in a year's demand but not in the slope",
                null
            ),
            (UsualPrice, [var usual, var latest]) => (
                Invariant(
                    $"today's price is the usual {usual:G6}, since the latest, {latest:G6}, is on one line or has not stood alone for two weeks"
                ),
                null
            ),
            (TotalsForPrices, _) => ("the price rises in step with the quantity, as a line's total does", null),
            (SeveralTaxRates, [var rate]) => (
                Invariant($"its latest orders include tax at several rates, and the commonest is {rate:0.#%}"),
                "check included_tax_rate"
            ),
            (TwoPriceLevels, [var kept, var other, var lines]) => (
                Invariant(
                    $"there are two levels of price, about {kept:G4} and {other:G4}, so {Count(lines, "line")} at the second set aside"
                ),
                "if they are boxes and singles, give them one unit, or an id each"
            ),
            (FarDate, _) => (Invariant($"{notice.Date:O} is far from all other dates, and is left out"), null),
            (UnpricedLines, [var lines]) => ($"{Count(lines, "line")} at no price set aside", null),
            (PartPeriods, [var first, var last]) => (
                $"the file's {Ends(first, last)} period is not whole, and is left out",
                null
            ),
            (UnmatchedReturns, [var units]) => (Invariant($"returns of {units:G6} units found no earlier sale"), null),
            (Rebates, [var credits]) => (
                $"{Count(credits, "credit")} of under half the price taken for a rebate, not a return",
                null
            ),
            (MayBeALaunch, [var weeks]) => (
                $"{Seen(weeks)}, which may be its launch or its season, so those sales count as eight weeks'",
                null
            ),
            (SeenInASeason, [var weeks, var season]) => (
                Invariant(
                    $"{Seen(weeks)}, in which the business sells {season:F2} times its usual, and its year allows for that"
                ),
                null
            ),
            (MayBeSeasonal, [var weeks]) => (
                $"{Seen(weeks)}; if it sells only in this season, its yearly demand is too high",
                null
            ),
            _ => null,
        };

    private static (string, string?)? OfALedger(FitNotice notice) =>
        (notice.Kind, notice.Figures) switch
        {
            (NoCredit, _) => ("no invoice had a credit period", "give invoices with payment_days above 0"),
            (AllLost, _) => ("every invoice was lost, so no finite risk fits", "include the invoices that were paid"),
            (NoDefault, [var bound]) => (
                Invariant($"there was no default; the upper bound on default_risk is {bound:G3}, with 95% confidence"),
                null
            ),
            (OneTerm, _) => ("all invoices had one term, so the rise of risk with the term is assumed, not seen", null),
            (RatesDisagree, _) => (Disagreement, OtherInvoices),
            (DefaultsFallWithTerm, _) => ($"{Disagreement}: defaults fall with the term", OtherInvoices),
            _ => null,
        };

    private static string Count(double count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static string Seen(double weeks) => $"it was seen for only {Count(weeks, "week")}";

    private static string Ends(double first, double last) =>
        (first, last) switch
        {
            (1, 1) => "first and last",
            (1, _) => "first",
            _ => "last",
        };
}
