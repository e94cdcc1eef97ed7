using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>
/// One product's returns. Each takes the latest sales on or before its day, those at its price first.
/// </summary>
internal sealed class Returns
{
    private readonly Dictionary<(int Day, double Price), double> units = [];

    public void Add(int day, double price, double returned) =>
        CollectionsMarshal.GetValueRefOrAddDefault(units, (day, price), out _) += returned;

    /// <summary>Forgets the returns on far days, and gives those days.</summary>
    public int[] RemoveOutside(UsualDates usual)
    {
        (int Day, double Price)[] far = [.. units.Keys.Where(one => !usual.Contains(one.Day))];
        Array.ForEach(far, one => units.Remove(one));
        return Array.ConvertAll(far, one => one.Day);
    }

    /// <summary>Takes the returns out of sales that are in order, and gives the units that found no sale.</summary>
    public double Cancel(Span<Sale> sold)
    {
        double unmatched = 0;
        int after = 0;
        foreach (((int day, double price), double returned) in units.OrderBy(one => one.Key))
        {
            while (after < sold.Length && sold[after].Day <= day)
            {
                after++;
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

        return unmatched;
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
