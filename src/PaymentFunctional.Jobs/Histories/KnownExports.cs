namespace PaymentFunctional.Jobs;

/// <summary>The exports that need no flags. Each is only data: headings, and what to leave out.</summary>
internal static class KnownExports
{
    private const string ShopifyHandle = "Handle|URL handle";
    private const string ShopifySku = "Variant SKU|SKU";
    private const string ShopifyPrice = "Variant Price|Price";
    private const string OdooDate = "Order Date|date_order";
    private const string OdooQuantity = "Order Lines/Quantity|Order Lines/Ordered Quantity|order_line/product_uom_qty";
    private const string OdooPrice = "Order Lines/Unit Price|order_line/price_unit";
    private const string QuickBooksDate = "Date|Transaction date";
    private const string QuickBooksType = "Transaction Type|Type";
    private const string QuickBooksQuantity = "Qty|Quantity";
    private const string QuickBooksPrice = "Sales Price";

    public static IReadOnlyList<ExportLayout> OfSales => [Shopify, Etsy, Xero, Odoo, QuickBooks];

    public static IReadOnlyList<ExportLayout> OfProducts =>
        [
            new("a Shopify export of products", [ShopifyHandle, ShopifySku, ShopifyPrice])
            {
                Columns =
                {
                    ["id"] = ShopifySku,
                    ["price"] = ShopifyPrice,
                    ["compare_at_price"] = "Variant Compare At Price|Compare-at price",
                    ["handle"] = ShopifyHandle,
                },
            },
            new("a WooCommerce export of products", ["SKU", "Regular price", "Type|Sale price"])
            {
                Columns =
                {
                    ["id"] = "SKU",
                    ["price"] = "Regular price",
                    ["sale_price"] = "Sale price",
                },
                NotFields = ["ID"],
            },
        ];

    private static ExportLayout Shopify =>
        new("a Shopify export of orders", ["Created at", "Lineitem quantity", "Lineitem price"])
        {
            Ids =
            [
                ["Lineitem sku"],
                ["Lineitem name"],
            ],
            JoinsOn = ["Variant SKU", "SKU"],
            Columns =
            {
                ["date"] = "Created at",
                ["quantity"] = "Lineitem quantity",
                ["price"] = "Lineitem price",
                ["line_discount"] = "Lineitem discount",
            },
            NotFields = ["Id", "Discount Amount"],
            Records = new("Name", ["Lineitem", "Vendor"], OnFirstLines: "Financial Status"),
            Conditions = [.. Without("Financial Status", "voided"), new("Cancelled at", Relation.Equal, "")],
            Unwanted = "cancelled or voided orders",
        };

    /// <summary>A listing's variations have prices of their own, which must not pass for changes of one price.</summary>
    private static ExportLayout Etsy =>
        new(
            "an Etsy export of sold items",
            ["Sale Date", "Item Name", "Quantity", "Price", "Listing ID|Transaction ID"]
        )
        {
            Ids =
            [
                ["SKU"],
                ["Item Name", "Variations"],
            ],
            JoinsOn = ["Title"],
            Columns = { ["date"] = "Sale Date" },
            NotFields = ["Discount Amount"],
            DateOrder = DateOrder.MonthFirst,
        };

    private static ExportLayout Xero =>
        new("a Xero export of sales invoices", ["InvoiceDate", "InventoryItemCode", "Quantity", "UnitAmount"])
        {
            Ids =
            [
                ["InventoryItemCode"],
                ["Description"],
            ],
            JoinsOn = ["ItemCode"],
            Columns =
            {
                ["date"] = "InvoiceDate",
                ["price"] = "UnitAmount",
                ["discount"] = "Discount",
            },
            Scales = { ["discount"] = 0.01 },
            Conditions =
            [
                .. Without("Status", "Voided", "Deleted", "Draft", "Submitted", "Awaiting Approval"),
                .. Without("Type", "Bill", "Bill credit note", "ACCPAY"),
                .. Without("Quantity", ""),
            ],
            Unwanted = "voided, deleted or unapproved invoices, bills, or text without a quantity",
        };

    private static ExportLayout Odoo =>
        new("an Odoo export of sales orders", [OdooDate, OdooQuantity, OdooPrice])
        {
            Ids =
            [
                ["Order Lines/Product/Internal Reference|order_line/product_id/default_code"],
                ["Order Lines/Product|Order Lines/Products|order_line/product_id|order_line/product_id/id"],
            ],
            JoinsOn = ["Internal Reference", "Display Name", "Name"],
            Columns =
            {
                ["date"] = OdooDate,
                ["quantity"] = OdooQuantity,
                ["price"] = OdooPrice,
                ["discount"] = "Order Lines/Discount (%)|order_line/discount",
            },
            Scales = { ["discount"] = 0.01 },
            NotFields = ["ID"],
            Records = new($"Order Reference|name|ID|{OdooDate}", ["Order Line"], OnFirstLines: OdooDate),
            Conditions =
            [
                .. Without("Status|state", "Cancelled", "Canceled", "Quotation", "Quotation Sent"),
                .. Without("Status|state", "cancel", "draft", "sent"),
                .. Without(OdooQuantity, ""),
            ],
            Unwanted = "cancelled orders, quotations, or text without a quantity",
        };

    private static ExportLayout QuickBooks =>
        new(
            "a QuickBooks report of sales",
            [QuickBooksDate, QuickBooksType, QuickBooksQuantity, QuickBooksPrice, "Amount"]
        )
        {
            Ids =
            [
                [$"Product/Service|Product/Service full name|Item|{ExportLayout.GroupHeading}"],
            ],
            JoinsOn = ["Product/Service Name"],
            Columns =
            {
                ["date"] = QuickBooksDate,
                ["quantity"] = QuickBooksQuantity,
                ["price"] = QuickBooksPrice,
            },
            Groups = new(QuickBooksPrice, ["Inventory", "Assembly", "Parts", "Service", "Other Charges"]),
            Conditions =
            [
                .. Without(QuickBooksType, "Estimate", "Sales Order", "Payment"),
                .. Without(QuickBooksQuantity, ""),
            ],
            Unwanted = "estimates, orders not yet invoiced, payments, or charges without a quantity",
        };

    private static IEnumerable<Condition> Without(string heading, params string[] values) =>
        values.Select(value => new Condition(heading, Relation.Unequal, value));
}
