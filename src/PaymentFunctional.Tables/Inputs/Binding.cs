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

    /// <summary>Whether its column comes from a joined file.</summary>
    public bool IsJoined { get; set; }

    /// <summary>Whether the program only hands its value on, so that a bad one does not spoil the row.</summary>
    public bool IsCarried { get; init; }

    /// <summary>What the column's numbers are multiplied by.</summary>
    public double? Scale { get; init; }

    /// <summary>A joined column with the same heading, which fills the empty cells of this one.</summary>
    public Binding? Twin { get; set; }

    public IEnumerable<Binding> WithTwins => Twin is null ? [this] : [this, .. Twin.WithTwins];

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
    /// The field's value in a row: its own cell, or a joined one, or else the flag, unless the row has the other form.
    /// </summary>
    public Cell Read(Row row, out string? problem)
    {
        problem = null;
        if (column >= 0 && column < row.Cells.Length && IsPlain(in row.Cells[column], row))
        {
            return new(CellKind.Number, row.Cells[column].Number, null);
        }
        if (column >= 0 && row[column] is { IsBlank: false } cell)
        {
            return Scale is { } factor
                ? InputValue.Read(Field, Scaled(cell, factor, NumbersIn(row)), NumbersIn(row), false, out problem)
                : InputValue.Read(Field, cell, NumbersIn(row), HeadingSaysPercent, out problem);
        }

        if (Twin?.Read(row, out problem) is { IsBlank: false } joined)
        {
            return joined;
        }

        bool takesFlag = OtherColumn < 0 || row[OtherColumn].IsBlank;
        problem = takesFlag ? FlagProblem : null;
        return takesFlag ? Flag : default;
    }

    /// <summary>A cell that says % is a share already, so the factor that turns percent into shares passes it over.</summary>
    private static Cell Scaled(Cell cell, double factor, NumberConvention numbers)
    {
        Cell? read = cell.IsNumber ? cell : numbers.Read(cell.Text, out _);
        if (read is not { } number || (number.Kind == CellKind.Percent && factor == 0.01))
        {
            return cell;
        }

        // In decimal, 7 times 0.01 is the same number as a typed 0.07.
        double product = number.Number * factor;
        product = Math.Abs(product) is > 1e-9 and < 1e15 ? (double)(decimal)product : product;
        return new(number.Kind, product, null) { Currency = number.Currency };
    }

    private NumberConvention NumbersIn(Row row) => row.File is null || IsJoined ? Numbers : row.File.Numbers ?? Numbers;

    /// <summary>
    /// Most cells are digits that can mean only one thing, and need none of the care that the rest do.
    /// </summary>
    private bool IsPlain(in Cell cell, Row row) =>
        cell.Kind == CellKind.Digits
        && Field.IsNumber
        && !HeadingSaysPercent
        && Scale is null
        && (cell.Decimals == 0 || NumbersIn(row).PointIsDecimal)
        && (Field.Kind != FieldKind.Rate || cell.Number <= 1);
}
