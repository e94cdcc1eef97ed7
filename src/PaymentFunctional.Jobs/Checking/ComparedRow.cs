namespace PaymentFunctional.Jobs;

/// <summary>A saved row beside what it gets now.</summary>
/// <param name="Id">Its id, if it has one.</param>
/// <param name="Line">Where it is.</param>
/// <param name="Results">Each as it was saved and as it is now.</param>
internal sealed record ComparedRow(Cell Id, Cell Line, IEnumerable<(string Name, Cell Old, Cell Now)> Results)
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

    /// <summary>Its profit now, which a gain is measured against.</summary>
    public double? Profit { get; init; }

    /// <summary>Its odds now, where the saved ones may come from other draws.</summary>
    public Odds? Redrawn { get; init; }

    /// <summary>Why it is invalid now, if it is. An unreadable result spoils its row as an unreadable input does.</summary>
    public string? Cause { get; init; }

    /// <summary>A row of a saved table.</summary>
    public static ComparedRow Of(InputRow row, string? cause, IEnumerable<(string Name, Cell Now)> results)
    {
        (string Name, Cell Now)[] compared = cause is null
            ? [.. results]
            : [(SolvedColumns.Status.Name, Wording.Invalid)];
        return new(row.Id, row.Line, compared.Select(result => (result.Name, row[result.Name], result.Now)))
        {
            Cause = cause,
        };
    }

    /// <summary>One row of <see cref="Columns"/> for each result that has moved by more than a tolerance.</summary>
    public Cell[][] Changes(double tolerance) =>
        [
            .. from result in Results
            let drift = DriftOf(result.Name[(result.Name.LastIndexOf('.') + 1)..], result.Old, result.Now)
            where
                drift is null
                    ? !IsSameText(result.Old, result.Now)
                    : drift > tolerance && !IsSamplingError(result.Name, result.Old, result.Now)
            select new Cell[] { Id, Line, result.Name, result.Old, result.Now, drift, Cause },
        ];

    private static double? PlainDays(Cell cell) =>
        WrittenTerms.In(cell.Text) is [{ Terms.IsPlain: true } only] ? only.Terms.DueDays : null;

    private static bool IsSameText(Cell old, Cell now) =>
        old.Text.Trim().Equals(now.Text.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Null for what is no number. What can be near 0 is measured against something that is not.</summary>
    private double? DriftOf(string name, Cell old, Cell now) =>
        name switch
        {
            "payment_terms" when PlainDays(old) is { } saved && PlainDays(now) is { } days => Drift.OfTerm(saved, days),
            _ when !old.IsNumber || !now.IsNumber => null,
            "payment_days" => Drift.OfTerm(old.Number, now.Number),
            "gain" or "gain_from_terms" or "gain_low" or "gain_high" or "shortfall" or "working_capital" =>
                Drift.OfGain(old.Number, now.Number, Math.Abs(Profit ?? 0)),
            "break_even" or "sales_change" or "expected_sales_change" or "relative_gap" => Drift.OfGain(
                old.Number,
                now.Number,
                profit: 1
            ),
            _ => Drift.OfAmount(old.Number, now.Number),
        };

    private bool IsSamplingError(string name, Cell old, Cell now) =>
        Redrawn is { } odds
        && Math.Abs(old.Number - now.Number)
            <= name switch
            {
                "chance_of_gain" => SamplingError.OfChance(old.Number, now.Number),
                "gain_low" or "gain_high" => SamplingError.OfRange(odds),
                _ => 0,
            };
}
