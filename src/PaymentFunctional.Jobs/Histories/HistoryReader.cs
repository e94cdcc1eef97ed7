using System.Runtime.InteropServices;

namespace PaymentFunctional.Jobs;

/// <summary>Reads a table's rows as records of their ids, and keeps count of those that cannot be used.</summary>
internal sealed class HistoryReader(InputTable table, Outlet outlet)
{
    public const string GroupField = "pool-by";

    private readonly Dictionary<string, History> byId = [];
    private readonly Field[] carried = [.. table.Carried];
    private bool isGrouped;
    private bool hasSeveralExports;
    private long withoutId;
    private Place firstWithoutId;

    /// <summary>Whether a row without an id is set aside, where other rows have one.</summary>
    public bool NeedsIds { get; init; }

    /// <summary>In the order in which the ids first appeared.</summary>
    public IReadOnlyCollection<History> All => byId.Values;

    /// <summary>The records as they come. One that is not usable has been counted as invalid.</summary>
    /// <param name="needed">The fields that no row may leave empty.</param>
    /// <param name="read">Makes a record of a row, on any thread, and finds what is wrong with it.</param>
    public IEnumerable<(History History, T Record, bool IsUsable, Place Place)> Read<T>(
        Field[] needed,
        Func<InputRow, (T Record, Problem? Problem)> read
    )
    {
        table.Require(needed);
        isGrouped = GroupedReport.Is(table);
        bool setsAside = NeedsIds && table.HasColumn(Fields.Id.Name) && table.Preview().Any(row => row.Id.Length > 0);
        bool hasGroups = table.Has(GroupField);
        (Field Field, int Place)[] required = Array.ConvertAll(needed, field => (field, table.PlaceOf(field.Name)));
        string id = "";
        long count = 0;
        foreach ((RowFacts Facts, T Record)[] chunk in Chunks.Map(table.Rows(), rows => rows.Select(Check).ToArray()))
        {
            count += chunk.Length;
            outlet.Progress(count, "rows");
            for (int at = 0; at < chunk.Length; at++)
            {
                RowFacts row = chunk[at].Facts;
                id = isGrouped && row.Id.Length == 0 ? id : row.Id;
                hasSeveralExports |= row.Place.IsOneOfSeveral;
                if (setsAside && id.Length == 0 && !row.IsMalformed)
                {
                    SetAside(row.Place);
                }
                else if (!row.IsGroupHeading)
                {
                    History history = HistoryOf(id);
                    yield return (history, chunk[at].Record, history.Admits(row), row.Place);
                }
            }
        }

        Conclude();

        (RowFacts, T) Check(Row source)
        {
            InputRow row = table.Read(source);
            (T record, Problem? problem) = read(row);
            foreach ((Field field, int place) in required)
            {
                problem = row.Cells[place].IsBlank ? field.Missing : problem;
            }

            Problem[] problems = problem is null ? [] : [problem];
            RowFacts facts = new(row.Place, row.Id.Trim(), row.Currency)
            {
                Group = hasGroups ? row[GroupField].Text.Trim() : "",
                Carried = carried is [] ? [] : CarriedIn(row),
                IsMalformed = row.IsMalformed,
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
        foreach ((History history, T record, _, _) in Read(needed, read).Where(one => one.IsUsable))
        {
            while (records.Count <= history.Place)
            {
                records.Add([]);
            }

            records[history.Place].Add(record);
        }

        return [.. All.Select(history => (history, records.ElementAtOrDefault(history.Place) ?? []))];
    }

    /// <summary>Reads the rows again, to name those that only the whole history shows to be invalid.</summary>
    public void Reject(Func<History, InputRow, Problem?> judge)
    {
        foreach ((string id, InputRow row) in Again())
        {
            if (row.IsReadable && byId.TryGetValue(id, out History? history) && judge(history, row) is { } problem)
            {
                history.Reject(row.Explain([problem]));
            }
        }
    }

    /// <summary>Reads the rows again if they came from several exports, to warn of those that two of them hold.</summary>
    /// <param name="keyOf">What tells a row from the others of its id; null for one that cannot be repeated.</param>
    public void WarnOfOverlap<TKey>(Func<InputRow, TKey?> keyOf)
        where TKey : struct
    {
        IEnumerable<(Place, (string, TKey))> keyed =
            from one in hasSeveralExports ? Again() : []
            let key = one.Row.IsReadable && !one.Row.IsOnlyALabel ? keyOf(one.Row) : null
            where key is not null
            select (one.Row.Place, (byId.GetValueOrDefault(one.Id)?.Id ?? "", key.Value));
        if (Overlaps.Warning(keyed) is { } warning)
        {
            outlet.Say(warning);
        }
    }

    private IEnumerable<(string Id, InputRow Row)> Again()
    {
        string id = "";
        foreach (InputRow row in table.Preview())
        {
            id = isGrouped && row.Id.Trim().Length == 0 ? id : row.Id.Trim();
            yield return (id, row);
        }
    }

    private Cell[] CarriedIn(InputRow row) => Array.ConvertAll(carried, field => row[field.Name]);

    private History HistoryOf(string id)
    {
        ref History? history = ref CollectionsMarshal.GetValueRefOrAddDefault(byId, id, out _);
        return history ??= new(id, place: byId.Count - 1, carried);
    }

    private void SetAside(Place place)
    {
        firstWithoutId = withoutId == 0 ? place : firstWithoutId;
        withoutId++;
    }

    private void Conclude()
    {
        if (byId.Count == 0)
        {
            throw new UsageException($"{table.Name} has headings but no rows; give a history to fit");
        }

        if (withoutId > 0)
        {
            outlet.Say(
                $"warning: {Display.Plural(withoutId, "line")} without an id set aside, from {firstWithoutId} on; "
                    + "fill in their ids, or take all ids from another column with --column id=HEADING"
            );
        }

        IEnumerable<IGrouping<Field, History>> conflicts =
            from history in All
            from field in history.Conflicts
            group history by field;
        foreach (IGrouping<Field, History> differing in conflicts)
        {
            outlet.Say(
                $"warning: {differing.Key} is not handed on for ids whose rows differ in it: "
                    + $"{Display.Few(differing.Select(one => Display.Quoted(one.Id)))}; join a file with one value for each id"
            );
        }

        foreach (string alike in Display.AlikeButForCaseOrSpacing(byId.Keys))
        {
            outlet.Say(
                $"warning: the ids {alike} differ only in case or spacing, or look alike, and are fitted apart; "
                    + "if they are one, spell them alike"
            );
        }
    }
}
