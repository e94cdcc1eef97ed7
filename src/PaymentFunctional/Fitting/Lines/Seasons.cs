namespace PaymentFunctional;

/// <summary>How busy a business was in each period of its last year, by the products that sold all through it.</summary>
internal sealed class Seasons
{
    /// <summary>A smaller swing may be chance, or the doing of prices.</summary>
    private const double Marked = 1.15;

    /// <summary>The first orders of a new product fill its buyers' shelves, and will not come as fast again.</summary>
    private const double LaunchDays = 8 * 7;

    private readonly Dictionary<int, (double Sum, int Products)> shares = [];

    private Seasons(SalesHistory[] histories)
    {
        int year = histories.Max(history => history.LastYear.Length);
        foreach (SalesHistory history in histories.Where(history => IsSteady(history, year)))
        {
            double daily = history.Seen.Sum(period => period.Units) / history.Seen.Sum(period => period.Days);
            foreach (SoldPeriod period in history.Seen)
            {
                (double sum, int products) = shares.GetValueOrDefault(period.Number);
                shares[period.Number] = (sum + (period.Units / period.Days / daily), products + 1);
            }
        }
    }

    /// <summary>Restates the demand of products that were seen for only a part of the year.</summary>
    public static DemandEvidence[] AllowFor(DemandEvidence[] all)
    {
        SalesHistory[] histories =
        [
            .. all.Select(one => one.Selling).OfType<SalesHistory>().OrderBy(one => one.Id, StringComparer.Ordinal),
        ];
        if (histories is [])
        {
            return all;
        }

        Seasons seasons = new(histories);
        int year = histories.Max(history => history.LastYear.Length);
        return Array.ConvertAll(all, one => one.Selling is { } history ? seasons.Restated(one, history, year) : one);
    }

    /// <summary>A day is too short for a steady seller to sell in most of them.</summary>
    private static bool IsSteady(SalesHistory history, int year) =>
        history.Seen.Count() >= 0.9 * year
        && history.LastYear.All(period => period.Standing != Standing.OffSeason)
        && history.LastYear.Count(period => period.HasSales) >= Math.Min(year / 2, 26);

    private DemandEvidence Restated(DemandEvidence evidence, SalesHistory history, int year)
    {
        if (history.Seen.Count() >= 0.9 * year)
        {
            return evidence;
        }

        double busy = history.Seen.Average(period =>
            shares.TryGetValue(period.Number, out var share) ? share.Sum / share.Products : 1
        );
        double season = busy is > Marked or (< 1 / Marked and > 0) ? busy : 1;
        int days = history.Seen.Sum(period => period.Days);
        bool isNew = history.LastYear.Length < 0.5 * year;
        double brevity = isNew ? Math.Max(1, LaunchDays / days) : 1;
        int weeks = (days + 6) / 7;
        FitNotice[] remarks = (brevity, season) switch
        {
            (> 1, _) => [new(FitNoticeKind.MayBeALaunch, weeks)],
            (_, not 1) => [new(FitNoticeKind.SeenInASeason, weeks, season)],
            _ when isNew => [new(FitNoticeKind.MayBeSeasonal, weeks)],
            _ => [],
        };
        season *= brevity;
        return evidence with
        {
            Season = season,
            Level = evidence.Level / season,
            MeanDemand = evidence.MeanDemand / season,
            Remarks = [.. evidence.Remarks, .. remarks],
        };
    }
}
