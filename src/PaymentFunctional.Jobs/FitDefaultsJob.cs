namespace PaymentFunctional.Jobs;

/// <summary>The default risk and the lateness of a ledger.</summary>
public sealed record FitDefaultsJob : HistoryJob
{
    private const int Described = 25;

    /// <summary>The days overdue after which lenders usually count a debt as in default.</summary>
    private const int LongOverdue = 90;

    public static JobOption ByOption { get; } =
        new(
            "by",
            "heading",
            "Give each customer or group of this column a row, with its sales, terms, lateness and risk, for payterms credit."
        );

    private static JobOption UndatedPaidOption { get; } =
        new(
            "undated-paid",
            null,
            "An invoice that was not lost and has no paid_date was paid, on a day that is not known. It is not open."
        );

    public static JobOption[] Options => [ByOption, UndatedPaidOption];

    public static IReadOnlyList<Field> Inputs { get; } =
    [
        Fields.Id,
        Fields.Of(Input.PaymentDays),
        Fields.Of(Input.PaymentTerms),
        LedgerReader.Defaulted,
        Fields.Of(Input.Amount),
        Fields.Of(Input.WrittenOff),
    ];

    public static IReadOnlyList<Field> DateFields { get; } =
    [LedgerReader.Invoiced, LedgerReader.Due, LedgerReader.Paid];

    /// <summary>The columns that tell invoices from each other, and from other rows.</summary>
    public static IReadOnlyList<Field> KindFields => Ledgers.All;

    /// <summary>Whether an invoice without a paid_date, and without a loss, was paid rather than is open.</summary>
    public bool UndatedArePaid { get; init; }

    /// <summary>The heading of the customers or groups that each get a row, shrunk towards the whole ledger.</summary>
    public string? By { get; init; }

    private protected override IEnumerable<Field> Needs => [.. Inputs, .. DateFields, .. KindFields];

    private protected override IEnumerable<(Field Field, string Heading)> ByHeading =>
        By is null ? [] : [(Fields.Id, By)];

    private protected override IEnumerable<Field> Wanted => By is null ? base.Wanted : Fields.OfCustomer;

