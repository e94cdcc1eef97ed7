namespace PaymentFunctional.Jobs;

/// <summary>A starter table of example products, with a sheet that explains every column.</summary>
public static class TemplateJob
{
    /// <summary>A made-up business that solves and plans as it is.</summary>
    public static Source Examples { get; } =
        new("business.csv", () => typeof(TemplateJob).Assembly.GetManifestResourceStream("business.csv")!);

    public static void Run(Outlet outlet) => outlet.Write(stream => Write(stream, outlet));

    private static void Write(Stream stream, Outlet outlet)
    {
        using InputTable examples = new(new([Examples], Fields.OfAPlansProduct));
        Column[] columns = [.. examples.Columns.Select(Widened)];
        ITableWriter writer =
            outlet.Format == Format.Xlsx
                ? new XlsxTableWriter(stream, columns, "products")
                : outlet.TableOver(stream, columns);
        writer.Write([.. examples.Preview().Select(row => row.Cells.Zip(columns, AsTyped).ToArray())]);
        if (writer is XlsxTableWriter workbook)
        {
            SmallTable guide = Guide();
            workbook.StartSheet("columns", guide.Columns);
            writer.Write(guide.Rows);
        }

        writer.Complete();
    }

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
        Fields.OfAPlansProduct.Any(field => field.Name == column.Name && field.Kind == FieldKind.Rate)
            ? new(CellKind.Percent, cell.Number, null)
            : cell;

    private static Cell[] Explained(string group, Input input) =>
        [group, input.Name, input.Description, input.Unit, input.Example.Trim('"'), input.Alternative];
}
