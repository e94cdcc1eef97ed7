namespace PaymentFunctional.Cli;

internal static class ApplyCommand
{
    private static readonly Flag To = new(
        "--to",
        "file",
        "Your own export of products, as CSV or other delimited text. --column, --no-header, --encoding and --decimal describe it."
    );

    private static readonly string[] OtherFormats = [".xlsx", ".xlsb", ".xls", ".json", ".html", ".htm"];

    public static CommandSpec Spec { get; } =
        new("apply", "Write the prices of a result into a copy of your own export of products, ready to import.", Run)
        {
            File = FileUse.Required,
            Inputs = [],
            ColumnsOnly = PriceUpdate.Columns,
            Flags = [To],
            Formats = [],
            Example = "plan.csv --to products.csv --column id=SKU --output new-prices.csv",
        };

    private static int Run(Call call)
    {
        string export = call.Value(To)
            ?? throw new UsageException("apply needs your export of products; give --to FILE");
        CheckOutput(call.Output, export);

        ReadOptions asked = call.Options(PriceUpdate.Columns);
        using InputTable result = new(
            asked with
            {
                Fields = AdvisedPrices.Columns,
                Mappings = [],
                HasHeader = true,
                Encoding = null,
                DecimalMark = null,
            }
        );
        using InputTable products = new(
            new([InputPaths.SourceOf(export, call.Terminal)], PriceUpdate.Columns)
            {
                Exports = KnownExports.OfProducts,
                Mappings = asked.Mappings,
                HasHeader = asked.HasHeader,
                Encoding = asked.Encoding,
                DecimalMark = asked.DecimalMark,
                TakesFlags = false,
                Say = call.Terminal.Say,
            }
        );
        PriceUpdate update = new(new(result), products);
        using (Destination destination = call.Output.Open())
        {
            update.Write(destination.Stream);
            destination.Commit();
        }

        if (update.Changes.Rows.Count > 0)
        {
            using StreamWriter list = Utf8Text.WriterOver(call.Terminal.Output);
            update.Changes.Write(list);
        }

        call.Terminal.Say($"{call.Output.Path} written: {update.Summary}");
        foreach (string warning in update.Warnings)
        {
            call.Terminal.Say(warning);
        }

        return update.IsComplete ? ExitCode.Answered : ExitCode.FoundSomething;
    }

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
            throw new UsageException(problem, Flag.Output.Name);
        }
    }
}
