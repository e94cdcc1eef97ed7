using System.Runtime.InteropServices;

namespace PaymentFunctional.Jobs;

/// <summary>Reads a table's rows as records of their ids, and keeps count of those that cannot be used.</summary>
internal sealed class HistoryReader(InputTable table, Outlet outlet)
{
    public const string GroupField = "pool-by";

    /// <summary>A larger chunk of order lines would be a large object, and each few would cost a full garbage collection.</summary>
    private const int ChunkSize = 192;

    /// <summary>The share of rows that must agree on their names.</summary>
    private const double Usually = 0.6;

    private readonly Dictionary<string, History> byId = [];
    private readonly Field[] carried = [.. table.Carried];
    private bool? isGrouped;
    private bool hasSeveralExports;
    private bool leftSomethingOut;
    private (long Count, Place First) withoutId;
    private (long Count, Place First) filledDown;

    /// <summary>Whether a row without an id is set aside, where other rows have one.</summary>
    public bool NeedsIds { get; init; }

    /// <summary>Whether an id beside a row, and not only one above it, may hold for the rows below.</summary>
    public bool FillsFromRows { get; init; } = true;

    public bool KeepsNames { get; init; }

    /// <summary>Whether a row without an id is only a remark, which needs no warning.</summary>
    public Func<InputRow, bool> IsARemark { get; init; } = _ => false;

    /// <summary>In the order in which the ids first appeared.</summary>
    public IReadOnlyCollection<History> All => byId.Values;

    private bool IsGrouped => isGrouped ??= GroupedReport.Is(table, FillsFromRows);

