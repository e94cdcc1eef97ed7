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
    /// Whether the line could not be read. Only its id and its date count, and the default date stands for an unknown
    /// one. A period that it leaves empty is missing from the fit, rather than a period without sales.
    /// </summary>
    public bool IsUnreadable { get; init; }

    internal bool IsReturn => Quantity < 0 || (Price ?? Amount) < 0;

    /// <summary>What a unit brought, to 12 digits, so that one price is not several after a division.</summary>
    internal double Paid
    {
        get
        {
            double paid = Math.Abs(Price * (1 - Discount) ?? (Quantity == 0 ? 0 : Amount / Quantity) ?? 0);
            return Price is not null && Discount == 0 ? paid : ToTwelveDigits(paid);
        }
    }

    /// <summary>
    /// The line with money taken off its price, after its <see cref="Discount"/>; null if that is more than the price.
    /// A line that has only an amount stays as it is, since an amount is after any discount.
    /// </summary>
    /// <param name="offEach">The money off each one of its quantity. Its sign does not matter.</param>
    /// <param name="offLine">The money off the whole line. Its sign does not matter.</param>
    public OrderLine? Less(double offEach, double offLine)
    {
        double off = Math.Abs(offEach) + (Quantity == 0 ? 0 : Math.Abs(offLine / Quantity));
        if (Price is not { } price || off == 0)
        {
            return this;
        }

        double net = ToTwelveDigits(Paid - ToTwelveDigits(off));
        return net >= 0 ? this with { Price = Math.CopySign(net, price), Discount = 0 } : null;
    }

    /// <summary>
    /// A line of packs as one of single units; null unless the size is above zero. Its cost is taken to be that of a
    /// single unit already.
    /// </summary>
    /// <param name="packSize">The units in one of its quantity.</param>
    public OrderLine? InUnits(double packSize) =>
        packSize switch
        {
            1 => this,
            > 0 => this with
            {
                Quantity = Quantity * packSize,
                Price = Price is { } price ? ToTwelveDigits(price / packSize) : null,
            },
            _ => null,
        };

    /// <summary>What keeps the line from being fitted, or null.</summary>
    public InputError? Check() =>
        this switch
        {
            { IsUnreadable: true } => null,
            _ when !double.IsFinite(Quantity) => Input.Quantity.Check(Quantity),
            _ when !double.IsFinite(Paid) => Input.Price.Check(Paid),
            _ when !(Controls?.All(double.IsFinite) ?? true) => Input.Control.Check(double.NaN),
            _ => Input.Discount.Check(Discount)
                ?? Input.PaymentDays.Check(Terms?.DueDays ?? 0)
                ?? (UnitCost is { } cost and not 0 ? Input.UnitCost.Check(cost) : null),
        };

    private static double ToTwelveDigits(double price) =>
        price is > 1e-3 and < 1e9 ? Math.Round(price, 11 - (int)Math.Floor(Math.Log10(price))) : price;
}
