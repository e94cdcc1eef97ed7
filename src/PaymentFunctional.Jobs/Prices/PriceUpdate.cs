namespace PaymentFunctional.Jobs;

/// <summary>A seller's export of products, with the advised prices in place of its own.</summary>
internal sealed class PriceUpdate
{
    private static readonly Field Price = Fields.Of(Input.Price);

    /// <summary>Only a known export has these three. They are read to say what a new price does not reach.</summary>
    private static readonly Field SalePrice = new("sale_price", FieldKind.Amount);
    private static readonly Field CompareAtPrice = new("compare_at_price", FieldKind.Amount);
    private static readonly Field Handle = new("handle", FieldKind.Text);

    private readonly AdvisedPrices advice;
    private readonly PriceWriting writing;
    private readonly string name;
    private readonly ColumnEditor editor;
    private readonly ILookup<string, InputRow> variantsWithoutId;
    private readonly List<Cell[]> changes = [];
    private readonly OrderedDictionary<Misgiving, List<string>> misgivings = [];
    private int unchanged;

    public PriceUpdate(AdvisedPrices advice, InputTable export, PriceWriting writing)
    {
        this.advice = advice;
        this.writing = writing;
        name = export.Name;
        editor = new(export, Price, AdvisedPrice.Cents);
        export.Require([Fields.Id]);
        ILookup<string, InputRow> rows = export
            .Rows()
            .Select(export.Read)
            .Where(row => advice.ById.ContainsKey(IdOf(row)) || IsAVariantWithoutId(row))
            .ToLookup(IdOf);
        variantsWithoutId = rows[""].ToLookup(row => row[Handle.Name].Key);
        if (advice.ById.Count > 0 && !advice.ById.Keys.Any(rows.Contains))
        {
            throw new UsageException(
                $"{name} has none of the result's ids, such as {Display.Quoted(advice.ById.GetAt(0).Key)}; "
                    + $"if another column holds them, {TableOptions.Column.Give(Fields.Id.Name, "HEADING")}"
            );
        }

        advice.Problems.ForEach(problem => Note(Misgiving.UnusableAdvice, problem));
        foreach (string id in advice.Repeated)
        {
            Note(Misgiving.WithSeveralPrices, Display.Quoted(id));
        }

        foreach ((string id, AdvisedPrice advised) in advice.ById)
        {
            if (rows[id].ToArray() is [var only])
            {
                Apply(advised, only);
            }
            else
            {
                Note(rows.Contains(id) ? Misgiving.OnSeveralRows : Misgiving.NotFound, Display.Quoted(id));
            }
        }
    }

    /// <summary>What every export must have.</summary>
    public static Field[] Columns => [Fields.Id, Price];

    public static Field[] OfKnownExports => [SalePrice, CompareAtPrice, Handle];

    public SmallTable Changes =>
        new(
            [new(Fields.Id.Name), new("line", Style.Exact), new("old"), new("new"), new("change", Style.Share)],
            changes
        );

    /// <summary>Whether every advised price found its place.</summary>
    public bool IsComplete => !misgivings.Keys.Any(kind => kind.LeavesAdviceUndone);

    /// <summary>The prices that were left alone because writing them would not do what was advised.</summary>
    public IReadOnlyList<string> Refused => misgivings.GetValueOrDefault(Misgiving.AgainstTheAdvice) ?? [];

    public string Summary =>
        $"{Display.Plural(changes.Count, "price")} changed, {unchanged:N0} kept or already as advised, "
        + $"and {Display.Plural(advice.WithoutAdvice, "product")} without advice left alone";

    /// <summary>Those that leave advice undone come last, where they are read.</summary>
    public IEnumerable<Notice> Warnings(int mostNamed) =>
        [
            .. editor.Warnings,
            .. misgivings
                .OrderBy(kind => kind.Key.LeavesAdviceUndone)
                .Select(kind => kind.Key.About(name, kind.Value, mostNamed)),
        ];

    public void Write(Stream output) => editor.Write(output);

    /// <summary>A list may show a code together with its name, as Odoo's orders do.</summary>
    private string IdOf(InputRow row)
    {
        string id = row[Fields.Id.Name].Key;
        return id is ['[', ..] && !advice.ById.ContainsKey(id) ? Odoo.Orders.IdIn(id) : id;
    }

    private bool IsAVariantWithoutId(InputRow row) =>
        IdOf(row) == "" && !row[Handle.Name].IsBlank && row[Price.Name].IsNumber;

