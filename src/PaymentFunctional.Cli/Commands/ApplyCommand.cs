namespace PaymentFunctional.Cli;

internal static class ApplyCommand
{
    private static readonly JobOption To = new(
        "to",
        "file",
        "Your own export of products, as CSV or other delimited text. --column, --no-header, --encoding and --decimal describe it."
    );

    private static readonly string[] OtherFormats = [".xlsx", ".xlsb", ".xls", ".json", ".html", ".htm"];

    public static CommandSpec Spec { get; } =
        new("apply", "Write the prices of a result into a copy of your own export of products, ready to import.", Run)
        {
            File = FileUse.Required,
            Inputs = [],
            ColumnsOnly = ApplyJob.Reads,
            Flags = [To, .. ApplyJob.Options],
            Formats = [],
            Guard = call => CheckOutput(call.Output, ExportOf(call)),
            Example = "plan.csv --to products.csv --column id=SKU --output new-prices.csv",
        };

    private static string ExportOf(Call call) =>
        call.Arguments.Value(To) ?? throw new UsageException("apply needs your export of products; give --to FILE");

    private static Verdict Run(Call call) =>
        ApplyJob
            .From(call.Arguments, call.Files.SourceOf(ExportOf(call)))
            .Run(call.Options(ApplyJob.Reads), call.Output, changes =>
            {
                using StreamWriter list = Utf8Text.WriterOver(call.Terminal.Output);
                changes.Write(list, call.Terminal.OutputIsScreen ? call.Terminal.Width : null);
            });

    private static void CheckOutput(Output output, string export)
    {
        string? problem = output.Path switch
        {
            null => "apply writes a new file; name it with --output",
            _ when output.Replaces(export) || output.ReplacesInput =>
                $"apply never overwrites its input, and {output.Path} is one; name another file",
            var path when OtherFormats.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) =>
                $"apply writes delimited text, which {path} would not be taken for; end its name in .csv",
            _ => null,
        };
        if (problem is not null)
        {
            throw new UsageException(problem, TableOptions.Output);
        }
    }
}
