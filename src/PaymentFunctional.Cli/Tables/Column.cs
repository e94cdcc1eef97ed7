namespace PaymentFunctional.Cli;

/// <summary>How a column's numbers are rounded for people. Files keep every digit.</summary>
internal enum Style
{
    Plain,
    Money,
    Count,
    Share,

    /// <summary>Six significant digits.</summary>
    Estimate,

    /// <summary>A number with all of its digits.</summary>
    Exact,

    /// <summary>A user's own column: its text may be numbers, which a workbook should hold as numbers.</summary>
    Foreign,
}

/// <summary>A column of results. A screen is narrow, so it shows only the main ones.</summary>
internal sealed record Column(string Name, Style Style = Style.Plain, bool OnScreen = true)
{
    public bool HoldsNumbers => Style is not (Style.Plain or Style.Foreign);

    public string Show(Cell cell) =>
        !cell.IsNumber
            ? cell.Text
            : Style switch
            {
                Style.Money => Display.Money(cell.Number),
                Style.Count => Display.Count(cell.Number),
                Style.Share => Display.Percent(cell.Number),
                Style.Estimate => Display.Significant(cell.Number),
                _ => cell.Text,
            };
}
