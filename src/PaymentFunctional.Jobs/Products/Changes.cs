namespace PaymentFunctional.Jobs;

/// <summary>How a product's saved results differ from those that it gets now: one row for each.</summary>
internal static class Changes
{
    public static Column[] Columns { get; } =
    [
        new("id"),
        new("line"),
        new("result"),
        new("old"),
        new("new"),
        new("relative_difference", Style.Estimate),
        SolvedColumns.Note,
    ];

    /// <param name="product">The saved row.</param>
    /// <param name="results">What it gets now, by column.</param>
    /// <param name="profit">Its profit now.</param>
    /// <param name="tolerance">The drift that is none.</param>
    public static Cell[][] Of(
        Product product,
        IEnumerable<(string Name, Cell Now)> results,
        double? profit,
        double tolerance
    )
    {
        IEnumerable<Cell[]?> changes = product.Scenario is null
            ? [Invalidation(product)]
            : results.Select(result => Change(product, result.Name, result.Now, profit ?? 0, tolerance));
        return [.. changes.OfType<Cell[]>()];
    }

    /// <summary>An unreadable result spoils its row as an unreadable input does; the note says which it was.</summary>
    private static Cell[]? Invalidation(Product product)
    {
        string name = SolvedColumns.Status.Name;
        Cell old = product.Row[name];
        return Same(old, Wording.Invalid)
            ? null
            : [product.Id, product.Line, name, old, Wording.Invalid, default, product.Cause];
    }

    private static Cell[]? Change(Product product, string name, Cell now, double profit, double tolerance)
    {
        Cell old = product.Row[name];

        double? drift = name switch
        {
            "payment_terms" when PlainDays(old) is { } saved && PlainDays(now) is { } days => Drift.OfTerm(saved, days),
            _ when !old.IsNumber || !now.IsNumber => null,
            "payment_days" => Drift.OfTerm(old.Number, now.Number),
            "gain" or "gain_from_terms" or "working_capital" => Drift.OfGain(old.Number, now.Number, profit),
            _ => Drift.OfAmount(old.Number, now.Number),
        };
        bool hasChanged = drift is null ? !Same(old, now) : drift > tolerance;
        return hasChanged ? [product.Id, product.Line, name, old, now, drift, default] : null;
    }

    private static double? PlainDays(Cell cell) =>
        WrittenTerms.In(cell.Text) is [{ Terms.IsPlain: true } only] ? only.Terms.DueDays : null;

    private static bool Same(Cell old, Cell now) =>
        old.Text.Trim().Equals(now.Text, StringComparison.OrdinalIgnoreCase);
}
