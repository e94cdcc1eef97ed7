namespace PaymentFunctional.Cli;

/// <summary>The commands that answer for each product by itself.</summary>
internal static class ProductCommands
{
    public static CommandSpec Solve { get; } =
        new("solve", "Find the best price, payment term and order cycle.", call =>
            call.Run(new SolveJob { Odds = OddsFlags.In(call) })
        )
        {
            Flags = OddsFlags.All,
            Sometimes = OddsFlags.Errors,
            Example = Help.OneProduct,
        };

    public static CommandSpec Report { get; } =
        new("report", "Write one self-contained HTML page, for one product or a catalogue.", RunReport)
        {
            Formats = [Format.Html],
            Flags = OddsFlags.All,
            Sometimes = OddsFlags.Errors,
            Example = "catalogue.xlsx --output report.html",
        };

    public static CommandSpec Sweep { get; } =
        new("sweep", "Solve over a range of one or two inputs, and find where the best regime changes.", call =>
            call.Run(new SweepJob(VaryFlag.Axes(call)))
        )
        {
            Flags = [VaryFlag.Flag],
            Example = $"{Help.OneProduct} --vary elasticity=-4:-2:0.5",
        };

    public static CommandSpec Evaluate { get; } =
        new(
            "evaluate",
            "Show what a given price, payment term and cycle earn, and how far that is from the best.",
            call => call.Run(new EvaluateJob())
        )
        {
            Inputs = new EvaluateJob().Reads,
            Example = $"{Help.OneProduct} --price 19 --payment-days 0 --cycle-days 60",
        };

    public static CommandSpec Audit { get; } =
        new(
            "audit",
            "Test the model's assumptions, and certify the optimum or the row's own price, term and cycle.",
            call => call.Run(new AuditJob())
        )
        {
            Inputs = new AuditJob().Reads,
            Example = Help.OneProduct,
        };

    private static Verdict RunReport(Call call) =>
        call.Output.Path is null
            ? throw new UsageException("report writes a page; name it with --output report.html")
            : call.Run(new ReportJob { Odds = OddsFlags.In(call) });
}
