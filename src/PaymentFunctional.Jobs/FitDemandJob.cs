namespace PaymentFunctional.Jobs;

/// <summary>Each product's demand curve, from order lines or from one row a period.</summary>
public sealed record FitDemandJob : HistoryJob
{
    public static JobOption PeriodOption { get; } =
        new("period", "day|week|month", "The rows are dated order lines: sum them by this. Weeks start on Monday.")
        {
            Rival = Fields.Of(Input.PeriodDays).Option,
        };

    internal static JobOption ControlOption { get; } =
        new(
            "control",
            "column",
            "A column with another cause of sales, such as a promotion; it is held at its mean. Repeatable."
        )
        {
            Key = OptionKey.Heading,
        };

    public static JobOption PoolOption { get; } =
        new("pool", null, "Share evidence among all products, so that one with little history borrows from the rest.");

    private static JobOption PoolByOption { get; } =
        new("pool-by", "heading", "Share evidence only within the groups of this column, such as a category.")
        {
            Rival = PoolOption,
        };

    public static JobOption TrialOption { get; } =
        new(
            "trial",
            "file",
            "The order lines hold this trial of prices, as payterms trial wrote it. It turns pooling on."
        );

    public static JobOption[] Options =>
        [PeriodOption, Fields.Of(Input.PeriodDays).Option, ControlOption, PoolOption, PoolByOption, TrialOption];

    public static IReadOnlyList<Field> Inputs { get; } =
    [
        Fields.Id,
        Fields.Of(Input.Price),
        Fields.Of(Input.Quantity),
        Fields.Of(Input.PaymentDays),
        Fields.Of(Input.PaymentTerms),
        Fields.Of(Input.UnitCost),
    ];

    public static Field Date => SalesReader.Date;

    /// <summary>Only order lines have these, so a column of such a name in a table of periods stays the user's.</summary>
    public static IEnumerable<Field> OfLines => LineFields.All;

    /// <summary>The fields that give a line's total, so that it needs no price.</summary>
    public static IEnumerable<Field> Totals => [LineFields.Amount, LineFields.GrossAmount];

    /// <summary>What dated order lines are summed by; null if each row is a period.</summary>
    public Period? Period { get; init; }

    /// <summary>The time that one such row covers.</summary>
    public double PeriodDays { get; init; }

    /// <summary>The headings of other causes of sales.</summary>
    public IReadOnlyList<string> ControlHeadings { get; init; } = [];

    /// <summary>Whether all products share their evidence.</summary>
    public bool Pools { get; init; }

    /// <summary>The heading of the groups within which they share it.</summary>
    public string? PoolBy { get; init; }

    /// <summary>The spells of a trial that the order lines hold.</summary>
    public Source? Trial { get; init; }

    private protected override IEnumerable<Field> Needs =>
        Period is null
            ? [.. Inputs, Date]
            : [.. Inputs.Select(OfALine), Date, .. OfLines, LineFields.GrossAmount, .. OrderFields.All];

    private protected override IEnumerable<(Field Field, string Heading)> ByHeading =>
        [
            .. ControlHeadings.Distinct().Select(heading => (Controls.FieldOf(heading), heading)),
            .. PoolBy is null ? [] : new[] { (new Field(HistoryReader.GroupField, FieldKind.Text), PoolBy) },
        ];

    private protected override IReadOnlyList<ExportLayout> Exports => KnownExports.OfSales;

