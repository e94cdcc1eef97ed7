namespace PaymentFunctional.Cli;

internal static class SolveCommand
{
    public static readonly Column Status = new("status"),
        Note = new("note");

    public static CommandSpec Spec { get; } = new("solve", "Find the best price, payment term and order cycle.", Run);

    public static IReadOnlyList<Column> Columns { get; } =
    [
        Status,
        new("regime"),
        new("payment_days", Style.Count),
        new("price", Style.Money),
        new("net_price", Style.Money, OnScreen: false),
        new("cycle_days", Style.Count),
        new("order_quantity", Style.Count),
        new("demand", Style.Count, OnScreen: false),
        new("profit", Style.Money),
        new("advance_profit", Style.Money, OnScreen: false),
        new("cash_profit", Style.Money, OnScreen: false),
        new("credit_profit", Style.Money, OnScreen: false),
        new("gain", Style.Money),
        new("binding_limits"),
        Note,
    ];

    public static Cell[] Cells(Product product, IEnumerable<string> notes)
    {
        if (product.Scenario is not { } scenario)
        {
            return ResultRow.Unanswered(Columns.Count, product.Cause, product.Status);
        }

        Solution solution = product.Solution;
        Plan? plan = solution.Plan;
        IReadOnlyList<BindingLimit> binding = product.BindingLimits;
        return
        [
            product.Status,
            plan?.Policy.Regime.Name(),
            plan?.Policy.PaymentDays,
            plan?.Policy.Price,
            plan?.NetPrice,
            plan?.Policy.CycleDays,
            plan?.OrderQuantity,
            plan?.Demand,
            plan?.Profit,
            solution.AdvanceProfit,
            solution.CashProfit,
            solution.CreditProfit,
            ProfitModel.Gain(scenario, solution),
            binding is [var only] ? only.Limit.Name : string.Join(' ', binding.Select(one => one.Limit.Name)),
            string.Join(". ", notes),
        ];
    }

    private static int Run(Call call)
    {
        using InputTable table = call.Open();
        return Results
            .For(table, Columns)
            .Write(
                call,
                Product.Solved(table, withBindingLimits: true),
                product => [ResultRow.Of(product.Row, Cells(product, product.Notes()))],
                ProductView.Write
            );
    }
}
