namespace PaymentFunctional.Tables;

/// <summary>
/// The table within a file: its heading row, under any titles, and its rows, without blank ones and totals.
/// </summary>
internal sealed class Table
{
    private readonly int[] kept;
    private readonly int width;
    private readonly int skipped;
    private readonly RepeatedHeadings? repeats;

    /// <param name="reading">The rows.</param>
    /// <param name="sample">The first of them.</param>
    /// <param name="headerAt">The place of the headings in the sample; -1 names the columns by number.</param>
    public Table(Reading reading, List<Row> sample, int headerAt)
    {
        int widest = Math.Max(sample[0].Cells.Length, reading.LastFilled.Count);
        Row header =
            headerAt >= 0
                ? sample[headerAt]
                : new(0, [.. Enumerable.Range(1, widest).Select(number => (Cell)$"{number}")]);
        Reading = reading;
        HeaderLine = header.Line;
        skipped = headerAt + 1;
        repeats = headerAt >= 0 && !reading.IsJson ? new(header) : null;
        Row[] body = [.. sample.Skip(skipped).Where(row => row.Fault is null)];

        // Some exports end every line but the heading with a separator, or only the heading.
        int named = Array.FindLastIndex(header.Cells, cell => !cell.IsBlank) + 1;
        int usual = body.Length > 0 ? body[0].Cells.Length : named;
        bool trailing =
            usual >= named
            && body.All(row => row.Cells.Length == usual && row.Cells.Skip(named).All(cell => cell.IsBlank));
        int delimited = trailing ? usual : header.Cells.Length;
        width = reading.Separator is null ? Math.Max(header.Cells.Length, reading.LastFilled.Count) : delimited;
        kept =
        [
            .. Enumerable
                .Range(0, width)
                .Where(column => !header.Own(column).IsBlank || (IsFilled(column) && !IsOverflow(column))),
        ];
        Headings =
        [
            .. kept.Select(column => header.Own(column).IsBlank ? $"column_{column + 1}" : header[column].Text),
        ];

        bool IsFilled(int column) =>
            reading.LastFilled.ElementAtOrDefault(column) > header.Line || body.Any(row => !row.Own(column).IsBlank);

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
    public int Titles => Math.Max(0, skipped - 1);

    public long HeaderLine { get; }

    /// <summary>Whether a row that was read is not in the results in full.</summary>
    public bool LeftSomethingOut { get; private set; }

    /// <summary>JSON's heading row, on line 0, counts even when it has no keys.</summary>
    public static IEnumerable<Row> FilledRows(Reading reading) =>
        reading.Rows().Where(row => !row.IsBlank || row.Line == 0);

    /// <summary>Rows with one cell for each heading. A malformed one says why, and quotes itself.</summary>
    /// <param name="say">Hears of what is left out, or looks swallowed.</param>
    /// <param name="keepsTotals">Whether totals stay among the rows.</param>
    public IEnumerable<Row> Rows(Action<Notice> say, bool keepsTotals)
    {
        IEnumerable<Row> body = FilledRows(Reading).Skip(skipped);
        if (!Reading.IsJson && kept.Length > 0 && !keepsTotals)
        {
            body = new TotalsRows(kept, body).Without(LeaveOut, say);
        }

        int section = 0;
        foreach (Row read in body)
        {
            if (repeats?.Is(read) == true)
            {
                section++;
                continue;
            }

            Row row = Shaped(read, say);
            row.Section = section;
            yield return row;
        }

        if (section > 0)
        {
            LeaveOut(Notice.Note($"passed over {Display.Plural(section, "repeated heading row")}"));
        }

        void LeaveOut(Notice note)
        {
            LeftSomethingOut = true;
            say(note);
        }
    }

    /// <summary>The number of the file's cells before a column. Those of empty columns count too.</summary>
    public int PlaceInFile(int column) => kept[column];

    private bool LooksSwallowed(Row row, char separator) =>
        row.Cells.Any(cell =>
            cell.Text.AsSpan().ContainsAny('\n', '\r') && cell.Text.AsSpan().Count(separator) >= Math.Max(2, width - 1)
        );

    private Row Shaped(Row row, Action<Notice> say)
    {
        string? fault = row.Fault;
        if (Reading.Separator is { } separator)
        {
            fault ??=
                row.Cells.Length == width
                    ? null
                    : $"has {Display.Plural(row.Cells.Length, "cell")} where the other lines have {width}; "
                        + $"add the missing ones, or quote any cell that holds a \"{separator}\"";
            if (fault is null && row.SpansLines && LooksSwallowed(row, separator))
            {
                say(
                    Notice.Warning(
                        $"a quoted cell from line {row.Line} runs over several lines that look like rows; "
                            + "if they are, remove the quote that opens it"
                    )
                );
            }
        }

        return fault is null && kept.Length == row.Cells.Length && kept.Length == width ? row : Reshaped(row, fault);
    }

    private string Quoted(Row row)
    {
        string line = string.Join(Reading.Separator ?? ',', row.Cells.Select(cell => cell.Text));
        return row.Cells.Length == 0 ? "" : $". The line reads: {Display.Shortened(line, 2000)}";
    }

    private Row Reshaped(Row row, string? fault)
    {
        Cell[] cells = Array.ConvertAll(kept, column => row[column]);
        fault ??=
            row.Cells.Count(cell => cell.IsOwn) > cells.Count(cell => cell.IsOwn)
                ? "has a value in a column with no heading; "
                    + "give the column a heading, or quote any cell that holds a separator"
                : null;
        LeftSomethingOut |= fault is not null;
        return new(row.Line, cells, fault is null ? null : fault + Quoted(row)) { Offset = row.Offset };
    }
}
