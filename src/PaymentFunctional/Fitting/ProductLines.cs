using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>
/// One product's order lines, summed as they come by day, price and terms, which is all that the periods need.
/// </summary>
internal sealed class ProductLines(SalesCalendar calendar)
{
    private const int MergedFrom = 1024;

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

        if (count == sales.Length)
        {
            MakeRoom();
        }

        sales[count++] = new(day, price, terms, line.Quantity, Lines: 1) { UnitCost = line.UnitCost ?? 0 };
        calendar.Add(line.Date);
        if (line.Controls is { Count: > 0 } values)
        {
            AddControls(calendar.PeriodOf(day), values);
        }
    }

    public DemandEvidence Weigh(SalesCalendar.Span span, (PaymentTerms[] Rising, int[] Ranks) terms)
    {
        foreach (ref Sale sale in sales.AsSpan(0, count))
        {
            sale = sale with { Terms = sale.Terms < 0 ? -1 : terms.Ranks[sale.Terms] };
        }

        Merge();
        DateOnly[] farDates = RemoveOutside(span.Dates);
        Sale[] sold = sales[..count];
        double unmatched = returns?.Cancel(sold) ?? 0;
        List<Summed> periods = Periods([.. sold.Where(sale => sale.Lines > 0)], terms.Rising);
        List<Summed> whole = periods.FindAll(one => one.Number >= span.First && one.Number <= span.Last);

        // A product that sold only in a part period has nothing else to go by.
        List<Summed> used = whole.Count > 0 ? whole : periods;
        string[] remarks = [.. farDates.Select(FarRemark), .. Remarks(periods, whole, span, unmatched)];
        if (used is [])
        {
            return new()
            {
                Obstacle = "no sale at a price is left; give lines with sales",
                Remarks = remarks,
                FarDates = farDates,
            };
        }

        HashSet<int> missing = lost?.MissingPeriods([.. used.Select(one => one.Number)], span.Dates) ?? [];
        DemandEvidence evidence = DemandEstimator.Weigh([.. WithEmptyPeriods(used, missing)], periodDays: 1);
        double days = calendar.StartOf(Math.Max(span.Last, used[^1].Number) + 1) - calendar.StartOf(used[0].Number);
        return evidence with
        {
            CurrentPrice = used[^1].Price,
            LatestTerms = used[^1].Terms,
            UnitCost = LatestCost(sold),
            MeanDemand = used.Sum(one => one.Units) * Year.Days / (days - missing.Sum(calendar.DaysIn)),
            FarDates = farDates,
            Remarks = [.. evidence.Remarks, .. remarks, .. MissingRemark(missing.Count)],
        };
    }

    /// <summary>The highest of the last day that has one.</summary>
    private static double? LatestCost(Sale[] sold)
    {
        int latest = Array.FindLastIndex(sold, sale => sale.UnitCost > 0);
        return latest < 0 ? null : sold.Where(sale => sale.Day == sold[latest].Day).Max(sale => sale.UnitCost);
    }

    private static string FarRemark(DateOnly date) =>
        Invariant($"{date:yyyy-MM-dd} is far from all other dates, and is left out");

    private static string[] MissingRemark(int periods) =>
        periods switch
        {
            0 => [],
            1 => ["1 period without a usable line counts as missing, not as zero"],
            _ => [Invariant($"{periods:N0} periods without a usable line count as missing, not as zero")],
        };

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
        if (count >= MergedFrom)
        {
            Merge();
        }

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

    private List<Summed> Periods(Sale[] sold, PaymentTerms[] terms)
    {
        List<Summed> periods = [];
        for (int start = 0, end; start < sold.Length; start = end)
        {
            int number = calendar.PeriodOf(sold[start].Day);
            int nextDay = calendar.StartOf(number + 1);
            double units = 0;
            for (end = start; end < sold.Length && sold[end].Day < nextDay; end++)
            {
                units += sold[end].Units;
            }

            ReadOnlySpan<Sale> own = sold.AsSpan(start..end);
            int rank = terms is [] ? -1 : (int)Sale.Median(own, sale => sale.Terms);
            PaymentTerms? usual = rank < 0 ? periods.LastOrDefault().Terms : terms[rank];
            periods.Add(new(number, Sale.Median(own, sale => sale.Price), usual, units));
        }

        return periods;
    }

    /// <summary>
    /// A period with no sales between two that have some is a zero, at the last price, terms and controls,
    /// unless it is missing.
    /// </summary>
    private IEnumerable<SalesPeriod> WithEmptyPeriods(List<Summed> periods, HashSet<int> missing)
    {
        PaymentTerms earliest = periods.Find(one => one.Terms is not null).Terms.GetValueOrDefault();
        foreach ((int at, Summed one) in periods.Index())
        {
            double[]? sums = controls?[one.Number];
            SalesPeriod summed = new(one.Price, one.Units)
            {
                PaymentDays = (one.Terms ?? earliest).DaysWithoutDiscount,
                Controls = sums?[..^1].Select(sum => sum / sums[^1]).ToArray(),
            };
            int next = at + 1 < periods.Count ? periods[at + 1].Number : one.Number + 1;
            for (int number = one.Number; number < next; number++)
            {
                if (missing.Contains(number))
                {
                    continue;
                }

                yield return summed with
                {
                    Quantity = number == one.Number ? one.Units : 0,
                    Days = calendar.DaysIn(number),
                };
            }
        }
    }

    private IEnumerable<string> Remarks(
        List<Summed> periods,
        List<Summed> whole,
        SalesCalendar.Span span,
        double unmatched
    )
    {
        if (unpriced > 0)
        {
            yield return Invariant($"{unpriced:N0} line{(unpriced == 1 ? "" : "s")} at no price set aside");
        }

        if (unmatched > 1e-9)
        {
            yield return Invariant($"returns of {unmatched:G6} units found no earlier sale");
        }

        if (whole.Count > 0 && whole.Count < periods.Count)
        {
            string[] ends =
            [
                .. periods[0].Number < span.First ? ["first"] : Array.Empty<string>(),
                .. periods[^1].Number > span.Last ? ["last"] : Array.Empty<string>(),
            ];
            yield return $"the file's {string.Join(" and ", ends)} period is not whole, and is left out";
        }
    }

    private readonly record struct Summed(int Number, double Price, PaymentTerms? Terms, double Units);
}
