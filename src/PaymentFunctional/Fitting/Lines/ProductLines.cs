namespace PaymentFunctional;

/// <summary>
/// One product's order lines, summed as they come by day, price and terms, which is all that the periods need.
/// </summary>
internal sealed class ProductLines(string id, SalesCalendar calendar, SaleQueue queue)
{
    private const int MergedFrom = 2048;

    private readonly ProductPeriods byPeriod = new(calendar);

    /// <summary>
    /// Appended to, and merged whenever it fills: a dictionary for each product would miss the cache on every line.
    /// </summary>
    private Sale[] sales = new Sale[8];

    private int count;
    private Returns? returns;

    private TaxRates? taxes;
    private int unpriced;

    public void Lose(int day, int lines) => byPeriod.Lose(day, lines);

    public void Add(in OrderLine line, int terms)
    {
        int day = line.Date.DayNumber;
        double price = line.Paid;
        if (price == 0)
        {
            unpriced++;

            // A gift was no sale, but a line whose price is not known may have been.
            if (line is { Price: null, Amount: null, Quantity: > 0 })
            {
                Lose(day, lines: 1);
            }

            return;
        }

        if (line.IsReturn)
        {
            returns ??= new();
            returns.Add(day, price, Math.Abs(line.Quantity));
            calendar.AddReturn(line.Date);
            return;
        }

        queue.Add(
            this,
            new(day, price, terms, line.Quantity, Lines: 1) { ListPrice = line.Listed, UnitCost = line.UnitCost ?? 0 }
        );
        calendar.Add(line.Date);
        if (line.IncludedTaxRate is { } rate)
        {
            (taxes ??= new()).Add(day, rate, price * line.Quantity);
        }

        if (line.Controls is { Count: > 0 } values)
        {
            byPeriod.AddControls(calendar.PeriodOf(day), values);
        }
    }

    /// <summary>Takes a sale that has waited in the queue.</summary>
    public void Keep(in Sale sale)
    {
        if (count == sales.Length)
        {
            MakeRoom();
        }

        sales[count++] = sale;
    }

    /// <summary>Its sales that have terms, by period, before it is weighed.</summary>
    public IEnumerable<IEnumerable<Sale>> WithTerms() =>
        sales.Take(count).Where(sale => sale.Terms >= 0).GroupBy(sale => calendar.PeriodOf(sale.Day));

    public DemandEvidence Regress(SalesCalendar.Span span, (PaymentTerms[] Rising, int[] Ranks) terms, BookedYear year)
    {
        foreach (ref Sale sale in sales.AsSpan(0, count))
        {
            sale = sale with { Terms = sale.Terms < 0 ? -1 : terms.Ranks[sale.Terms] };
        }

        Merge();
        DateOnly[] farDates = RemoveOutside(span.Dates);
        Span<Sale> beforeReturns = sales.AsSpan(0, count);
        double? cost = LatestCost(beforeReturns);
        double invoiced = InLastYear(beforeReturns, span);
        bool hasTotals = LineTotals.PassForPrices(beforeReturns);
        FitNotice[] ofReturns = returns?.Cancel(beforeReturns) ?? [];
        Sale[] sold = NotReturned(beforeReturns);
        double cancelled = invoiced - InLastYear(sold, span);
        PriceLevels? levels = PriceLevels.Of(sold);
        Array.ForEach(levels?.Others ?? [], sale => Lose(sale.Day, sale.Lines));
        SoldPeriod[] periods = byPeriod.WithSales(levels?.Kept ?? sold, terms.Rising);
        SoldPeriod[] whole = Array.FindAll(periods, one => one.Number >= span.First && one.Number <= span.Last);

        // A product that sold only in a part period has nothing else to go by.
        SoldPeriod[] used = whole is [] ? periods : whole;
        DemandEvidence evidence = used is []
            ? new() { Obstacle = new(FitNoticeKind.NoPricedSale) }
            : HistoryEvidence.Of(
                id,
                calendar,
                [.. byPeriod.WithEmptyOnes(used, span)],
                TodaysPrice.Of(periods, span.LastYear.From),
                span.Periods
            );
        (double? Rate, FitNotice[] Warnings)? tax = taxes?.Today();
        return evidence with
        {
            Id = id,
            UnitCost = levels is null ? cost : LatestCost(levels.Kept),
            IncludedTaxRate = tax?.Rate,

            Booked = new(
                year,
                InLastYear(levels?.Kept ?? sold, span),
                InLastYear(levels?.Others, span),
                (returns?.CreditedInLastYear(span) ?? 0) - cancelled
            ),
            FarDates = farDates,
            Warnings =
            [
                .. evidence.Warnings,
                .. hasTotals ? [new(FitNoticeKind.TotalsForPrices)] : Array.Empty<FitNotice>(),
                .. tax?.Warnings ?? [],
                .. levels is { Matter: true } ? [levels.Notice] : Array.Empty<FitNotice>(),
            ],
            Remarks =
            [
                .. evidence.Remarks,
                .. farDates.Select(FarRemark),
                .. ofReturns,
                .. levels is { Matter: false } ? [levels.Notice] : Array.Empty<FitNotice>(),
                .. Remarks(periods, whole, span),
            ],
        };
    }

