namespace PaymentFunctional.Jobs;

/// <summary>Finds, by its values, the column of one table that names the rows of another.</summary>
public static class KeySearch
{
    private const int MostRows = 20_000;

    /// <summary>The ids in a table's first rows.</summary>
    public static HashSet<string> IdsIn(InputTable table) =>
        [.. table.Preview().Take(MostRows).Select(row => row[Fields.Id.Name].Key).Where(id => id.Length > 0)];

    /// <summary>The place of the file's column that holds most of some ids; null if none holds any.</summary>
    /// <param name="ids">The ids.</param>
    /// <param name="table">The file.</param>
    /// <param name="columns">How many it has of its own.</param>
    public static int? ColumnWith(HashSet<string> ids, InputTable table, int columns)
    {
        HashSet<string>[] found = [.. Enumerable.Range(0, columns).Select(_ => new HashSet<string>())];
        foreach (InputRow row in table.Preview().Take(MostRows))
        {
            foreach (int column in Enumerable.Range(0, columns).Where(at => ids.Contains(row.Cells[at].Key)))
            {
                found[column].Add(row.Cells[column].Key);
            }
        }

        return found
            .Index()
            .Where(one => one.Item.Count > 0)
            .OrderByDescending(one => one.Item.Count)
            .Select(one => (int?)one.Index)
            .FirstOrDefault();
    }
}
