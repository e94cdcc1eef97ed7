using System.Text.RegularExpressions;

namespace PaymentFunctional.Jobs;

internal static partial class Etsy
{
    /// <summary>A listing's variations have prices of their own, which must not pass for changes of one price.</summary>
    public static ExportLayout SoldItems =>
        new(
            "an Etsy export of sold items",
            ["Sale Date", "Item Name", "Quantity", "Price", "Listing ID|Transaction ID"]
        )
        {
            Ids = [new("SKU"), new("Item Name", "Variations")],
            NotOfId = BuyersOwnText(),
            Names = "Item Name",
            JoinsOn = ["Title"],
            Columns =
            {
                ["date"] = "Sale Date",
                ["order"] = "Order ID",
                ["order_discount"] = "Discount Amount",
            },
            NotFields = ["Discount Amount"],
            DateOrder = DateOrder.MonthFirst,
        };

    [GeneratedRegex("( / |, ?)Personali[sz]ation:.*$", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex BuyersOwnText();
}