    private static double InLastYear(ReadOnlySpan<Sale> sold, SalesCalendar.Span span)
    {
        double revenue = 0;
        foreach (ref readonly Sale sale in sold)
        {
            revenue += span.IsInLastYear(sale.Day) ? sale.Revenue : 0;
        }

        return revenue;
    }

    /// <summary>The highest of the last day that has one.</summary>
    private static double? LatestCost(ReadOnlySpan<Sale> sold)
    {
        Sale latest = default;
        foreach (Sale sale in sold)
        {
            bool isLaterOrHigher = sale.Day > latest.Day || sale.UnitCost > latest.UnitCost;
            latest = sale.UnitCost > 0 && isLaterOrHigher ? sale : latest;
        }

        return latest.UnitCost > 0 ? latest.UnitCost : null;
    }

    /// <summary>Gathers them in place, so that they are copied only once.</summary>
    private static Sale[] NotReturned(Span<Sale> all)
    {
        int kept = 0;
        foreach (Sale sale in all)
        {
            if (sale.Lines > 0)
            {
                all[kept++] = sale;
            }
        }

        return all[..kept].ToArray();
    }

    private static FitNotice FarRemark(DateOnly date) => new(FitNoticeKind.FarDate) { Date = date };

    /// <summary>Takes out the sales and returns on far dates, and gives those dates.</summary>
    private DateOnly[] RemoveOutside(UsualDates usual)
    {
        List<int> farDays = [.. returns?.RemoveOutside(usual) ?? []];
        Span<Sale> all = sales.AsSpan(0, count);
        count = 0;
        foreach (Sale sale in all)
        {
            if (usual.Contains(sale.Day))
            {
                sales[count++] = sale;
            }
            else
            {
                farDays.Add(sale.Day);
                Lose(sale.Day, sale.Lines);
            }
        }

        return [.. farDays.Distinct().Order().Select(DateOnly.FromDayNumber)];
    }

    private void MakeRoom()
    {
        if (count < MergedFrom)
        {
            Array.Resize(ref sales, 2 * count);
            return;
        }

        Merge();
        if (2 * count > sales.Length)
        {
            Array.Resize(ref sales, 4 * count);
        }
    }

    private void Merge()
    {
        Span<Sale> all = sales.AsSpan(0, count);
        all.Sort();
        count = 0;
        foreach (Sale sale in all)
        {
            if (count > 0 && sales[count - 1] is var last && last.CompareTo(sale) == 0)
            {
                sales[count - 1] = last with
                {
                    Units = last.Units + sale.Units,
                    Lines = last.Lines + sale.Lines,
                    UnitCost = Math.Max(last.UnitCost, sale.UnitCost),
                };
            }
            else
            {
                sales[count++] = sale;
            }
        }
    }

    private IEnumerable<FitNotice> Remarks(SoldPeriod[] periods, SoldPeriod[] whole, SalesCalendar.Span span)
    {
        if (unpriced > 0)
        {
            yield return new(FitNoticeKind.UnpricedLines, unpriced);
        }

        if (whole.Length > 0 && whole.Length < periods.Length)
        {
            yield return new(
                FitNoticeKind.PartPeriods,
                periods[0].Number < span.First ? 1 : 0,
                periods[^1].Number > span.Last ? 1 : 0
            );
        }
    }
}
