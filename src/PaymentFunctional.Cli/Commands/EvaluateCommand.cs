namespace PaymentFunctional.Cli;

internal static class EvaluateCommand
{
    private static readonly string[] PartNames =
    [
        "revenue",
        "interest",
        "bad_debt",
        "purchasing",
        "holding",
        "ordering",
    ];

    private static readonly Column[] Columns =
    [
        SolveCommand.Status with
        {
            OnScreen = false,
        },
        .. PartNames.Select(name => new Column(name, Style.Money)),
        new("profit", Style.Money),
        new("shortfall", Style.Money),
        new("net_price", Style.Money, OnScreen: false),
        new("demand", Style.Count, OnScreen: false),
        new("order_quantity", Style.Count, OnScreen: false),
        new("broken_limits"),
        SolveCommand.Note,
    ];

    public static CommandSpec Spec { get; } =
        new("evaluate", "Show what a given price, payment term and cycle earn, and how far that is from the best.", Run)
        {
            Inputs = [.. Input.OfPolicy, .. CommandSpec.ProductInputs],
        };

    public static IEnumerable<(string Name, double Amount)> Parts(Breakdown parts) =>
        PartNames.Zip([parts.Revenue, parts.Interest, parts.BadDebt, parts.Purchasing, parts.Holding, parts.Ordering]);

    private static int Run(Call call)
    {
        using InputTable table = call.Open();
        return Results
            .For(table, Columns)
            .Write(
                call,
                Product.Solved(table, Input.OfPolicy),
                product => [ResultRow.Of(product.Row, Cells(product))],
                Describe
            );
    }

    /// <summary>A saved result without an optimum has no policy to give, and keeps its status.</summary>
    private static (string Status, string? Note) Unevaluated(Product product, string note) =>
        product is { Scenario: not null, Solution.Plan: null } && !GivenPolicy.IsIn(product.Row)
            ? (product.Status, product.Cause)
            : (Wording.Invalid, note);

    private static Cell[] Cells(Product product)
    {
        if (GivenPolicy.Read(product, out string note) is not (_, { } parts))
        {
            (string status, string? cause) = Unevaluated(product, note);
            return ResultRow.Unanswered(Columns.Length, cause, status);
        }

        return
        [
            product.Status,
            .. Parts(parts).Select(part => part.Amount),
            parts.Profit,
            ProfitModel.Shortfall(product.Solution, parts),
            parts.NetPrice,
            parts.Demand,
            parts.OrderQuantity,
            string.Join(' ', parts.BrokenLimits),
            string.Join(". ", Notes(product, parts)),
        ];
    }

    private static IEnumerable<string> Notes(Product product, Breakdown parts) =>
        GivenPolicy.Breaches(parts).Append(product.Cause).OfType<string>();

    private static void Describe(Product product, TextWriter writer)
    {
        if (GivenPolicy.Read(product, out string note) is not ({ } policy, { } parts))
        {
            (string status, string? cause) = Unevaluated(product, note);
            ProductView.WriteLine(writer, product.Row.Id, Wording.Sentence($"{status}: {cause}"));
            return;
        }

        ProductView.WriteLine(writer, product.Row.Id, GivenPolicy.InWords(policy, parts.Profit));
        if (ProfitModel.Shortfall(product.Solution, parts) is { } shortfall)
        {
            string best = product.Solution.Plan is { } plan
                ? $"the best that the limits allow: {Wording.Decision(plan)}"
                : "not stocking it.";
            writer.WriteLine($"Its shortfall is {Display.Money(shortfall)} against {best}");
        }

        writer.WriteLine();
        new SmallTable(
            [new(""), new("a year", Style.Money)],
            [
                .. Parts(parts).Select(part => new Cell[] { part.Name.Replace('_', ' '), part.Amount }),
                ["profit", parts.Profit],
            ]
        ).Write(writer);
        ProductView.WriteNotes(writer, [.. Notes(product, parts)]);
    }
}
