namespace PaymentFunctional.Tables;

/// <summary>One column of a file, for a person to check: what it was taken for, and how it starts.</summary>
/// <param name="Heading">As in the file.</param>
/// <param name="Fields">The names of the fields that are read from it.</param>
/// <param name="FirstCells">Its text in the first rows.</param>
public sealed record UnderstoodColumn(string Heading, IReadOnlyList<string> Fields, IReadOnlyList<string> FirstCells)
{
    private const int LongestCell = 60;

    public static UnderstoodColumn[] AllOf(InputTable table, int rows)
    {
        Row[] first = [.. table.Preview().Take(rows).Select(row => row.Source)];
        Binding[] bindings = [.. table.Bindings.SelectMany(binding => binding.WithTwins)];
        return [.. table.FileHeadings.Select(Understood)];

        UnderstoodColumn Understood(string heading, int column) =>
            new(
                heading,
                [.. bindings.Where(binding => binding.Column == column).Select(binding => binding.Field.Name)],
                [.. first.Select(row => Display.Shortened(row[column].Text, LongestCell))]
            );
    }
}