    public static FitDefaultsJob From(Arguments given) =>
        new() { UndatedArePaid = given.Has(UndatedPaidOption), By = given.Value(ByOption) };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        LedgerReader ledger = new(outlet, table) { UndatedArePaid = UndatedArePaid, IsByCustomer = By is not null };
        (History History, List<CustomerInvoice> Records)[] ledgers = ledger.Read();
        Invoice[] open = [.. ledgers.SelectMany(one => InvoicesAmong(one.Records)).Where(invoice => invoice.IsOpen)];
        WarnOfUndated(open.Length, table, outlet);
        WarnOfBadDebt(open, outlet);
        return By is null
            ? WriteEach(ledgers, ledger, table, outlet)
            : new CustomerLedgers(ledgers, ledger).Write(table, outlet);
    }

    private static Verdict WriteEach(
        (History History, List<CustomerInvoice> Records)[] ledgers,
        LedgerReader ledger,
        InputTable table,
        Outlet outlet
    )
    {
        Fitted[] fits = Array.ConvertAll(ledgers, one =>
            Fit(one.History, InvoicesAmong(one.Records), ledger.ShowsLosses)
        );
        (Column Column, Func<Fitted, Cell> Of)[] ofLateness =
        [
            (new("days_to_pay", Style.Estimate), one => one.Lateness.DaysToPay),
            (new("late_share", Style.Share), one => one.Lateness.LateShare),
            (new("days_late", Style.Estimate), one => one.Lateness.DaysLate),
        ];
        (Column Column, Func<Fitted, Cell> Of)[] results =
        [
            (new(Product.FitStatusName), one => one.Status.Name()),
            (new("default_risk", Style.Estimate), one => one.Fit?.DefaultRisk),
            (new("default_risk_se", Style.Estimate), one => one.Fit?.StandardError),
            (new("default_risk_upper_bound", Style.Estimate), one => one.Fit?.UpperBound),
            (new("observations", Style.Exact), one => one.Fit?.Observations ?? one.Lateness.Invoices),
            (new("set_aside", Style.Exact), one => one.SetAside),
            .. ledger.ShowsPayments ? ofLateness : [],
            (new(Product.FitNoteName) { Width = 100 }, one => string.Join(". ", one.Notes)),
        ];

        Column[] columns = [.. results.Select(result => result.Column)];
        CarriedInputs carried = new(table, columns);
        Array.ForEach(carried.Notes, outlet.Say);

        // The table view has the rates by term for every id, so the ids are one item.
        return new Results(carried.Echo, columns).Write(
            outlet,
            [fits],
            all => all.SelectMany(each => each).Select(Row),
            Describe
        );

        ResultRow Row(Fitted one) => carried.Row(one.History, [.. results.Select(result => result.Of(one))]);
    }

    private static List<Invoice> InvoicesAmong(List<CustomerInvoice> records) =>
        [.. records.Where(record => !record.IsCredit).Select(record => record.Invoice)];

    private static Fitted Fit(History history, List<Invoice> invoices, bool showsLosses)
    {
        DefaultsFit? fit = showsLosses ? DefaultsFit.Of(invoices).OrStop() : null;
        return new(history, invoices, fit, Lateness.Of(invoices).OrStop());
    }

    /// <summary>A "no" under defaulted may mean paid, or only not lost so far.</summary>
    private static void WarnOfUndated(int open, InputTable table, Outlet outlet)
    {
        if (open > 0 && table.HasColumn(LedgerReader.Defaulted.Name))
        {
            outlet.Say(
                Notice.Warning(
                    $"{Display.Plural(open, "invoice")} not defaulted, but without a paid_date, counted as open, "
                        + $"which default_risk leaves out; if they were paid, {UndatedPaidOption.Give()}"
                )
            );
        }
    }

    private static void WarnOfBadDebt(Invoice[] open, Outlet outlet)
    {
        double[] overdue =
        [
            .. open.Select(invoice => invoice.DaysPastDue).OfType<double>().Where(days => days > LongOverdue),
        ];
        if (overdue.Length > 0)
        {
            outlet.Say(
                Notice.Warning(
                    $"{Display.Plural(overdue.Length, "open invoice")}, "
                        + $"overdue by {Display.Count(overdue.Min())} days or more, may be bad debt, "
                        + "which default_risk leaves out; write off what will not be paid, and give a paid_date to what was"
                )
            );
        }
    }

    private static void Describe(Fitted[] fits, TextWriter writer)
    {
        foreach ((int at, Fitted one) in fits.Take(Described).Index())
        {
            writer.Write(at == 0 ? "" : "\n");
            FitView.Write(one.History.Id, one.Fit, one.Lateness, one.Notes, writer);
        }

        if (fits.Length > Described)
        {
            writer.WriteLine(
                $"\n… and {Display.Plural(fits.Length - Described, "more id")}; {TableOptions.Format} csv lists them all"
            );
        }
    }

    /// <summary>A ledger without write-offs has no fit, but still has its lateness.</summary>
    private sealed record Fitted(History History, List<Invoice> Invoices, DefaultsFit? Fit, Lateness Lateness)
    {
        public FitStatus Status => Fit?.Status ?? (Lateness.Invoices > 0 ? FitStatus.Uncertain : FitStatus.Refused);

        public IEnumerable<double> DaysOverdue =>
            Invoices.Where(invoice => invoice.IsOpen).Select(invoice => invoice.DaysPastDue).OfType<double>();

        /// <summary>An overdue invoice says nothing of the risk yet, but it counts for lateness.</summary>
        public int SetAside => Fit?.SetAside ?? Open - DaysOverdue.Count();

        public int Open => Invoices.Count(invoice => invoice.IsOpen);

        public string[] Notes =>
            [
                .. Fit?.Notes ?? ["there is no written_off or defaulted column, so default_risk is not estimated"],
                .. Counted((Fit?.SetAside ?? Open) - Open, "row", "with no credit period set aside"),
                .. Counted(Fit is null ? SetAside : Open, "open invoice", "set aside"),
                .. Counted(DaysOverdue.Count(), "overdue open invoice", "counted as late up to the ledger's last date"),
                .. History.Notes,
            ];

        private static string[] Counted(int count, string noun, string fate) =>
            count > 0 ? [$"{Display.Plural(count, noun)} {fate}"] : [];
    }
}
