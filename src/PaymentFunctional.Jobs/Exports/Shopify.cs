using System.Text.RegularExpressions;
using static PaymentFunctional.Jobs.KnownExports;

namespace PaymentFunctional.Jobs;

internal static partial class Shopify
{
    private const string Handle = "Handle|URL handle";
    private const string Sku = "Variant SKU|SKU";
    private const string Price = "Variant Price|Price";

    public static ExportLayout Orders =>
        new("a Shopify export of orders", ["Created at", "Lineitem quantity", "Lineitem price"])
        {
            Ids = [new("Lineitem sku"), new("Lineitem name")],
            NotOfId = WorthOfAGiftCard(),
            NotProducts = ["Tip", "Gift Card"],
            Names = "Lineitem name",
            JoinsOn = ["Variant SKU", "SKU"],
            Products = Products,
            Columns =
            {
                ["date"] = "Created at",
                ["quantity"] = "Lineitem quantity",
                ["price"] = "Lineitem price",
                ["line_discount"] = "Lineitem discount",
                ["order"] = "Name",
                ["order_discount"] = "Discount Amount",
                ["order_subtotal"] = "Subtotal",
                ["order_shipping"] = "Shipping",
                ["order_tax"] = "Taxes",
                ["order_total"] = "Total",
            },
            NotFields = ["Id", "Discount Amount"],
            Records = new("Name", ["Lineitem", "Vendor"], OnFirstLines: "Financial Status"),
            Conditions = [.. Without("Financial Status", "voided"), new("Cancelled at", Relation.Equal, "")],
            Unwanted = "cancelled or voided orders",
        };

    public static ExportLayout Products =>
        new("a Shopify export of products", [Handle, Sku, Price])
        {
            Ids =
            [
                new(Sku),
                new("Title", "Option1 Value", "Option2 Value", "Option3 Value") { Joint = " - ", OnVariants = Price },
            ],
            NotOfId = OnlyVariant(),
            Columns =
            {
                ["price"] = Price,
                ["compare_at_price"] = "Variant Compare At Price|Compare-at price",
                ["handle"] = Handle,
            },
        };

    [GeneratedRegex("(?<=^Gift Card) - .*$", RegexOptions.IgnoreCase)]
    private static partial Regex WorthOfAGiftCard();

    [GeneratedRegex(" - Default Title$")]
    private static partial Regex OnlyVariant();
}
