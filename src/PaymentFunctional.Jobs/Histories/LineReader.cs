namespace PaymentFunctional.Jobs;

/// <summary>Reads one row as an order line, on any thread.</summary>
internal sealed class LineReader
{
    private readonly Controls controls;
    private readonly Dates dates;
    private readonly DueDates? dueDates;
    private readonly PaymentTerms? blankTerms;
    private readonly bool hasTerms;
    private readonly bool hasOrders;
    private readonly bool isAdjusted;

    // The places of the numbers in a row, which are too slow to look up by name for every line.
    private readonly int price;
    private readonly int quantity;
    private readonly int amount;
    private readonly int grossAmount;
    private readonly int discount;
    private readonly int unitCost;

    public LineReader(InputTable table, Controls controls, Dates dates)
    {
        this.controls = controls;
        this.dates = dates;
        hasTerms = table.Has(Input.PaymentDays) || table.Has(Input.PaymentTerms);
        blankTerms = table.Export?.BlankTermsAreCash == true ? PaymentTerms.Net(0) : null;
        hasOrders = OrderFields.AreIn(table);
        HasUnits = table.Has(LineFields.Unit.Name) && !table.Has(LineFields.PackSize.Name);
        isAdjusted = new[] { LineFields.DiscountAmount, LineFields.LineDiscount, LineFields.PackSize }.Any(field =>
            table.Has(field.Name)
        );
        quantity = table.PlaceOf(Input.Quantity.Name);
        amount = table.PlaceOf(LineFields.Amount.Name);
        discount = table.PlaceOf(Input.Discount.Name);
        unitCost = table.PlaceOf(Input.UnitCost.Name);

        // A table of products has today's price, which must not stand in for what the lines show was paid.
        bool hasTotals =
            (amount >= 0 && !table.IsJoined(LineFields.Amount.Name)) || table.Has(LineFields.GrossAmount.Name);
        price = hasTotals && table.IsJoined(Input.Price.Name) ? -1 : table.PlaceOf(Input.Price.Name);
        grossAmount = price < 0 && amount < 0 ? table.PlaceOf(LineFields.GrossAmount.Name) : -1;
        IEnumerable<(DateOnly, DateOnly)> invoices =
            from row in table.Preview()
            let date = dates.In(row, SalesReader.Date)
            let due = dates.In(row, LineFields.Due)
            where date is not null && due is not null
            select (date.Value, due.Value);
        dueDates = table.Has(LineFields.Due.Name) ? new(invoices) : null;
    }

    /// <summary>Whether lines name their units of sale, and give no way to convert them.</summary>
    public bool HasUnits { get; }

    /// <summary>Whether a row has neither units nor money, as the heading of a section has not.</summary>
    public bool IsARemark(InputRow row) =>
        row.IsReadable && new[] { quantity, amount, grossAmount }.All(place => row.NumberAt(place) is null or 0);

    public (SalesLine, Problem?) Read(InputRow row)
    {
        DateOnly? date = dates.In(row, SalesReader.Date);
        double units = row.NumberAt(quantity) ?? 0;
        (PaymentTerms? terms, string? unread) = TermsIn(row, date);
        OrderLine line = new("", date.GetValueOrDefault(), units)
        {
            Price = row.NumberAt(price),
            Amount = row.NumberAt(amount),
            Discount = row.NumberAt(discount) ?? 0,
            Terms = terms,
            UnitCost = row.NumberAt(unitCost),
            Controls = controls.In(row, out Problem? problem),
        };
        line = row.NumberAt(grossAmount) is { } gross ? line.PricedAt(gross) : line;
        problem ??= line.Check()?.AsProblem();
        line = isAdjusted && problem is null ? LineFields.Adjusted(line, row, out problem) : line;
        SalesLine read = new(line)
        {
            Order = hasOrders ? new(row[OrderFields.Number.Name].Text, OrderFields.In(row)) : null,
            Unit = HasUnits ? UnitsOfSale.In(row) : null,
            UnreadTerms = unread,
        };
        return (read, date is null ? dates.Unreadable(row, SalesReader.Date) : problem);
    }

    /// <summary>From its days, its words or its due date. Terms that cannot be read never cost a line its sale.</summary>
    private (PaymentTerms? Terms, string? Unread) TermsIn(InputRow row, DateOnly? date)
    {
        if (!hasTerms && dueDates is null)
        {
            return default;
        }

        PaymentTerms? terms =
            row.Number(Input.PaymentDays) is { } days && Dates.MistakenForDays(days) is null
                ? PaymentTerms.Net(days)
                : row.Terms(Input.PaymentTerms);
        if (terms is null && date is { } invoiced && dates.In(row, LineFields.Due) is { } due)
        {
            terms = dueDates?.TermsOf(invoiced, due);
        }

        if (terms is not null)
        {
            return (terms, null);
        }

        string[] fields = [Input.PaymentDays.Name, Input.PaymentTerms.Name, LineFields.Due.Name];
        string? unread = fields.Where(field => !row[field].IsBlank).Select(field => row[field].Text).FirstOrDefault();
        return (unread is null ? blankTerms : null, unread);
    }
}
