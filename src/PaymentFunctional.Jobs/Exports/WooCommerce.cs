namespace PaymentFunctional.Jobs;

internal static class WooCommerce
{
    public static ExportLayout Products =>
        new("a WooCommerce export of products", ["SKU", "Regular price", "Type|Sale price"])
        {
            Columns =
            {
                ["id"] = "SKU",
                ["price"] = "Regular price",
                ["sale_price"] = "Sale price",
            },
            NotFields = ["ID"],
        };
}