    /// <summary>Every row as it comes, but for the headings of groups.</summary>
    /// <param name="needed">The fields that no row may leave empty.</param>
    /// <param name="read">Makes a record of a row, on any thread, and finds what is wrong with it.</param>
    public IEnumerable<HistoryRow<T>> Read<T>(Field[] needed, Func<InputRow, (T Record, Problem? Problem)> read)
    {
        table.Require(needed);
        bool fillsDown = IsGrouped;
        bool setsAside = NeedsIds && table.HasColumn(Fields.Id.Name) && table.Preview().Any(row => row.Id.Length > 0);
        bool hasGroups = table.Has(GroupField);
        (Field Field, int Place)[] required = Array.ConvertAll(needed, field => (field, table.PlaceOf(field.Name)));
        string id = "";
        long count = 0;
        foreach (
            (RowFacts Facts, T Record)[] chunk in Chunks.Map(
                table.EveryRow(),
                rows => rows.Select(Check).ToArray(),
                ChunkSize
            )
        )
        {
            count += chunk.Length;
            outlet.Progress(count, "rows");
            for (int at = 0; at < chunk.Length; at++)
            {
                RowFacts row = chunk[at].Facts;
                if (row.Exclusion is not null)
                {
                    leftSomethingOut = true;
                    yield return new(chunk[at].Record, row.Place, Exclusion: row.Exclusion);
                    continue;
                }

                bool isFilled = fillsDown && row.Id.Length == 0;
                id = isFilled ? id : row.Id;
                filledDown = isFilled ? Counted(filledDown, row.Place) : filledDown;
                hasSeveralExports |= row.Place.IsOneOfSeveral;
                if (setsAside && id.Length == 0 && !row.IsMalformed)
                {
                    withoutId = row.IsARemark ? withoutId : Counted(withoutId, row.Place);
                    yield return new(chunk[at].Record, row.Place);
                }
                else if (!row.IsGroupHeading)
                {
                    History history = HistoryOf(id);
                    yield return new(chunk[at].Record, row.Place, history, history.Admits(row));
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
                Name = KeepsNames ? row.Description.Trim() : "",
                Exclusion = row.Exclusion,
                IsARemark = string.IsNullOrWhiteSpace(row.Id) && IsARemark(row),
                IsMalformed = row.IsMalformed,
                IsGroupHeading = fillsDown && row.IsOnlyALabel,
                Problem =
                    (row.IsReadable && problems is []) || row.Exclusion is not null ? null : row.Explain(problems),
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
        foreach (HistoryRow<T> row in Read(needed, read).Where(one => one.IsUsable))
        {
            while (records.Count <= row.History!.Place)
            {
                records.Add([]);
            }

            records[row.History.Place].Add(row.Record);
        }

        return [.. All.Select(history => (history, records.ElementAtOrDefault(history.Place) ?? []))];
    }

    /// <summary>Reads the rows again, to name those that only the whole history shows to be invalid.</summary>
    public void Reject(Func<History, InputRow, Problem?> judge)
    {
        foreach ((string id, InputRow row) in Preview())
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
            from one in hasSeveralExports ? Preview() : []
            let key = one.Row.IsReadable && !one.Row.IsOnlyALabel ? keyOf(one.Row) : null
            where key is not null
            select (one.Row.Place, (byId.GetValueOrDefault(one.Id)?.Id ?? "", key.Value));
        if (Overlaps.Warning(keyed) is { } warning)
        {
            outlet.Say(warning);
        }
    }

    /// <summary>The sound rows with their ids, without a word to the user.</summary>
    public IEnumerable<(string Id, InputRow Row)> Preview()
    {
        string id = "";
        foreach (InputRow row in table.Preview())
        {
            id = IsGrouped && row.Id.Trim().Length == 0 ? id : row.Id.Trim();
            yield return (id, row);
        }
    }

    private static (long, Place) Counted((long Count, Place First) rows, Place place) =>
        (rows.Count + 1, rows.Count == 0 ? place : rows.First);

    private Cell[] CarriedIn(InputRow row) => Array.ConvertAll(carried, field => row[field.Name]);

    private History HistoryOf(string id)
    {
        ref History? history = ref CollectionsMarshal.GetValueRefOrAddDefault(byId, id, out _);
        return history ??= new(id, place: byId.Count - 1, carried);
    }

    private void Conclude()
    {
        if (byId.Count == 0)
        {
            string rows = leftSomethingOut ? "only rows that are left out" : "headings but no rows";
            throw new UsageException($"{table.Name} has {rows}; give a history to fit");
        }

        if (filledDown.Count > 0)
        {
            outlet.Say(
                Notice.Note(
                    $"{Display.Plural(filledDown.Count, "line")} without an id given the one above, from {filledDown.First} on, "
                        + "as in a grouped report; if they do not belong to it, give them their own"
                )
            );
        }

        if (withoutId.Count > 0)
        {
            outlet.Say(
                Notice.Warning(
                    $"{Display.Plural(withoutId.Count, "line")} without an id set aside, from {withoutId.First} on; "
                        + $"fill in their ids, {TableOptions.FillDown.Give("id")} if each belongs to the one above, "
                        + $"or, if another column holds all ids, {TableOptions.Column.Give(Fields.Id.Name, "HEADING")}"
                )
            );
        }

        // A column that does not follow the ids names something else, such as the buyer.
        if (All.Sum(history => history.Names.Agreeing) < Usually * All.Sum(history => history.Names.Count))
        {
            Array.ForEach([.. All], history => history.Names.Clear());
        }

        IEnumerable<IGrouping<Field, History>> conflicts =
            from history in All
            from field in history.Conflicts
            group history by field;
        foreach (IGrouping<Field, History> differing in conflicts)
        {
            outlet.Say(
                Notice.Warning(
                    $"{differing.Key} is not handed on for ids whose rows differ in it: "
                        + $"{Display.Few(differing.Select(one => Display.Quoted(one.Id)))}; join a file with one value for each id"
                )
            );
        }

        foreach (string alike in Display.AlikeButForCaseOrSpacing(byId.Keys))
        {
            outlet.Say(
                Notice.Warning(
                    $"the ids {alike} differ only in case or spacing, or look alike, and are fitted apart; "
                        + "if they are one, spell them alike"
                )
            );
        }
    }
}
