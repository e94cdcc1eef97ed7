namespace PaymentFunctional.Jobs;

/// <summary>A saved file of results beside what its rows get now.</summary>
/// <param name="Names">The results that it has saved.</param>
/// <param name="Rows">Each is compared as it is read.</param>
internal sealed record FileComparison(string[] Names, IEnumerable<ComparedRow> Rows)
{
    public static FileComparison Solved(CheckJob job, InputTable table, Outlet outlet)
    {
        Catalogue catalogue = new(table, outlet) { Odds = RowOdds.Of(job.Odds, table) };
        return Beside(
            table,
            new SolvedColumns(table, catalogue.Odds).Results.Select(result => (result.Column, result.Of)),
            catalogue.Products(),
            (product, now) =>
                RowOf(product, now) with
                {
                    Profit = product.Solution.Plan?.Profit,
                    Redrawn = product.Odds,
                }
        );
    }

    public static FileComparison Planned(CheckJob job, InputTable table, Outlet outlet)
    {
        PlanStory story = new PlanJob { MaxWorkingCapital = job.MaxWorkingCapital, Odds = job.Odds }.Story(
            table,
            outlet
        );
        return Beside(table, PlannedColumns.For(table, story, Format.Csv), story.Lines, (line, now) =>
            RowOf((Product)line.Answer, now) with
            {
                Profit = line.Planned?.Plan?.Profit,
                Redrawn = line.Odds,
            }
        );
    }

    public static FileComparison OfCustomers(CheckJob job, InputTable table, Outlet outlet) =>
        Beside(
            table,
            CreditColumns.For(job.Odds),
            new CreditJob { MaxReceivables = job.MaxReceivables, Odds = job.Odds }
                .Story(table, outlet)
                .Lines,
            (line, now) =>
                ComparedRow.Of(line.Row, line.Cause, now) with
                {
                    Profit = line.Advice?.Chosen.Profit,
                    Redrawn = line.Advice?.Odds,
                }
        );

    private static FileComparison Beside<T>(
        InputTable table,
        IEnumerable<(Column Column, Func<T, Cell> Of)> results,
        IEnumerable<T> items,
        Func<T, IEnumerable<(string, Cell)>, ComparedRow> rowOf
    )
    {
        (Column Column, Func<T, Cell> Of)[] saved = [.. results.Where(result => table.Has(result.Column.Name))];
        return new(
            Array.ConvertAll(saved, result => result.Column.Name),
            items.Select(item => rowOf(item, saved.Select(result => (result.Column.Name, result.Of(item)))))
        );
    }

    private static ComparedRow RowOf(Product product, IEnumerable<(string, Cell)> now) =>
        ComparedRow.Of(product.Row, product.Scenario is null ? product.Cause : null, now);
}
