namespace PaymentFunctional.Reports;

/// <summary>How one answer writes its amounts: all to the same digit, and with their currency if it is known.</summary>
/// <param name="Currency">Its sign or code; empty if it is not known.</param>
/// <param name="YearlyRevenue">The size of the business.</param>
internal sealed record Money(string Currency, double YearlyRevenue)
{
    /// <summary>A business that takes less than this a year is counted in cents.</summary>
    private const double Small = 1000;

    /// <summary>For a heading over a table of amounts.</summary>
    public string In => Currency.Length > 0 ? $", in {Currency}" : "";

    private string Pattern => YearlyRevenue < Small ? "#,##0.00" : "#,##0";

    private double Unit => YearlyRevenue < Small ? 0.01 : 1;

    public string Of(double? amount)
    {
        double value = amount.GetValueOrDefault();
        string figures = Display.Format(Math.Abs(value), Pattern);
        string sign = value < 0 && !IsNothing(value) ? "-" : "";
        return Currency switch
        {
            "" => $"{sign}{figures}",
            [.., var last] when char.IsLetter(last) || last == '.' => $"{sign}{figures} {Currency}",
            _ => $"{sign}{Currency}{figures}",
        };
    }

    /// <summary>Rounded up, so that a bound stays one.</summary>
    public string AtMost(double bound) => Of(Math.Ceiling(bound / Unit) * Unit);

    /// <summary>Whether it would be written as 0.</summary>
    public bool IsNothing(double amount) => Math.Abs(amount) < Unit / 2;

    /// <summary>Such as "374 more".</summary>
    public string MoreOrLess(double change) =>
        $"{(change != 0 && IsNothing(change) ? $"under {Of(Unit)}" : Of(Math.Abs(change)))} {(change < 0 ? "less" : "more")}";

    public Column Amounts(string name) => new(name) { Pattern = $"{Pattern};-{Pattern};0" };

    public Column Changes(string name) => new(name) { Pattern = $"+{Pattern};-{Pattern};0" };
}
