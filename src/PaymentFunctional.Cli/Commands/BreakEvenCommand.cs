namespace PaymentFunctional.Cli;

internal static class BreakEvenCommand
{
    private static readonly Flag Terms = new(
        "--payment-days",
        "list",
        "The terms to compare with cash (days, negative in advance). Example: \"30 60 -30\""
    );

    private static readonly Column[] Columns =
    [
        SolveCommand.Status,
        new("payment_days", Style.Count),
        new("sales_change", Style.Share),
        new("price", Style.Money),
        new("cycle_days", Style.Count),
        new("cash_profit", Style.Money),
        SolveCommand.Note,
    ];

    public static CommandSpec Spec { get; } =
        new("break-even", "Find how much more you must sell for each payment term to earn what cash does.", Run)
        {
            Flags = [Terms],
        };

    public static string InWords(double days, BreakEven tie) =>
        Wording.Sentence(
            tie.SalesChange switch
            {
                null => $"{Wording.Term(days)}: {tie.Reason}",
                0 => $"{Wording.Term(days)} ties with cash as it is",
                > 0 and var more =>
                    $"{Wording.Term(days)} pays if it raises sales by more than {Display.Percent(more)}",
                var less => $"{Wording.Term(days)} pays if it lowers sales by less than {Display.Percent(-less)}",
            }
        );

    private static int Run(Call call)
    {
        double[] terms = NumberText.ParseList(string.Join(' ', call.Values(Terms)), commaMayBeDecimal: false)
            is { Length: > 0 } listed
            ? listed
            : throw new UsageException(
                "break-even needs a list of terms in days, such as --payment-days \"30 60 -30\""
            );
        using InputTable table = call.Open();
        Input?[] needed =
        [
            terms.Any(days => days != 0) ? Input.InterestRate : null,
            terms.Any(days => days > 0) && !table.Has(Input.BadDebt30d) ? Input.DefaultRisk : null,
        ];
        return Results
            .For(table, Columns)
            .Write(
                call,
                Product.Solved(table, needed.OfType<Input>()),
                product => terms.Select(days => Row(product, days)),
                (product, writer) =>
                    Array.ForEach(terms, days =>
                        ProductView.WriteLine(
                            writer,
                            product.Row.Id,
                            Find(product, days, out string note) is { } tie
                                ? InWords(days, tie)
                                : Wording.Sentence($"{Wording.Term(days)} is invalid: {note}")
                        )
                    )
            );
    }

    private static ResultRow Row(Product product, double days) =>
        Find(product, days, out string note) is { } tie
            ? ResultRow.Of(
                product.Row,
                tie.Status.Name(),
                days,
                tie.SalesChange,
                tie.Plan?.Policy.Price,
                tie.Plan?.Policy.CycleDays,
                tie.CashProfit,
                tie.Reason
            )
            : ResultRow.Of(product.Row, ResultRow.Unanswered(Columns.Length, note, Wording.Invalid, days));

    private static BreakEven? Find(Product product, double days, out string note)
    {
        List<InputError> errors = [.. product.Errors];
        BreakEven? tie = product.Scenario is { } scenario ? BreakEven.At(scenario, days).OrNull(errors) : null;
        note = tie is null ? product.Row.Explain(errors) : "";
        return tie;
    }
}
