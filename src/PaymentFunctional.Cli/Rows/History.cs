namespace PaymentFunctional.Cli;

/// <summary>One id of a history, and its rows that had to be left out.</summary>
internal sealed class History(string id, int place)
{
    private const int NamedInNote = 5;

    private readonly List<string> problems = [];
    private Currency currency;

    public string Id => id;

    /// <summary>The number of ids that appeared before it.</summary>
    public int Place => place;

    /// <summary>The group that it is pooled with: the first by spelling, if its rows name several.</summary>
    public string Group { get; private set; } = "";

    public int LeftOut { get; private set; }

    public IEnumerable<string> Notes =>
        LeftOut == 0 ? [] : [$"{Display.Plural(LeftOut, "invalid row")} left out", .. problems];

    public ResultRow Row(Cell[] cells) => new(id, [id], cells) { Finding = LeftOut > 0 ? "with invalid rows" : null };

    /// <summary>Counts a row as invalid.</summary>
    public void Reject(string problem)
    {
        if (LeftOut < NamedInNote)
        {
            problems.Add(problem);
        }

        LeftOut++;
    }

    /// <summary>Whether a row can be used. If not, its problem is noted.</summary>
    public bool Admits(in RowFacts row)
    {
        string group = row.Group;
        string? problem = row.Problem;
        problem ??= row.Currency.Clashes(currency)
            ? $"line {row.Line} is in {row.Currency}, but earlier lines are in {currency}; convert them to one currency"
            : null;
        if (problem is not null)
        {
            Reject(problem);
            return false;
        }

        currency = currency.IsGiven ? currency : row.Currency;
        Group = group.Length > 0 && (Group.Length == 0 || string.CompareOrdinal(group, Group) < 0) ? group : Group;
        return true;
    }
}
