using System.Text.RegularExpressions;

namespace PaymentFunctional.Jobs;

internal static partial class Square
{
    public static ExportLayout ItemSales =>
        new("a Square export of item sales", ["Date", "Item", "Qty", "Net Sales"])
        {
            Ids = [new("SKU"), new("Item", "Price Point Name")],
            NotOfId = OnlyVariation(),
            NotProducts = ["Custom Amount", "Gift Card", "eGift Card"],
            Names = "Item",
            JoinsOn = ["Item Name"],
            Products = Items,
            Columns =
            {
                ["quantity"] = "Qty",
                ["amount"] = "Net Sales",
                ["line_discount"] = "Discounts",
            },
        };

    public static ExportLayout Items =>
        new("a Square library of items", ["Item Name", "Variation Name", "SKU", "Price"])
        {
            Ids = [new("SKU"), new("Item Name", "Variation Name")],
            NotOfId = OnlyVariation(),
        };

    [GeneratedRegex(" / Regular( Price)?$")]
    private static partial Regex OnlyVariation();
}
