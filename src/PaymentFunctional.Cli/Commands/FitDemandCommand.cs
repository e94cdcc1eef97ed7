namespace PaymentFunctional.Cli;

internal static class FitDemandCommand
{
    private static readonly Flag PeriodFlag = new(
        "--period",
        "day|week|month",
        "The rows are dated order lines: sum them by this. Weeks start on Monday."
    );

    private static readonly Flag Pool = new(
        "--pool",
        null,
        "Share evidence among all products, so that one with little history borrows from the rest."
    );

    private static readonly Flag PoolBy = new(
        "--pool-by",
        "heading",
        "Share evidence only within the groups of this column, such as a category."
    );

    private static readonly SometimesColumns OfLines = new(PeriodFlag, LineFields.All);

    public static CommandSpec Spec { get; } =
        new(
            "demand",
            "Estimate each product's demand curve from order lines (date, quantity, "
                + "and price or amount), or from one row a period. The results can go straight to solve or plan.",
            Run
        )
        {
            File = FileUse.Several,
            Flags = [PeriodFlag, Flag.Of(Fields.Of(Input.PeriodDays)), Controls.Flag, Pool, PoolBy],
            Inputs =
            [
                Fields.Id,
                Fields.Of(Input.Price),
                Fields.Of(Input.Quantity),
                Fields.Of(Input.PaymentDays),
                Fields.Of(Input.PaymentTerms),
                Fields.Of(Input.UnitCost),
            ],
            ColumnsOnly = [SalesReader.Date],
            Sometimes = OfLines,
            Exports = () => KnownExports.OfSales,
            Example = "order-lines.csv --period week --pool --output fitted.csv",
        };

    private static int Run(Call call)
    {
        Period? period = PeriodOf(call);
        double? periodDays = call.Number(Fields.Of(Input.PeriodDays));
        if (period.HasValue == periodDays.HasValue)
        {
            throw new UsageException(
                "fit demand needs either --period week for dated order lines, or --period-days 7 for one row a week"
            );
        }

        // Only order lines have these, so a column of that name in a table of periods stays the user's.
        (Field, string?)[] ofLines = period is null ? [] : [.. OfLines.Fields.Select(field => (field, (string?)null))];
        (Field, string?)[] group = call.Value(PoolBy) is { } heading
            ? [(new(HistoryReader.GroupField, FieldKind.Text), heading)]
            : [];
        using InputTable table = call.Open(own: [.. Controls.Declared(call), .. ofLines, .. group]);
        SalesReader reader = new(call, table);
        (History History, DemandFit Fit)[] fits = period is { } by
            ? reader.FitLines(by)
            : reader.FitPeriods(periodDays!.Value);
        bool isPooled = call.Has(Pool) || call.Has(PoolBy);
        fits = isPooled ? Pooled(fits) : fits;
        if (!table.Has(Fields.Id.Name))
        {
            call.Terminal.Say(
                "note: there is no id column, so all rows are one product; if they are not, add --column id=HEADING"
            );
        }

        if (table.Has(LineFields.PackSize.Name))
        {
            call.Terminal.Say("note: with pack_size, prices and demand are of single units, as unit_cost must be");
        }

        FittedColumns results = new([.. fits.Select(one => one.Fit)], isDated: period is not null);
        CarriedInputs carried = new(table, results.Columns);
        Array.ForEach(carried.Notes, call.Terminal.Say);
        int exit = new Results(carried.Echo, results.Columns).Write(
            call,
            fits,
            some => some.ConvertAll(one => carried.Row(one.History, results.Cells(one.Fit, Notes(one)))),
            (one, writer) => FitView.Write(one.History.Id, one.Fit, Notes(one), writer)
        );
        Array.ForEach(FitSummary.Of([.. fits.Select(one => one.Fit)], isPooled), call.Terminal.Say);
        return exit;
    }

    private static Period? PeriodOf(Call call) =>
        call.Value(PeriodFlag)?.ToLowerInvariant() switch
        {
            null => null,
            "day" => Period.Day,
            "week" => Period.Week,
            "month" => Period.Month,
            var other => throw new UsageException(
                $"--period {other} is not known; give day, week or month",
                PeriodFlag.Name
            ),
        };

    private static (History, DemandFit)[] Pooled((History History, DemandFit Fit)[] fits)
    {
        IReadOnlyList<DemandFit> pooled = DemandFit.PoolBy(
            [.. fits.Select(one => one.Fit)],
            [.. fits.Select(one => one.History.Group)]
        );
        return [.. fits.Select((one, at) => (one.History, pooled[at]))];
    }

    private static string[] Notes((History History, DemandFit Fit) one) =>
        [.. one.Fit.Notes.Select(WithItsFlag), .. one.History.Notes];

    private static string WithItsFlag(string note) =>
        note == DemandFit.RepeatedDates
            ? $"{note}; for order lines, give --period week in place of --period-days"
            : note;
}
