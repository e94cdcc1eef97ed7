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
        table.Require([.. GivenPolicy.NeededIn(table).Select(Fields.Of), SavedResults.Status]);
        PlanRows rows = new(table, outlet, odds: null);
        StatedPlan stated = new([.. rows.Valid.Select(new StatedRows(table).Of)])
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
                    ? new Line(product, null, StatedRows.FaultsOfStatus(product))
                    : new(product, certificate.Rows[next], [.. faults[next++], .. StatedRows.FaultsOfStatus(product)])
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
            LeftOut = lines.Count(line => line.Product.Scenario is null) + certificate.LeftOut,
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
        bool hasTold = new Presentation(view.Blocks, [products, summary]).Write(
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

    private sealed record Line(Product Product, AuditedRow? Found, string[] Faults)
    {
        public string Status =>
            Product.Scenario is null ? Wording.Invalid : Product.Row[SolvedColumns.Status.Name].Text;
    }
}
