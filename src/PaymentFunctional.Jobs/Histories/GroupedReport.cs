namespace PaymentFunctional.Jobs;

/// <summary>A report that names each product once, above or beside its first line.</summary>
internal static class GroupedReport
{
    private const int Sampled = 1000;

    /// <summary>Whether a table is one. In any other, an empty id is only missing.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="mayBeBeside">Whether a name may stand beside its first line. A sale to a passer-by has no customer, so in a ledger it may not.</param>
    public static bool Is(InputTable table, bool mayBeBeside)
    {
        InputRow[] rows = table.HasColumn(Fields.Id.Name) ? [.. table.Preview().Take(Sampled)] : [];
        InputRow[] named = Array.FindAll(rows, HasId);
        if (rows is [] || !HasId(rows[0]) || 2 * named.Length > rows.Length)
        {
            return false;
        }

        // A row that holds nothing but an id can only be the heading of those below.
        bool recurs = named.DistinctBy(row => row.Id.Trim()).Count() < named.Length;
        return named.All(row => row.IsOnlyALabel) || (mayBeBeside && !recurs && !NamesAnotherItem(rows));
    }

    private static bool HasId(InputRow row) => !string.IsNullOrWhiteSpace(row.Id);

    private static bool NamesAnotherItem(InputRow[] rows)
    {
        string item = "";
        foreach (InputRow row in rows)
        {
            string name = row.Description.Trim();
            if (HasId(row))
            {
                item = name;
            }
            else if (item.Length > 0 && name.Length > 0 && !name.Equals(item, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
