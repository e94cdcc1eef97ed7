namespace PaymentFunctional.Reports;

/// <summary>The columns of a brief that do not hold a year's money.</summary>
internal static class Columns
{
    public static Column Chance { get; } = new("chance") { Pattern = "0%" };

    public static Column Price(string name) => new(name) { Pattern = "#,##0.00######" };

    public static Column Whole(string name) => new(name) { Pattern = "#,##0" };

    /// <summary>Whole numbers, unless some are so small that this would hide a change.</summary>
    public static Column Units(string name, IEnumerable<double?> units) =>
        units.Any(count => count is > 0 and < 10) ? new(name) { Pattern = "#,##0.0" } : Whole(name);

    public static Column Change(string name) => new(name) { Pattern = "+0.0%;-0.0%;0%" };

    /// <summary>No chance is rounded to certainty.</summary>
    public static Cell ChanceOf(Odds? odds) =>
        odds switch
        {
            _ when !OddsView.IsOfAChange(odds) => default(Cell),
            { ChanceOfGain: > 0.99 or < 0.01 } => OddsView.Chance(odds),
            _ => odds.ChanceOfGain,
        };
}