    public static FitDemandJob From(Arguments given)
    {
        Period? period = given.Choice<Period>(PeriodOption);
        double? periodDays = given.Number(Fields.Of(Input.PeriodDays));
        if (period.HasValue == periodDays.HasValue)
        {
            throw new UsageException(
                $"fit demand needs either {PeriodOption.With("week")} for dated order lines, "
                    + $"or {PeriodOption.Rival!.With("7")} for one row a week"
            );
        }

        if (period is null && given.Has(TrialOption))
        {
            throw new UsageException(
                $"a trial is read from dated order lines; give those, and {PeriodOption.Give("week")}",
                TrialOption
            );
        }

        return new()
        {
            Period = period,
            PeriodDays = periodDays ?? 0,
            ControlHeadings = given.Values(ControlOption),
            Pools = given.Has(PoolOption),
            PoolBy = given.Value(PoolByOption),
        };
    }

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        TrialSpell[]? spells = Trial is null ? null : TrialFile.Read(Trial, table.DateOrder, outlet);
        SalesReader reader = new(outlet, table, new(ControlHeadings, table));
        (History History, DemandFit Fit)[] fits = Period is { } by
            ? reader.FitLines(by)
            : reader.FitPeriods(PeriodDays);
        bool isPooled = Pools || PoolBy is not null || spells is not null;
        (fits, Notice[] ofTheTrial) = isPooled ? Pooled(fits, spells, outlet) : (fits, []);
        if (!table.Has(Fields.Id.Name))
        {
            outlet.Say(
                Notice.Note(
                    $"there is no id column, so all rows are one product; if they are not, {TableOptions.Column.Give(Fields.Id.Name, "HEADING")}"
                )
            );
        }

        if (table.Has(LineFields.PackSize.Name))
        {
            outlet.Say(Notice.Note("with pack_size, prices and demand are of single units, as unit_cost must be"));
        }

        DemandFit[] all = [.. fits.Select(one => one.Fit)];
        FitSummary summary = new(all, YearlySales.Of(all), isPooled ? null : PoolOption);
        Phrase[] warnings = [.. reader.Warnings, .. summary.Warnings];
        FittedColumns results = new(
            all,
            isDated: Period is not null,
            [.. warnings.Select(warning => warning.ToString())]
        );
        CarriedInputs carried = new(table, results.Columns, hasNames: fits.Any(one => one.History.Name != ""));
        Array.ForEach(carried.Notes, outlet.Say);
        Verdict verdict = new Results(carried.Echo, results.Columns).Write(
            outlet,
            fits,
            some => some.ConvertAll(one => carried.Row(one.History, results.Cells(one.Fit, Notes(one)))),
            (one, writer) => FitView.Write($"{one.History.Id} {one.History.Name}".Trim(), one.Fit, Notes(one), writer)
        );
        Array.ForEach([.. summary.Remarks, .. ofTheTrial], outlet.Say);
        Array.ForEach(warnings, warning => outlet.Say(Notice.Warning(warning)));
        return verdict;
    }

    private static Field OfALine(Field field) =>
        field.Name == Input.PaymentDays.Name || field.Name == Input.PaymentTerms.Name ? field.Dispensable() : field;

    private static ((History, DemandFit)[] Fits, Notice[] OfTheTrial) Pooled(
        (History History, DemandFit Fit)[] fits,
        TrialSpell[]? spells,
        Outlet outlet
    )
    {
        DemandFit[] alone = [.. fits.Select(one => one.Fit)];
        string[] groups = [.. fits.Select(one => one.History.Group)];
        FitOptions options = new() { Progress = round => outlet.Progress(round, "rounds of the pooled fit") };
        TrialOutcome? outcome = spells is null
            ? null
            : TrialOutcome.Of(alone, spells, groups, options).OrStop(TrialOption);
        IReadOnlyList<DemandFit> pooled = outcome?.Fits ?? DemandFit.PoolBy(alone, groups, options);
        return (
            [.. fits.Select((one, at) => (one.History, pooled[at]))],
            outcome is null ? [] : [.. TrialVerdict.Of(outcome).Select(finding => finding with { Topic = TrialOption })]
        );
    }

    private static string[] Notes((History History, DemandFit Fit) one) =>
        [.. one.Fit.Notices.Select(InWords), .. one.History.Notes];

    private static string InWords(FitNotice notice) =>
        notice.Kind == FitNoticeKind.RepeatedDates
            ? $"{notice.Fact}; for order lines, {PeriodOption.Give("week").AsFlag} in place of {PeriodOption.Rival}"
            : notice.ToString();
}
