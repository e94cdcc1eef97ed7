namespace PaymentFunctional.Jobs;

/// <summary>The prices in a result of solve or plan, by id.</summary>
internal sealed class AdvisedPrices
{
    private static readonly Field Price = Fields.Of(Input.Price);
    private static readonly Field Today = Fields.Of(Input.CurrentPrice);
    private static readonly Field MaxChange = Fields.Of(Input.MaxPriceChange);
    private static readonly Field MinPrice = Fields.Of(Input.MinPrice);
    private static readonly Field MaxPrice = Fields.Of(Input.MaxPrice);
    private static readonly Field Status = new(SolvedColumns.Status.Name, FieldKind.Text);

    private readonly IReadOnlyDictionary<string, double> scales;

    /// <param name="table">The result.</param>
    /// <param name="scales">What its columns are multiplied by.</param>
    public AdvisedPrices(InputTable table, IReadOnlyDictionary<string, double> scales)
    {
        this.scales = scales;
        if (!table.HasColumn(Fields.Id.Name) || !table.HasColumn(Price.Name))
        {
            throw new UsageException(
                $"{table.Name} needs the columns id and price; give the products that solve or plan wrote with --output"
            );
        }

        foreach (InputRow row in table.Rows().Select(table.Read))
        {
            Add(row, isAnswered: !table.Has(Status.Name) || IsOptimal(row));
        }

        if (Repeated.Count > 0 && table.ColumnOf(TrialFile.Spell.Name) >= 0)
        {
            throw new UsageException(
                $"{table.Name} is a trial, with a price for each spell; {TableOptions.Where.Give("spell=1")} for the first"
            );
        }

        ById = new(ById.Where(one => !Repeated.Contains(one.Key)));
    }

    public static Field[] Columns => [Fields.Id, Price, Today, MaxChange, MinPrice, MaxPrice, Status];

    public OrderedDictionary<string, AdvisedPrice> ById { get; } = [];

    /// <summary>The ids that have two different prices, and so none.</summary>
    public HashSet<string> Repeated { get; } = [];

    /// <summary>Why each row that should have had a price for an id has none.</summary>
    public List<string> Problems { get; } = [];

    public int WithoutAdvice { get; private set; }

    private static bool IsOptimal(InputRow row) =>
        row[Status.Name].Text.Trim().Equals("optimal", StringComparison.OrdinalIgnoreCase);

    private void Add(InputRow row, bool isAnswered)
    {
        if (!row.IsMalformed && (!isAnswered || row[Price.Name].IsBlank))
        {
            WithoutAdvice++;
            return;
        }

        string id = row[Fields.Id.Name].Key;
        if (row.Number(Price.Name) is not (> 0 and double price) || id == "")
        {
            Problem problem = id == "" ? Fields.Id.Missing : new(Price.Name, "must be above zero; correct it");
            Problems.Add(row.Explain([problem]));
            return;
        }

        AdvisedPrice advised = new(price, Alike(Today))
        {
            MaxChange = row.Number(MaxChange.Name),
            MinPrice = Alike(MinPrice),
            MaxPrice = Alike(MaxPrice),
        };
        if (!ById.TryAdd(id, advised) && ById[id].Price != price)
        {
            Repeated.Add(id);
        }

        // A scale on the price changes its unit, so the prices that it is set against follow it.
        double? Alike(Field other) =>
            row.Number(other.Name) is > 0 and double value
                ? value * (scales.ContainsKey(other.Name) ? 1 : scales.GetValueOrDefault(Price.Name, 1))
                : null;
    }
}
