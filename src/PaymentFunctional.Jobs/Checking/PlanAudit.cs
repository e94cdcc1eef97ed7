namespace PaymentFunctional.Jobs;

/// <summary>Gives the products of a saved plan to the checker, and writes what it finds.</summary>
internal sealed class PlanAudit
{
    private static readonly string[] Verified =
    [
        "status",
        "payment_terms",
        "payment_days",
        "price",
        "net_price",
        "cycle_days",
        "order_quantity",
        "order_unit_cost",
        "safety_stock",
        "supplier_discount",
        "spoiled",
        "max_backorder",
        "demand",
        "profit",
        "delivery_days",
        "working_capital",
    ];

    private readonly InputTable table;
    private readonly Line[] lines;
    private readonly PlanAuditView view;

    public PlanAudit(AuditJob job, InputTable table, Outlet outlet)
    {
        this.table = table;
        table.Require(GivenPolicy.NeededIn(table));
        PlanRows rows = new(table, outlet, odds: null);
        StatedPlan stated = new([.. rows.Valid.Select(product => StatedIn(product, table))])
        {
            Profit = job.Totals?.Profit,
            WorkingCapital = job.Totals?.WorkingCapital,
        };
        PlanCertificate certificate = rows.Located(
            PlanCertificate.Of(rows.Scenarios, stated, new() { MaxWorkingCapital = job.MaxWorkingCapital })
        );

        ILookup<int?, string> faults = certificate.Faults.ToLookup(fault => fault.Product, fault => fault.ToString());
        int next = 0;
        lines =
        [
            .. rows.All.Select(product =>
                product.Scenario is null
                    ? Unread(product)
                    : new Line(product, certificate.Rows[next], [.. faults[next++]])
            ),
        ];
        string[] named =
        [
            .. lines.SelectMany(line => line.Faults.Select(fault => $"{Named(line.Product)}: {fault}")),
            .. faults[null].Select(fault => $"the whole plan: {fault}"),
        ];
        view = new(certificate, named, job.MaxWorkingCapital)
        {
            ObstacleToBound = certificate.ObstacleToBound is { Product: { } place } obstacle
                ? $"{Named(rows.Valid[place])}: {obstacle}"
                : null,
            IsCareful = table.ColumnOf(SolvedColumns.HeldBack.Name) >= 0,
            CapIsKnown = job.Totals is not null,
        };
    }

    /// <summary>What is read of a plan besides its products and their policies.</summary>
    public static IEnumerable<Field> Figures =>
        SavedResults
            .OfAPlan.Concat(SavedResults.OfProducts)
            .ExceptBy(Fields.OfPolicy.Select(one => one.Name), one => one.Name);

    public Verdict Write(Outlet outlet, PlanView? asked)
    {
        View products = View.Of(
            "products",
            table,
            lines,
            line => line.Product.Row,
            [
                (SolvedColumns.Status, line => line.Status),
                (new("verified"), line => line.Faults is []),
                (new("profit", Style.Money), line => line.Found?.Profit),
                (PlannedColumns.WorkingCapital, line => line.Found?.WorkingCapital),
                (SolvedColumns.Note, line => string.Join(". ", line.Faults)),
            ]
        );
        View summary = View.Of("summary", view.Summary);
        bool hasTold = new Presentation(view.Write, [], [products, summary]).Write(
            outlet,
            asked switch
            {
                null => null,
                PlanView.Summary => summary,
                _ => products,
            }
        );

        if (!hasTold)
        {
            outlet.Say(Notice.Summary(view.Verdict));
        }

        Array.ForEach(SavedResults.PassedOver("audited", CheckJob.ResultNames, table, Verified), outlet.Say);
        return view.IsVerified ? Verdict.Answered : Verdict.FoundSomething;
    }

    private static string Named(Product product) =>
        product.Id.Length > 0 ? $"{Display.Shortened(product.Id, 40)} (line {product.Line})" : product.Label;

    private static bool IsStocked(InputRow row) =>
        row[SolvedColumns.Status.Name] is { IsBlank: false } status
            ? status.Text.Trim().Equals(Status.Optimal.Name(), StringComparison.OrdinalIgnoreCase)
            : GivenPolicy.IsIn(row);

    /// <summary>A row that the plan left out as invalid is no fault. One that it stocks is, and so is one whose cells have slipped.</summary>
    private static Line Unread(Product product) =>
        new(
            product,
            null,
            IsStocked(product.Row) || product.Row.IsMalformed ? [$"it cannot be read: {product.Cause}"] : []
        );

    private static StatedRow StatedIn(Product product, InputTable table)
    {
        InputRow row = product.Row;
        PaymentTerms? terms = row.Terms(Input.PaymentTerms);
        double? days = row.Number(Input.PaymentDays)
            ?? (terms is { } written ? product.Scenario!.PaymentDaysOf(written) : null);
        Policy policy = new(days ?? double.NaN, row.Number(Input.Price) ?? 0, row.Number(Input.CycleDays) ?? 0)
        {
            Terms = terms,
        };
        return new()
        {
            Policy = IsStocked(row) ? policy : null,
            DeliveryDays = row.Number(PlannedColumns.DeliveryDays.Name),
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
            WorkingCapital = row.Number(PlannedColumns.WorkingCapital.Name),
        };

        // Where no input calls for such a result, a column of its name is the user's own.
        double? Supplied(string name) =>
            SolvedColumns.Comparable.First(result => result.Column.Name == name).AppliesTo(table)
                ? row.Number(name)
                : null;
    }

    private sealed record Line(Product Product, AuditedRow? Found, string[] Faults)
    {
        public string Status =>
            Product.Scenario is null ? Wording.Invalid : Product.Row[SolvedColumns.Status.Name].Text;
    }
}
