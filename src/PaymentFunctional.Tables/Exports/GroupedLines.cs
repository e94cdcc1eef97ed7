namespace PaymentFunctional.Tables;

/// <summary>
/// Takes the headings and totals out of a grouped report, and adds a column with each line's group. Groups within
/// groups are named as in "Tea:Small", since another group may have a Small too.
/// </summary>
internal sealed class GroupedLines(int emptyInTotals, string[] sections) : IRowStep
{
    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        List<(string Name, int Column)> open = [];
        bool followsLine = false;
        TableFile? file = null;
        foreach (Row row in rows)
        {
            open = row.File == file ? open : [];
            file = row.File;
            int first = Math.Max(0, Array.FindIndex(row.Cells, cell => cell.IsOwn));
            string label = row[first].Text.Trim();
            bool isAlone = row.Cells.Count(cell => cell.IsOwn) == 1;
            bool closes = open is [.., var last] && IsTotalOf(label, last.Name);
            bool hasSums = !isAlone && label.StartsWith("total", StringComparison.OrdinalIgnoreCase);
            bool isTotal = row[emptyInTotals].IsBlank && (closes || hasSums);
            if (!isTotal && !isAlone)
            {
                followsLine = true;
                yield return InGroup(row, open);
                continue;
            }

            // In a report without totals, the next heading ends a group.
            if (open.Count > 0 && (closes || followsLine))
            {
                open.RemoveAt(open.Count - 1);
            }

            if (!isTotal)
            {
                open.Add((label, first));
            }

            followsLine = false;
        }
    }

    private static bool IsTotalOf(string label, string group) =>
        label.Equals($"Total {group}", StringComparison.OrdinalIgnoreCase)
        || label.Equals($"Total for {group}", StringComparison.OrdinalIgnoreCase)
        || label.StartsWith($"Total for {group} with ", StringComparison.OrdinalIgnoreCase);

    private Row InGroup(Row row, List<(string Name, int Column)> open)
    {
        int outermost = open.Count > 1 && sections.Contains(open[0].Name) ? 1 : 0;
        string name = string.Join(':', open.Skip(outermost).Select(group => group.Name));
        Cell[] cells = [.. row.Cells, name];

        // The column that held the heading may be the one that the user names.
        if (open is [.., var innermost] && cells[innermost.Column].IsBlank)
        {
            cells[innermost.Column] = name;
        }

        return row.With(cells);
    }
}
