namespace PaymentFunctional.Cli;

/// <summary>Reads a table's rows as records of their ids, and keeps count of those that cannot be used.</summary>
internal sealed class HistoryReader(InputTable table, Terminal terminal)
{
    public const string GroupField = "pool-by";

    private const int Sampled = 1000;

    private readonly Dictionary<string, History> byId = [];

    /// <summary>In the order in which the ids first appeared.</summary>
    public IReadOnlyCollection<History> All => byId.Values;

    /// <summary>The usable records, as they come.</summary>
    /// <param name="needed">The fields that no row may leave empty.</param>
    /// <param name="read">Makes a record of a row, on any thread, and finds what is wrong with it.</param>
    public IEnumerable<(History History, T Record)> Read<T>(
        Field[] needed,
        Func<InputRow, (T Record, Problem? Problem)> read
    )
    {
        table.Require(needed);
        bool isGrouped = IsGroupedReport();
        bool hasGroups = table.Has(GroupField);
        string id = "";
        long count = 0;
        IEnumerable<List<(InputRow, T, string?)>> chunks = Chunks.Map(table.Rows(), rows => rows.ConvertAll(Check));
        foreach ((InputRow row, T record, string? problem) in chunks.SelectMany(chunk => chunk))
        {
            terminal.Progress(++count, "rows");
            id = isGrouped && row.Id.Length == 0 ? id : row.Id.Trim();
            if (isGrouped && row.IsOnlyALabel)
            {
                continue;
            }

            History history = byId.GetValueOrDefault(id) ?? (byId[id] = new(id));
            if (history.Admits(row, problem, hasGroups ? row[GroupField].Text.Trim() : ""))
            {
                yield return (history, record);
            }
        }

        Conclude();

        (InputRow, T, string?) Check(Row source)
        {
            InputRow row = table.Read(source);
            (T record, Problem? problem) = read(row);
            foreach (Field field in needed)
            {
                problem = row[field.Name].IsBlank ? field.Missing : problem;
            }

            Problem[] problems = problem is null ? [] : [problem];
            return (row, record, row.IsReadable && problems is [] ? null : row.Explain(problems));
        }
    }

    /// <summary>Every id's records, held whole.</summary>
    public (History History, T[] Records)[] Grouped<T>(
        Field[] needed,
        Func<InputRow, (T Record, Problem? Problem)> read
    )
    {
        ILookup<History, T> records = Read(needed, read).ToLookup(one => one.History, one => one.Record);
        return [.. All.Select(history => (history, records[history].ToArray()))];
    }

    /// <summary>
    /// Such a report names each product once, above or beside its first line. A few empty ids are only missing.
    /// </summary>
    private bool IsGroupedReport()
    {
        string[] ids = table.HasColumn(Fields.Id.Name) ? [.. table.Preview().Take(Sampled).Select(row => row.Id)] : [];
        return ids is [{ Length: > 0 }, ..] && 2 * ids.Count(id => id.Length == 0) >= ids.Length;
    }

    private void Conclude()
    {
        if (byId.Count == 0)
        {
            throw new UsageException($"{table.Name} has headings but no rows; give a history to fit");
        }

        foreach (string alike in Display.AlikeButForCase(byId.Keys))
        {
            terminal.Say(
                $"warning: the ids {alike} differ only in case, and are fitted apart; if they are one, spell them alike"
            );
        }
    }
}
