namespace PaymentFunctional.Tables;

/// <summary>
/// Takes the separator, sheet or array, and the row, in which most headings are known; failing that, the most regular
/// one.
/// </summary>
internal static class HeadingSearch
{
    private const int SampleRows = 50;

    public static Table Find(SourceFile file, IReadOnlySet<string> known, bool hasHeader)
    {
        (Table? Table, int Known, int Regular) best = (null, -1, -1);
        UsageException? failure = null;
        foreach (Reading reading in file.Readings)
        {
            List<Row> sample = [];
            try
            {
                sample.AddRange(Table.FilledRows(reading).Take(2 * SampleRows));
            }
            catch (UsageException fault) when (file.Readings.Count > 1)
            {
                // A wrong separator can make a sound file look too wide. Reading in earnest meets a true fault again.
                failure ??= fault;
            }

            int widest = sample.Select(Filled).DefaultIfEmpty().Max();
            bool isHeadless = !hasHeader && !reading.IsJson;
            foreach ((int at, Row row) in sample.Take(reading.IsJson || isHeadless ? 1 : SampleRows).Index())
            {
                Cell[] headings = isHeadless
                    ? []
                    : [.. row.Cells.Where(cell => cell.Merge != Merge.Beside && IsKnown(cell))];
                int matches = headings.Length;
                int regular =
                    reading.Separator is not null && row.Cells.Length > 1
                        ? sample.Count(other => other.Cells.Length == row.Cells.Length)
                        : 0;
                bool isPlausible =
                    isHeadless || (row.Fault is null && (reading.IsJson || matches > 0 || 2 * Filled(row) > widest));

                // Headings that are merged downwards end in their last row.
                bool winsTie =
                    reading == best.Table?.Reading
                        ? headings.Any(cell => cell.Merge == Merge.Below)
                        : regular > best.Regular;
                bool isOnlyAWrapper =
                    matches == 0 && reading.Wrapper is not null && best.Table?.Reading.Wrapper is null;
                if (isPlausible && (matches > best.Known || (matches == best.Known && (winsTie || isOnlyAWrapper))))
                {
                    best = (new(reading, sample, isHeadless ? -1 : at), matches, regular);
                }
            }
        }

        return best.Table
            ?? throw failure
                ?? new UsageException(
                    $"{file.Name} has no heading row; give a table with headings, or add --no-header"
                );

        bool IsKnown(Cell cell) => !cell.IsBlank && cell.Text.Length < 200 && known.Contains(Headings.Key(cell.Text));
    }

    private static int Filled(Row row) => row.Cells.Count(cell => !cell.IsBlank && cell.Merge != Merge.Beside);
}
