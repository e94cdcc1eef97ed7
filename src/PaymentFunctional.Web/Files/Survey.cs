namespace PaymentFunctional.Web;

/// <summary>The least, middle and greatest of a column's numbers.</summary>
internal sealed record Spread(double Least, double Middle, double Most);

/// <summary>What a table gives of itself, so that the page asks only for the rest and sets its sliders by it.</summary>
internal sealed class Survey
{
    private readonly HashSet<string> filled = [];
    private readonly Dictionary<string, Spread> spreads = [];

    /// <param name="table">Opened without any flag.</param>
    /// <param name="fields">Those that it may have.</param>
    /// <param name="command">What to name if it has too many rows.</param>
    private Survey(InputTable table, IEnumerable<Field> fields, string command)
    {
        InputRow[] rows = [.. table.Preview().Take(PageLimits.Rows + 1)];
        if (rows.Length > PageLimits.Rows)
        {
            throw PageLimits.TooLarge(table.Name, $"has over {PageLimits.Rows:N0} rows", command);
        }

        foreach (Field field in fields.Where(field => table.HasColumn(field.Name)))
        {
            Note(field, table.PlaceOf(field.Name), rows);
        }

        Rows = rows.Length;
        YearlySales = rows.Sum(SalesOf);
    }

    public int Rows { get; }

    /// <summary>Roughly, and only to give the slider of a cap its length.</summary>
    public double YearlySales { get; }

    /// <summary>The survey of the table that a job reads, made again only if the key changes.</summary>
    public static Survey Kept(Visit visit, Job job, ReadOptions reading, string key, string command)
    {
        return visit.Shelf.Keep($"survey for {visit.Request.View}", key, Surveyed);

        Survey Surveyed()
        {
            visit.Announce("Reading");
            using InputTable table = job.Open(reading);
            return new(table, job.Reads, command);
        }
    }

    /// <summary>Whether any row has a value for a field.</summary>
    public bool Has(string? field) => field is not null && filled.Contains(field);

    public Spread? SpreadOf(string field) => spreads.GetValueOrDefault(field);

    /// <summary>An elasticity may be written with either sign, and the page always shows it as a loss.</summary>
    public static double AsShown(Field field, double value) =>
        field.Name == Input.Elasticity.Name ? -Math.Abs(value) : value;

    private static double SalesOf(InputRow row) =>
        row.Number(Input.YearlySales.Name)
        ?? (row.Number(Input.CurrentPrice.Name) * row.Number(Input.CurrentDemand.Name))
        ?? 0;

    private void Note(Field field, int place, InputRow[] rows)
    {
        if (rows.Any(row => !row.Cells[place].IsBlank))
        {
            filled.Add(field.Name);
        }

        List<double> numbers = [];
        foreach (InputRow row in Figures.IsAskedFor(field) ? rows : [])
        {
            if (row.Cells[place] is { IsNumber: true } cell && field.Check(cell.Number) is null)
            {
                numbers.Add(AsShown(field, cell.Number));
            }
        }

        numbers.Sort();
        if (numbers.Count > 0)
        {
            spreads[field.Name] = new(numbers[0], numbers[numbers.Count / 2], numbers[^1]);
        }
    }
}
