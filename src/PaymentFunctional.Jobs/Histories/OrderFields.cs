namespace PaymentFunctional.Jobs;

/// <summary>What a known export says of a line's whole order.</summary>
internal static class OrderFields
{
    public static readonly Field Number = new("order", FieldKind.Text) { IsOfExports = true };

    private static readonly Field Discount = Money("order_discount");
    private static readonly Field Subtotal = Money("order_subtotal");
    private static readonly Field Shipping = Money("order_shipping");
    private static readonly Field Tax = Money("order_tax");
    private static readonly Field Total = Money("order_total");

    public static Field[] All => [Number, Discount, Subtotal, Shipping, Tax, Total];

    public static bool AreIn(InputTable table) => table.Has(Discount.Name) || table.Has(Tax.Name);

    public static OrderTotals In(InputRow row) =>
        new()
        {
            Discount = row.Number(Discount.Name),
            Subtotal = row.Number(Subtotal.Name),
            Shipping = row.Number(Shipping.Name),
            Tax = row.Number(Tax.Name),
            Total = row.Number(Total.Name),
        };

    private static Field Money(string name) => new Field(name, FieldKind.Money) { IsOfExports = true }.Dispensable();
}
