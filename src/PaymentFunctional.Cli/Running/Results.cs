namespace PaymentFunctional.Cli;

/// <summary>
/// Writes a command's results: the user's columns and then its own, or a view in words when there is one item.
/// </summary>
/// <param name="Echo">The columns that repeat the input.</param>
/// <param name="Columns">The command's own columns. The first is a status and the last a note.</param>
internal sealed record Results(IReadOnlyList<Column> Echo, IReadOnlyList<Column> Columns)
{
    private const string KeptPrefix = "input_";

    /// <summary>Whether the results, once written, hold all that the input does.</summary>
    public Func<bool> KeepsInput { get; init; } = () => false;

    public Column[] AllColumns => [.. Renamed(), .. Columns];

    public static Results For(InputTable table, IReadOnlyList<Column> columns) =>
        new(table.Columns, columns) { KeepsInput = () => table.IsWhollyKept };

    /// <param name="call">Where to write.</param>
    /// <param name="items">What the results are made from.</param>
    /// <param name="rowsOf">Makes the rows of some items, on any thread.</param>
    /// <param name="describe">Tells of a lone item in words.</param>
    public int Write<T>(
        Call call,
        IEnumerable<T> items,
        Func<List<T>, IEnumerable<ResultRow>> rowsOf,
        Action<T, TextWriter>? describe = null
    )
    {
        Output output = call.Output;
        if (output.Format == Format.Table || !KeepsInput())
        {
            output.ProtectInput();
        }

        (List<T> first, IEnumerable<T> all) = Chunks.Peek(items);
        Tally tally = new();
        if (first is [var only] && output.Format == Format.Table && describe is not null)
        {
            rowsOf(first).ToList().ForEach(tally.Add);
            output.WriteText(writer => describe(only, writer));
            if (tally.ExitCode == ExitCode.Answered || output.IsScreen)
            {
                return tally.ExitCode;
            }
        }
        else
        {
            WriteTable(call, all, rowsOf, tally);
        }

        tally.Report(call.Terminal, output.Path);
        return tally.ExitCode;
    }

    private void WriteTable<T>(
        Call call,
        IEnumerable<T> items,
        Func<List<T>, IEnumerable<ResultRow>> rowsOf,
        Tally tally
    )
    {
        Output output = call.Output;
        using Destination destination = output.Open();
        ITableWriter table = ITableWriter.For(output.Format, destination.Stream, AllColumns, output.IsScreen);
        foreach ((Tally counted, Action append) in Chunks.Map(items, Prepare))
        {
            append();
            tally.Add(counted);
            call.Terminal.Progress(tally.Rows, "rows");
            if (output.Path is null && call.Terminal.OutputIsClosed())
            {
                throw new OperationCanceledException();
            }
        }

        call.Terminal.ClearProgress();
        table.Complete();
        if (!KeepsInput())
        {
            output.ProtectInput();
        }

        destination.Commit();

        (Tally, Action) Prepare(List<T> chunk)
        {
            List<ResultRow> rows = [.. rowsOf(chunk)];
            Tally counted = new();
            rows.ForEach(counted.Add);
            return (counted, table.Prepare(rows.ConvertAll(row => new OutputRow(row.Echo, row.Cells))));
        }
    }

    /// <summary>A user's column keeps its heading, unless a result or an earlier column has it.</summary>
    private IEnumerable<Column> Renamed()
    {
        Dictionary<string, string> results = Columns.ToDictionary(
            column => Headings.Key(column.Name),
            column => column.Name
        );
        HashSet<string> own = [.. Echo.Select(column => column.Name)];
        HashSet<string> taken = [];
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
