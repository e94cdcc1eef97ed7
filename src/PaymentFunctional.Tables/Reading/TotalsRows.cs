namespace PaymentFunctional.Tables;

/// <summary>
/// Leaves a row out as a total only on evidence that a record could not give by chance. In doubt, it stays, with a
/// warning.
/// </summary>
/// <param name="columns">The columns that the table uses.</param>
/// <param name="rows">
/// The rows. A second pass follows the first, and sums them only as far as a row that may be a total.
/// </param>
internal sealed class TotalsRows(int[] columns, IEnumerable<Row> rows)
{
    private const int MostWarnings = 5;

    private static readonly HashSet<string> SureLabels =
    [
        "grandtotal",
        "subtotal",
        "totalgénéral",
        "totalgeneral",
        "gesamtsumme",
        "gesamtergebnis",
        "zwischensumme",
        "soustotal",
    ];

    private static readonly HashSet<string> Words = new(StringComparer.OrdinalIgnoreCase)
    {
        "total",
        "totals",
        "subtotal",
        "sum",
        "summe",
        "zwischensumme",
        "gesamt",
        "ergebnis",
        "totaal",
        "totale",
        "totaux",
        "somme",
        "suma",
        "summa",
        "razem",
        "итого",
        "合計",
        "合计",
    };

    private readonly HashSet<string> keptLabels = [];
    private readonly ColumnSums all = new(columns);
    private ColumnSums group = new(columns);
    private string? groupLabel;
    private long summedTo;
    private int warnings;

    private enum Label
    {
        None,
        Sure,
        Bare,
        OfGroup,
        Name,
    }

    /// <summary>The rows that are not totals.</summary>
    public IEnumerable<Row> Without(Action<Notice> leaveOut, Action<Notice> warn)
    {
        using IEnumerator<Row> behind = rows.GetEnumerator();
        long count = 0;
        bool lastWasNamed = false;
        foreach (Row row in rows)
        {
            string label = LabelOf(row);
            Label kind = row.Fault is null ? KindOf(label) : Label.None;
            bool isNamed = !row[columns[0]].IsBlank;
            if ((kind != Label.None && !keptLabels.Contains(label)) || (lastWasNamed && !isNamed))
            {
                SumUpTo(behind, count);
                if (IsTotal(row, label, kind))
                {
                    leaveOut(
                        Notice.Note(
                            $"line {row.Line} is a totals row ({label}), so it is left out; if it is not, rename it"
                        )
                    );
                    behind.MoveNext();
                    group = new(columns);
                    groupLabel = null;
                    summedTo = ++count;
                    continue;
                }

                Keep(row, label, kind, warn);
            }

            count++;
            lastWasNamed = isNamed;
            groupLabel ??= label;
            yield return row;
        }
    }

    /// <summary>The first cell that is not blank.</summary>
    private static string LabelOf(Row row) => Array.Find(row.Cells, cell => !cell.IsBlank).Spelling?.Trim() ?? "";

    private static bool IsWord(ReadOnlySpan<char> word) =>
        Words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);

    private Label KindOf(string label)
    {
        // Most labels are codes, and are told at a glance.
        if (!label.AsSpan().ContainsAny(' ', ':', '(') && label.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return Label.None;
        }
        ReadOnlySpan<char> words = label.IndexOf('(', StringComparison.Ordinal) is >= 0 and int bracket
            ? label.AsSpan(0, bracket)
            : label;
        string key = words.Length > 40 || words.ContainsAnyInRange('0', '9') ? "" : Headings.Key(words.ToString());
        if (SureLabels.Contains(key))
        {
            return Label.Sure;
        }

        if (Words.Contains(key))
        {
            return Label.Bare;
        }

        // "Total Care" is a name, unless the rows above are those of a group called Care.
        if (label.StartsWith("Total ", StringComparison.OrdinalIgnoreCase))
        {
            string rest = label[6..].TrimStart('-', ':', ' ');
            return rest == groupLabel || rest.StartsWith("for ", StringComparison.Ordinal) ? Label.OfGroup : Label.Name;
        }

        foreach (Range word in words.SplitAny(" :-"))
        {
            if (IsWord(words[word]))
            {
                return Label.OfGroup;
            }
        }

        return Label.None;
    }

    private void SumUpTo(IEnumerator<Row> behind, long count)
    {
        for (; summedTo < count && behind.MoveNext(); summedTo++)
        {
            group.Add(behind.Current);
            all.Add(behind.Current);
        }
    }

    private bool IsTotal(Row row, string label, Label kind)
    {
        bool hasOtherText = columns.Any(column => ColumnSums.IsText(row[column]) && row[column].Text.Trim() != label);
        ColumnSums.Evidence[] found = [group.Weigh(row, 2), all.Weigh(row, 2)];
        if (hasOtherText)
        {
            return kind == Label.Sure && found.Any(sums => sums.Sums > 0);
        }

        // A group of one is repeated whole by its total, which says something only once other groups have had theirs.
        bool repeats = group.Rows < all.Rows && group.Weigh(row, 1) is { Sums: > 0 } one && one.Sums == one.Numbers;
        return kind switch
        {
            Label.Sure => true,
            Label.Bare => repeats || found.Any(sums => sums.Shows(digits: 3)),
            Label.OfGroup => repeats || found.Any(sums => sums.Shows(digits: 4) && sums.AreMost),
            Label.None => !row.Cells.Any(ColumnSums.IsText)
                && found.Any(sums => sums is { Sums: >= 2, Digits: >= 4, AreMost: true }),
            _ => false,
        };
    }

    private void Keep(Row row, string label, Label kind, Action<Notice> warn)
    {
        if (kind == Label.None)
        {
            return;
        }

        keptLabels.Add(label);
        bool addsUp = group.Weigh(row, 2).Sums + all.Weigh(row, 2).Sums > 0;
        if ((addsUp || kind is Label.Sure or Label.Bare) && warnings++ < MostWarnings)
        {
            warn(
                Notice.Warning(
                    $"line {row.Line} ({label}) could be a totals row, but it is kept; if it is one, remove it"
                )
            );
        }
    }
}
