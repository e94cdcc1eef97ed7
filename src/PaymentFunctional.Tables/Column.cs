namespace PaymentFunctional.Tables;

/// <summary>How a column's numbers are rounded for people. Files keep every digit.</summary>
public enum Style
{
    Plain,
    Money,

    /// <summary>Money to about three digits.</summary>
    Rounded,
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
public sealed record Column(string Name, Style Style = Style.Plain, bool OnScreen = true)
{
    /// <summary>Whether text such as 1.250 may be a grouped thousand, and so must not become a number.</summary>
    internal bool PointMayGroup { get; init; }

    /// <summary>The characters that a sheet should make room for, where the heading is no guide.</summary>
    public int? Width { get; init; }

    /// <summary>In place of a style, a number format that .NET and a spreadsheet read alike, such as #,##0.</summary>
    public string? Pattern { get; init; }

    public bool HoldsNumbers => Pattern is not null || Style is not (Style.Plain or Style.Foreign);

    public string Show(Cell cell) =>
        Style switch
        {
            _ when !cell.IsNumber => cell.Text,
            _ when Pattern is not null => Display.Format(cell.Number, Pattern),
            Style.Money => Display.Money(cell.Number),
            Style.Rounded => Display.Rounded(cell.Number),
            Style.Count => Display.Count(cell.Number),
            Style.Share => Display.Percent(cell.Number),
            Style.Estimate => Display.Significant(cell.Number),
            _ => cell.Text,
        };
}
