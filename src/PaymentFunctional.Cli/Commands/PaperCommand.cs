namespace PaymentFunctional.Cli;

internal static class PaperCommand
{
    public static CommandSpec Spec { get; } =
        new(
            "paper",
            "Regenerate the source paper's example and tables, and test each of its claims. "
                + "csv and json list the claims; .html adds the figures.",
            call => PaperJob.Run(call.Output)
        )
        {
            File = FileUse.None,
            Inputs = [],
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };
}
