namespace PaymentFunctional.Tables;

/// <summary>A table that is held whole, for a terminal or a report.</summary>
public sealed record SmallTable(IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows)
{
    public static SmallTable OfOneRow(params (Column Column, Cell Value)[] figures) =>
        new(Array.ConvertAll(figures, figure => figure.Column), [Array.ConvertAll(figures, figure => figure.Value)]);

    public void Write(TextWriter writer)
    {
        TextTableWriter table = new(writer, Columns, toScreen: false);
        foreach (Cell[] row in Rows)
        {
            table.Write(row);
        }

        table.Complete();
    }
}
