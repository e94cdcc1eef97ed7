using System.Text.RegularExpressions;
using static PaymentFunctional.Jobs.KnownExports;

namespace PaymentFunctional.Jobs;

internal static partial class QuickBooks
{
    private const string Date = "Date|Transaction date";
    private const string Type = "Transaction Type|Type";
    private const string Quantity = "Qty|Quantity";
    private const string Price = "Sales Price";
    private const string Item = $"Product/Service|Product/Service full name|Item|{ExportLayout.GroupHeading}";
    private const string OnlinePrice = "Sales Price / Rate|Sales Price";

    public static ExportLayout Online =>
        new("a QuickBooks report of sales", [Date, Type, Quantity, Price, "Amount"])
        {
            Ids = [new(Item)],
            Names = "Memo/Description",
            JoinsOn = ["Product/Service Name"],
            Columns =
            {
                ["date"] = Date,
                ["due_date"] = "Due Date",
                ["payment_terms"] = "Terms",
                ["quantity"] = Quantity,
                ["price"] = Price,
            },
            Groups = new(Price, ["Inventory", "Assembly", "Parts", "Service", "Other Charges"]),
            Conditions = [.. Without(Type, "Estimate", "Sales Order", "Payment")],
            Unwanted = "estimates, orders not yet invoiced, or payments",
            EmptyInCharges = Quantity,
            BlankTermsAreCash = true,
        };

    /// <summary>It puts an item's description after its name.</summary>
    public static ExportLayout Desktop =>
        Online with
        {
            Signs = [.. Online.Signs, "Type"],
            NotOfId = Description(),
            MayBeOfId = true,
            Names = Item,
        };

    public static ExportLayout OnlineItems =>
        new("a QuickBooks list of products", ["Product/Service Name", OnlinePrice])
        {
            Columns = { ["id"] = "Product/Service Name", ["price"] = OnlinePrice },
        };

    public static ExportLayout DesktopItems =>
        new("a QuickBooks list of items", ["Item", "Description", "Cost", "Price"]) { Columns = { ["id"] = "Item" } };

    [GeneratedRegex(@" \((?<name>(?:[^()]|\([^()]*\))*)\)(?=:|$)")]
    private static partial Regex Description();
}
