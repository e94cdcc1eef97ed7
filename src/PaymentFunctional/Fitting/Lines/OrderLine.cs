using System.ComponentModel;
using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>One line of an order, or of a return.</summary>
/// <param name="Id">The product.</param>
/// <param name="Date">The day of the sale.</param>
/// <param name="Quantity">The units; negative for a return.</param>
public readonly record struct OrderLine(string Id, DateOnly Date, double Quantity)
{
    /// <summary>
    /// The price of a unit, before <see cref="Discount"/>. A line with neither this nor an amount is set aside.
    /// </summary>
    public double? Price { get; init; }

    /// <summary>
    /// The line's total, after any discount. It counts where there is no price, and is negative for a credit note.
    /// </summary>
    public double? Amount { get; init; }

    /// <summary>The share taken off the price.</summary>
    public double Discount { get; init; }

    /// <summary>The terms of the sale.</summary>
    public PaymentTerms? Terms { get; init; }

    /// <summary>What a unit cost the seller.</summary>
    public double? UnitCost { get; init; }

    /// <summary>Other causes of sales, in the same order in every line.</summary>
    public IReadOnlyList<double>? Controls { get; init; }

    /// <summary>
    /// Whether the line could not be read. Only its id, its date and any money count, and the default date stands for an
    /// unknown one. A period that it leaves empty is missing from the fit, rather than a period without sales.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsUnreadable { get; init; }

    /// <summary>Why the line is not to be fitted, if it is not. Its money then counts only in <see cref="YearlySales"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public LeftOut? LeftOut { get; init; }

    /// <summary>The rate of a sales tax that its price includes, if that is known.</summary>
    public double? IncludedTaxRate { get; init; }

    /// <summary>The share of the list price that is already off the price or the amount, besides the discount.</summary>
    [JsonInclude]
    private double Markdown { get; init; }

    internal bool IsReturn => Quantity < 0 || (Price ?? Amount) < 0;

    /// <summary>What a unit brought.</summary>
    internal double Paid
    {
        get
        {
            double paid = Math.Abs(Price * (1 - Discount) ?? (Quantity == 0 ? 0 : Amount / Quantity) ?? 0);
            return Price is not null && Discount == 0 ? paid : Digits.Twelve(paid);
        }
    }

    /// <summary>The price of a unit before any discount.</summary>
    internal double Listed =>
        (Discount == 0 && Markdown == 0) || Discount == 1 || Paid == 0
            ? Paid
            : Digits.Twelve(Paid / ((1 - Discount) * (1 - Markdown)));

    /// <summary>What the books have for it: its amount before its price. Null if it has neither.</summary>
    internal double? Booked
    {
        get
        {
            double? money = Amount ?? (Price is null || (Quantity == 0 && IsUnreadable) ? null : Paid * Quantity);
            return money is { } known && double.IsFinite(known) ? Math.CopySign(known, IsReturn ? -1 : 1) : null;
        }
    }

    /// <summary>
    /// The line with money taken off its price, after its <see cref="Discount"/>; null if that is more than the price.
    /// An amount stays as it is, since it is after any discount. Either way, a fit still knows the list price.
    /// </summary>
    /// <param name="offEach">The money off each one of its quantity. Its sign does not matter.</param>
    /// <param name="offLine">The money off the whole line. Its sign does not matter.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public OrderLine? Less(double offEach, double offLine)
    {
        double off = Math.Abs(offEach) + (Quantity == 0 ? 0 : Math.Abs(offLine / Quantity));
        if (off == 0)
        {
            return this;
        }

        if (Price is not { } price)
        {
            return Paid == 0 ? this : this with { Markdown = 1 - ((1 - Markdown) * Paid / (Paid + off)) };
        }

        double net = Digits.Twelve(Paid - Digits.Twelve(off));
        return net >= 0
            ? this with
            {
                Price = Math.CopySign(net, price),
                Discount = 0,
                Markdown = 1 - (net / Listed),
            }
            : null;
    }

    /// <summary>The line with the price that follows from a total; with none if it has no quantity.</summary>
    /// <param name="total">What the line comes to before any discount.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public OrderLine PricedAt(double total) =>
        this with
        {
            Price = Quantity == 0 ? null : Math.CopySign(Digits.Twelve(Math.Abs(total / Quantity)), total),
        };

    /// <summary>
    /// A line of packs as one of single units; null unless the size is above zero. Its cost is taken to be that of a
    /// single unit already.
    /// </summary>
    /// <param name="packSize">The units in one of its quantity.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public OrderLine? InUnits(double packSize) =>
        packSize switch
        {
            1 => this,
            > 0 => this with
            {
                Quantity = Quantity * packSize,
                Price = Price is { } price ? Digits.Twelve(price / packSize) : null,
            },
            _ => null,
        };

    /// <summary>What keeps the line from being fitted, or null.</summary>
    public InputError? Check() =>
        this switch
        {
            { IsUnreadable: true } or { LeftOut: not null } => null,
            _ when !double.IsFinite(Quantity) => Input.Quantity.Check(Quantity),
            _ when !double.IsFinite(Paid) => Input.Price.Check(Paid),
            _ when !(Controls?.All(double.IsFinite) ?? true) => Input.Control.Check(double.NaN),
            _ => Input.Discount.Check(Discount)
                ?? Input.IncludedTaxRate.Check(IncludedTaxRate ?? 0)
                ?? Input.PaymentDays.Check(Terms?.DueDays ?? 0)
                ?? (UnitCost is { } cost and not 0 ? Input.UnitCost.Check(cost) : null),
        };

    /// <summary>The line at a share of what it brought, and at the same list price.</summary>
    internal OrderLine Times(double share) =>
        this with
        {
            Price = Price is { } price ? Digits.Twelve(price * share) : null,
            Amount = Amount * share,
            Markdown = 1 - ((1 - Markdown) * share),
        };
}
