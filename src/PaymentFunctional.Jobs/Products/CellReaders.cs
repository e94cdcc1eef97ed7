namespace PaymentFunctional.Jobs;

/// <summary>The inputs that are not one number.</summary>
internal static class CellReaders
{
    public static CellReader? For(Input input) =>
        input switch
        {
            _ when input == Input.InterestBasis => Basis,
            _ when input == Input.AllowedPaymentDays => Days,
            _ when input == Input.AllowedPaymentTerms => Menu,
            _ when input == Input.CurrentPaymentTerms
                    || input == Input.PaymentTerms
                    || input == Input.SupplierPaymentTerms => Terms,
            _ when input == Input.QuantityBreaks => WrittenBreaks.Read,
            _ => null,
        };

    /// <summary>The breaks in a cell that has been read.</summary>
    public static QuantityBreak[] PlainBreaksIn(ReadOnlySpan<char> text) => WrittenBreaks.Plain(text);

    public static Cell? YesOrNo(Cell cell, NumberConvention _, out string? problem)
    {
        Cell? read = Word(cell) switch
        {
            "1" or "1.0" or "yes" or "y" or "true" => 1.0,
            "0" or "0.0" or "no" or "n" or "false" => 0.0,
            _ => (Cell?)null,
        };
        problem = read is null
            ? "must be 1/0, yes/no or true/false; translate other codes, as with --recode defaulted=2:yes"
            : null;
        return read;
    }

    private static Cell? Basis(Cell cell, NumberConvention _, out string? problem)
    {
        problem = Word(cell) is "half" or "full" ? null : "must be half or full";
        return problem is null ? Word(cell) : (Cell?)null;
    }

    private static Cell? Days(Cell cell, NumberConvention numbers, out string? problem)
    {
        double[] days = NumberText.ParseList(cell.Text, numbers.Mark == ',') ?? [];
        problem =
            days.Length > 0
                ? Dates.MistakenForDays(days[0])
                : $"is not a list of days; separate them with spaces, such as {Input.AllowedPaymentDays.Example}";
        return problem is null ? string.Join(' ', days.Select(day => ((Cell)day).Text)) : (Cell?)null;
    }

    private static Cell? Terms(Cell cell, NumberConvention _, out string? problem)
    {
        problem = WrittenTerms.In(cell.Text.Trim()) is [_] ? null : WrittenTerms.Problem(cell.Text);
        return problem is null ? cell.Text.Trim() : (Cell?)null;
    }

    private static Cell? Menu(Cell cell, NumberConvention _, out string? problem)
    {
        string text = WrittenTerms.TextOf(cell);
        problem = WrittenTerms.In(text) is []
            ? $"{WrittenTerms.Problem(text)}, with semicolons between the terms of a menu"
            : null;
        return problem is null ? text : (Cell?)null;
    }

    private static string Word(Cell cell) => cell.Text.Trim().ToLowerInvariant();
}
