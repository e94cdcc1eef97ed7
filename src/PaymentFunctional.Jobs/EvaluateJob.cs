namespace PaymentFunctional.Jobs;

/// <summary>What each row's own price, term and cycle earn.</summary>
public sealed record EvaluateJob : Job
{
    public override IReadOnlyList<Field> Reads => [.. Fields.OfPolicy, .. Fields.OfProduct];

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        if (table.ColumnOf(PlannedColumns.WorkingCapital.Name) >= 0 && table.ColumnOf("regime") >= 0)
        {
            outlet.Say(
                Notice.Warning(
                    $"{table.Name} holds a plan, but each product is evaluated by itself, with no schedule or cap; payterms audit works out a plan"
                )
            );
        }

        PolicyView.Part[] lines = PolicyView.Parts(input => table.Has(input));
        Column[] columns =
        [
            SolvedColumns.Status with
            {
                OnScreen = false,
            },
            .. lines.Select(line => new Column(line.Name, Style.Money)),
            new("profit", Style.Money),
            new("shortfall", Style.Money),
            new("net_price", Style.Money, OnScreen: false),
            new("demand", Style.Count, OnScreen: false),
            new("order_quantity", Style.Count, OnScreen: false),
            new("broken_limits"),
            SolvedColumns.Note,
        ];
        return new Catalogue(table, outlet, GivenPolicy.NeededIn(table)).Write(
            outlet,
            columns,
            product => [Row(product)],
            Describe
        );

        ResultRow Row(Product product)
        {
            if (PolicyOf(product, out string note) is not (_, { } parts))
            {
                (string status, string? cause) = Unevaluated(product, note);
                return ResultRow.Unanswered(product.Row, columns.Length, cause, status);
            }

            return ResultRow.Of(
                product.Row,
                [
                    product.Status,
                    .. lines.Select(line => line.Amount(parts)),
                    parts.Profit,
                    ProfitModel.Shortfall(product.Solution, parts),
                    parts.NetPrice,
                    parts.Demand,
                    parts.OrderQuantity,
                    string.Join(' ', parts.BrokenLimits),
                    string.Join(". ", PolicyView.Remarks(product, parts)),
                ]
            );
        }
    }

    /// <summary>A schedule adds stock for packs and for reviews, so the figures of a free cycle would be wrong.</summary>
    private static (Policy Policy, Breakdown Parts)? PolicyOf(Product product, out string note)
    {
        InputRow row = product.Row;
        bool isScheduled =
            row.TextIn(PlannedColumns.DeliveryDays.Name).Length > 0
            && row.TextIn(PlannedColumns.WorkingCapital.Name).Length > 0;
        if (isScheduled && (row.Has(Input.OrderMultiple) || row.Has(Input.ServiceLevel)))
        {
            note = "its stock depends on its supplier's schedule; give the whole plan to payterms audit";
            return null;
        }

        return GivenPolicy.Read(product, out note);
    }

    /// <summary>A saved result without an optimum has no policy to give, and keeps its status.</summary>
    private static (string Status, string? Note) Unevaluated(Product product, string note) =>
        product is { Scenario: not null, Solution.Plan: null } && !GivenPolicy.IsIn(product.Row)
            ? (product.Status, product.Cause)
            : (Wording.Invalid, note);

    private static void Describe(Product product, TextWriter writer)
    {
        if (PolicyOf(product, out string note) is ({ } policy, { } parts))
        {
            PolicyView.Write(product, policy, parts, ProfitModel.Shortfall(product.Solution, parts), writer);
            return;
        }

        (string status, string? cause) = Unevaluated(product, note);
        writer.WriteAbout(product.Id, Wording.Sentence($"{status}: {cause}"));
    }
}
