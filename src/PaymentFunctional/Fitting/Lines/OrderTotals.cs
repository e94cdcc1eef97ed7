using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>What an export says of a whole order. It shows what the order's lines brought in fact, and whether their prices include tax.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct OrderTotals
{
    /// <summary>Totals agree to about this much.</summary>
    private const double Pennies = 0.025;

    /// <summary>All of its discounts, with those that its lines have already. Its sign does not matter.</summary>
    public double? Discount { get; init; }

    /// <summary>What its lines come to after all discounts.</summary>
    public double? Subtotal { get; init; }

    /// <summary>What was charged for delivery.</summary>
    public double? Shipping { get; init; }

    /// <summary>Its tax, whether that is within its prices or added to them.</summary>
    public double? Tax { get; init; }

    /// <summary>All that the buyer pays.</summary>
    public double? Total { get; init; }

    /// <summary>
    /// The order's lines, with its discount shared among them by their worth, and with the rate of the tax that they
    /// include where the totals show it.
    /// </summary>
    /// <param name="lines">All of its lines. Those that are <see cref="LeftOut.Unwanted"/>, as a tip is, count only towards its total.</param>
    public IReadOnlyList<OrderLine> Settle(IReadOnlyList<OrderLine> lines)
    {
        ArgumentNullException.ThrowIfNull(lines);
        double extras = lines.Where(line => line.LeftOut == LeftOut.Unwanted).Sum(line => line.Booked ?? 0);
        double worth = lines.Sum(line => line.Booked ?? 0) - extras;
        double coupon = CouponOf(lines, worth);
        double? rate = IncludedRate(Subtotal ?? (worth - coupon), extras);
        return
        [
            .. lines.Select(line =>
                (coupon > 0 && line.LeftOut != LeftOut.Unwanted ? line.Times(1 - (coupon / worth)) : line) with
                {
                    IncludedTaxRate = rate,
                }
            ),
        ];
    }

    private static double FromARoundRate(double rate) => Math.Abs(Math.IEEERemainder(rate, 0.005));

    /// <summary>The part of the discount that no line has. Free delivery is a discount too, but leaves the subtotal alone.</summary>
    private double CouponOf(IReadOnlyList<OrderLine> lines, double worth)
    {
        double onLines = lines.Sum(line => (line.Listed - line.Paid) * Math.Abs(line.Quantity));
        double discount = Math.Abs(Discount ?? 0);
        double coupon = Subtotal is { } subtotal ? Math.Min(discount, worth - subtotal) : discount - onLines;
        return coupon > Pennies / 5 && worth > 0 ? Math.Min(coupon, worth) : 0;
    }

    /// <summary>Delivery may be taxed or not, and rates of tax are round.</summary>
    private double? IncludedRate(double goods, double extras)
    {
        if (Tax is not { } tax || Total is not { } total)
        {
            return null;
        }

        double added = total - goods - extras - (Shipping ?? 0);
        if (tax == 0 || Math.Abs(added - tax) < Math.Min(Pennies, Math.Abs(added)))
        {
            return 0;
        }

        double ofGoods = tax / (goods - tax);
        double ofAll = tax / (goods + (Shipping ?? 0) - tax);
        double rate = FromARoundRate(ofGoods) < FromARoundRate(ofAll) ? ofGoods : ofAll;
        return Math.Abs(added) < Math.Abs(tax) / 2 && rate is > 0 and < 1 ? rate : null;
    }
}
