using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>
/// One product's returns. Each takes the latest sales on or before its day, those at its price first. A
/// credit far under the price is a rebate, and takes none.
/// </summary>
internal sealed class Returns
{
    private readonly Dictionary<(int Day, double Price), double> units = [];

    public void Add(int day, double price, double returned) =>
        CollectionsMarshal.GetValueRefOrAddDefault(units, (day, price), out _) += returned;

    public double CreditedInLastYear(SalesCalendar.Span span) =>
        units.Where(one => span.IsInLastYear(one.Key.Day)).Sum(one => one.Key.Price * one.Value);

    /// <summary>Forgets the returns on far days, and gives those days.</summary>
    public int[] RemoveOutside(UsualDates usual)
    {
        (int Day, double Price)[] far = [.. units.Keys.Where(one => !usual.Contains(one.Day))];
        Array.ForEach(far, one => units.Remove(one));
        return Array.ConvertAll(far, one => one.Day);
    }

    /// <summary>Takes the returns out of sales that are in order, and remarks on those that took none.</summary>
    public FitNotice[] Cancel(Span<Sale> sold)
    {
        int rebates = 0;
        double unmatched = 0;
        int after = 0;
        foreach (((int day, double price), double returned) in units.OrderBy(one => one.Key))
        {
            while (after < sold.Length && sold[after].Day <= day)
            {
                after++;
            }

            if (after > 0 && IsRebate(price, sold[..after]))
            {
                rebates++;
                continue;
            }

            double rest = returned;
            for (Span<Sale> earlier = sold[..after]; !earlier.IsEmpty && rest > 0; )
            {
                Span<Sale> lastDay = LastDayOf(earlier);
                rest = Take(lastDay, rest, price);
                rest = Take(lastDay, rest, price: null);
                earlier = earlier[..^lastDay.Length];
            }

            unmatched += rest;
        }

        return
        [
            .. unmatched > 1e-9 ? [new(FitNoticeKind.UnmatchedReturns, unmatched)] : Array.Empty<FitNotice>(),
            .. rebates > 0 ? [new(FitNoticeKind.Rebates, rebates)] : Array.Empty<FitNotice>(),
        ];
    }

    /// <summary>Under half of every price on the last day of sales, and not a price that was ever charged.</summary>
    private static bool IsRebate(double credit, Span<Sale> earlier)
    {
        foreach (Sale sale in LastDayOf(earlier))
        {
            if (credit >= sale.Price / 2)
            {
                return false;
            }
        }

        return Array.TrueForAll(earlier.ToArray(), sale => sale.Price != credit);
    }

    private static Span<Sale> LastDayOf(Span<Sale> sales)
    {
        int start = sales.Length - 1;
        while (start > 0 && sales[start - 1].Day == sales[^1].Day)
        {
            start--;
        }

        return sales[start..];
    }

    private static double Take(Span<Sale> day, double units, double? price)
    {
        foreach (ref Sale sale in day)
        {
            double taken = sale.Price == (price ?? sale.Price) ? Math.Min(units, sale.Units) : 0;
            bool isWhole = taken > 0 && taken >= sale.Units * (1 - 1e-12);
            sale = sale with { Units = isWhole ? 0 : sale.Units - taken, Lines = isWhole ? 0 : sale.Lines };
            units -= taken;
        }

        return units;
    }
}
