namespace PaymentFunctional.Jobs;

/// <summary>The exports that need no flags. Each program has a file of its own here, which is only data.</summary>
internal static class KnownExports
{
    /// <summary>The first that fits counts.</summary>
    public static IReadOnlyList<ExportLayout> OfSales =>
        [
            Shopify.Orders,
            Etsy.SoldItems,
            Xero.Invoices,
            Odoo.Purchases,
            Odoo.Orders,
            QuickBooks.Desktop,
            QuickBooks.Online,
            Amazon.Orders,
            Square.ItemSales,
        ];

    public static IReadOnlyList<ExportLayout> OfProducts =>
        [
            Shopify.Products,
            WooCommerce.Products,
            Xero.Items,
            Odoo.Products,
            QuickBooks.DesktopItems,
            QuickBooks.OnlineItems,
            Amazon.Listings,
            Square.Items,
        ];

    public static IEnumerable<Condition> Without(string heading, params string[] values) =>
        values.Select(value => new Condition(heading, Relation.Unequal, value));
}
