namespace PaymentFunctional.Jobs;

/// <summary>The price that a result advises for one product, and the one that it took for today's.</summary>
internal sealed record AdvisedPrice(double Price, double? Today);

/// <summary>The prices in a result of solve or plan, by id.</summary>
internal sealed class AdvisedPrices
{
    private static readonly Field Price = Fields.Of(Input.Price);
    private static readonly Field Today = Fields.Of(Input.CurrentPrice);
    private static readonly Field Status = new(SolvedColumns.Status.Name, FieldKind.Text);

    public AdvisedPrices(InputTable table)
    {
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

        Repeated.ForEach(id => ById.Remove(id));
    }

    public static Field[] Columns => [Fields.Id, Price, Today, Status];

    public OrderedDictionary<string, AdvisedPrice> ById { get; } = [];

    /// <summary>The ids that have two different prices, and so none.</summary>
    public List<string> Repeated { get; } = [];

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

        if (!ById.TryAdd(id, new(price, row.Number(Today.Name))) && ById[id].Price != price && !Repeated.Contains(id))
        {
            Repeated.Add(id);
        }
    }
}
