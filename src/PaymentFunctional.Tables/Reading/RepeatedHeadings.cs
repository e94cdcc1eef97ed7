namespace PaymentFunctional.Tables;

/// <summary>Tells a heading row that comes again, as it does on each page of a report or in files pasted together.</summary>
internal sealed class RepeatedHeadings(Row header)
{
    private readonly string[] keys = KeysOf(header);
    private readonly HashSet<string> spellings = new(
        header.Cells.Select(cell => cell.Text.Trim()),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly bool hasNumbers = header.Cells.Any(cell => cell is { IsBlank: false, Spelling: null });

    public bool Is(Row row)
    {
        if (!EndsInAHeading(row))
        {
            return false;
        }

        string[] found = KeysOf(row);
        if (found.SequenceEqual(keys))
        {
            return true;
        }

        return found.Order().SequenceEqual(keys.Order())
            ? throw new UsageException(
                $"line {row.Line} repeats the headings in another order; "
                    + "keep the exports in files of their own, whose columns fit matches by heading"
            )
            : false;
    }

    private static string[] KeysOf(Row row) =>
        [
            .. row
                .Cells.Select(cell => Headings.Key(cell.Text.TrimStart('\uFEFF')))
                .Reverse()
                .SkipWhile(key => key == ""),
        ];

    /// <summary>One look settles nearly every row. The first cell would not do, since it may hold a byte-order mark.</summary>
    private bool EndsInAHeading(Row row)
    {
        for (int column = row.Cells.Length - 1; column > 0; column--)
        {
            ref readonly Cell cell = ref row.Cells[column];
            if (!cell.IsBlank)
            {
                return (hasNumbers ? cell.Text : cell.Spelling) is { } text && spellings.Contains(text.Trim());
            }
        }

        return false;
    }
}
