namespace PaymentFunctional.Tables;

/// <summary>Gives each later line of a record the values that only its first line has.</summary>
/// <param name="key">The column that a later line repeats or leaves empty.</param>
/// <param name="ofRecord">The columns that hold for the whole record.</param>
internal sealed class RecordLines(int key, int[] ofRecord) : IRowStep
{
    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<string> say)
    {
        Row? first = null;
        foreach (Row row in rows)
        {
            if (row.Fault is null && first is not null && Continues(row, first))
            {
                yield return row.FilledFrom(first, ofRecord);
                continue;
            }

            first = row.Fault is null ? row : null;
            yield return row;
        }
    }

    private bool Continues(Row row, Row first) =>
        row.File == first.File && (row[key].IsBlank || row[key].Text == first[key].Text);
}
