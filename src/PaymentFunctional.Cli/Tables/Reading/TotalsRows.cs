namespace PaymentFunctional.Cli;

/// <summary>Tells totals from products, some of which are called "Total", by their labels and by whether they add up.</summary>
/// <param name="columns">The columns that the table uses.</param>
internal sealed class TotalsRows(int[] columns)
{
    /// <summary>Rows wait to be summed until one looks like a total. Past this many bytes of them, only labels count.</summary>
    private const int MostHeld = 4 << 20;

    private static readonly HashSet<string> SureLabels =
    [
        "grandtotal",
        "subtotal",
        "totalgénéral",
        "totalgeneral",
        "gesamtsumme",
        "gesamtergebnis",
        "zwischensumme",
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

    private readonly List<Row> held = [];
    private readonly Sums all = new(columns);
    private Sums group = new(columns);
    private long heldBytes;
    private bool lastWasNamed;

    /// <summary>The first cell that is not blank.</summary>
    public static string LabelOf(Row row) => Array.Find(row.Cells, cell => !cell.IsBlank).Text.Trim();

    /// <summary>The rows that are not totals.</summary>
    public IEnumerable<Row> Without(IEnumerable<Row> rows, Action<Row> leaveOut)
    {
        Row? doubtful = null;
        foreach (Row row in rows)
        {
            // A complete row called "Total" that does not add up is a product, if more follow.
            if (doubtful is not null)
            {
                yield return doubtful;
                doubtful = null;
            }

            ReadOnlySpan<char> label = Array.Find(row.Cells, cell => !cell.IsBlank).Spelling;
            string key = Key(label);
            bool called = Words.Contains(key),
                named = !row[columns[0]].IsBlank;
            if (
                SureLabels.Contains(key)
                || (
                    called ? Array.Exists(columns, column => row[column].IsBlank) || AddsUp(row, 1, mostly: false)
                    : HasWord(label) ? AddsUp(row, 1, mostly: true)
                    : lastWasNamed && !named && AddsUp(row, 2, mostly: true)
                )
            )
            {
                leaveOut(row);
                SumHeld();
                (group, heldBytes) = (new(columns), 0);
                continue;
            }

            Hold(row);
            lastWasNamed = named;
            if (called)
            {
                doubtful = row;
            }
            else
            {
                yield return row;
            }
        }

        if (doubtful is not null)
        {
            leaveOut(doubtful);
        }
    }

    /// <summary>A label's words, without a count in brackets; empty if they have a digit, as no word for a total does.</summary>
    private static string Key(ReadOnlySpan<char> label)
    {
        label = label.IndexOf('(') is >= 0 and int bracket ? label[..bracket] : label;
        return label.Length > 40 || label.ContainsAnyInRange('0', '9') ? "" : Headings.Key(label.ToString());
    }

    private static bool HasWord(ReadOnlySpan<char> label)
    {
        foreach (Range word in label.SplitAny(" :-"))
        {
            if (Words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(label[word]))
            {
                return true;
            }
        }

        return false;
    }

    private void Hold(Row row)
    {
        if (heldBytes <= MostHeld)
        {
            held.Add(row);
            heldBytes += row.Cells.Sum(cell => 48L + (2 * (cell.Spelling?.Length ?? 0)));
        }
        else
        {
            held.Clear();
        }
    }

    private void SumHeld()
    {
        held.ForEach(group.Add);
        held.ForEach(all.Add);
        held.Clear();
    }

    /// <summary>Whether enough of a row's numbers, and if asked most of them, are sums of its group or of all rows.</summary>
    private bool AddsUp(Row row, int enough, bool mostly)
    {
        if (heldBytes > MostHeld)
        {
            return false;
        }

        SumHeld();

        // A group of one is repeated whole by its total, which says something only once other groups have had theirs.
        bool repeats =
            group.Rows == 1
            && all.Rows > 1
            && group.Matches(row, 1) is var (numbers, sums)
            && sums >= enough
            && sums == numbers;
        return repeats
            || new[] { group, all }
                .Select(above => above.Matches(row, 2))
                .Any(found => found.Sums >= enough && (!mostly || 2 * found.Sums > found.Numbers));
    }

    /// <summary>Each column's sum under both decimal marks, since the file's own is not yet known.</summary>
    private sealed class Sums(int[] columns)
    {
        private const string Marks = ".,";

        /// <summary>Exports round each figure.</summary>
        private const double Rounding = 1e-3;

        private readonly (double Sum, int Terms)[,] sums = new (double, int)[columns.Length, Marks.Length];

        public long Rows { get; private set; }

        public void Add(Row row)
        {
            Rows++;
            foreach ((int at, int mark, double value) in Numbers(row))
            {
                sums[at, mark] = (sums[at, mark].Sum + value, sums[at, mark].Terms + 1);
            }
        }

        /// <summary>How many cells are numbers, and how many of those are sums of enough terms.</summary>
        public (int Numbers, int Sums) Matches(Row row, int fewestTerms)
        {
            bool[] areSums = [.. Numbers(row).GroupBy(number => number.At).Select(readings => readings.Any(IsSum))];
            return (areSums.Length, areSums.Count(isSum => isSum));

            bool IsSum((int At, int Mark, double Value) number) =>
                sums[number.At, number.Mark] is var (sum, terms)
                && terms >= fewestTerms
                && Math.Abs(number.Value - sum) <= Rounding * Math.Abs(sum);
        }

        private IEnumerable<(int At, int Mark, double Value)> Numbers(Row row) =>
            from at in Enumerable.Range(0, columns.Length)
            from mark in Enumerable.Range(0, Marks.Length)
            let cell = row[columns[at]]
            let value = (cell.IsNumber ? cell : NumberText.Parse(cell.Text, Marks[mark]))?.Number
            where value is not (null or 0)
            select (at, mark, value.Value);
    }
}
