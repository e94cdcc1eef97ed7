namespace PaymentFunctional.Jobs;

/// <summary>The columns that only order lines have.</summary>
internal static class LineFields
{
    /// <summary>
    /// A return has a negative quantity or amount, and a gift has no price, so the kernel judges these, not their
    /// ranges.
    /// </summary>
    public static readonly Field Amount = new(Input.Amount.Name, FieldKind.Money)
    {
        Description = "the line's total, where it has no price",
        Unit = "money",
        Example = "378",
    };

    public static readonly Field DiscountAmount = MoneyOff("discount_amount", "money off each unit");
    public static readonly Field LineDiscount = MoneyOff("line_discount", "money off the whole line");

    public static readonly Field PackSize = new("pack_size", FieldKind.Amount)
    {
        Description = "the units in one of the line's quantity",
        Example = "12",
        IsNewcomer = true,
        IsEasilyMistaken = true,
    };

    public static readonly Field Currency = new("currency", FieldKind.Text)
    {
        Description = "the currency of the line",
        Example = "EUR",
        IsCurrency = true,
        OtherHeadings =
        [
            "Currency Code",
            "Currency ID",
            "Currency ISO Code",
            "Order Currency",
            "Invoice Currency",
            "Transaction Currency",
            "Ccy",
            "Curr",
            "Währung",
            "Waehrung",
            "Devise",
            "Moneda",
            "Valuta",
        ],
    };

    public static readonly Field Unit = new("uom", FieldKind.Text)
    {
        Description = "the unit that the line's quantity counts",
        Example = "pair",
        OtherHeadings =
        [
            "U/M",
            "Unit of Measure",
            "Unit of Measure Code",
            "UOM Code",
            "Sales UOM",
            "Sales Unit",
            "Unit",
            "Einheit",
            "Unité",
        ],
    };

    public static readonly Field Due = new("due_date", FieldKind.Text)
    {
        Description = "the day on which payment is due",
        Unit = "date",
        Example = "2025-04-30",
        IsDate = true,
        IsNewcomer = true,
        IsEasilyMistaken = true,
    };

    /// <summary>The line's total before its discounts.</summary>
    public static readonly Field GrossAmount = new("gross_amount", FieldKind.Money)
    {
        Description = "the line's total",
        IsOfExports = true,
    };

    public static Field[] All =>
        [Amount, Fields.Of(Input.Discount), DiscountAmount, LineDiscount, PackSize, Currency, Unit, Due];

    /// <summary>A sound line, after the money off it and in single units.</summary>
    public static OrderLine Adjusted(OrderLine line, InputRow row, out Problem? problem)
    {
        double? offEach = row.Number(DiscountAmount.Name);
        double? packSize = row.Number(PackSize.Name);
        OrderLine? net = line.Less(offEach ?? 0, row.Number(LineDiscount.Name) ?? 0);
        OrderLine? singles = net?.InUnits(packSize ?? 1);
        problem = (net, singles) switch
        {
            (null, _) => new(
                offEach is null or 0 ? LineDiscount.Name : DiscountAmount.Name,
                $"takes off more than the price; {DiscountAmount} is {DiscountAmount.Description}, "
                    + $"and {LineDiscount} {LineDiscount.Description}"
            ),
            (_, null) => new(PackSize.Name, $"must be above zero; give {PackSize.Description}, such as 12"),
            _ => singles.Value.Check()?.AsProblem(),
        };
        return singles ?? line;
    }

    private static Field MoneyOff(string name, string description) =>
        new(name, FieldKind.Money)
        {
            Description = description,
            Example = "0.25",
            IsNewcomer = true,
            IsEasilyMistaken = true,
        };
}
