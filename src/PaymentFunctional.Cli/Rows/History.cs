namespace PaymentFunctional.Cli;

/// <summary>One id's usable records, and its rows that had to be left out.</summary>
internal sealed class History<T>(string id)
    where T : struct
{
    private const int NamedInNote = 5;

    private readonly List<string> problems = [];
    private Currency currency;

    public string Id => id;

    public List<T> Records { get; } = [];

    public int LeftOut { get; private set; }

    public IEnumerable<string> Notes =>
        LeftOut == 0 ? [] : [$"{Display.Plural(LeftOut, "invalid row")} left out", .. problems];

    /// <summary>Groups the rows by id, in the order in which the ids first appear.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="needed">The fields that no row may leave empty.</param>
    /// <param name="read">Makes a record of a row that has them, and finds what is wrong with it.</param>
    /// <param name="say">Hears warnings.</param>
    public static List<History<T>> Read(
        InputTable table,
        Field[] needed,
        Func<InputRow, (T Record, InputError? Error)> read,
        Action<string> say
    )
    {
        table.Require(needed);
        Dictionary<string, History<T>> histories = [];
        foreach (
            (InputRow row, T record, string? problem) in Chunks
                .Map(table.Rows(), rows => rows.ConvertAll(Check))
                .SelectMany(chunk => chunk)
        )
        {
            string id = row.Id.Trim();
            (histories.GetValueOrDefault(id) ?? (histories[id] = new(id))).Add(row, record, problem);
        }

        foreach (
            IGrouping<string, string> alike in histories
                .Keys.GroupBy(id => id, StringComparer.OrdinalIgnoreCase)
                .Where(ids => ids.Count() > 1)
                .Take(NamedInNote)
        )
        {
            say(
                $"warning: the ids {string.Join(" and ", alike.Select(Display.Quoted))} differ only in case, and are fitted apart; if they are one, spell them alike"
            );
        }

        return histories.Count > 0
            ? [.. histories.Values]
            : throw new UsageException($"{table.Name} has headings but no rows; give a history to fit");

        (InputRow, T, string?) Check(Row source)
        {
            InputRow row = table.Read(source);
            (T record, InputError? error) = read(row);
            Problem? problem = Array.Find(needed, field => row[field.Name].IsBlank) is { } missing
                ? missing.Missing
                : error?.AsProblem();
            return (
                row,
                record,
                row.IsReadable && problem is null ? null : row.Explain(problem is null ? [] : [problem])
            );
        }
    }

    public ResultRow Row(Cell[] cells) => new(id, [id], cells) { Finding = LeftOut > 0 ? "with invalid rows" : null };

    private void Add(InputRow row, T record, string? problem)
    {
        problem ??= row.Currency.Clashes(currency)
            ? $"line {row.Line} is in {row.Currency}, but earlier lines are in {currency}; convert them to one currency"
            : null;
        if (problem is null)
        {
            Records.Add(record);
            currency = currency.IsGiven ? currency : row.Currency;
        }
        else if (LeftOut++ < NamedInNote)
        {
            problems.Add(problem);
        }
    }
}
