namespace PaymentFunctional.Tables;

/// <summary>Where one field comes from, and where its value goes among the columns that a result row repeats.</summary>
/// <param name="field">The field.</param>
/// <param name="column">The file's column, or -1.</param>
/// <param name="heading">That column's heading.</param>
/// <param name="echo">Its place in <see cref="InputRow.Cells"/>.</param>
internal sealed class Binding(Field field, int column, string? heading, int echo)
{
    public Field Field { get; } = field;

    public int Column => column;

    public string? Heading => heading;

    public int Echo => echo;

    public bool HeadingSaysPercent { get; } = heading?.Contains('%', StringComparison.Ordinal) ?? false;

    public NumberConvention Numbers { get; set; } = NumberConvention.Told('.');

    /// <summary>The file's column for the field's other form, or -1.</summary>
    public int OtherColumn { get; set; } = -1;

    /// <summary>The flag as it was typed.</summary>
    public string? FlagText { get; private set; }

    /// <summary>The flag's value, which fills an empty cell.</summary>
    public Cell Flag { get; private set; }

    public string? FlagProblem { get; private set; }

    public void ReadFlag(string? text, char? decimalMark)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            Flag = InputValue.Read(Field, text, NumberConvention.OfFlags(decimalMark), false, out string? problem);
            FlagText = text;
            FlagProblem = problem;
        }
    }

    /// <summary>
    /// The field's value in a row: its own cell, or else the flag, unless the row has the other form.
    /// </summary>
    public Cell Read(Row row, out string? problem)
    {
        problem = null;
        if (column >= 0 && column < row.Cells.Length && IsPlain(in row.Cells[column]))
        {
            return new(CellKind.Number, row.Cells[column].Number, null);
        }
        if (column >= 0 && row[column] is { IsBlank: false } cell)
        {
            return InputValue.Read(Field, cell, Numbers, HeadingSaysPercent, out problem);
        }

        bool takesFlag = OtherColumn < 0 || row[OtherColumn].IsBlank;
        problem = takesFlag ? FlagProblem : null;
        return takesFlag ? Flag : default;
    }

    /// <summary>
    /// Most cells are digits that can mean only one thing, and need none of the care that the rest do.
    /// </summary>
    private bool IsPlain(in Cell cell) =>
        cell.Kind == CellKind.Digits
        && Field.IsNumber
        && !HeadingSaysPercent
        && (cell.Decimals == 0 || Numbers.PointIsDecimal)
        && (Field.Kind != FieldKind.Rate || cell.Number <= 1);
}
