using System.Text.RegularExpressions;
using static PaymentFunctional.Jobs.KnownExports;

namespace PaymentFunctional.Jobs;

internal static partial class Odoo
{
    private const string Date = "Order Date|date_order";
    private const string Quantity = "Order Lines/Quantity|Order Lines/Ordered Quantity|order_line/product_uom_qty";
    private const string Price = "Order Lines/Unit Price|order_line/price_unit";
    private const string Product =
        "Order Lines/Product|Order Lines/Products|order_line/product_id|order_line/product_id/id";
    private const string Status = "Status|state";
    private const string Code = "Internal Reference|default_code";
    private const string ListPrice = "Sales Price|list_price|lst_price";

    public static ExportLayout Orders { get; } =
        new("an Odoo export of sales orders", [Date, Quantity, Price])
        {
            Ids = [new("Order Lines/Product/Internal Reference|order_line/product_id/default_code"), new(Product)],
            NotOfId = CodeAndName(),
            NotProducts = ["Down payment", "Down payments"],
            Names = Product,
            JoinsOn = ["Internal Reference", "default_code", "Display Name", "Name"],
            Products = Products,
            Columns =
            {
                ["date"] = Date,
                ["quantity"] = Quantity,
                ["price"] = Price,
                ["discount"] = "Order Lines/Discount (%)|order_line/discount",
                ["uom"] =
                    "Order Lines/Unit of Measure|Order Lines/Unit|order_line/product_uom|order_line/product_uom_id",
                ["order"] = "Order Reference|name",
                ["order_tax"] = "Taxes|amount_tax",
                ["order_total"] = "Total|amount_total",
            },
            Scales = { ["discount"] = 0.01 },
            NotFields = ["ID"],
            Records = new($"Order Reference|name|ID|{Date}", ["Order Line"], OnFirstLines: Date),
            Conditions =
            [
                .. Without(Status, "Cancelled", "Canceled", "Quotation", "Quotation Sent", "cancel", "draft", "sent"),
                .. Without(Status, "RFQ", "RFQ Sent", "To Approve", "Purchase Order", "purchase"),
            ],
            Unwanted = "cancelled orders, quotations or purchases",
            EmptyInCharges = Quantity,
        };

    /// <summary>These have the headings of sales orders, and one more.</summary>
    public static ExportLayout Purchases =>
        new("an Odoo export of purchase orders", [Price, "Vendor|Vendor Reference|partner_ref|order_line/product_qty"])
        {
            Refusal =
                "it shows what you bought, so export the orders of Sales instead. If these are sales, remove the vendor's column",
        };

    public static ExportLayout Products =>
        new("an Odoo export of products", [Code, ListPrice])
        {
            Ids = [new(Code), new("Name")],
            Columns = { ["price"] = ListPrice },
            NotFields = ["ID"],
        };

    [GeneratedRegex(@"^\[(?<id>[^\]]+)\] (?<name>.*)$", RegexOptions.Singleline)]
    private static partial Regex CodeAndName();
}
