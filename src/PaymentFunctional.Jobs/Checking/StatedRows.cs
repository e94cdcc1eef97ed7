namespace PaymentFunctional.Jobs;

/// <summary>Reads what the rows of a saved plan say of themselves.</summary>
internal sealed class StatedRows(InputTable table)
{
    private static readonly string[] Unstocked =
    [
        Status.Unprofitable.Name(),
        Status.Infeasible.Name(),
        Wording.Invalid,
    ];

    private static readonly string[] OfAStockedRow =
    [
        "payment_days",
        "price",
        "net_price",
        "cycle_days",
        "order_quantity",
        "demand",
        "profit",
        "working_capital",
    ];

    private readonly HashSet<string> calledFor =
    [
        .. SolvedColumns.Comparable.Where(result => result.AppliesTo(table)).Select(result => result.Column.Name),
    ];

    private static string StatusOf(InputRow row) => row[SolvedColumns.Status.Name].Text.Trim().ToLowerInvariant();

    private static bool IsStocked(InputRow row) => StatusOf(row) == Status.Optimal.Name();

    /// <summary>A row that is invalid is left out of the bound, so it must be one that the plan left out too.</summary>
    public static string[] FaultsOfStatus(Product product)
    {
        InputRow row = product.Row;
        string status = StatusOf(row);
        string? stated = Array.Find(OfAStockedRow, name => !row[name].IsBlank);
        return product switch
        {
            { Scenario: null } when status != Wording.Invalid || stated is not null =>
            [
                $"it cannot be read: {product.Cause}",
            ],
            _ when IsStocked(row) => [],
            _ when !Unstocked.Contains(status) => [$"its status {Display.Quoted(status)} is none that a plan gives"],
            _ when stated is not null => [$"it is not stocked, but has a {stated}"],
            _ => [],
        };
    }

    public StatedRow Of(Product product)
    {
        InputRow row = product.Row;
        PaymentTerms? terms = calledFor.Contains(Input.PaymentTerms.Name) ? row.Terms(Input.PaymentTerms) : null;
        double? days = row.Number(Input.PaymentDays)
            ?? (terms is { } written ? product.Scenario!.PaymentDaysOf(written) : null);
        Policy policy = new(days ?? double.NaN, row.Number(Input.Price) ?? 0, row.Number(Input.CycleDays) ?? 0)
        {
            Terms = terms,
        };
        return new()
        {
            Policy = IsStocked(row) ? policy : null,
            DeliveryDays = product.Scenario!.Supplier is null ? null : Stated(PlannedColumns.DeliveryDays.Name),
            TakesSupplierDiscount = row[SupplyView.Discount.Column.Name]
                .Text.Trim()
                .Equals("take", StringComparison.OrdinalIgnoreCase),
            MaxBackorder = Supplied("max_backorder"),
            NetPrice = row.Number("net_price"),
            Demand = row.Number("demand"),
            OrderQuantity = row.Number("order_quantity"),
            OrderUnitCost = Supplied("order_unit_cost"),
            SafetyStock = Supplied("safety_stock"),
            Spoiled = Supplied("spoiled"),
            Profit = row.Number("profit"),
            WorkingCapital = Stated(PlannedColumns.WorkingCapital.Name),
        };

        // Where no input calls for such a result, a column of its name is the user's own.
        double? Supplied(string name) => calledFor.Contains(name) ? Stated(name) : null;

        // Text in place of a figure agrees with nothing.
        double? Stated(string name) => row[name].IsBlank ? null : row.Number(name) ?? double.NaN;
    }
}
