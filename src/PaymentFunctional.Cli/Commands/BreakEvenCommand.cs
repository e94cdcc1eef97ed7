namespace PaymentFunctional.Cli;

internal static class BreakEvenCommand
{
    private static readonly Flag Days = new(
        "--payment-days",
        "list",
        "The terms to compare with today's (days, negative in advance). Example: \"30 60 -30\""
    );

    private static readonly Flag Written = new(
        "--payment-terms",
        "list",
        "Written terms to compare with today's, with semicolons between. Example: \"2/10 net 30; net 60\""
    );

    public static CommandSpec Spec { get; } =
        new("break-even", "Find how much more you must sell for each payment term to earn what today's terms do.", Run)
        {
            Flags = [Days, Written],
            Example = $"{Help.OneProduct} --interest-rate 8% --bad-debt-30d 0.5% --payment-days \"30 60\"",
        };

    private static int Run(Call call)
    {
        WrittenTerms[] compared = [.. InDays(call), .. InWords(call)];
        if (compared is [])
        {
            throw NoTerms();
        }

        using InputTable table = call.Open();
        bool hasDiscount = compared.Any(one => one.Terms.DiscountYearlyRate is not null);
        bool hasToday = table.Has(Input.CurrentPaymentTerms);
        Input?[] needed =
        [
            compared.Any(one => !one.Terms.Match(default)) ? Input.InterestRate : null,
            compared.Any(one => one.Terms.DueDays > 0) && !table.Has(Input.BadDebt30d) ? Input.DefaultRisk : null,
            hasDiscount ? Input.DiscountUptake : null,
        ];
        (Column Column, bool Appears, Func<Compared, Cell> Of)[] results =
        [
            (SolvedColumns.Status, true, one => one.Tie?.Status.Name() ?? Wording.Invalid),
            (new("payment_terms"), call.Has(Written), one => one.Terms.Words),
            (new("payment_days", Style.Count), true, one => one.Days),
            (new("sales_change", Style.Share), true, one => one.Tie?.SalesChange),
            (new("discount_yearly_rate", Style.Share), hasDiscount, one => one.Terms.Terms.DiscountYearlyRate),
            (new("price", Style.Money), true, one => one.Tie?.Plan?.Policy.Price),
            (new("cycle_days", Style.Count), true, one => one.Tie?.Plan?.Policy.CycleDays),
            (new("cash_profit", Style.Money), true, one => one.Tie?.CashProfit),
            (new("current_terms_profit", Style.Money), hasToday, one => one.Tie?.CurrentTermsProfit),
            (SolvedColumns.Note, true, one => one.Note),
        ];
        results = [.. results.Where(result => result.Appears)];
        return new Catalogue(table, call.Terminal, needed.OfType<Input>()).Write(
            call,
            [.. results.Select(result => result.Column)],
            product => compared.Select(terms => Row(Compare(product, terms))),
            Describe
        );

        ResultRow Row(Compared one) => ResultRow.Of(one.Product.Row, [.. results.Select(result => result.Of(one))]);

        void Describe(Product product, TextWriter writer) =>
            Array.ForEach(compared, terms => writer.WriteAbout(product.Id, Compare(product, terms).InWords));
    }

    private static UsageException NoTerms() =>
        new(
            "break-even needs a list of terms, such as --payment-days \"30 60 -30\" or --payment-terms \"2/10 net 30\""
        );

    private static IEnumerable<WrittenTerms> InDays(Call call)
    {
        double[] days = NumberText.ParseList(string.Join(' ', call.Values(Days)), commaMayBeDecimal: false)
            ?? throw NoTerms();
        return days.Select(one => new WrittenTerms(PaymentTerms.Net(one), Wording.Term(one)));
    }

    private static IEnumerable<WrittenTerms> InWords(Call call) =>
        call.Values(Written)
            .SelectMany(text =>
                WrittenTerms.In(text) is [_, ..] terms
                    ? terms
                    : throw new UsageException(
                        $"{Written.Name} {Display.Quoted(text)} {WrittenTerms.Problem(text)}",
                        Written.Name
                    )
            );

    private static Compared Compare(Product product, WrittenTerms terms)
    {
        (BreakEven? tie, InputError[] errors) = product.Scenario is { } scenario
            ? BreakEven.At(scenario, terms.Terms).Split()
            : (null, [.. product.Errors]);
        return new(product, terms, tie, tie is null ? product.Row.Explain(errors) : tie.Reason);
    }

    private sealed record Compared(Product Product, WrittenTerms Terms, BreakEven? Tie, string? Note)
    {
        public double Days => Product.Scenario?.PaymentDaysOf(Terms.Terms) ?? Terms.Terms.DueDays;

        public string InWords =>
            Tie is null
                ? Wording.Sentence($"{Terms.Words} is invalid: {Note}")
                : BreakEvenView.InWords(Product, Terms.Words, Terms.Terms, Tie);
    }
}
