namespace PaymentFunctional.Jobs;

/// <summary>One id of a history, and its rows that had to be left out.</summary>
internal sealed class History(string id, int place, IReadOnlyList<Field> carried)
{
    private const int NamedInNote = 5;

    private readonly List<string> problems = [];
    private readonly SortedSet<int> conflicts = [];
    private readonly Cell[] values = new Cell[carried.Count];
    private Currency currency;

    public string Id => id;

    /// <summary>The number of ids that appeared before it.</summary>
    public int Place => place;

    /// <summary>The group that it is pooled with: the first by spelling, if its rows name several.</summary>
    public string Group { get; private set; } = "";

    public ProductNames Names { get; } = new();

    /// <summary>What it is called, if that says more than its id.</summary>
    public string Name => Names.Usual is var name && !id.StartsWith(name, StringComparison.Ordinal) ? name : "";

    public int LeftOut { get; private set; }

    /// <summary>The value of each field that is handed on, unless its rows disagree.</summary>
    public IEnumerable<Cell> Carried => values.Select((value, at) => conflicts.Contains(at) ? default : value);

    public IEnumerable<Field> Conflicts => conflicts.Select(at => carried[at]);

    public IEnumerable<string> Notes =>
        [
            .. Conflicts.Select(one => $"its rows differ in {one}, so that is not handed on"),
            .. LeftOut == 0 ? [] : problems.Prepend($"{Display.Plural(LeftOut, "invalid row")} left out"),
        ];

    public ResultRow Row(Cell[] echo, Cell[] cells) =>
        new(id, [id, .. echo], cells) { Finding = LeftOut > 0 ? "with invalid rows" : null };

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
        Carry(row.Carried);
        Names.Add(row.Name);
        string group = row.Group;
        string? problem = row.Problem;
        problem ??= row.Currency.Clashes(currency)
            ? $"{row.Place} is in {row.Currency}, but earlier lines are in {currency}; convert them to one currency"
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

    private void Carry(Cell[] cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            Cell cell = cells[at];
            if (values[at].IsBlank)
            {
                values[at] = cell;
            }
            else if (!cell.IsBlank && (cell.Number != values[at].Number || cell.Spelling != values[at].Spelling))
            {
                conflicts.Add(at);
            }
        }
    }
}
