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
    ];

    /// <summary>The saved results, which are read like inputs.</summary>
    public static IReadOnlyList<Field> SavedFields { get; } = [.. SolvedColumns.Comparable.Select(Saved)];

    /// <summary>The relative difference that still counts as the same.</summary>
    public double Tolerance { get; init; } = Drift.Tolerance;

    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfProduct, .. SavedFields, .. OddsOptions.FieldsFor(Odds)];

    private static Field Saved(SolvedColumns.Result result) =>
        new(result.Column.Name, result.Column.HoldsNumbers ? FieldKind.Amount : FieldKind.Text)
        {
            Description = "the saved result",
            IsNewcomer = result.CalledForBy is not [],
        };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        SolvedColumns.Result[] saved =
        [
            .. SolvedColumns.Comparable.Where(result => table.Has(result.Column.Name) && result.AppliesTo(table)),
        ];
        RowOdds? odds = RowOdds.Of(Odds, table);
        if (WhyNotComparable(table, saved, odds) is { } reason)
        {
            outlet.Say($"nothing to compare: {table.Name} {reason}");
            return Verdict.FoundSomething;
        }

        Catalogue catalogue = new(table, outlet) { Odds = odds };
        outlet.ProtectInput();
        long compared = 0;
        long changed = 0;
        long invalid = 0;
        outlet.Write(stream =>
        {
            ITableWriter writer = outlet.TableOver(stream, Changes.Columns);
            foreach (Product product in catalogue.Products())
            {
                Cell[][] changes = Changes.Of(product, saved, Tolerance);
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
        outlet.Say(
            compared == 0
                ? $"nothing to compare: {table.Name} has no row with an answer"
                : $"{verdict} {Display.Plural(compared, "row")}, at a tolerance of {Tolerance:0.###e0}{asSaved}"
        );
        return compared == 0 || changed > 0 ? Verdict.FoundSomething : Verdict.Answered;
    }

    private static string? WhyNotComparable(InputTable table, SolvedColumns.Result[] saved, RowOdds? odds)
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
