namespace PaymentFunctional.Tables;

/// <summary>Adds another file's columns to each row that has its key. That file is held, and the rows stream.</summary>
internal sealed class Join : IRowStep
{
    private const int MostKeysNamed = 10;

    private readonly int[] ours;
    private readonly string keyName;
    private readonly bool isByLabel;

    /// <summary>The file's rows by their keys, with only the cells that are added.</summary>
    private readonly Dictionary<string, Row> byKey = [];

    public Join(JoinRequest request, PreparedTable table)
    {
        ReadOptions options = table.Options;
        Name = request.Source.Name;
        Start = table.Headings.Count;
        string label = options.Fields.FirstOrDefault(field => field.IsLabel)?.Name ?? "id";
        IReadOnlyList<JoinKey> keys = request.Keys is [] ? [new(label, null)] : request.Keys;
        ours = [.. keys.Select(key => table.Named(key.Ours, TableOptions.On))];
        isByLabel = keys is [var onlyKey] && onlyKey.Ours == label;
        keyName = string.Join(" and ", ours.Select(column => Display.Quoted(table.Headings[column])));
        string[][] candidates = [.. keys.Select((key, at) => TheirHeadings(key, ours[at], table, label))];

        FileMessages messages = new(options.Say);
        ReadOptions its = options with { Sheet = null, HasHeader = true, Say = messages.About(Name) };
        IEnumerable<string> names = options.Fields.Select(field => field.Name).Concat(options.MappedHeadings);
        HashSet<string> known = [.. names.Concat(candidates.SelectMany(one => one)).Select(Tables.Headings.Key)];
        using TableFile file = TableFile.Naming(Name, () => new TableFile(request.Source, its, known, staysOpen: true));
        int[] theirs = [.. keys.Select((key, at) => TheirColumn(file, key, candidates[at]))];
        int[] added = [.. Enumerable.Range(0, file.Headings.Count).Except(theirs)];
        Reading = file.Reading;
        Headings = [.. added.Select(column => file.Headings[column])];
        AddedHeadings = [.. Headings.Select(heading => request.Distinguished(heading, table.Headings))];
        TableFile.Naming(Name, () => Load(file.Rows(its.Say), theirs, added, its.Say));
        if (
            request.Keys is []
            && table.Export?.Layout.Products is { } list
            && RecognisedExport.Among([list], file.Headings)?.Labels() is { } labels
        )
        {
            LoadUnkeyed(labels.Apply(file.Rows(_ => { }), _ => { }), theirs[0], added);
        }

        messages.Conclude();
    }

    public string Name { get; }

    public Reading Reading { get; }

    /// <summary>The table's column for the first added one.</summary>
    public int Start { get; }

    /// <summary>The headings of the added columns, as the file has them.</summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>The same in the table, where one that is taken gets the file's name in front.</summary>
    public IReadOnlyList<string> AddedHeadings { get; }

    public IEnumerable<Row> AddedRows => byKey.Values;

    public bool Holds(int column) => column >= Start && column < Start + Headings.Count;

    public IEnumerable<int> ColumnsHeaded(string heading) =>
        Tables.Headings.Matching(Headings, heading).Select(column => Start + column);

    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        List<string> named = [];
        long unmatched = 0;
        foreach (Row row in rows)
        {
            if (row.Exclusion is not null)
            {
                yield return row;
                continue;
            }

            Cell[] cells = new Cell[Start + Headings.Count];
            row.Cells.CopyTo(cells, 0);
            string key = KeyOf(row, ours);
            string? fullKey = isByLabel ? row.FullLabel : null;
            if ((byKey.GetValueOrDefault(fullKey ?? key) ?? byKey.GetValueOrDefault(key)) is { } match)
            {
                match.Cells.CopyTo(cells, Start);
            }
            else if (row.Fault is null)
            {
                unmatched++;
                if (named.Count <= MostKeysNamed && !named.Contains(key))
                {
                    named.Add(key);
                }
            }

            yield return row.With(cells);
        }

