namespace PaymentFunctional.Cli;

/// <summary>The table within a file: its heading row, under any titles, and its rows, without blank ones and totals.</summary>
internal sealed class Table
{
    private const int SampleRows = 50;

    private readonly Row header;
    private readonly int[] kept;
    private readonly int width;

    private Table(Reading reading, Row[] sample, int headerAt)
    {
        (Reading, header, Titles) = (reading, sample[headerAt], headerAt);
        Row[] body = [.. sample.Skip(headerAt + 1).Where(row => row.Fault is null)];

        // Some exports end every line but the heading with a separator, or only the heading.
        int named = Array.FindLastIndex(header.Cells, cell => !cell.IsBlank) + 1,
            usual = body.Length > 0 ? body[0].Cells.Length : named;
        bool trailing =
            usual >= named
            && body.All(row => row.Cells.Length == usual && row.Cells.Skip(named).All(cell => cell.IsBlank));
        width =
            reading.Separator is null ? body.Append(header).Max(row => row.Cells.Length)
            : trailing ? usual
            : header.Cells.Length;
        kept =
        [
            .. Enumerable
                .Range(0, width)
                .Where(column =>
                    !header[column].IsBlank || (body.Any(row => !row[column].IsBlank) && !IsOverflow(column))
                ),
        ];
        Headings = [.. kept.Select(column => header[column].IsBlank ? $"column_{column + 1}" : header[column].Text)];

        // Stray numbers past the last heading are likely what a comma inside a number pushed there.
        bool IsOverflow(int column) =>
            reading.Separator == ','
            && column >= named
            && body.Any(row => row[column].IsBlank)
            && body.All(row => row[column].IsBlank || NumberText.Parse(row[column].Text, '.') is not null);
    }

    public Reading Reading { get; }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>The rows above the headings.</summary>
    public int Titles { get; }

    public long HeaderLine => header.Line;

    /// <summary>Whether a row that was read is not in the results in full.</summary>
    public bool LeftSomethingOut { get; private set; }

    /// <summary>Takes the separator or sheet, and the row, in which most headings are known; failing that, the most regular one.</summary>
    public static Table Find(SourceFile file, IReadOnlySet<string> known)
    {
        (Table? Table, int Known, int Regular) best = (null, -1, -1);
        foreach (Reading reading in file.Readings)
        {
            Row[] sample = Sample(reading, file.Readings.Count > 1);
            int widest = sample.Select(Filled).DefaultIfEmpty().Max();
            for (int at = 0; at < Math.Min(sample.Length, reading.IsJson ? 1 : SampleRows); at++)
            {
                Row row = sample[at];
                int matches = row.Cells.Count(cell =>
                    cell.Text.Length < 200 && known.Contains(Cli.Headings.Key(cell.Text))
                );
                int regular =
                    reading.Sheet is null && row.Cells.Length > 1
                        ? sample.Count(other => other.Cells.Length == row.Cells.Length)
                        : 0;
                bool plausible = row.Fault is null && (reading.IsJson || matches > 0 || 2 * Filled(row) > widest);
                if (
                    plausible
                    && (
                        matches > best.Known
                        || (matches == best.Known && reading != best.Table?.Reading && regular > best.Regular)
                    )
                )
                {
                    best = (new(reading, sample, at), matches, regular);
                }
            }
        }

        return best.Table
            ?? throw new UsageException(
                $"{file.Name} has no heading row; give a table with headings, such as unit_cost, and one row for each product"
            );

        static int Filled(Row row) => row.Cells.Count(cell => !cell.IsBlank);
    }

    /// <summary>Rows with one cell for each heading. A malformed one says why, and quotes itself.</summary>
    /// <param name="say">Hears of what is left out, or looks swallowed.</param>
    public IEnumerable<Row> Rows(Action<string> say)
    {
        IEnumerable<Row> body = FilledRows(Reading).Skip(Titles + 1);
        return (
            Reading.IsJson || kept.Length == 0 ? body : new TotalsRows(kept).Without(body, row => LeaveOut(row, say))
        ).Select(row => Shaped(row, say));
    }

    /// <summary>JSON's heading row, on line 0, counts even when it has no keys.</summary>
    private static IEnumerable<Row> FilledRows(Reading reading) =>
        reading.Rows().Where(row => !row.IsBlank || row.Line == 0);

    /// <summary>A wrong separator can make a sound file look too wide; the right one will then be chosen.</summary>
    private static Row[] Sample(Reading reading, bool hasRivals)
    {
        List<Row> sample = [];
        try
        {
            sample.AddRange(FilledRows(reading).Take(2 * SampleRows));
        }
        catch (UsageException) when (hasRivals && sample.Count > 0)
        {
            // Reading the rows in earnest meets the same fault again.
        }

        return [.. sample];
    }

    private bool LooksSwallowed(Row row, char separator) =>
        row.Cells.Any(cell =>
            cell.Text.AsSpan().ContainsAny('\n', '\r') && cell.Text.AsSpan().Count(separator) >= Math.Max(2, width - 1)
        );

    private void LeaveOut(Row row, Action<string> say)
    {
        LeftSomethingOut = true;
        say(
            $"note: line {row.Line} is a totals row ({TotalsRows.LabelOf(row)}), so it is left out; if it is a product, rename it"
        );
    }

    private Row Shaped(Row row, Action<string> say)
    {
        string? fault = row.Fault;
        if (Reading.Separator is { } separator)
        {
            fault ??=
                row.Cells.Length == width
                    ? null
                    : $"has {Display.Plural(row.Cells.Length, "cell")} where the other lines have {width}; add the missing ones, or quote any cell that holds a \"{separator}\"";
            if (fault is null && row.SpansLines && LooksSwallowed(row, separator))
            {
                say(
                    $"warning: a quoted cell from line {row.Line} runs over several lines that look like rows; if they are, remove the quote that opens it"
                );
            }
        }

        return fault is null && kept.Length == row.Cells.Length && kept.Length == width ? row : Reshaped(row, fault);
    }

    private Row Reshaped(Row row, string? fault)
    {
        Cell[] cells = Array.ConvertAll(kept, column => row[column]);
        fault ??=
            row.Cells.Count(cell => !cell.IsBlank) > cells.Count(cell => !cell.IsBlank)
                ? "has a value in a column with no heading; give the column a heading, or quote any cell that holds a separator"
                : null;
        LeftSomethingOut |= fault is not null;
        string quoted =
            fault is null || row.Cells.Length == 0
                ? ""
                : $". The line reads: {Display.Shortened(string.Join(Reading.Separator ?? ',', row.Cells.Select(cell => cell.Text)), 2000)}";
        return new(row.Line, cells, fault is null ? null : fault + quoted);
    }
}
