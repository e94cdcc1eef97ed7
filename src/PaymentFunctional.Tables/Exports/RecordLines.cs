namespace PaymentFunctional.Tables;

/// <summary>Gives each later line of a record the values that only its first line has.</summary>
/// <param name="key">The column that a later line repeats or leaves empty.</param>
/// <param name="ofRecord">The columns that hold for the whole record.</param>
/// <param name="onFirstLines">A column that every first line fills, or -1.</param>
internal sealed class RecordLines(int key, int[] ofRecord, int onFirstLines) : IRowStep
{
    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        Row? first = null;
        Row? stray = null;
        foreach (Row row in rows)
        {
            if (row.Fault is null && first is not null && Continues(row, first))
            {
                yield return row.FilledFrom(first, ofRecord);
                continue;
            }

            first = row.Fault is null ? row : null;
            stray ??= onFirstLines >= 0 && first?[onFirstLines].IsBlank == true ? first : null;
            yield return row;
        }

        if (stray is not null)
        {
            say(
                Notice.Warning(
                    $"{stray.Place} lacks its order's details, and does not follow a line that has them, so it "
                        + "counts even if its order was cancelled; if the file was sorted, export it again"
                )
            );
        }
    }

    private bool Continues(Row row, Row first) =>
        row.File == first.File && (row[key].IsBlank || row[key].Text == first[key].Text);
}
