namespace PaymentFunctional.Tables;

/// <summary>Replaces values in columns. A cell is replaced once, so that two values can swap.</summary>
internal sealed class Recode : IRowStep
{
    private readonly IGrouping<int, Recoding>[] columns;

    public Recode(IReadOnlyList<Recoding> recodings, Func<string, int> columnOf)
    {
        columns = [.. recodings.Distinct().GroupBy(one => columnOf(one.Heading))];
        foreach (IGrouping<int, Recoding> column in columns)
        {
            if (column.FirstOrDefault(one => column.Any(other => Contradict(one, other))) is { } twice)
            {
                throw new UsageException(
                    $"{TableOptions.Recode} gives {Display.Quoted(twice.From)} of {twice.Heading} two new values; keep one",
                    TableOptions.Recode.For(twice.Heading)
                );
            }
        }
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        List<Recoding> unseen = [.. columns.SelectMany(column => column)];
        foreach (Row row in rows)
        {
            yield return row is { Fault: null, Exclusion: null } ? Recoded(row, unseen) : row;
        }

        foreach (Recoding one in unseen)
        {
            say(
                Notice.Warning(
                    $"no row has {Display.Quoted(one.From)} under {Display.Quoted(one.Heading)}, "
                        + $"so that {TableOptions.Recode} changes nothing; check its spelling"
                )
            );
        }
    }

    private static bool Contradict(Recoding one, Recoding other) => one.To != other.To && Matches(one.From, other.From);

    /// <summary>A program may write the code 2 as 2.0. An id such as 002 is another text.</summary>
    private static bool Matches(Cell cell, string value) =>
        cell.Text.AsSpan().Trim().Equals(value.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase)
        || (cell is { Kind: CellKind.Digits, Decimals: 1 or 2 } && ((Cell)cell.Number).Text == value);

    private Row Recoded(Row row, List<Recoding> unseen)
    {
        Cell[]? cells = null;
        foreach (IGrouping<int, Recoding> column in columns)
        {
            if (column.FirstOrDefault(one => Matches(row[column.Key], one.From)) is { } recoding)
            {
                cells ??= [.. row.Cells];
                cells[column.Key] = recoding.To;
                unseen.Remove(recoding);
            }
        }

        return cells is null ? row : row.With(cells);
    }
}
