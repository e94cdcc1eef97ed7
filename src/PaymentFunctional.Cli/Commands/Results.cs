namespace PaymentFunctional.Cli;

/// <summary>One row of results.</summary>
/// <param name="Label">Names the row in the summary.</param>
/// <param name="Echo">The input's own cells.</param>
/// <param name="Cells">The results, from the status to the note.</param>
internal sealed record ResultRow(Func<string> Label, Cell[] Echo, Cell[] Cells)
{
    /// <summary>What a check found in this row; it makes the exit code 1.</summary>
    public string? Finding { get; init; }

    public static ResultRow Of(InputRow row, params Cell[] cells) => new(() => row.Label, row.Cells, cells);

    /// <summary>The cells of a row that has no results: its first ones, then empty ones up to the note.</summary>
    public static Cell[] Unanswered(int columns, string? note, params Cell[] first) =>
        [.. first, .. new Cell[columns - first.Length - 1], note];
}

/// <summary>Writes a command's results: the user's columns and then its own, or a view in words when there is one item.</summary>
/// <param name="Echo">The columns that repeat the input.</param>
/// <param name="Columns">The command's own columns. The first is a status and the last a note.</param>
internal sealed record Results(IReadOnlyList<Column> Echo, IReadOnlyList<Column> Columns)
{
    private const string KeptPrefix = "input_";

    /// <summary>Whether the results, once written, hold all that the input does.</summary>
    public Func<bool> KeepsInput { get; init; } = () => false;

    public static Results For(InputTable table, IReadOnlyList<Column> columns) =>
        new(table.Columns, columns) { KeepsInput = () => table.IsWhollyKept };

    public int Write<T>(
        Call call,
        IEnumerable<T> items,
        Func<T, IEnumerable<ResultRow>> rowsOf,
        Action<T, TextWriter>? describe = null
    )
    {
        bool overwrites = call.OverwritesInput;
        if (overwrites && (call.Format == Format.Table || !KeepsInput()))
        {
            throw call.WouldLoseInput();
        }

        Tally tally = new();
        using IEnumerator<T> next = items.GetEnumerator();
        List<T> first = [];
        while (first.Count < 2 && next.MoveNext())
        {
            first.Add(next.Current);
        }

        if (first is [var only] && call.Format == Format.Table && describe is not null)
        {
            rowsOf(only).ToList().ForEach(tally.Add);
            call.WriteText(writer => describe(only, writer));
            if (tally.ExitCode != ExitCode.Answered && !(call.OutputPath is null && call.Terminal.OutputIsScreen))
            {
                tally.Report(call.Terminal, call.OutputPath);
            }

            return tally.ExitCode;
        }

        using Destination destination = new(call.OutputPath, call.Terminal);
        Column[] columns = [.. Renamed(), .. Columns];
        ITableWriter table = ITableWriter.For(call.Format, destination.Stream, columns, destination.IsScreen);
        Cell[] cells = new Cell[columns.Length];
        first.ForEach(WriteItem);
        while (next.MoveNext())
        {
            WriteItem(next.Current);
        }

        call.Terminal.ClearProgress();
        table.Complete();
        if (overwrites && !KeepsInput())
        {
            throw call.WouldLoseInput();
        }

        destination.Commit();
        tally.Report(call.Terminal, call.OutputPath);
        return tally.ExitCode;

        void WriteItem(T item)
        {
            foreach (ResultRow row in rowsOf(item))
            {
                row.Echo.CopyTo(cells, 0);
                row.Cells.CopyTo(cells, Echo.Count);
                table.Write(cells);
                tally.Add(row);
                if (tally.Rows % 4096 == 0)
                {
                    call.Terminal.Progress(tally.Rows);
                    if (call.OutputPath is null && call.Terminal.OutputIsClosed())
                    {
                        throw new OperationCanceledException();
                    }
                }
            }
        }
    }

    /// <summary>A user's column keeps its heading, unless a result or an earlier column has it.</summary>
    private IEnumerable<Column> Renamed()
    {
        Dictionary<string, string> results = Columns.ToDictionary(
            column => Headings.Key(column.Name),
            column => column.Name
        );
        HashSet<string> own = [.. Echo.Select(column => column.Name)],
            taken = [];
        foreach (Column column in Echo)
        {
            string name = column.Name;
            if (results.TryGetValue(Headings.Key(name), out string? result))
            {
                for (name = KeptPrefix + result; own.Contains(name) || taken.Contains(name); )
                {
                    name = KeptPrefix + name;
                }
            }

            for (int copy = 2; taken.Contains(name) || (name != column.Name && own.Contains(name)); copy++)
            {
                name = $"{column.Name}_{copy}";
            }

            taken.Add(name);
            yield return column with
            {
                Name = name,
            };
        }
    }
}
