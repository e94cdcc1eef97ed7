using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>
/// One product's order lines, summed as they come by day, price and terms, which is all that the periods need.
/// </summary>
internal sealed class ProductLines(string id, SalesCalendar calendar, SaleQueue queue)
{
    private const int MergedFrom = 2048;

    /// <summary>
    /// Appended to, and merged whenever it fills: a dictionary for each product would miss the cache on every line.
    /// </summary>
    private Sale[] sales = new Sale[8];

    private int count;
    private Returns? returns;

    /// <summary>For each period, the sum of each control and then the number of lines.</summary>
    private Dictionary<int, double[]>? controls;

    private LostLines? lost;
    private int unpriced;

    public void Lose(int day, int lines) => (lost ??= new(calendar)).Add(day, lines);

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

        queue.Add(this, new(day, price, terms, line.Quantity, Lines: 1) { UnitCost = line.UnitCost ?? 0 });
        calendar.Add(line.Date);
        if (line.Controls is { Count: > 0 } values)
        {
            AddControls(calendar.PeriodOf(day), values);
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

    public DemandEvidence Weigh(SalesCalendar.Span span, (PaymentTerms[] Rising, int[] Ranks) terms)
    {
        foreach (ref Sale sale in sales.AsSpan(0, count))
        {
            sale = sale with { Terms = sale.Terms < 0 ? -1 : terms.Ranks[sale.Terms] };
        }

        Merge();
        DateOnly[] farDates = RemoveOutside(span.Dates);
        Span<Sale> beforeReturns = sales.AsSpan(0, count);
        double? cost = LatestCost(beforeReturns);
        string[] ofReturns = returns?.Cancel(beforeReturns) ?? [];
        Sale[] sold = NotReturned(beforeReturns);
        PriceLevels? levels = PriceLevels.Of(sold);
        Array.ForEach(levels?.Others ?? [], sale => Lose(sale.Day, sale.Lines));
        SoldPeriod[] periods = Periods(levels?.Kept ?? sold, terms.Rising);
        SoldPeriod[] whole = Array.FindAll(periods, one => one.Number >= span.First && one.Number <= span.Last);

        // A product that sold only in a part period has nothing else to go by.
        SoldPeriod[] used = whole is [] ? periods : whole;
        DemandEvidence evidence = used is []
            ? new() { Obstacle = "no sale at a price is left; give lines with sales" }
            : HistoryEvidence.Of(id, calendar, [.. WithEmptyPeriods(used, span)], new ListPrices(periods).Today);
        return evidence with
        {
            UnitCost = levels is null ? cost : LatestCost(levels.Kept),
            FarDates = farDates,
            Doubts = [.. evidence.Doubts, .. levels is { Matter: true } ? [levels.Note] : Array.Empty<string>()],
            Remarks =
            [
                .. evidence.Remarks,
                .. farDates.Select(FarRemark),
                .. ofReturns,
                .. levels is { Matter: false } ? [levels.Note] : Array.Empty<string>(),
                .. Remarks(periods, whole, span),
            ],
        };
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

    private static string FarRemark(DateOnly date) =>
        Invariant($"{date:yyyy-MM-dd} is far from all other dates, and is left out");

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

    private void AddControls(int period, IReadOnlyList<double> values)
    {
        controls ??= [];
        ref double[]? sums = ref CollectionsMarshal.GetValueRefOrAddDefault(controls, period, out _);
        sums ??= new double[values.Count + 1];
        for (int at = 0; at < values.Count; at++)
        {
            sums[at] += values[at];
        }

        sums[^1]++;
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

    /// <summary>The periods that have sales.</summary>
    private SoldPeriod[] Periods(Sale[] sold, PaymentTerms[] terms)
    {
        List<SoldPeriod> periods = [];
        for (int start = 0, end; start < sold.Length; start = end)
        {
            int number = calendar.PeriodOf(sold[start].Day);
            int nextDay = calendar.StartOf(number + 1);
            double units = 0;
            double revenue = 0;
            int lines = 0;
            for (end = start; end < sold.Length && sold[end].Day < nextDay; end++)
            {
                units += sold[end].Units;
                revenue += sold[end].Units * sold[end].Price;
                lines += sold[end].Lines;
            }

            ArraySegment<Sale> own = new(sold, start, end - start);
            int rank = terms is [] ? -1 : (int)Sale.Median(own, sale => sale.Terms);
            double[]? sums = controls?[number];
            periods.Add(
                new(number, calendar.DaysIn(number), own)
                {
                    Price = Sale.Median(own, sale => sale.Price),
                    Terms = rank < 0 ? periods.LastOrDefault()?.Terms : terms[rank],
                    Controls = sums?[..^1].Select(sum => sum / sums[^1]).ToArray(),
                    Units = units,
                    Revenue = revenue,
                    Lines = lines,
                }
            );
        }

        return [.. periods];
    }

    /// <summary>Every period from the first sale to the end of the file.</summary>
    private IEnumerable<SoldPeriod> WithEmptyPeriods(SoldPeriod[] periods, SalesCalendar.Span span)
    {
        HashSet<int> missing = lost?.MissingPeriods([.. periods.Select(one => one.Number)], span.Dates) ?? [];
        PaymentTerms earliest = (Array.Find(periods, one => one.Terms is not null)?.Terms).GetValueOrDefault();
        foreach ((int at, SoldPeriod one) in periods.Index())
        {
            double days = (one.Terms ?? earliest).DaysWithoutDiscount;
            SoldPeriod sold = days == 0 ? one : one with { PaymentDays = days };
            yield return sold;
            int next = at + 1 < periods.Length ? periods[at + 1].Number : span.Last + 1;
            for (int number = one.Number + 1; number < next; number++)
            {
                Standing standing = missing.Contains(number) ? Standing.Missing : Standing.Counted;
                yield return sold.Empty(number, calendar.DaysIn(number), standing) with
                {
                    WasClosed = span.Open?.Contains(number) == false,
                };
            }
        }
    }

    private IEnumerable<string> Remarks(SoldPeriod[] periods, SoldPeriod[] whole, SalesCalendar.Span span)
    {
        if (unpriced > 0)
        {
            yield return $"{Counts.Of(unpriced, "line")} at no price set aside";
        }

        if (whole.Length > 0 && whole.Length < periods.Length)
        {
            string[] ends =
            [
                .. periods[0].Number < span.First ? ["first"] : Array.Empty<string>(),
                .. periods[^1].Number > span.Last ? ["last"] : Array.Empty<string>(),
            ];
            yield return $"the file's {string.Join(" and ", ends)} period is not whole, and is left out";
        }
    }
}
