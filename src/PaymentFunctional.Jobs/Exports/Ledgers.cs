namespace PaymentFunctional.Jobs;

/// <summary>What ledgers call their columns, and the kinds of row that are no plain invoices.</summary>
internal static class Ledgers
{
    public static readonly Field Number = new("invoice", FieldKind.Text)
    {
        Description = "the invoice's number",
        Example = "INV-1001",
        OtherHeadings =
        [
            "Invoice Number",
            "Invoice No",
            "Invoice ID",
            "Document Number",
            "Doc Number",
            "Number",
            "Num",
        ],
    };

    public static readonly Field Status = new("status", FieldKind.Text)
    {
        Description = "whether the invoice was voided or is a draft",
        Example = "voided",
        OtherHeadings = ["Invoice Status", "State", "Payment Status"],
    };

    public static readonly Field Type = new("type", FieldKind.Text)
    {
        Description = "whether the row is an invoice, a credit note or a payment",
        Example = "credit note",
        OtherHeadings = ["Transaction Type", "Document Type", "Invoice Type", "move_type"],
    };

    private static readonly HashSet<string> NoSales = Keys([
        "void",
        "voided",
        "cancel",
        "cancelled",
        "canceled",
        "deleted",
        "draft",
        "awaiting approval",
        "estimate",
        "quote",
        "quotation",
        "sales order",
        "purchase order",
        "pro forma",
        "payment",
        "bill payment",
        "bill",
        "bill credit note",
        "ACCPAY",
        "overpayment",
        "sales overpayment",
        "prepayment",
        "sales prepayment",
    ]);

    private static readonly HashSet<string> Credits = Keys([
        "credit note",
        "credit memo",
        "sales credit note",
        "customer credit note",
        "refund",
        "out_refund",
        "ACCRECCREDIT",
    ]);

    private static readonly HashSet<string> Closed = Keys(["paid", "applied", "allocated", "closed", "refunded"]);

    public static Field[] All => [Number, Status, Type];

    public static bool IsNoSale(InputRow row) => Says(row, NoSales);

    public static bool IsACredit(InputRow row) => Says(row, Credits);

    public static bool IsClosed(InputRow row) => Says(row, Closed);

    private static bool Says(InputRow row, HashSet<string> words) =>
        words.Contains(Headings.Key(row[Status.Name].Text)) || words.Contains(Headings.Key(row[Type.Name].Text));

    private static HashSet<string> Keys(string[] words) => [.. words.Select(Headings.Key)];
}
