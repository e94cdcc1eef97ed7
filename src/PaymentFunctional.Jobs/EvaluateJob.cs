namespace PaymentFunctional.Jobs;

/// <summary>What each row's own price, term and cycle earn.</summary>
public sealed record EvaluateJob : Job
{
    public override IReadOnlyList<Field> Reads => [.. Fields.OfPolicy, .. Fields.OfProduct];

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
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
            if (GivenPolicy.Read(product, out string note) is not (_, { } parts))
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

    /// <summary>A saved result without an optimum has no policy to give, and keeps its status.</summary>
    private static (string Status, string? Note) Unevaluated(Product product, string note) =>
        product is { Scenario: not null, Solution.Plan: null } && !GivenPolicy.IsIn(product.Row)
            ? (product.Status, product.Cause)
            : (Wording.Invalid, note);

    private static void Describe(Product product, TextWriter writer)
    {
        if (GivenPolicy.Read(product, out string note) is ({ } policy, { } parts))
        {
            PolicyView.Write(product, policy, parts, ProfitModel.Shortfall(product.Solution, parts), writer);
            return;
        }

        (string status, string? cause) = Unevaluated(product, note);
        writer.WriteAbout(product.Id, Wording.Sentence($"{status}: {cause}"));
    }
}
