namespace PaymentFunctional.Tables;

/// <summary>
/// Takes the separator, sheet or array, and the row, in which most headings are known; failing that, the most regular
/// one.
/// </summary>
internal sealed class HeadingSearch(IReadOnlySet<string> known, bool hasHeader)
{
    private const int SampleRows = 50;

    private Table? best;
    private int mostKnown = -1;
    private int mostRegular = -1;

    public static Table Find(SourceFile file, IReadOnlySet<string> known, bool hasHeader)
    {
        HeadingSearch search = new(known, hasHeader);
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

            search.Consider(reading, sample);
        }

        failure ??= new(
            $"{file.Name} has no heading row; give a table with headings, or {TableOptions.NoHeader.Give()}"
        );
        return search.best ?? throw failure;
    }

    private static int Filled(Row row) => row.Cells.Count(cell => cell.IsOwn);

    /// <summary>The lines that a separator cuts into as many cells as this one.</summary>
    private static int Regularity(Reading reading, List<Row> sample, Row row) =>
        reading.Separator is not null && row.Cells.Length > 1
            ? sample.Count(other => other.Cells.Length == row.Cells.Length)
            : 0;

    private void Consider(Reading reading, List<Row> sample)
    {
        int widest = sample.Select(Filled).DefaultIfEmpty().Max();
        bool isHeadless = !hasHeader && !reading.IsJson;
        foreach ((int at, Row row) in sample.Take(reading.IsJson || isHeadless ? 1 : SampleRows).Index())
        {
            Cell[] headings = isHeadless ? [] : [.. row.Cells.Where(IsKnown)];
            int regular = Regularity(reading, sample, row);
            bool looksLikeHeadings = reading.IsJson || headings.Length > 0 || 2 * Filled(row) > widest;
            bool isPlausible = isHeadless || (row.Fault is null && looksLikeHeadings);
            if (isPlausible && Wins(reading, headings, regular))
            {
                best = new(reading, sample, isHeadless ? -1 : at);
                mostKnown = headings.Length;
                mostRegular = regular;
            }
        }
    }

    private bool Wins(Reading reading, Cell[] headings, int regular)
    {
        if (headings.Length != mostKnown)
        {
            return headings.Length > mostKnown;
        }

        // Headings that are merged downwards end in their last row.
        bool winsTie =
            reading == best?.Reading ? headings.Any(cell => cell.Merge == Merge.Below) : regular > mostRegular;
        bool unwraps = headings is [] && reading.Wrapper is not null && best?.Reading.Wrapper is null;
        return winsTie || unwraps;
    }

    private bool IsKnown(Cell cell) =>
        cell is { IsBlank: false, Merge: not Merge.Beside, Text.Length: < 200 }
        && known.Contains(Headings.Key(cell.Text));
}
