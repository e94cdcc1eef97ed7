namespace PaymentFunctional.Tables;

/// <summary>Watches the rows go by for columns that hold only currencies, to warn if those differ.</summary>
internal sealed class CurrencyColumns(IReadOnlyList<string> headings, IEnumerable<int> free)
{
    private const int CodeLength = 3;

    private static readonly string[] Words = ["currency", "ccy", "währung", "waehrung", "devise", "moneda", "valuta"];

    /// <summary>The columns that have held nothing else so far, with the first line of each currency.</summary>
    private readonly List<(int Column, Dictionary<string, long> Lines)> columns =
    [
        .. free.Select(column => (column, new Dictionary<string, long>(StringComparer.OrdinalIgnoreCase))),
    ];

    public IEnumerable<Notice> Warnings
    {
        get
        {
            (string Code, string Place)[] seen =
            [
                .. from one in columns
                from first in one.Lines
                select (first.Key, $"{Display.Quoted(headings[one.Column])} is {first.Key} on line {first.Value}"),
            ];
            if (Array.FindAll(seen, one => Currency.Differ(one.Code, seen[0].Code)) is [var other, ..])
            {
                yield return Notice.Warning(
                    $"{seen[0].Place}, and {other.Place}, but all amounts are taken to be in one "
                        + $"currency; convert them, or {TableOptions.Where.Give()} to keep the rows of one"
                );
            }
        }
    }

    public static bool CouldBeACode(string text) => text.Length == CodeLength && text.All(char.IsAsciiLetter);

    public void Add(Row row)
    {
        for (int at = columns.Count - 1; at >= 0 && row.Fault is null; at--)
        {
            (int column, Dictionary<string, long> lines) = columns[at];
            string text = row[column].Text.Trim();
            if (text.Length == 0 || lines.ContainsKey(text))
            {
                continue;
            }

            // Under such a heading any code counts, and a short stray value such as "-" is passed over.
            bool saysSo = Words.Any(word => headings[column].Contains(word, StringComparison.OrdinalIgnoreCase));
            if (Currency.Named(text).IsGiven || (saysSo && CouldBeACode(text)))
            {
                lines[text] = row.Line;
            }
            else if (!saysSo || (text.Length > CodeLength && lines.Count == 0))
            {
                columns.RemoveAt(at);
            }
        }
    }
}
