namespace PaymentFunctional.Cli;

internal static class ReviewCommand
{
    public static CommandSpec Spec { get; } =
        new(
            "review",
            "Say whether a plan's prices have worked. Give the saved plan first, and then order lines from before it and since.",
            Run
        )
        {
            File = FileUse.Several,
            Flags = ReviewJob.Options,
            Inputs = FitDemandJob.Inputs,
            ColumnsOnly = [FitDemandJob.Date, .. FitDemandJob.OfLines],
            Example = "plan.csv order-lines.csv",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    private static Verdict Run(Call call)
    {
        if (call.Paths.Length < 2)
        {
            throw new UsageException("review needs two files; give the saved plan, and then the order lines");
        }

        ReviewJob job = ReviewJob.From(call.Arguments, call.Files.SourceOf(call.Paths[0]));
        ReadOptions reading = call.Options(job.Lines.Reads);
        return job.Run(reading with { Sources = [.. reading.Sources.Skip(1)] }, call.Output);
    }
}
