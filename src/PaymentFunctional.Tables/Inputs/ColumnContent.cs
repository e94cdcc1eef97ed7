namespace PaymentFunctional.Tables;

/// <summary>Judges by a sample of its cells what a column could be.</summary>
internal static class ColumnContent
{
    /// <summary>Whether most cells are of a field's kind and range.</summary>
    public static bool Suits(Field field, Cell[] cells) =>
        Most(cells, cell => FitsUnder(field, cell, '.') || FitsUnder(field, cell, ','));

    /// <summary>Whether a column may be proposed for a field that has none.</summary>
    public static bool IsPlausible(Field field, string heading, Cell[] cells)
    {
        if (field.IsDate)
        {
            return Most(cells, cell => DateText.Read(cell.Text) is { DayFirst: not null } or { MonthFirst: not null });
        }

        // "Sales" are as often money as units, and money shows itself by a currency or by cents.
        string key = Headings.Key(heading);
        bool mayBeMoney = field.Kind == FieldKind.Amount && key.Contains("sales", StringComparison.Ordinal);
        return Suits(field, cells) && !(mayBeMoney && 10 * cells.Count(LooksLikeMoney) > cells.Length);
    }

    private static bool Most(Cell[] cells, Func<Cell, bool> fits) => 2 * cells.Count(fits) >= cells.Length;

    private static bool LooksLikeMoney(Cell cell) =>
        ".,"
            .Select(mark => NumberText.Parse(cell.Text, mark))
            .All(read => read is not { } number || number.Currency.IsGiven || !double.IsInteger(number.Number));

    private static bool FitsUnder(Field field, Cell cell, char mark)
    {
        Cell value = InputValue.Read(field, cell, NumberConvention.Told(mark), false, out string? problem);
        return problem is null && (!value.IsNumber || field.Check(value.Number) is null);
    }
}
