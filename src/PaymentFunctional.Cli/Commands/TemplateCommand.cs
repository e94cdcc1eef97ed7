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
            Inputs = [],
            Formats = [Format.Xlsx, Format.Csv],
            Example = "--output catalogue.xlsx",
        };

    private static int Run(Call call)
    {
        Output output = call.Output;
        if (output is { Format: Format.Xlsx, Path: null })
        {
            throw new UsageException(
                "template writes a workbook; name it with --output catalogue.xlsx",
                Flag.Output.Name
            );
        }

        if (File.Exists(output.Path) && new FileInfo(output.Path).Length > 0)
        {
            throw new UsageException(
                $"{output.Path} is already there, and may hold your own products; name another file, or remove it",
                Flag.Output.Name
            );
        }

        using InputTable examples = new(new([new("the examples", OpenExamples)], PlanCommand.Spec.Inputs));
        Column[] columns = [.. examples.Columns.Select(Widened)];
        using Destination destination = output.Open();
        ITableWriter writer =
            output.Format == Format.Xlsx
                ? new XlsxTableWriter(destination.Stream, columns, "products")
                : ITableWriter.For(output.Format, destination.Stream, columns, output.IsScreen);
        writer.Write([.. examples.Preview().Select(row => row.Cells.Zip(columns, AsTyped).ToArray())]);
        if (writer is XlsxTableWriter workbook)
        {
            SmallTable guide = Guide();
            workbook.StartSheet("columns", guide.Columns);
            writer.Write(guide.Rows);
        }

        writer.Complete();
        destination.Commit();
        string next = $"payterms plan {output.Path ?? "FILE"}";
        call.Terminal.Say($"The example products are made up. Put yours in their place, and then run: {next}");
        return ExitCode.Answered;
    }

    private static Stream OpenExamples() => typeof(TemplateCommand).Assembly.GetManifestResourceStream("business.csv")!;

    private static Column Widened(Column column)
    {
        int width = column.Name == Input.AllowedPaymentTerms.Name ? 38 : 24;
        return column.HoldsNumbers ? column : column with { Width = width };
    }

    private static SmallTable Guide()
    {
        Column[] columns =
        [
            new("group") { Width = 28 },
            new("column") { Width = 26 },
            new("meaning") { Width = 70 },
            new("unit") { Width = 38 },
            new("example") { Width = 26 },
            new("or else give") { Width = 44 },
        ];
        Cell[] id = ["", Fields.Id.Name, Fields.Id.Description, Fields.Id.Unit, Fields.Id.Example, default];
        IEnumerable<Cell[]> inputs =
            from section in InputGroups.All
            from input in section.Inputs
            select Explained(section.Title, input);
        return new(columns, [id, .. inputs]);
    }

    private static Cell AsTyped(Cell cell, Column column) =>
        PlanCommand.Spec.Inputs.Any(field => field.Name == column.Name && field.Kind == FieldKind.Rate)
            ? new(CellKind.Percent, cell.Number, null)
            : cell;

    private static Cell[] Explained(string group, Input input) =>
        [group, input.Name, input.Description, input.Unit, input.Example.Trim('"'), input.Alternative];
}
