namespace PaymentFunctional.Cli;

/// <summary>The commands that run one job on one table.</summary>
internal static class JobCommands
{
    private static SometimesColumns Errors => new(OddsOptions.OddsOption, OddsOptions.ErrorFields);

    public static CommandSpec Solve { get; } =
        new("solve", "Find the best price, payment term and order cycle.", call => call.Run(SolveJob.From))
        {
            Flags = OddsOptions.Options,
            Sometimes = Errors,
            Example = Help.OneProduct,
        };

    public static CommandSpec Report { get; } =
        new("report", "Write one self-contained HTML page, for one product or a catalogue.", call =>
            call.Run(ReportJob.From)
        )
        {
            Formats = [Format.Html],
            Guard = RequireAFile,
            Flags = OddsOptions.Options,
            Sometimes = Errors,
            Example = "catalogue.xlsx --output report.html",
        };

    public static CommandSpec Sweep { get; } =
        new("sweep", "Solve over a range of one or two inputs, and find where the best regime changes.", call =>
            call.Run(SweepJob.From)
        )
        {
            Flags = SweepJob.Options,
            Example = $"{Help.OneProduct} --vary elasticity=-4:-2:0.5",
        };

    public static CommandSpec Evaluate { get; } =
        new(
            "evaluate",
            "Show what a given price, payment term and cycle earn, and how far that is from the best.",
            call => call.Run(_ => new EvaluateJob())
        )
        {
            Inputs = new EvaluateJob().Reads,
            Example = $"{Help.OneProduct} --price 19 --payment-days 0 --cycle-days 60",
        };

    public static CommandSpec Audit { get; } =
        new(
            "audit",
            "Certify each product's optimum or its own price, term and cycle, and test the model's assumptions. "
                + "Given a saved plan or its record, verify every row, and certify a bound on all plans.",
            RecordCommands.Audit
        )
        {
            Inputs = new AuditJob().Reads,
            Flags = AuditJob.Options,
            AlsoWrites = [AuditJob.ProofOption],
            Example = Help.OneProduct,
        };

    public static CommandSpec Plan { get; } =
        new("plan", "Choose one term for the business, a delivery schedule for each supplier, and every price.", call =>
            call.Run(PlanJob.From)
        )
        {
            File = FileUse.Required,
            Inputs = Fields.OfAPlansProduct,
            Flags = PlanJob.Options,
            Sometimes = Errors,
            Example = "catalogue.xlsx --max-working-capital 25000 --output plan.html",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    public static CommandSpec Trial { get; } =
        new("trial", "Design a randomised trial of prices, and say what it will cost and what it can show.", call =>
            call.Run(TrialJob.From)
        )
        {
            File = FileUse.Required,
            Inputs = Fields.OfAPlansProduct,
            Flags = TrialJob.Options,
            Sometimes = Errors,
            Example = "fitted.csv --settings settings.txt --start 2026-01-05 --output trial.csv",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    public static CommandSpec Credit { get; } =
        new(
            "credit",
            "Choose each customer's payment terms from a menu. It reads what fit defaults --by writes.",
            call => call.Run(CreditJob.From)
        )
        {
            Inputs = Fields.OfCustomer,
            Flags = CreditJob.Options,
            Sometimes = Errors,
            Example =
                "--yearly-sales 48000 --margin 30% --current-payment-terms \"net 30\" --days-late 12 --interest-rate 9% --bad-debt-30d 0.5% --credit-lift-30d 3%",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    public static CommandSpec BreakEven { get; } =
        new(
            "break-even",
            "Find how much more you must sell for each payment term to earn what today's terms do.",
            call => call.Run(BreakEvenJob.From)
        )
        {
            Flags = BreakEvenJob.Options,
            Example = $"{Help.OneProduct} --interest-rate 8% --bad-debt-30d 0.5% --payment-days \"30 60\"",
        };

    public static CommandSpec Check { get; } =
        new("check", "Run a record, or a saved file of results, again, and list what changed.", RecordCommands.Check)
        {
            File = FileUse.Required,
            Example = "results.csv",
            IsRecordable = false,
            Flags = CheckJob.Options,
            Sometimes = Errors,
            ColumnsOnly = CheckJob.SavedFields,
        };

    private static void RequireAFile(Call call)
    {
        if (call.Output.Path is null)
        {
            throw new UsageException("report writes a page; name it with --output report.html");
        }
    }
}
