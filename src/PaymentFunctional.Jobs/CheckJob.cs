namespace PaymentFunctional.Jobs;

/// <summary>Works a saved result out again, and lists what changed.</summary>
public sealed record CheckJob : Job
{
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

    public static JobOption[] Options =>
        [
            ToleranceField.Option with
            {
                Description =
                    "The relative difference that still counts as the same. "
                    + "The default, 1e-9, passes on another processor and catches a millionth.",
            },
            PlanJob.Cap.Option with
            {
                Description = "The cap that a saved plan was made under.",
            },
            .. OddsOptions.Options,
        ];

    /// <summary>The saved results, which are read like inputs.</summary>
    public static IReadOnlyList<Field> SavedFields { get; } =
    [.. SolvedColumns.Comparable.Select(result => Saved(result.Column, isNewcomer: result.CalledForBy is not []))];

    /// <summary>The relative difference that still counts as the same.</summary>
    public double Tolerance { get; init; } = Drift.Tolerance;

    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfProduct, .. SavedFields, .. OddsOptions.FieldsFor(Odds)];

    /// <summary>The cap that a saved plan was made under.</summary>
    public double? MaxWorkingCapital { get; init; }

    private static Field[] OfPlans =>
        [
            Fields.Of(Input.Supplier),
            Fields.Of(Input.SupplierOrderCost),
            .. new[] { SupplyView.OrderUpTo.Column, PlannedColumns.DeliveryDays, PlannedColumns.WorkingCapital }.Select(
                column => Saved(column, isNewcomer: true)
            ),
        ];

    public static CheckJob From(Arguments given) =>
        new()
        {
            Tolerance = given.Number(ToleranceField) ?? Drift.Tolerance,
            MaxWorkingCapital = given.Number(PlanJob.Cap),
            Odds = OddsOptions.From(given),
        };

    private protected override ReadOptions Completed(ReadOptions reading) =>
        reading with
        {
            MoreFields = headings => PlannedColumns.AreIn(headings) ? OfPlans : [],
        };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        if (WhyNotComparable(table) is { } reason)
        {
            outlet.Say(Notice.Summary($"nothing to compare: {table.Name} {reason}"));
            return Verdict.FoundSomething;
        }

        bool isPlan = table.Has(PlannedColumns.WorkingCapital.Name);
        IEnumerable<(Product, Cell[][])> rows = isPlan ? Planned(table, outlet) : Solved(table, outlet);
        outlet.ProtectInput();
        long compared = 0;
        long changed = 0;
        long invalid = 0;
        outlet.Write(stream =>
        {
            ITableWriter writer = outlet.TableOver(stream, Changes.Columns);
            foreach ((Product product, Cell[][] changes) in rows)
            {
                if (changes.Length > 0)
                {
                    writer.Write(changes);
                    changed++;
                }

                bool isStillInvalid = product.Scenario is null && changes.Length == 0;
                invalid += isStillInvalid ? 1 : 0;
                compared += isStillInvalid ? 0 : 1;
                outlet.Progress(compared, "rows");
            }

            if (changed > 0 || outlet.Format != Format.Table)
            {
                outlet.ClearProgress();
                writer.Complete();
            }
        });

        string verdict = changed == 0 ? "no drift in" : $"drift in {changed:N0} of";
        string asSaved = invalid == 0 ? "" : $"; {Display.Plural(invalid, "invalid row")} still invalid";
        string summary =
            compared == 0
                ? $"nothing to compare: {table.Name} has no row with an answer"
                : $"{verdict} {Display.Plural(compared, "row")}, at a tolerance of {Tolerance:0.###e0}{asSaved}";
        outlet.Say(Notice.Summary(summary));
        if (isPlan && changed > 0 && MaxWorkingCapital is null)
        {
            outlet.Say(
                Notice.Note($"a plan's file does not hold its cap; if it had one, give the same {PlanJob.Cap.Option}")
            );
        }

        return compared == 0 || changed > 0 ? Verdict.FoundSomething : Verdict.Answered;
    }

    private static Field Saved(Column column, bool isNewcomer) =>
        new(column.Name, column.HoldsNumbers ? FieldKind.Amount : FieldKind.Text)
        {
            Description = "the saved result",
            IsNewcomer = isNewcomer,
        };

    private static SolvedColumns.Result[] SavedIn(InputTable table) =>
        [.. SolvedColumns.Comparable.Where(result => table.Has(result.Column.Name) && result.AppliesTo(table))];

    private IEnumerable<(Product, Cell[][])> Solved(InputTable table, Outlet outlet)
    {
        SolvedColumns.Result[] saved = SavedIn(table);
        return from product in new Catalogue(table, outlet) { Odds = RowOdds.Of(Odds, table) }.Products()
            let now = saved.Select(result => (result.Column.Name, result.Of(product)))
            select (product, Changes.Of(product, now, product.Solution.Plan?.Profit, Tolerance));
    }

    private IEnumerable<(Product, Cell[][])> Planned(InputTable table, Outlet outlet)
    {
        PlanStory story = new PlanJob { MaxWorkingCapital = MaxWorkingCapital, Odds = Odds }.Story(table, outlet);
        (Column Column, Func<PlanLine, Cell> Of)[] saved =
        [
            .. PlannedColumns.For(table, story, Format.Csv).Where(result => table.Has(result.Column.Name)),
        ];
        return from line in story.Lines
            let product = (Product)line.Answer
            let now = saved.Select(result => (result.Column.Name, result.Of(line)))
            select (product, Changes.Of(product, now, line.Planned?.Plan?.Profit, Tolerance));
    }

    private Phrase? WhyNotComparable(InputTable table)
    {
        if (SavedIn(table) is [])
        {
            return $"has no result column, such as status or profit; "
                + $"check a file that solve wrote, or {TableOptions.Column.Give("profit", "HEADING")}";
        }

        if (table.ColumnOf("working_capital") >= 0 && !table.Has("regime") && !table.Has(Input.UnitCost))
        {
            return "holds only the totals of a plan; check its products";
        }

        if (table.ColumnOf(SolvedColumns.HeldBack.Name) >= 0 && Odds?.MinChance is null)
        {
            return $"holds careful advice; give the {OddsOptions.MinChanceOption} and any {OddsOptions.RangeOption} that it was made with";
        }

        string? command = Array.Find(OtherResults, other => table.ColumnOf(other.Heading) >= 0).Command;
        return command is null || table.Has("regime")
            ? null
            : Phrase.Of($"holds the results of {command}; check a file that solve, plan or sweep wrote");
    }
}
