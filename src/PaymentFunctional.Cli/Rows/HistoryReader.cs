using System.Runtime.InteropServices;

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
        foreach ((RowFacts Facts, T Record)[] chunk in Chunks.Map(table.Rows(), rows => rows.Select(Check).ToArray()))
        {
            count += chunk.Length;
            terminal.Progress(count, "rows");
            for (int at = 0; at < chunk.Length; at++)
            {
                RowFacts row = chunk[at].Facts;
                id = isGrouped && row.Id.Length == 0 ? id : row.Id;
                History? history = row.IsGroupHeading ? null : HistoryOf(id);
                if (history is not null && history.Admits(row))
                {
                    yield return (history, chunk[at].Record);
                }
            }
        }

        Conclude();

        (RowFacts, T) Check(Row source)
        {
            InputRow row = table.Read(source);
            (T record, Problem? problem) = read(row);
            foreach (Field field in needed)
            {
                problem = row[field.Name].IsBlank ? field.Missing : problem;
            }

            Problem[] problems = problem is null ? [] : [problem];
            RowFacts facts = new(row.Line, row.Id.Trim(), row.Currency)
            {
                Group = hasGroups ? row[GroupField].Text.Trim() : "",
                IsGroupHeading = isGrouped && row.IsOnlyALabel,
                Problem = row.IsReadable && problems is [] ? null : row.Explain(problems),
            };
            return (facts, record);
        }
    }

    /// <summary>Every id's records, held whole.</summary>
    public (History History, List<T> Records)[] Grouped<T>(
        Field[] needed,
        Func<InputRow, (T Record, Problem? Problem)> read
    )
    {
        List<List<T>> records = [];
        foreach ((History history, T record) in Read(needed, read))
        {
            while (records.Count <= history.Place)
            {
                records.Add([]);
            }

            records[history.Place].Add(record);
        }

        return [.. All.Select(history => (history, records.ElementAtOrDefault(history.Place) ?? []))];
    }

    private History HistoryOf(string id)
    {
        ref History? history = ref CollectionsMarshal.GetValueRefOrAddDefault(byId, id, out _);
        return history ??= new(id, place: byId.Count - 1);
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

        foreach (string alike in Display.AlikeButForCaseOrSpacing(byId.Keys))
        {
            terminal.Say(
                $"warning: the ids {alike} differ only in case or spacing, and are fitted apart; if they are one, spell them alike"
            );
        }
    }
}
