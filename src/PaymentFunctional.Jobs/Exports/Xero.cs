using static PaymentFunctional.Jobs.KnownExports;

namespace PaymentFunctional.Jobs;

internal static class Xero
{
    public static ExportLayout Invoices =>
        new("a Xero export of sales invoices", ["InvoiceDate", "InventoryItemCode", "Quantity", "UnitAmount"])
        {
            Ids = [new("InventoryItemCode"), new("Description")],
            Names = "Description",
            JoinsOn = ["ItemCode"],
            Columns =
            {
                ["date"] = "InvoiceDate",
                ["due_date"] = "DueDate",
                ["price"] = "UnitAmount",
                ["discount"] = "Discount",
                ["order"] = "InvoiceNumber",
                ["order_tax"] = "TaxTotal",
                ["order_total"] = "Total",
            },
            Scales = { ["discount"] = 0.01 },
            Conditions =
            [
                .. Without("Status", "Voided", "Deleted", "Draft", "Submitted", "Awaiting Approval"),
                .. Without("Type", "Bill", "Bill credit note", "ACCPAY", "ACCPAYCREDIT"),
                .. Without("Type", "Sales overpayment", "Bill overpayment", "Overpayment", "RECEIVE-OVERPAYMENT"),
                .. Without("Type", "Sales prepayment", "Bill prepayment", "Prepayment", "RECEIVE-PREPAYMENT"),
            ],
            Unwanted = "voided, deleted or unapproved invoices, bills, prepayments or overpayments",
            EmptyInCharges = "Quantity",
        };

    public static ExportLayout Items =>
        new("a Xero export of items", ["ItemCode", "SalesUnitPrice"])
        {
            Columns = { ["id"] = "ItemCode", ["price"] = "SalesUnitPrice" },
        };
}
