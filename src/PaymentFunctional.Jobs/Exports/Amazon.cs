using static PaymentFunctional.Jobs.KnownExports;

namespace PaymentFunctional.Jobs;

internal static class Amazon
{
    private const string Quantity = "quantity|quantity-purchased|quantity-shipped";

    public static ExportLayout Orders =>
        new("an Amazon report of orders", ["amazon-order-id|order-id", "purchase-date", Quantity, "item-price"])
        {
            Ids = [new("sku"), new("asin")],
            Names = "product-name",
            JoinsOn = ["seller-sku"],
            Columns =
            {
                ["date"] = "purchase-date",
                ["quantity"] = Quantity,
                ["gross_amount"] = "item-price",
                ["line_discount"] = "item-promotion-discount",
                ["order_tax"] = "item-tax",
            },
            Conditions =
            [
                .. Without("order-status", "Cancelled", "Canceled"),
                .. Without("item-status", "Cancelled", "Canceled"),
            ],
            Unwanted = "cancelled orders",
        };

    public static ExportLayout Listings =>
        new("an Amazon report of listings", ["seller-sku", "price"]) { Columns = { ["id"] = "seller-sku" } };
}
