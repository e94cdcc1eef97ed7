namespace PaymentFunctional.Cli;

internal static class BreakEvenCommand
{
    private static readonly Flag Days = new(
        "--payment-days",
        "list",
        "The terms to compare with cash (days, negative in advance). Example: \"30 60 -30\""
    );

    public static CommandSpec Spec { get; } =
        new("break-even", "Find how much more you must sell for each payment term to earn what cash does.", Run)
        {
            Flags = [Days],
        };

    private static int Run(Call call)
    {
        double[] terms = NumberText.ParseList(string.Join(' ', call.Values(Days)), commaMayBeDecimal: false) ?? [];
        if (terms.Length == 0)
        {
            throw new UsageException("break-even needs a list of terms in days, such as --payment-days \"30 60 -30\"");
        }

        using InputTable table = call.Open();
        Input?[] needed =
        [
            terms.Any(days => days != 0) ? Input.InterestRate : null,
            terms.Any(days => days > 0) && !table.Has(Input.BadDebt30d) ? Input.DefaultRisk : null,
        ];
        Column[] columns =
        [
            SolvedColumns.Status,
            new("payment_days", Style.Count),
            new("sales_change", Style.Share),
            new("price", Style.Money),
            new("cycle_days", Style.Count),
            new("cash_profit", Style.Money),
            SolvedColumns.Note,
        ];
        return new Catalogue(table, needed.OfType<Input>()).Write(
            call,
            columns,
            product => terms.Select(days => Row(product, days)),
            Describe
        );

        ResultRow Row(Product product, double days) =>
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
                : ResultRow.Unanswered(product.Row, columns.Length, note, Wording.Invalid, days);

        void Describe(Product product, TextWriter writer) =>
            Array.ForEach(terms, days => writer.WriteAbout(product.Id, InWords(product, days)));
    }

    private static string InWords(Product product, double days) =>
        Find(product, days, out string note) is { } tie
            ? BreakEvenView.InWords(days, tie)
            : Wording.Sentence($"{Wording.Term(days)} is invalid: {note}");

    private static BreakEven? Find(Product product, double days, out string note)
    {
        (BreakEven? tie, InputError[] errors) = product.Scenario is { } scenario
            ? BreakEven.At(scenario, days).Split()
            : (null, [.. product.Errors]);
        note = tie is null ? product.Row.Explain(errors) : "";
        return tie;
    }
}
