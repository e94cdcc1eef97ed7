namespace PaymentFunctional.Cli;

internal static class TemplateCommand
{
    public static CommandSpec Spec { get; } =
        new(
            "template",
            "Write a starter workbook: "
                + "example rows that solve and plan as they are, and a sheet that explains every column.",
            Run
        )
        {
            File = FileUse.None,
            IsRecordable = false,
            Inputs = [],
            Formats = [Format.Xlsx, Format.Csv],
            Example = "--output catalogue.xlsx",
        };

    private static Verdict Run(Call call)
    {
        Output output = call.Output;
        if (output is { Format: Format.Xlsx, Path: null })
        {
            throw new UsageException(
                "template writes a workbook; name it with --output catalogue.xlsx",
                TableOptions.Output
            );
        }

        if (File.Exists(output.Path) && new FileInfo(output.Path).Length > 0)
        {
            throw new UsageException(
                $"{output.Path} is already there, and may hold your own products; name another file, or remove it",
                TableOptions.Output
            );
        }

        TemplateJob.Run(output);
        string next = $"payterms plan {output.Path ?? "FILE"}";
        call.Terminal.Say($"The example products are made up. Put yours in their place, and then run: {next}");
        return Verdict.Answered;
    }
}
