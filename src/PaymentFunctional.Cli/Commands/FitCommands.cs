namespace PaymentFunctional.Cli;

/// <summary>The commands that estimate inputs from a seller's own books.</summary>
internal static class FitCommands
{
    public static CommandSpec Demand { get; } =
        new(
            "demand",
            "Estimate each product's demand curve from order lines (date, quantity, "
                + "and price or amount), or from one row a period. The results can go straight to solve or plan.",
            call => call.Run(given => FitDemandJob.From(given) with { Trial = call.SourceOf(FitDemandJob.TrialOption) })
        )
        {
            File = FileUse.Several,
            Words = "fit demand",
            Flags = FitDemandJob.Options,
            Inputs = FitDemandJob.Inputs,
            ColumnsOnly = [FitDemandJob.Date],
            Sometimes = new(FitDemandJob.PeriodOption, FitDemandJob.OfLines),
            Example = "order-lines.csv --period week --pool --output fitted.csv",
        };

    public static CommandSpec Defaults { get; } =
        new(
            "defaults",
            "Estimate default_risk and days_late from a ledger: each invoice's term, or its invoice_date and due_date; "
                + "either defaulted or amount and written_off; and its paid_date.",
            call => call.Run(FitDefaultsJob.From)
        )
        {
            File = FileUse.Several,
            Words = "fit defaults",
            Flags = FitDefaultsJob.Options,
            Example = "ledger.csv",
            Inputs = FitDefaultsJob.Inputs,
            ColumnsOnly = [.. FitDefaultsJob.DateFields, .. FitDefaultsJob.KindFields],
        };
}
