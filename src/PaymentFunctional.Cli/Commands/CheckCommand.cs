namespace PaymentFunctional.Cli;

internal static class CheckCommand
{
    private static readonly Field Tolerance = new("tolerance", FieldKind.Coefficient)
    {
        Description = "the relative difference that still counts as the same",
        Example = "1e-6",
        Check = value => value < 0 ? "must not be negative; give a share, such as 1e-6" : null,
    };

    /// <summary>
    /// Commands whose price and profit are not the optimum's, each with a heading that gives it away.
    /// </summary>
    private static readonly (string Heading, string Command)[] OtherResults =
    [
        ("shortfall", "evaluate"),
        ("sales_change", "break-even"),
        ("audited", "audit"),
    ];

    public static CommandSpec Spec { get; } =
        new("check", "Solve a saved result file again, and list what changed.", Run)
        {
            File = FileUse.Required,
            Example = "results.csv",
            Flags =
            [
                new(
                    Tolerance.Flag,
                    "number",
                    "The relative difference that still counts as the same. "
                        + "The default, 1e-9, passes on another processor and catches a millionth."
                ),
                .. OddsFlags.Flags,
            ],
            Sometimes = OddsFlags.Errors,
            ColumnsOnly = [.. SolvedColumns.Comparable.Select(Saved)],
        };

    /// <summary>A saved result is read like an input.</summary>
    private static Field Saved(SolvedColumns.Result result) =>
        new(result.Column.Name, result.Column.HoldsNumbers ? FieldKind.Amount : FieldKind.Text)
        {
            Description = "the saved result",
            IsNewcomer = result.CalledForBy is not [],
        };

    private static int Run(Call call)
    {
        double tolerance = call.Number(Tolerance) ?? Drift.Tolerance;
        using InputTable table = call.Open(own: OddsFlags.Columns(call));
        SolvedColumns.Result[] saved =
        [
            .. SolvedColumns.Comparable.Where(result => table.Has(result.Column.Name) && result.AppliesTo(table)),
        ];
        OddsFlags? odds = OddsFlags.Of(call, table);
        if (WhyNotComparable(table, saved, odds) is { } reason)
        {
            call.Terminal.Say($"nothing to compare: {table.Name} {reason}");
            return ExitCode.FoundSomething;
        }

        Catalogue catalogue = new(table, call.Terminal) { Odds = odds };
        call.Output.ProtectInput();
        using Destination destination = call.Output.Open();
        ITableWriter writer = ITableWriter.For(
            call.Output.Format,
            destination.Stream,
            Changes.Columns,
            call.Output.IsScreen
        );
        long compared = 0;
        long changed = 0;
        long invalid = 0;
        foreach (Product product in catalogue.Products())
        {
            Cell[][] changes = Changes.Of(product, saved, tolerance);
            if (changes.Length > 0)
            {
                writer.Write(changes);
                changed++;
            }

            bool isStillInvalid = product.Scenario is null && changes.Length == 0;
            invalid += isStillInvalid ? 1 : 0;
            compared += isStillInvalid ? 0 : 1;
            call.Terminal.Progress(compared, "rows");
        }

        if (changed > 0 || call.Output.Format != Format.Table)
        {
            call.Terminal.ClearProgress();
            writer.Complete();
        }

        destination.Commit();
        string verdict = changed == 0 ? "no drift in" : $"drift in {changed:N0} of";
        string asSaved = invalid == 0 ? "" : $"; {Display.Plural(invalid, "invalid row")} still invalid";
        call.Terminal.Say(
            compared == 0
                ? $"nothing to compare: {table.Name} has no row with an answer"
                : $"{verdict} {Display.Plural(compared, "row")}, at a tolerance of {tolerance:0.###e0}{asSaved}"
        );
        return compared == 0 || changed > 0 ? ExitCode.FoundSomething : ExitCode.Answered;
    }

    private static string? WhyNotComparable(InputTable table, SolvedColumns.Result[] saved, OddsFlags? odds)
    {
        if (saved.Length == 0)
        {
            return "has no result column, such as status or profit; "
                + "check a file that solve wrote, or add --column profit=HEADING";
        }

        if (table.ColumnOf("working_capital") >= 0 && table.Has("regime") && !table.Has("cash_profit"))
        {
            return "holds the results of plan; check a file that solve or sweep wrote";
        }

        if (table.ColumnOf(SolvedColumns.HeldBack.Name) >= 0 && odds?.MinChance is null)
        {
            return "holds careful advice; give the --min-chance and any --range that it was made with";
        }

        string? command = Array.Find(OtherResults, other => table.ColumnOf(other.Heading) >= 0).Command;
        return command is null || table.Has("regime")
            ? null
            : $"holds the results of {command}; check a file that solve or sweep wrote";
    }
}
