namespace PaymentFunctional.Cli;

/// <summary>One id's usable records, and its rows that had to be left out.</summary>
internal sealed class History<T>(string id)
    where T : struct
{
    private const int NamedInNote = 5,
        Batch = 1024;

    private readonly List<string> problems = [];

    public string Id => id;

    public List<T> Records { get; } = [];

    public int LeftOut { get; private set; }

    public IEnumerable<string> Notes =>
        LeftOut == 0 ? [] : [$"{Display.Plural(LeftOut, "invalid row")} left out", .. problems];

    /// <summary>Groups the rows by id, in the order in which the ids first appear.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="needed">The inputs that no row may leave empty.</param>
    /// <param name="read">Makes a record of a row that has them.</param>
    /// <param name="check">Finds what is wrong with a record.</param>
    public static List<History<T>> Read(
        InputTable table,
        Input[] needed,
        Func<InputRow, T> read,
        Func<T, InputError?> check
    )
    {
        table.Require(needed);
        Dictionary<string, History<T>> histories = [];
        foreach (
            InputRow row in table.Rows().Chunk(Batch).Ahead(batch => batch.Length == Batch).SelectMany(batch => batch)
        )
        {
            string id = row.Id.Trim();
            History<T> history = histories.GetValueOrDefault(id) ?? (histories[id] = new(id));
            T record = read(row);
            InputError? error = FirstMissing(row, needed) is { } missing
                ? ScenarioRules.IsMissing(missing)
                : check(record);
            if (row.IsReadable && error is null)
            {
                history.Records.Add(record);
            }
            else if (history.LeftOut++ < NamedInNote)
            {
                history.problems.Add(row.Explain(error is null ? [] : [error]));
            }
        }

        return histories.Count > 0
            ? [.. histories.Values]
            : throw new UsageException($"{table.Name} has headings but no rows; give a history to fit");
    }

    public ResultRow Row(Cell[] cells) =>
        new(() => id, [id], cells) { Finding = LeftOut > 0 ? "with invalid rows" : null };

    private static Input? FirstMissing(InputRow row, Input[] needed)
    {
        foreach (Input input in needed)
        {
            if (row[input].IsBlank)
            {
                return input;
            }
        }

        return null;
    }
}
