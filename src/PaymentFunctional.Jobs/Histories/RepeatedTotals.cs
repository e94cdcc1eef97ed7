namespace PaymentFunctional.Jobs;

/// <summary>Finds out whether a ledger has a row for each line of an invoice, and the invoice's total on each.</summary>
internal static class RepeatedTotals
{
    /// <summary>Rows without a number that are alike more often than this are hardly separate invoices.</summary>
    private const double ByChance = 0.1;

    /// <summary>Leaves one entry for each invoice if so, and gives what the user must hear, or null.</summary>
    /// <param name="ledgers">Each customer's entries.</param>
    public static Notice? Merge(List<LedgerEntry>[] ledgers)
    {
        LedgerEntry[][][] invoices = Array.ConvertAll(ledgers, entries =>
            entries.GroupBy(KeyOf, (_, rows) => rows.ToArray()).ToArray()
        );
        LedgerEntry[][] several =
        [
            .. invoices.SelectMany(own => own).Where(rows => rows is [{ Value: not null }, _, ..]),
        ];
        LedgerEntry[][] numbered = Array.FindAll(several, rows => rows[0].Number != "");
        LedgerEntry[][] alike = Array.FindAll(numbered, rows => rows.All(row => row.Value == rows[0].Value));
        if (alike is [var first, ..] && alike.Length == numbered.Length && !alike.Any(IsPaidInParts))
        {
            foreach ((int at, List<LedgerEntry> entries) in ledgers.Index())
            {
                entries.Clear();
                entries.AddRange(
                    invoices[at].SelectMany(rows => rows[0] is { Number: "" } or { Value: null } ? rows : [Whole(rows)])
                );
            }

            return Notice.Warning(
                $"the amount is repeated on every row of {Display.Plural(alike.Length, "invoice")}, from {first[0].Place} on, so it is "
                    + $"taken for the total and counts once; if those rows are equal lines, {TableOptions.Column.Give(Ledgers.Number.Name, "")}"
            );
        }

        LedgerEntry[][] unnumbered = Array.FindAll(several, rows => rows[0] is { Number: "", Invoiced: not null });
        LedgerEntry[][] doubtful =
            2 * alike.Length > numbered.Length ? alike
            : unnumbered.Sum(rows => rows.Length - 1) > ByChance * ledgers.Sum(entries => entries.Count) ? unnumbered
            : [];
        Phrase orNumber = doubtful is [[{ Number: "" }, ..], ..]
            ? Phrase.Of($", or {TableOptions.Column.Give(Ledgers.Number.Name, "HEADING")}")
            : "";
        return doubtful is [var example, ..]
            ? Notice.Warning(
                $"{Display.Plural(doubtful.Sum(rows => rows.Length), "row")} share their dates and amount with others, from {example[0].Place} on, and "
                    + $"all count; if they repeat an invoice's total, keep one row for each{orNumber}"
            )
            : null;
    }

    /// <summary>Instalments differ in their due dates. Rows without a number can be told apart only by their amounts.</summary>
    private static (string, string?, DateOnly?, DateOnly?, bool, double?) KeyOf(LedgerEntry entry) =>
        (
            entry.Number,
            entry.Place.File,
            entry.Invoiced,
            entry.Due,
            entry.Value < 0,
            entry.Number == "" ? entry.Value : null
        );

    /// <summary>Its rows may then be equal payments as well as its total.</summary>
    private static bool IsPaidInParts(LedgerEntry[] rows) =>
        rows.Select(row => row.Paid).OfType<DateOnly>().Distinct().Count() > 1;

    /// <summary>The row that tells its fate: a loss, or else its payment.</summary>
    private static LedgerEntry Whole(LedgerEntry[] rows) => rows.MaxBy(row => (row.Invoice.WrittenOff, row.Paid));
}
