namespace PaymentFunctional;

/// <summary>The evidence of one product's periods by themselves.</summary>
internal static class HistoryEvidence
{
    /// <param name="id">The product.</param>
    /// <param name="calendar">The file's periods.</param>
    /// <param name="periods">From its first sale to the end of the file.</param>
    /// <param name="today">Today's price.</param>
    /// <param name="inFile">How many periods the file has.</param>
    public static DemandEvidence Of(
        string id,
        SalesCalendar calendar,
        SoldPeriod[] periods,
        TodaysPrice today,
        int inFile
    )
    {
        ZeroRuns zeroRuns = new(PartialStockOuts.LeftOutOf(periods), inFile);
        SalesHistory history = new(id, calendar, zeroRuns.Classified(), today);
        SoldPeriod[] fitted = history.Fitted;
        DemandEvidence own = Regress(fitted);
        DemandEvidence evidence = own with
        {
            History = history,
            CurrentPrice = today.Paid,
            LatestTerms = periods[^1].Terms,
            Prices = new(Math.Min(own.Prices.Min, today.Paid), Math.Max(own.Prices.Max, today.Paid)),
        };
        if (zeroRuns.HasStopped)
        {
            DateOnly last = DateOnly.FromDayNumber(fitted[^1].Sales[^1].Day);
            return evidence with
            {
                HasStopped = true,
                Obstacle = new(FitNoticeKind.Stopped) { Date = last },
            };
        }

        return evidence with
        {
            Level = own.Level * history.FittedShare,
            MeanDemand = MeanDemand(history),
            Obstacle = own.Obstacle ?? RestsOnOneOrder(fitted, own),
            Remarks = [.. own.Remarks, .. Remarks(periods, history)],
        };
    }

    private static DemandEvidence Regress(SoldPeriod[] periods) =>
        DemandEstimator.Regress(Array.ConvertAll(periods, period => period.ToSalesPeriod()), periodDays: 1);

    private static double MeanDemand(SalesHistory history)
    {
        SoldPeriod[] known = history.Known;
        return known.Sum(period => period.Units) * Year.Days / known.Sum(period => period.Days);
    }

    /// <summary>An obstacle, if one day's order is much of all sales, and the slope is another without it.</summary>
    private static FitNotice? RestsOnOneOrder(SoldPeriod[] periods, DemandEvidence evidence)
    {
        SoldPeriod largest = periods.MaxBy(period => period.Units)!;
        Sale order = largest.Sales.MaxBy(sale => sale.Units);
        double rest = periods.Sum(period => period.Units) - order.Units;
        double usual = rest / (periods.Count(period => period.HasSales) - 1);
        if (!(order.Units > rest / 4 && order.Units > 5 * usual))
        {
            return null;
        }

        DemandEvidence without = Regress(Array.FindAll(periods, period => period.Number != largest.Number));
        double slope = evidence.Price!.Value.Value;
        return without is { Obstacle: null, Price: { } other } && Math.Abs(other.Value - slope) < slope / 3
            ? null
            : new(FitNoticeKind.RestsOnOneOrder, order.Units) { Date = DateOnly.FromDayNumber(order.Day) };
    }

    private static IEnumerable<FitNotice> Remarks(SoldPeriod[] unclassified, SalesHistory history)
    {
        int lost = unclassified.Count(period => period.Standing == Standing.Missing);
        int outOfStock = history.Periods.Count(period => period.Standing == Standing.Missing) - lost;
        int offSeason = history.Periods.Count(period => period.Standing == Standing.OffSeason);
        double latest = unclassified.Last(period => period.HasSales).ListPrice;
        double today = history.Today.List;
        if (lost > 0)
        {
            yield return new(FitNoticeKind.MissingPeriods, lost);
        }

        if (outOfStock > 0)
        {
            yield return new(FitNoticeKind.OutOfStock, outOfStock);
        }

        if (offSeason > 0)
        {
            yield return new(FitNoticeKind.OffSeason, offSeason);
        }

        if (Math.Abs(latest - today) > 0.01 * today)
        {
            yield return new(FitNoticeKind.UsualPrice, today, latest);
        }
    }
}