        if (unmatched > 0)
        {
            Phrase cure = named.Contains("")
                ? Phrase.Of($", or {TableOptions.FillDown.Give()} to fill empty keys")
                : "";
            say(
                Notice.Warning(
                    $"{Name} has no match for {Display.Plural(unmatched, "row")}, whose joined columns stay empty: "
                        + $"{keyName} is {Display.Few(named.Select(Display.Quoted), MostKeysNamed)}; add them to it{cure}"
                )
            );
        }
    }

    private static string KeyOf(Row row, int[] columns) =>
        columns is [var only] ? row[only].Key : string.Join('\t', columns.Select(column => row[column].Key));

    private static string[] TheirHeadings(JoinKey key, int column, PreparedTable table, string label)
    {
        if (key.Theirs is { } given)
        {
            return [given];
        }

        string[] ofExport = key.Ours == label ? table.Export?.IdHeadings ?? [] : [];
        return [table.Headings[column], .. ofExport, key.Ours];
    }

    private static bool AreSame(Cell one, Cell other) =>
        one.Text.Trim() == other.Text.Trim()
        || (one.Kind == CellKind.Digits && other.Kind == CellKind.Digits && one.Number == other.Number);

    private int TheirColumn(TableFile file, JoinKey key, string[] candidates)
    {
        int[] found =
        [
            .. candidates.Select(heading => Tables.Headings.Find(file.Headings, heading, preferExact: true)),
        ];
        return found.Any(column => column >= 0)
            ? found.First(column => column >= 0)
            : throw new UsageException(
                $"{Name} has no column {Display.Quoted(candidates[^1])} to join on; give {TableOptions.On} \"{key.Ours}=HEADING\" "
                    + $"after it, with one of its headings: {Display.Few(file.Headings, MostKeysNamed)}",
                TableOptions.Join
            );
    }

    private int Load(IEnumerable<Row> rows, int[] theirs, int[] added, Action<Notice> say)
    {
        foreach (Row row in rows)
        {
            if (row.Fault is not null)
            {
                say(Notice.Warning($"line {row.Line} is not joined, since it {row.Fault}"));
            }
            else if (theirs.Any(column => !row[column].IsBlank))
            {
                string key = KeyOf(row, theirs);
                Row values = row.With(Array.ConvertAll(added, column => row[column]));
                byKey[key] = byKey.TryGetValue(key, out Row? earlier) ? Merged(key, earlier, values) : values;
            }
        }

        return byKey.Count;
    }

    /// <summary>The products of a known list that have no code, by the names that its orders give them, unless two share one.</summary>
    private void LoadUnkeyed(IEnumerable<Row> labelled, int keyColumn, int[] added)
    {
        IEnumerable<Row> unkeyed = labelled.Where(row => row.Fault is null && row[keyColumn].IsBlank);
        foreach (IGrouping<string, Row> named in unkeyed.GroupBy(row => row.Cells[^1].Key))
        {
            if (named.Key != "" && named.ToArray() is [var only])
            {
                byKey.TryAdd(named.Key, only.With(Array.ConvertAll(added, column => only[column])));
            }
        }
    }

    /// <summary>A key may come again, as long as it says nothing else.</summary>
    private Row Merged(string key, Row earlier, Row later)
    {
        int[] all = [.. Enumerable.Range(0, Headings.Count)];
        int differing = Array.FindIndex(all, at =>
            !earlier[at].IsBlank && !later[at].IsBlank && !AreSame(earlier[at], later[at])
        );
        return differing < 0
            ? earlier.FilledFrom(later, all)
            : throw new UsageException(
                $"{Name} gives {Display.Quoted(key)} two values of {Display.Quoted(Headings[differing])}: "
                    + $"{Display.Quoted(earlier[differing].Text)} on line {earlier.Line} and "
                    + $"{Display.Quoted(later[differing].Text)} on line {later.Line}; "
                    + $"keep one, or {TableOptions.On.Give()} for a second column that tells them apart",
                TableOptions.Join
            );
    }
}
