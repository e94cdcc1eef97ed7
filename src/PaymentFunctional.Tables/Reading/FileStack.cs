namespace PaymentFunctional.Tables;

/// <summary>One file, or several as one table, whose columns are matched by heading.</summary>
internal sealed class FileStack : IDisposable
{
    private readonly List<string> headings = [];

    /// <summary>For each file, the table's column for each of its own.</summary>
    private readonly Dictionary<TableFile, int[]> places = [];

    public FileStack(ReadOptions options, IReadOnlySet<string> known)
    {
        if (options.Sources is [var only])
        {
            Add(new(only, options, known, staysOpen: true));
            return;
        }

        FileMessages messages = new(options.Say);
        try
        {
            foreach (Source source in options.Sources)
            {
                ReadOptions its = options with { Say = messages.About(source.Name) };
                Add(TableFile.Naming(source.Name, () => new TableFile(source, its, known, staysOpen: false)));
            }
        }
        catch
        {
            Dispose();
            throw;
        }

        messages.Conclude();
    }

    public List<TableFile> Files { get; } = [];

    public IReadOnlyList<string> Headings => headings;

    public string Name => Files.Count == 1 ? Files[0].Name : $"{Files[0].Name} (with {Files.Count - 1:N0} more)";

    /// <summary>Whether totals stay among the rows, for a later step that knows them better.</summary>
    public bool KeepsTotals { get; set; }

    /// <summary>The names of the files that do not have one of the table's columns.</summary>
    public string[] Lacking(int column) =>
        column < 0 || column >= headings.Count
            ? []
            : [.. Files.Where(file => !places[file].Contains(column)).Select(file => file.Name)];

    public IEnumerable<Row> Rows(Action<Notice> say) => Files is [var only] ? only.Rows(say, KeepsTotals) : All(say);

    /// <summary>One file's rows, with their cells in the table's columns.</summary>
    public IEnumerable<Row> RowsOf(TableFile file, Action<Notice> say)
    {
        int[] columns = places[file];
        bool isInPlace = columns.SequenceEqual(Enumerable.Range(0, headings.Count));
        using IEnumerator<Row> rows = file.Rows(say, KeepsTotals).GetEnumerator();
        Func<bool> next = rows.MoveNext;
        while (TableFile.Naming(file.Name, next))
        {
            Row row = isInPlace ? rows.Current : Moved(rows.Current, columns);
            row.File = file;
            yield return row;
        }
    }

    public void Dispose() => Files.ForEach(file => file.Dispose());

    /// <summary>A percent sign changes what a bare number means, so it keeps two headings apart.</summary>
    private static (string, bool) KeyOf(string heading) =>
        (Tables.Headings.Key(heading), heading.Contains('%', StringComparison.Ordinal));

    private IEnumerable<Row> All(Action<Notice> say)
    {
        FileMessages messages = new(say);
        foreach (Row row in Files.SelectMany(file => RowsOf(file, messages.About(file.Name))))
        {
            yield return row;
        }

        messages.Conclude();
    }

    private Row Moved(Row row, int[] columns)
    {
        Cell[] cells = new Cell[headings.Count];
        for (int column = 0; column < columns.Length; column++)
        {
            cells[columns[column]] = row[column];
        }

        return row.With(cells);
    }

    private void Add(TableFile file)
    {
        ILookup<(string, bool), int> earlier = Enumerable.Range(0, headings.Count).ToLookup(at => KeyOf(headings[at]));
        List<int> columns = [];
        foreach (string heading in file.Headings)
        {
            int column = earlier[KeyOf(heading)]
                .Where(at => !columns.Contains(at))
                .OrderBy(at => headings[at] != heading)
                .FirstOrDefault(headings.Count);
            columns.Add(column);
            if (column == headings.Count)
            {
                headings.Add(heading);
            }
        }

        Files.Add(file);
        places[file] = [.. columns];
    }
}
