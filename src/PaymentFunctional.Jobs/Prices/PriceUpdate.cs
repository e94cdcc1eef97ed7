namespace PaymentFunctional.Jobs;

/// <summary>A seller's export of products, with the advised prices in place of its own.</summary>
internal sealed class PriceUpdate
{
    private const int Cents = 2;
    private const int MostNamed = 25;

    private static readonly Field Price = Fields.Of(Input.Price);

    private readonly AdvisedPrices advice;
    private readonly string name;
    private readonly ColumnEditor editor;
    private readonly List<Cell[]> changes = [];
    private readonly List<string> unmatched = [];
    private readonly List<string> matchedTwice = [];
    private readonly List<string> unusable = [];
    private readonly List<string> notToday = [];
    private int unchanged;

    public PriceUpdate(AdvisedPrices advice, InputTable export)
    {
        this.advice = advice;
        name = export.Name;
        editor = new(export, Price, Cents);
        export.Require([Fields.Id]);
        ILookup<string, InputRow> rows = export
            .Rows()
            .Select(export.Read)
            .Where(row => advice.ById.ContainsKey(IdOf(row)))
            .ToLookup(IdOf);
        if (rows.Count == 0 && advice.ById.Count > 0)
        {
            throw new UsageException(
                $"{name} has none of the result's ids, such as {Display.Quoted(advice.ById.GetAt(0).Key)}; "
                    + "name the column that holds them with --column id=HEADING"
            );
        }

        foreach ((string id, AdvisedPrice advised) in advice.ById)
        {
            if (rows[id].ToArray() is [var only])
            {
                Apply(id, advised, only);
            }
            else
            {
                (rows.Contains(id) ? matchedTwice : unmatched).Add(Display.Quoted(id));
            }
        }
    }

    /// <summary>What is read from an export.</summary>
    public static Field[] Columns => [Fields.Id, Price];

    public SmallTable Changes =>
        new(
            [new(Fields.Id.Name), new("line", Style.Exact), new("old"), new("new"), new("change", Style.Share)],
            changes
        );

    /// <summary>Whether every advised price found its place.</summary>
    public bool IsComplete =>
        unmatched.Count + matchedTwice.Count + unusable.Count + advice.Repeated.Count + advice.Problems.Count == 0;

    public string Summary =>
        $"{Display.Plural(changes.Count, "price")} changed, {unchanged:N0} already as advised, "
        + $"and {Display.Plural(advice.WithoutAdvice, "product")} without advice left alone";

    public IEnumerable<string> Warnings =>
        [
            .. Warning(unmatched, "id", $"not found in {name}", "check their spelling"),
            .. Warning(matchedTwice, "id", $"on several rows of {name}, and left alone", "give each row its own id"),
            .. Warning(
                advice.Repeated.ConvertAll(Display.Quoted),
                "id",
                "with several prices in the result, and left alone",
                "choose one with --where"
            ),
            .. Warning(advice.Problems, "row", "of the result passed over", "then apply it again"),
            .. Warning(unusable, "row", $"of {name} left alone", "set those prices by hand"),
            .. Warning(
                notToday,
                "price",
                $"in {name} not what the result took for today's",
                "check that both are for the same unit, tax and currency before you import"
            ),
        ];

    public void Write(Stream output) => editor.Write(output);

    private static string IdOf(InputRow row) => row[Fields.Id.Name].Key;

    private static string[] Warning(List<string> items, string noun, string fate, string cure) =>
        items is []
            ? []
            : [$"warning: {Display.Plural(items.Count, noun)} {fate}: {Display.Few(items, MostNamed)}; {cure}"];

    private void Apply(string id, AdvisedPrice advised, InputRow row)
    {
        if (row.Number(Price.Name) is not { } old)
        {
            string cause = row.IsReadable ? $"{row.Place} has no price" : row.Explain([]);
            unusable.Add($"{Display.Quoted(id)} ({Display.Shortened(cause, 200)})");
            return;
        }

        if (advised.Today is { } today && editor.Rounded(row, today) != editor.Rounded(row, old))
        {
            notToday.Add($"{Display.Quoted(id)} ({editor.TextIn(row)} against {Display.Money(today)})");
        }

        double price = editor.Rounded(row, advised.Price);
        if (price == 0)
        {
            unusable.Add($"{Display.Quoted(id)} ({Display.Money(advised.Price)} would be rounded to nothing)");
        }
        else if (price == old)
        {
            unchanged++;
        }
        else
        {
            changes.Add([id, (double)row.Line, editor.TextIn(row), editor.Set(row, price), (price / old) - 1]);
        }
    }
}
