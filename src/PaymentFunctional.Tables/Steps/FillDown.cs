namespace PaymentFunctional.Tables;

/// <summary>Gives an empty cell the value above it, within one file.</summary>
/// <param name="columns">The columns to fill.</param>
/// <param name="width">The number of the files' columns.</param>
internal sealed class FillDown(int[] columns, int width) : IRowStep
{
    private readonly int[] others = [.. Enumerable.Range(0, width).Except(columns)];

    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        Row? above = null;
        long groupHeadings = 0;
        foreach (Row row in rows)
        {
            if (row.Exclusion is not null)
            {
                yield return row;
                continue;
            }

            bool isGroupHeading =
                others.Length > 1 && row.Cells.Any(cell => cell.IsOwn) && !others.Any(at => row[at].IsOwn);
            if (row.Fault is not null && !isGroupHeading)
            {
                // It may have started a new group, whose rows must not take the last group's values.
                above = null;
                yield return row;
                continue;
            }

            above = above is not null && above.File == row.File ? row.FilledFrom(above, columns) : row;
            if (isGroupHeading)
            {
                groupHeadings++;
                continue;
            }

            yield return above;
        }

        if (groupHeadings > 0)
        {
            say(
                Notice.Note(
                    $"{TableOptions.FillDown} took {Display.Plural(groupHeadings, "row")} with no other value for a heading"
                )
            );
        }
    }
}
