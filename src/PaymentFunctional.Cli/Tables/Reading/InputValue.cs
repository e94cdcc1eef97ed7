namespace PaymentFunctional.Cli;

/// <summary>Reads a cell or a flag as one input's value.</summary>
internal static class InputValue
{
    /// <summary>The value in the invariant form that reads back the same; if it is unreadable, the cell itself and a problem.</summary>
    /// <param name="input">The input that the cell is for.</param>
    /// <param name="cell">A cell that is not blank.</param>
    /// <param name="numbers">How numbers are written here.</param>
    /// <param name="underPercentHeading">Whether the heading has a % sign, which leaves a bare 0.5 in doubt.</param>
    /// <param name="problem">The cause and the cure, worded to follow the input's name.</param>
    public static Cell Read(
        Input input,
        Cell cell,
        NumberConvention numbers,
        bool underPercentHeading,
        out string? problem
    )
    {
        problem = null;
        Cell? value = input.Kind switch
        {
            InputKind.Text => cell.Text,
            InputKind.Word => Word(input, cell.Text.Trim().ToLowerInvariant()),
            InputKind.List => NumberText.ParseList(cell.Text, numbers.Mark == ',') is { Length: > 0 } days
                ? string.Join(' ', days.Select(day => ((Cell)day).Text))
                : (Cell?)null,
            _ => Number(input, cell, numbers, underPercentHeading, out problem),
        };
        problem ??=
            value is not null ? null
            : input.Kind == InputKind.List
                ? $"is not a list of days; separate them with spaces, such as {input.Example}"
            : $"must be {input.Unit}";

        // Text keeps a refused value visible, and refused, when the results are read again.
        return value ?? cell.Text;
    }

    private static Cell? Word(Input input, string word) =>
        word switch
        {
            "half" or "full" when input == Input.InterestBasis => word,
            "1" or "1.0" or "yes" or "y" or "true" when input == Input.Defaulted => 1.0,
            "0" or "0.0" or "no" or "n" or "false" when input == Input.Defaulted => 0.0,
            _ => (Cell?)null,
        };

    private static Cell? Number(
        Input input,
        Cell cell,
        NumberConvention numbers,
        bool underPercentHeading,
        out string? problem
    )
    {
        string doubt = "";
        Cell? read = cell.IsNumber ? cell : numbers.Read(cell.Text, out doubt);
        problem = read switch
        {
            null => doubt.Contains(';', StringComparison.Ordinal) ? doubt : $"{doubt}; {input.Cure}",
            { Number: var huge } when !double.IsFinite(huge) => $"is beyond the range of a double; {input.Cure}",
            { Kind: CellKind.Percent } when input.Kind == InputKind.Amount => $"is not a percentage; {input.Cure}",
            { Kind: CellKind.Number, Number: > 1 } bare when input.Kind == InputKind.Rate =>
                $"is a bare rate above 1; write {bare.Text}% if you mean percent, or {NumberText.AsPercent(bare.Number)} if you do mean that much",
            { Kind: CellKind.Number, Number: not 0 } bare when underPercentHeading && input.Kind != InputKind.Amount =>
                $"is bare under a heading with a % sign; write {bare.Text}% or {NumberText.AsPercent(bare.Number)}, whichever you mean",
            _ => null,
        };
        return problem is null ? Cell.Of(input, read.GetValueOrDefault().Number) : (Cell?)null;
    }
}
