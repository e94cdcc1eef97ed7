namespace PaymentFunctional.Cli;

internal static class CheckCommand
{
    private const double DefaultTolerance = 1e-9;

    private static readonly Input ToleranceInput = new(
        "tolerance",
        InputRange.NonNegative,
        "relative",
        "1e-6",
        "the relative difference that still counts as the same",
        InputKind.Coefficient
    );

    private static readonly Flag Tolerance = new(
        "--tolerance",
        "number",
        "The relative difference that still counts as the same. The default, 1e-9, passes on another processor and catches a millionth."
    );

    /// <summary>The results that are compared, read like inputs: the status, the regime and every number.</summary>
    private static readonly Input[] Saved =
    [
        .. SolveCommand
            .Columns.Take(..^2)
            .Select(column => new Input(
                column.Name,
                InputRange.Any,
                "",
                "1",
                "the saved result",
                column.Style == Style.Plain ? InputKind.Text : InputKind.Amount
            )),
    ];

    /// <summary>Commands whose price and profit are not the optimum's, each with a heading that gives it away.</summary>
    private static readonly (string Heading, string Command)[] OtherResults =
    [
        ("shortfall", "evaluate"),
        ("sales_change", "break-even"),
        ("audited", "audit"),
    ];

    private static readonly Column[] Columns =
    [
        new("id"),
        new("line"),
        new("result"),
        new("old"),
        new("new"),
        new("relative_difference", Style.Estimate),
        SolveCommand.Note,
    ];

    public static CommandSpec Spec { get; } =
        new("check", "Solve a saved result file again, and list what changed.", Run)
        {
            File = FileUse.Required,
            Flags = [Tolerance],
            ColumnsOnly = Saved,
        };

    private static int Run(Call call)
    {
        double tolerance = call.Value(Tolerance) is { } text
            ? call.Number(ToleranceInput, text, Tolerance.Name)
            : DefaultTolerance;
        if (ToleranceInput.Check(tolerance) is { } error)
        {
            throw new UsageException(error.Message);
        }

        using InputTable table = call.Open();
        if (!Saved.Any(table.Has))
        {
            call.Terminal.Say(
                $"nothing to compare: {table.Name} has no result column, such as status or profit; check a file that solve wrote, or add --column profit=HEADING"
            );
            return ExitCode.FoundSomething;
        }

        if (
            !table.Has(Saved[1])
            && Array.Find(OtherResults, other => table.ColumnOf(other.Heading) >= 0).Command is { } command
        )
        {
            call.Terminal.Say(
                $"nothing to compare: {table.Name} holds the results of {command}; check a file that solve or sweep wrote"
            );
            return ExitCode.FoundSomething;
        }

        IEnumerable<Product> products = Product.Solved(table);
        using Destination destination = call.OverwritesInput
            ? throw call.WouldLoseInput()
            : new(call.OutputPath, call.Terminal);
        ITableWriter writer = ITableWriter.For(call.Format, destination.Stream, Columns, destination.IsScreen);
        (long compared, long changed, long invalid) = (0, 0, 0);
        foreach (Product product in products)
        {
            List<Cell[]> changes = [.. Changes(product, table, tolerance)];
            changes.ForEach(change => writer.Write(change));
            changed += Math.Min(1, changes.Count);
            _ = product.Scenario is null && changes.Count == 0 ? invalid++ : compared++;
        }

        if (changed > 0 || call.Format != Format.Table)
        {
            call.Terminal.ClearProgress();
            writer.Complete();
        }

        destination.Commit();
        string asSaved = invalid == 0 ? "" : $"; {Display.Plural(invalid, "invalid row")} still invalid";
        call.Terminal.Say(
            compared == 0 ? $"nothing to compare: {table.Name} has no row with an answer"
            : changed == 0
                ? $"no drift in {Display.Plural(compared, "row")}, at a tolerance of {tolerance:0.###e0}{asSaved}"
            : $"drift in {changed:N0} of {Display.Plural(compared, "row")}, at a tolerance of {tolerance:0.###e0}{asSaved}"
        );
        return compared == 0 || changed > 0 ? ExitCode.FoundSomething : ExitCode.Answered;
    }

    private static IEnumerable<Cell[]> Changes(Product product, InputTable table, double tolerance)
    {
        InputRow row = product.Row;
        if (product.Scenario is null)
        {
            // An unreadable result spoils its row just as an unreadable input does, and the note says which it was.
            return Same(row[Saved[0]], Wording.Invalid)
                ? []
                :
                [
                    [row.Id, row.Line, Saved[0].Name, row[Saved[0]], Wording.Invalid, default, product.Cause],
                ];
        }

        Cell[] now = SolveCommand.Cells(product, []);
        return from at in Enumerable.Range(0, Saved.Length)
            let old = row[Saved[at]]
            let difference = old.IsNumber && now[at].IsNumber
                ? Drift.Between(Saved[at].Name, old.Number, now[at].Number, product.Solution)
                : (double?)null
            where table.Has(Saved[at]) && (difference is null ? !Same(old, now[at]) : difference > tolerance)
            select new Cell[] { row.Id, row.Line, Saved[at].Name, old, now[at], difference, default };
    }

    private static bool Same(Cell old, Cell now) =>
        old.Text.Trim().Equals(now.Text, StringComparison.OrdinalIgnoreCase);
}
