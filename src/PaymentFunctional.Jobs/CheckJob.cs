namespace PaymentFunctional.Jobs;

/// <summary>Works a saved result out again, and lists what changed.</summary>
public sealed record CheckJob : Job
{
    private const string SeeTheChangelog = "see the changelog for the corrections that moved results";

    /// <summary>
    /// Commands whose price and profit are not the optimum's, each with a heading that gives it away.
    /// </summary>
    private static readonly (string Heading, string Command)[] OtherResults =
    [
        ("shortfall", "evaluate"),
        ("sales_change", "break-even"),
        ("audited", "audit"),
        ("break_even", "credit"),
    ];

    private static readonly Field ToleranceField = new("tolerance", FieldKind.Coefficient)
    {
        Description = "the relative difference that still counts as the same",
        Example = "1e-6",
        Check = value => value < 0 ? "must not be negative; give a share, such as 1e-6" : null,
    };

    public static JobOption ToleranceOption =>
        ToleranceField.Option with
        {
            Description =
                "The relative difference that still counts as the same. "
                + "The default, 1e-9, passes on another processor and catches a millionth.",
        };

    public static JobOption[] Options =>
        [
            ToleranceOption,
            PlanJob.SavedCapOption,
            CreditJob.Cap.Option with
            {
                Description = "The cap that saved terms of customers were chosen under.",
            },
            .. OddsOptions.Options,
        ];

    /// <summary>The saved results, which are read like inputs.</summary>
    public static IReadOnlyList<Field> SavedFields => SavedResults.OfProducts;

    /// <summary>The relative difference that still counts as the same.</summary>
    public double Tolerance { get; init; } = Drift.Tolerance;

    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads =>
        [
            .. Fields.OfProduct,
            .. SavedFields,
            .. OddsOptions.FieldsFor(Odds),
            .. Odds is null ? [] : SavedResults.OfOdds,
        ];

    /// <summary>The cap that a saved plan was made under.</summary>
    public double? MaxWorkingCapital { get; init; }

    /// <summary>The same for the terms of customers.</summary>
    public double? MaxReceivables { get; init; }

    /// <summary>Every result that a file which can be checked may have.</summary>
    internal static IEnumerable<string> ResultNames =>
        [
            .. SolvedColumns.Comparable.Select(result => result.Column.Name),
            SupplyView.OrderUpTo.Column.Name,
            .. SavedResults.OfOdds.Select(one => one.Name),
            SolvedColumns.BindingLimits.Name,
            SolvedColumns.Note.Name,
        ];

    public static CheckJob From(Arguments given) =>
        new()
        {
            Tolerance = given.Number(ToleranceField) ?? Drift.Tolerance,
            MaxWorkingCapital = given.Number(PlanJob.Cap),
            MaxReceivables = given.Number(CreditJob.Cap),
            Odds = OddsOptions.From(given),
        };

    /// <summary>Compares a record's results with those of running it again.</summary>
    public Verdict Run(RunRecord record, Transcript again, Outlet outlet)
    {
        using RecordComparison comparison = new(record, again);
        (long compared, long changed) = DriftList.Write(record.Name, comparison.Rows, Tolerance, outlet);
        if (comparison.NotCompared is [_, ..] names)
        {
            outlet.Say(Notice.Note($"not compared: {string.Join(", ", names)}"));
        }

        if (changed > 0 && record.Version != RunRecord.ThisVersion)
        {
            outlet.Say(
                Notice.Note(
                    $"version {record.Version} made the record, and this is {RunRecord.ThisVersion}; {SeeTheChangelog}"
                )
            );
        }

        return VerdictOn(compared, changed);
    }

    private protected override ReadOptions Completed(ReadOptions reading) =>
        reading with
        {
            MoreFields = headings =>
                headings switch
                {
                    _ when PlannedColumns.AreIn(headings) => SavedResults.OfAPlan,
                    _ when CreditColumns.AreIn(headings) => SavedResults.OfCustomers,
                    _ => [],
                },
        };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        if (WhyNotComparable(table) is { } reason)
        {
            outlet.Say(Notice.Summary($"nothing to compare: {table.Name} {reason}"));
            return Verdict.FoundSomething;
        }

        bool isPlan = table.Has(PlannedColumns.WorkingCapital.Name);
        bool isOfCustomers = table.Has(CreditColumns.Move.Name);
        FileComparison comparison = (isPlan, isOfCustomers) switch
        {
            (true, _) => FileComparison.Planned(this, table, outlet),
            (_, true) => FileComparison.OfCustomers(this, table, outlet),
            _ => FileComparison.Solved(this, table, outlet),
        };
        (long compared, long changed) = DriftList.Write(table.Name, comparison.Rows, Tolerance, outlet);

        Array.ForEach(SavedResults.PassedOver("compared", ResultNames, table, comparison.Names), outlet.Say);
        if (table.ColumnOf("chance_of_gain") >= 0)
        {
            outlet.Say(
                Notice.Note(
                    Odds is null
                        ? Phrase.Of(
                            $"to compare the odds too, give the {OddsOptions.OddsOption} or {OddsOptions.RangeOption} that they were made with"
                        )
                        : "the odds are compared within their sampling error; a record holds them to the tolerance"
                )
            );
        }

        if (changed > 0 && (isPlan ? MaxWorkingCapital is null : isOfCustomers && MaxReceivables is null))
        {
            outlet.Say(
                Notice.Note(
                    $"such a file does not hold its cap; if it had one, give the same {(isPlan ? PlanJob.Cap : CreditJob.Cap).Option}"
                )
            );
        }

        if (changed > 0 && (Odds is not null || MaxWorkingCapital is not null))
        {
            outlet.Say(Notice.Note($"if an earlier version wrote the file, {SeeTheChangelog}"));
        }

        return VerdictOn(compared, changed);
    }

    private static Verdict VerdictOn(long compared, long changed) =>
        compared == 0 || changed > 0 ? Verdict.FoundSomething : Verdict.Answered;

    private static SolvedColumns.Result[] SavedIn(InputTable table) =>
        [.. SolvedColumns.Comparable.Where(result => table.Has(result.Column.Name) && result.AppliesTo(table))];

    private Phrase? WhyNotComparable(InputTable table)
    {
        if (SavedIn(table) is [] && table.ColumnOf(Product.FitStatusName) >= 0)
        {
            return $"holds a fit, but not the history that it came from; fit it with {RunRecord.Option}, and check that record";
        }

        if (SavedIn(table) is [])
        {
            return $"has no result column, such as status or profit; "
                + $"check a file that solve wrote, or {TableOptions.Column.Give("profit", "HEADING")}";
        }

        if (
            PlannedColumns.HasOnlyTotals(table)
            || (table.ColumnOf("customers") >= 0 && !table.Has(Input.UnitCost) && !table.Has(Input.YearlySales))
        )
        {
            return "holds only the totals of a plan; check its products or its customers";
        }

        if (table.ColumnOf(SolvedColumns.HeldBack.Name) >= 0 && Odds?.MinChance is null)
        {
            return $"holds careful advice; give the {OddsOptions.MinChanceOption} and any {OddsOptions.RangeOption} that it was made with";
        }

        string? command = Array.Find(OtherResults, other => table.ColumnOf(other.Heading) >= 0).Command;
        return command is null || table.Has("regime") || table.Has(CreditColumns.Move.Name)
            ? null
            : Phrase.Of($"holds the results of {command}; run that with {RunRecord.Option}, and check the record");
    }
}