    private void Apply(AdvisedPrice advised, InputRow row)
    {
        if (advised.KeepsToday && writing != PriceWriting.Forced)
        {
            unchanged++;
        }
        else if (row.Number(Price.Name) is not { } old)
        {
            string cause = row.IsReadable ? $"{row.Place} has no price" : row.Explain([]);
            Note(Misgiving.UnusableRow, row, Display.Shortened(cause, 200));
        }
        else if (writing == PriceWriting.Relative)
        {
            MoveInProportion(advised, row, old);
        }
        else
        {
            Replace(advised, row, old);
        }
    }

    private void MoveInProportion(AdvisedPrice advised, InputRow row, double old)
    {
        if (advised.Today is not { } today || old <= 0)
        {
            Note(
                Misgiving.UnusableRow,
                row,
                "--relative needs a price above 0 there, and a current_price in the result"
            );
        }
        else if (!Shows(row, old, today) && Shows(row, old, advised.Price))
        {
            Note(
                Misgiving.UnusableRow,
                row,
                $"{editor.TextIn(row)} is the advised price, and may have been moved already"
            );
        }
        else
        {
            Replace(advised.Times(old / today), row, old);
        }
    }

    private void Replace(AdvisedPrice advised, InputRow row, double old)
    {
        bool isToday = advised.Today is { } today && Shows(row, old, today);
        double nearest = editor.Rounded(row, advised.Price);
        double? rounded = writing == PriceWriting.Forced ? nearest : WithinLimits(advised, row, isToday ? old : null);
        if (nearest == old)
        {
            unchanged++;
            NoteIfNotToday();
        }
        else if (rounded is not (> 0 and double price))
        {
            string fate = nearest == 0 ? "be rounded to nothing" : "break a limit when it is rounded";
            Note(Misgiving.UnusableRow, row, $"{Display.Money(advised.Price)} would {fate}");
        }
        else if (price == old)
        {
            Note(Misgiving.LostInRounding, row, $"{editor.TextIn(row)} to {Display.Significant(advised.Price)}");
        }
        else if (!isToday && writing != PriceWriting.Forced && advised.Objection(old, price) is { } objection)
        {
            string from = advised.Today is null ? "" : $"the result took {Display.Money(advised.Today)}; ";
            Note(
                Misgiving.AgainstTheAdvice,
                row,
                $"{from}{editor.TextIn(row)} to {Display.Money(price)} is {objection}"
            );
        }
        else
        {
            NoteIfNotToday();
            Change(row, old, price);
        }

        void NoteIfNotToday()
        {
            if (!isToday && advised.Today is not null)
            {
                Note(Misgiving.NotToday, row, $"{editor.TextIn(row)} against {Display.Money(advised.Today)}");
            }
        }
    }

    /// <summary>The nearer of the two prices that the cell can show, unless only the other keeps the limits.</summary>
    /// <param name="advised">The price.</param>
    /// <param name="row">Its row.</param>
    /// <param name="today">The cell's price, if that is today's as rounded. The limit on changes then holds from it too.</param>
    private double? WithinLimits(AdvisedPrice advised, InputRow row, double? today)
    {
        AdvisedPrice fromTheCell = advised with { Today = today };
        return AdvisedPrice
            .WaysToRound.Select(way => (double?)editor.Rounded(row, advised.Price, way))
            .FirstOrDefault(price => advised.Allows(price!.Value) && fromTheCell.Allows(price.Value));
    }

    private void Change(InputRow row, double old, double price)
    {
        changes.Add([IdOf(row), (double)row.Line, editor.TextIn(row), editor.Set(row, price), (price / old) - 1]);
        if (row.Number(SalePrice.Name) is { } sale && sale != old)
        {
            Note(Misgiving.OnSale, row, $"sale price {Display.Money(sale)}");
        }

        if (row.Number(CompareAtPrice.Name) is > 0 and double compareAt && compareAt <= price)
        {
            Note(Misgiving.PastCompareAt, row, $"{Display.Money(price)} against {Display.Money(compareAt)}");
        }

        foreach (InputRow variant in variantsWithoutId[row[Handle.Name].Key])
        {
            Note(Misgiving.OtherVariant, row, $"{variant.Place} stays at {editor.TextIn(variant)}");
        }
    }

    /// <summary>Whether a cell's price is some other, to the digits that it shows.</summary>
    private bool Shows(InputRow row, double shown, double price) =>
        editor.Rounded(row, shown) == editor.Rounded(row, price);

    private void Note(Misgiving kind, InputRow row, string detail) =>
        Note(kind, $"{Display.Quoted(IdOf(row))} ({detail})");

    private void Note(Misgiving kind, string text)
    {
        misgivings.TryAdd(kind, []);
        misgivings[kind].Add(text);
    }
}
