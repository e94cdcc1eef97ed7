namespace PaymentFunctional.Tables;

/// <summary>
/// Chooses rows. Conditions of equality on one column are alternatives, and all others must hold. A malformed row
/// cannot be judged, and stays.
/// </summary>
internal sealed class RowFilter(IEnumerable<Condition> conditions, Func<string, int> columnOf) : IRowStep
{
    private readonly (int Column, Condition[] Conditions)[] columns =
    [
        .. conditions.GroupBy(one => columnOf(one.Heading)).Select(column => (column.Key, column.ToArray())),
    ];

    /// <summary>What the rows that it leaves out are, if the conditions are a known export's and not the user's.</summary>
    public string? Unwanted { get; init; }

    public Exclusion Exclusion { get; init; } = Exclusion.NotChosen;

    /// <summary>These are added once the table's numbers can be read.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; set; } = [];

    public bool LeftSomethingOut { get; private set; }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        List<Condition> unseen = Unwanted is null
            ? [.. columns.SelectMany(column => column.Conditions).Distinct()]
            : [];
        (long Count, Row? First)[] unreadable = new (long, Row?)[Comparisons.Count];
        long leftOut = 0;
        foreach (Row row in rows)
        {
            if (
                row.Fault is not null
                || row.Exclusion is not null
                || (HasItsValues(row, unseen) && IsInRange(row, unreadable))
            )
            {
                yield return row;
                continue;
            }

            leftOut++;
            LeftSomethingOut = true;
            yield return row.Excluded(Exclusion);
        }

        if (leftOut > 0)
        {
            string count = Display.Plural(leftOut, "row");
            say(
                Unwanted is null
                    ? Notice.Note($"{TableOptions.Where} left out {count}")
                    : Notice.Note($"left out {count} of {Unwanted}")
            );
        }

        foreach ((int at, (long count, Row? first)) in unreadable.Index().Where(one => one.Item.Count > 0))
        {
            say(Comparisons[at].Unreadable(count, first!));
        }

        foreach (Condition one in unseen)
        {
            say(
                Notice.Warning(
                    $"no row has {Display.Quoted(one.Value)} under {Display.Quoted(one.Heading)}, so that "
                        + $"{TableOptions.Where} {(one.Relation == Relation.Equal ? "keeps" : "leaves out")} nothing; check its spelling"
                )
            );
        }
    }

    private static bool Passes(ReadOnlySpan<char> text, Condition[] ofColumn, List<Condition> unseen)
    {
        bool hasAlternatives = false;
        bool isWanted = false;
        bool isRefused = false;
        foreach (Condition one in ofColumn)
        {
            hasAlternatives |= one.Relation == Relation.Equal;
            if (text.Equals(one.Value.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase))
            {
                unseen.Remove(one);
                isWanted |= one.Relation == Relation.Equal;
                isRefused |= one.Relation == Relation.Unequal;
            }
        }

        return !isRefused && (isWanted || !hasAlternatives);
    }

    private bool HasItsValues(Row row, List<Condition> unseen)
    {
        // Every column is looked at, so that each value is seen.
        bool keeps = true;
        foreach ((int column, Condition[] ofColumn) in columns)
        {
            keeps &= Passes(row[column].Text.AsSpan().Trim(), ofColumn, unseen);
        }

        return keeps;
    }

    private bool IsInRange(Row row, (long Count, Row? First)[] unreadable)
    {
        for (int at = 0; at < unreadable.Length; at++)
        {
            bool? holds = Comparisons[at].Holds(row);
            if (holds is null)
            {
                unreadable[at] = (unreadable[at].Count + 1, unreadable[at].First ?? row);
            }

            if (holds != true)
            {
                return false;
            }
        }

        return true;
    }
}
