namespace PaymentFunctional.Jobs;

/// <summary>
/// Writes a job's results: the user's columns and then its own, or a view in words when there is one item.
/// </summary>
/// <param name="Echo">The columns that repeat the input.</param>
/// <param name="Columns">The job's own columns. The first is a status and the last a note.</param>
internal sealed record Results(IReadOnlyList<Column> Echo, IReadOnlyList<Column> Columns)
{
    private const string TableName = "results";
    private const string KeptPrefix = "input_";

    /// <summary>A solved row holds some kilobytes until it is printed, and a garbage collection would copy them.</summary>
    private const int ChunkSize = 64;

    /// <summary>Whether the results, once written, hold all that the input does.</summary>
    public Func<bool> KeepsInput { get; init; } = () => false;

    public Column[] AllColumns => [.. Renamed(), .. Columns];

    public static Results For(InputTable table, IReadOnlyList<Column> columns) =>
        new(table.Columns, columns) { KeepsInput = () => table.IsWhollyKept };

    /// <param name="outlet">Where to write.</param>
    /// <param name="items">What the results are made from.</param>
    /// <param name="rowsOf">Makes the rows of some items, on any thread.</param>
    /// <param name="describe">Tells of a lone item in words.</param>
    public Verdict Write<T>(
        Outlet outlet,
        IEnumerable<T> items,
        Func<List<T>, IEnumerable<ResultRow>> rowsOf,
        Action<T, TextWriter>? describe = null
    )
    {
        if (outlet.Format == Format.Table || !KeepsInput())
        {
            outlet.ProtectInput();
        }

        (List<T> first, IEnumerable<T> all) = Chunks.Peek(items);
        Tally tally = new();
        if (first is [var only] && outlet.Format == Format.Table && describe is not null)
        {
            foreach (ResultRow row in Recorded(outlet, rowsOf(first), row => row))
            {
                tally.Add(row);
            }

            outlet.WriteText(writer => describe(only, writer));
            if (tally.Verdict == Verdict.Answered || outlet.IsScreen)
            {
                return tally.Verdict;
            }
        }
        else
        {
            outlet.Write(stream => WriteTable(outlet, outlet.TableOver(stream, AllColumns), all, rowsOf, tally));
        }

        tally.Report(outlet);
        return tally.Verdict;
    }

    /// <summary>Passes on some items that are told in words or on a page, while their rows go to the record, if one is kept.</summary>
    public IEnumerable<T> Recorded<T>(Outlet outlet, IEnumerable<T> items, Func<T, ResultRow> rowOf)
    {
        ITableWriter? recorded = outlet.Transcript?.Add(TableName, AllColumns);
        foreach (T item in items)
        {
            recorded?.Prepare([rowOf(item).Output])();
            yield return item;
        }

        recorded?.Complete();
    }

    private void WriteTable<T>(
        Outlet outlet,
        ITableWriter table,
        IEnumerable<T> items,
        Func<List<T>, IEnumerable<ResultRow>> rowsOf,
        Tally tally
    )
    {
        ITableWriter? recorded = outlet.Transcript?.Add(TableName, AllColumns);
        foreach ((Tally counted, Action append) in Chunks.Map(items, Prepare, ChunkSize))
        {
            append();
            tally.Add(counted);
            outlet.Progress(tally.Rows, "rows");
            if (outlet.IsAbandoned)
            {
                throw new OperationCanceledException();
            }
        }

        outlet.ClearProgress();
        table.Complete();
        recorded?.Complete();
        if (!KeepsInput())
        {
            outlet.ProtectInput();
        }

        (Tally, Action) Prepare(List<T> chunk)
        {
            List<ResultRow> rows = [.. rowsOf(chunk)];
            Tally counted = new();
            rows.ForEach(counted.Add);
            List<OutputRow> output = rows.ConvertAll(row => row.Output);
            return (counted, table.Prepare(output) + recorded?.Prepare(output));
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
