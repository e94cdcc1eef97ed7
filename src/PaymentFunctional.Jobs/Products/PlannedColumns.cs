namespace PaymentFunctional.Jobs;

/// <summary>A plan's results for each product, each with its column.</summary>
internal static class PlannedColumns
{
    public static readonly Column DeliveryDays = new("delivery_days", Style.Count, OnScreen: false);
    public static readonly Column WorkingCapital = new("working_capital", Style.Money);

    /// <summary>Whether a file with some headings holds the products of a plan.</summary>
    public static bool AreIn(IReadOnlyList<string> headings) =>
        Headings.Include(headings, WorkingCapital.Name, "regime") && !Headings.Include(headings, "cash_profit");

    /// <summary>Whether a table is one of a plan's other views.</summary>
    public static bool HasOnlyTotals(InputTable table) =>
        table.ColumnOf(WorkingCapital.Name) >= 0 && table.ColumnOf("regime") < 0 && !table.Has(Input.UnitCost);

    public static IEnumerable<(Column Column, Func<PlanLine, Cell> Of)> For(
        InputTable table,
        PlanStory story,
        Format format
    )
    {
        bool hasSchedules = story.Plan.Suppliers.Count > 0;
        yield return (SolvedColumns.Status, line => line.Status);
        foreach (
            SolvedColumns.Result result in SolvedColumns.Comparable.Where(result =>
                (result.OfPlan is not null || result.OfSupply is not null) && result.AppliesTo(table)
            )
        )
        {
            // Orders in packs lie on both sides of their mean, and the smaller sets the quantity break.
            yield return result.Column.Name switch
            {
                "order_unit_cost" => (result.Column, line => line.Planned?.Orders?.UnitCost),
                "order_quantity" when format == Format.Table => (result.Column, line =>
                    line.Sizes ?? ValueOf(result, line)
                ),
                _ => (result.Column, line => ValueOf(result, line)),
            };
            if (result.Column.Name == "reorder_point" && hasSchedules)
            {
                SolvedColumns.Result level = SolvedColumns.OfSupply(SupplyView.OrderUpTo);
                yield return (level.Column, line => ValueOf(level, line));
            }
        }

        yield return (new("gain", Style.Money), line => line.Planned?.Gain);
        foreach ((Column column, Func<Odds?, Cell> value) in story.Odds is null ? [] : OddsView.Results)
        {
            yield return (column, line => value(line.Odds));
        }

        if (story.Careful is not null)
        {
            yield return (SolvedColumns.HeldBack, line => CareView.Names(line.HeldBack));
        }

        if (hasSchedules)
        {
            yield return (DeliveryDays, line => line.Planned?.DeliveryDays);
        }

        yield return (WorkingCapital, line => line.WorkingCapital);
        yield return (SolvedColumns.Note, line => line.Note);
    }

    private static Cell ValueOf(SolvedColumns.Result result, PlanLine line) =>
        line.Planned is { Plan: { } plan, Replenishment: { } supply }
            ? result.OfPlan?.Invoke((Product)line.Answer, plan) ?? result.OfSupply!(supply)
            : default;
}
