namespace PaymentFunctional.Tables;

/// <summary>Reads a cell or a flag as one field's value.</summary>
public static class InputValue
{
    /// <summary>A flag's text as a number of a field's kind and range.</summary>
    public static double OfFlag(Field field, string text, char? decimalMark, Mention source)
    {
        Cell cell = Read(field, text, NumberConvention.OfFlags(decimalMark), false, out string? problem);
        return cell.IsNumber
            ? cell.Number
            : throw new UsageException($"{source} {Display.Quoted(text)} {problem}", source);
    }

    /// <summary>
    /// The value in the invariant form that reads back the same; if it is unreadable, its text and a problem.
    /// </summary>
    /// <param name="field">The field that the cell is for.</param>
    /// <param name="cell">A cell that is not blank.</param>
    /// <param name="numbers">How numbers are written here.</param>
    /// <param name="underPercentHeading">Whether the heading has a % sign, which leaves a bare 0.5 in doubt.</param>
    /// <param name="problem">The cause and the cure, worded to follow the field's name.</param>
    internal static Cell Read(
        Field field,
        Cell cell,
        NumberConvention numbers,
        bool underPercentHeading,
        out string? problem
    )
    {
        problem = null;
        Cell? value = field switch
        {
            { MayBeText: true } when ColumnSums.IsText(cell) && cell.Text is not ['#', ..] => cell.Text,
            { IsNumber: true } => Number(field, cell, numbers, underPercentHeading, out problem),
            { Reader: { } reader } => reader(cell, numbers, out problem),
            _ => cell.Text,
        };
        if (problem is not null && cell.Spelling == UnseenCells.Uncalculated)
        {
            problem = "was never calculated; open the workbook in a spreadsheet, recalculate it and save it";
        }

        // As text, a time such as 400:11 could pass for a list.
        return value ?? (cell.IsDateOrTime && field.IsList ? $"{cell.Text} (?)" : Refused(field, cell.Text));
    }

    /// <summary>
    /// A refused value stays visible, and stays refused in results, where its reason may no longer show.
    /// </summary>
    internal static string Refused(Field field, string text)
    {
        bool couldPass = NumberText.Parse(text, '.') is not null || NumberText.Parse(text, ',') is not null;
        return couldPass && (field.IsNumber || text.Contains(',', StringComparison.Ordinal)) ? $"{text} (?)" : text;
    }

    private static Cell? Number(
        Field field,
        Cell cell,
        NumberConvention numbers,
        bool underPercentHeading,
        out string? problem
    )
    {
        string doubt = "";
        Cell? read = cell.IsNumber ? cell : numbers.Read(cell.Text, out doubt);
        bool takesPercent = field.Kind is FieldKind.Rate or FieldKind.Coefficient;
        problem = read switch
        {
            null => doubt.Contains(';', StringComparison.Ordinal) ? doubt : $"{doubt}; {field.Cure}",
            { Number: var huge } when !double.IsFinite(huge) => $"is beyond the range of a double; {field.Cure}",
            { Kind: CellKind.Percent } when !takesPercent => $"is not a percentage; {field.Cure}",
            { Kind: CellKind.Number, Number: > 1 } bare when field.Kind == FieldKind.Rate =>
                $"is a bare rate above 1; write {bare.Text}% if you mean percent, "
                    + $"or {NumberText.AsPercent(bare.Number)} if you do mean that much",
            { Kind: CellKind.Number, Number: not 0 } bare when underPercentHeading && takesPercent =>
                "is bare under a heading with a % sign; "
                    + $"write {bare.Text}% or {NumberText.AsPercent(bare.Number)}, whichever you mean",
            _ => null,
        };
        if (problem is not null || read is not { } number)
        {
            return null;
        }

        return field.CellOf(number.Number) with
        {
            Currency = number.Currency,
        };
    }
}
