namespace PaymentFunctional.Jobs;

/// <summary>How much more must sell for each of some terms to earn what today's do.</summary>
public sealed record BreakEvenJob(IReadOnlyList<WrittenTerms> Terms) : Job
{
    private static JobOption DaysOption { get; } =
        new(
            "payment-days",
            "list",
            "The terms to compare with today's (days, negative in advance). Example: \"30 60 -30\""
        );

    private static JobOption TermsOption { get; } =
        new(
            "payment-terms",
            "list",
            "Written terms to compare with today's, with semicolons between. Example: \"2/10 net 30; net 60\""
        );

    public static JobOption[] Options => [DaysOption, TermsOption];

    /// <summary>Whether the results name the terms in words, beside their days.</summary>
    public bool NamesTerms { get; init; }

    public override IReadOnlyList<Field> Reads => Fields.OfProduct;

    public static BreakEvenJob From(Arguments given)
    {
        double[] days = NumberText.ParseList(string.Join(' ', given.Values(DaysOption)), commaMayBeDecimal: false)
            ?? throw NoTerms();
        WrittenTerms[] compared =
        [
            .. days.Select(one => new WrittenTerms(PaymentTerms.Net(one), Wording.Term(one))),
            .. given.Values(TermsOption).SelectMany(InWords),
        ];
        return compared is [] ? throw NoTerms() : new(compared) { NamesTerms = given.Has(TermsOption) };

        static UsageException NoTerms() =>
            new(
                $"break-even needs a list of terms, such as {DaysOption} \"30 60 -30\" or {TermsOption} \"2/10 net 30\""
            );

        static WrittenTerms[] InWords(string text) =>
            WrittenTerms.In(text) is [_, ..] terms
                ? terms
                : throw new UsageException(
                    $"{TermsOption} {Display.Quoted(text)} {WrittenTerms.Problem(text)}",
                    TermsOption
                );
    }

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        bool hasDiscount = Terms.Any(one => one.Terms.DiscountYearlyRate is not null);
        bool hasToday = table.Has(Input.CurrentPaymentTerms);
        Input?[] needed =
        [
            Terms.Any(one => !one.Terms.Match(default)) ? Input.InterestRate : null,
            Terms.Any(one => one.Terms.DueDays > 0) && !table.Has(Input.BadDebt30d) ? Input.DefaultRisk : null,
            hasDiscount ? Input.DiscountUptake : null,
        ];
        (Column Column, bool Appears, Func<Compared, Cell> Of)[] results =
        [
            (SolvedColumns.Status, true, one => one.Tie?.Status.Name() ?? Wording.Invalid),
            (new("payment_terms"), NamesTerms, one => one.Terms.Words),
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
        return new Catalogue(table, outlet, needed.OfType<Input>()).Write(
            outlet,
            [.. results.Select(result => result.Column)],
            product => Terms.Select(terms => Row(Compare(product, terms))),
            Describe
        );

        ResultRow Row(Compared one) => ResultRow.Of(one.Product.Row, [.. results.Select(result => result.Of(one))]);

        void Describe(Product product, TextWriter writer) =>
            Terms.ToList().ForEach(terms => writer.WriteAbout(product.Id, Compare(product, terms).InWords));
    }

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
