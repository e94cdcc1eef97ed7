using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>
/// The lines of one product that share a day, both prices and terms. Their order does not depend on that of the lines.
/// </summary>
/// <param name="Day">The day's number.</param>
/// <param name="Price">What a unit brought.</param>
/// <param name="Terms">The number of the terms, or −1 for none.</param>
/// <param name="Units">Those that were not returned.</param>
/// <param name="Lines">0 once every unit is returned.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Sale(int Day, double Price, int Terms, double Units, int Lines) : IComparable<Sale>
{
    /// <summary>The price before any discount.</summary>
    public double ListPrice { get; init; } = Price;

    /// <summary>The share of that which was paid.</summary>
    public double PaidShare => Price / ListPrice;

    public double Revenue => Units * Price;

    /// <summary>The highest unit cost among the lines, or 0.</summary>
    public double UnitCost { get; init; }

    /// <summary>What the median line had: the higher of two. A negative value stands for none.</summary>
    public static double Median(ReadOnlySpan<Sale> period, Func<Sale, double> value)
    {
        Span<double> values = period.Length <= 64 ? stackalloc double[period.Length] : new double[period.Length];
        Span<int> lines = period.Length <= 64 ? stackalloc int[period.Length] : new int[period.Length];
        int total = 0;
        for (int at = 0; at < period.Length; at++)
        {
            values[at] = value(period[at]);
            lines[at] = values[at] < 0 ? 0 : period[at].Lines;
            total += lines[at];
        }

        values.Sort(lines);
        int middle = 0;
        for (int passed = lines[0]; passed <= total / 2 && middle + 1 < lines.Length; passed += lines[middle])
        {
            middle++;
        }

        return values[middle];
    }

    public int CompareTo(Sale other) =>
        Day != other.Day
            ? Day - other.Day
            : (Price, ListPrice, Terms).CompareTo((other.Price, other.ListPrice, other.Terms));
}
