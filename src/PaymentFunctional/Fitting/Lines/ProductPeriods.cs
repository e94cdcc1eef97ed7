using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>Sums one product's sales by period, and fills in the periods that have none.</summary>
internal sealed class ProductPeriods(SalesCalendar calendar)
{
    /// <summary>For each period, the sum of each control and then the number of lines.</summary>
    private Dictionary<int, double[]>? controls;

    private LostLines? lost;

    public void Lose(int day, int lines) => (lost ??= new(calendar)).Add(day, lines);

    public void AddControls(int period, IReadOnlyList<double> values)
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

    /// <summary>The periods that have sales.</summary>
    public SoldPeriod[] WithSales(Sale[] sold, PaymentTerms[] terms)
    {
        bool hasDiscounts = Array.Exists(sold, sale => sale.Price != sale.ListPrice);
        List<SoldPeriod> periods = [];
        for (int start = 0, end; start < sold.Length; start = end)
        {
            int number = calendar.PeriodOf(sold[start].Day);
            int nextDay = calendar.StartOf(number + 1);
            double units = 0;
            double revenue = 0;
            int lines = 0;
            int days = 0;
            for (end = start; end < sold.Length && sold[end].Day < nextDay; end++)
            {
                units += sold[end].Units;
                revenue += sold[end].Revenue;
                lines += sold[end].Lines;
                days += end == start || sold[end].Day != sold[end - 1].Day ? 1 : 0;
            }

            ArraySegment<Sale> own = new(sold, start, end - start);
            int rank = terms is [] ? -1 : (int)Sale.Median(own, sale => sale.Terms);
            double paid = Sale.Median(own, sale => sale.Price);
            double[]? sums = controls?[number];
            periods.Add(
                new(number, calendar.DaysIn(number), own)
                {
                    Price = paid,
                    ListPrice = hasDiscounts ? Sale.Median(own, sale => sale.ListPrice) : paid,
                    Terms = rank < 0 ? periods.LastOrDefault()?.Terms : terms[rank],
                    Controls = sums?[..^1].Select(sum => sum / sums[^1]).ToArray(),
                    Units = units,
                    Revenue = revenue,
                    Lines = lines,
                    SellingDays = days,
                }
            );
        }

        // Discounts that fall by chance would pass for changes of price, and flatten the slope.
        bool isByChance =
            hasDiscounts
            && LineScatter.Of(periods.Select(period => period.Sales.AsEnumerable()), sale => sale.PaidShare).IsByChance;
        double usual = isByChance ? Digits.Twelve(Sale.Median(sold, sale => sale.PaidShare)) : 1;
        return [.. periods.Select(period => isByChance ? period.AtListPrices(usual) : period)];
    }

    /// <summary>Every period to the end of the file: from the first sale, or from the start if chance explains the wait for it.</summary>
    public IEnumerable<SoldPeriod> WithEmptyOnes(SoldPeriod[] periods, SalesCalendar.Span span)
    {
        HashSet<int> missing = lost?.MissingPeriods([.. periods.Select(one => one.Number)], span.Dates) ?? [];
        PaymentTerms earliest = (Array.Find(periods, one => one.Terms is not null)?.Terms).GetValueOrDefault();
        int wait = periods[0].Number - span.First;
        bool wasOnSale = wait > 0 && SlowSellers.ChanceOfMissing(periods, wait, span.Periods) >= ZeroRuns.Significance;
        foreach ((int at, SoldPeriod one) in periods.Index())
        {
            double days = (one.Terms ?? earliest).DaysWithoutDiscount;
            SoldPeriod sold = days == 0 ? one : one with { PaymentDays = days };
            int next = at + 1 < periods.Length ? periods[at + 1].Number : span.Last + 1;
            for (
                int number = at == 0 && wasOnSale ? span.First : one.Number;
                number < Math.Max(next, one.Number + 1);
                number++
            )
            {
                Standing standing = missing.Contains(number) ? Standing.Missing : Standing.Counted;
                yield return number == one.Number
                    ? sold
                    : sold.Empty(number, calendar.DaysIn(number), standing) with
                    {
                        WasClosed = span.Open?.Contains(number) == false,
                    };
            }
        }
    }
}
