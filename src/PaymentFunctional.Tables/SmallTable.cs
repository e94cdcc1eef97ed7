namespace PaymentFunctional.Tables;

/// <summary>A table that is held whole, for a terminal or a report.</summary>
public sealed record SmallTable(IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows)
{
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
