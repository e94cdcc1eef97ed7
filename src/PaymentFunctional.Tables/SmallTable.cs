namespace PaymentFunctional.Tables;

/// <summary>A table that is held whole, for a terminal or a report.</summary>
public sealed record SmallTable(IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows)
{
    public static SmallTable OfOneRow(params (Column Column, Cell Value)[] figures) =>
        new(Array.ConvertAll(figures, figure => figure.Column), [Array.ConvertAll(figures, figure => figure.Value)]);

    /// <summary>A row for each item, without the columns that are empty throughout.</summary>
    public static SmallTable Of<T>(IEnumerable<T> items, params (Column Column, Func<T, Cell> Of)[] columns)
    {
        Cell[][] rows = [.. items.Select(item => Array.ConvertAll(columns, column => column.Of(item)))];
        return new SmallTable(Array.ConvertAll(columns, column => column.Column), rows).WithoutEmptyColumns();
    }

    public SmallTable WithoutEmptyColumns()
    {
        int[] used = [.. Enumerable.Range(0, Columns.Count).Where(at => Rows.Any(row => !row[at].IsBlank))];
        return new(
            Array.ConvertAll(used, at => Columns[at]),
            [.. Rows.Select(row => Array.ConvertAll(used, at => row[at]))]
        );
    }

    public void Write(TextWriter writer, int? width = null)
    {
        TextTableWriter table = new(writer, Columns, toScreen: false) { Width = width };
        foreach (Cell[] row in Rows)
        {
            table.Write(row);
        }

        table.Complete();
    }
}
