namespace PaymentFunctional.Cli;

/// <summary>The commands that estimate inputs from a seller's own books.</summary>
internal static class FitCommands
{
    private static readonly Flag PeriodFlag = new(
        "--period",
        "day|week|month",
        "The rows are dated order lines: sum them by this. Weeks start on Monday."
    );

    private static readonly Flag Pool = new(
        "--pool",
        null,
        "Share evidence among all products, so that one with little history borrows from the rest."
    );

    private static readonly Flag PoolBy = new(
        "--pool-by",
        "heading",
        "Share evidence only within the groups of this column, such as a category."
    );

    private static readonly Flag UndatedPaid = new(
        "--undated-paid",
        null,
        "An invoice that was not lost and has no paid_date was paid, on a day that is not known. It is not open."
    );

    private static readonly Flag By = new(
        "--by",
        "heading",
        "Give each customer or group of this column a row, with its sales, terms, lateness and risk, for payterms credit."
    );

    private static readonly Flag Control = new(
        "--control",
        "column",
        "A column with another cause of sales, such as a promotion; it is held at its mean. Repeatable."
    );

    public static CommandSpec Demand { get; } =
        new(
            "demand",
            "Estimate each product's demand curve from order lines (date, quantity, "
                + "and price or amount), or from one row a period. The results can go straight to solve or plan.",
            RunDemand
        )
        {
            File = FileUse.Several,
            Flags = [PeriodFlag, Flag.Of(Fields.Of(Input.PeriodDays)), Control, Pool, PoolBy],
            Inputs = FitDemandJob.Inputs,
            ColumnsOnly = [FitDemandJob.Date],
            Sometimes = new(PeriodFlag, FitDemandJob.OfLines),
            Example = "order-lines.csv --period week --pool --output fitted.csv",
        };

    public static CommandSpec Defaults { get; } =
        new(
            "defaults",
            "Estimate default_risk and days_late from a ledger: each invoice's term, or its invoice_date and due_date; "
                + "either defaulted or amount and written_off; and its paid_date.",
            call => call.Run(new FitDefaultsJob { UndatedArePaid = call.Has(UndatedPaid), By = call.Value(By) })
        )
        {
            File = FileUse.Several,
            Flags = [By, UndatedPaid],
            Example = "ledger.csv",
            Inputs = FitDefaultsJob.Inputs,
            ColumnsOnly = [.. FitDefaultsJob.DateFields, .. FitDefaultsJob.KindFields],
        };

    private static Verdict RunDemand(Call call)
    {
        Period? period = call.Choice<Period>(PeriodFlag);
        double? periodDays = call.Number(Fields.Of(Input.PeriodDays));
        if (period.HasValue == periodDays.HasValue)
        {
            throw new UsageException(
                "fit demand needs either --period week for dated order lines, or --period-days 7 for one row a week"
            );
        }

        return call.Run(
            new FitDemandJob
            {
                Period = period,
                PeriodDays = periodDays ?? 0,
                ControlHeadings = call.Values(Control),
                Pools = call.Has(Pool),
                PoolBy = call.Value(PoolBy),
            }
        );
    }
}
