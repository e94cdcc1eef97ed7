namespace PaymentFunctional.Cli;

/// <summary>Reads a sales history, of periods or of order lines, and fits each product.</summary>
internal sealed class SalesReader(Call call, InputTable table)
{
    public static readonly Field Date = Dates.Field("date", "the day of the sale");

    /// <summary>
    /// A return has a negative quantity or amount, and a gift has no price, so the kernel judges these, not their
    /// ranges.
    /// </summary>
    public static readonly Field Amount = new(Input.Amount.Name, FieldKind.Money)
    {
        Description = "the line's total, where it has no price",
        Unit = "money",
        Example = "378",
    };

    private readonly HistoryReader histories = new(table, call.Terminal) { NeedsIds = true };
    private readonly Controls controls = new(call, table);
    private readonly bool hasTerms = table.Has(Input.PaymentDays) || table.Has(Input.PaymentTerms);

    public (History History, DemandFit Fit)[] FitPeriods(double periodDays)
    {
        Dates dates = new(call, table, [Date], areNeeded: false);
        Input[] needed = table.Has(Input.PaymentDays)
            ? [Input.Price, Input.Quantity, Input.PaymentDays]
            : [Input.Price, Input.Quantity];
        return
        [
            .. histories
                .Grouped([.. needed.Select(Fields.Of), .. controls.Fields], Read)
                .AsParallel()
                .AsOrdered()
                .Select(one => (one.History, DemandFit.Of(one.Records, periodDays).OrStop())),
        ];

        (SalesPeriod, Problem?) Read(InputRow row)
        {
            SalesPeriod period = new(row.Number(Input.Price) ?? 0, row.Number(Input.Quantity) ?? 0)
            {
                Date = dates.In(row, Date),
                PaymentDays = TermsIn(row)?.DaysWithoutDiscount ?? 0,
                UnitCost = row.Number(Input.UnitCost),
                Controls = controls.In(row, out Problem? problem),
            };
            return (period, problem ?? WrittenTerms.SerialIn(row) ?? period.Check()?.AsProblem());
        }
    }

    public (History History, DemandFit Fit)[] FitLines(Period period)
    {
        Field priced = table.Has(Amount.Name) ? Amount : Fields.Of(Input.Price);
        table.Require([Date, Fields.Of(Input.Quantity), priced]);
        Dates dates = new(call, table, [Date], areNeeded: true) { Grain = GrainOf(period) };
        IEnumerable<OrderLine> lines = histories
            .Read([Date, Fields.Of(Input.Quantity), .. controls.Fields], Read)
            .Select(one => one.Record with { Id = one.History.Id, IsUnreadable = !one.IsUsable });
        Dictionary<string, DemandFit> fits = DemandFit.OfLines(lines, period).OrStop().ToDictionary();
        if (fits.Values.Any(fit => fit.FarDates.Count > 0))
        {
            histories.Reject(FarDate);
        }

        return [.. histories.All.Select(history => (history, fits[history.Id]))];

        Problem? FarDate(History history, InputRow row) =>
            dates.In(row, Date) is { } date && fits[history.Id].FarDates.Contains(date) && Read(row) is (_, null)
                ? new(Date.Name, Dates.Far)
                : null;

        (OrderLine, Problem?) Read(InputRow row)
        {
            DateOnly? date = dates.In(row, Date);
            OrderLine line = new("", date.GetValueOrDefault(), row.Number(Input.Quantity) ?? 0)
            {
                Price = row.Number(Input.Price),
                Amount = row.Number(Amount.Name),
                Discount = row.Number(Input.Discount) ?? 0,
                Terms = TermsIn(row),
                UnitCost = row.Number(Input.UnitCost),
                Controls = controls.In(row, out Problem? problem),
            };
            problem ??= (hasTerms ? WrittenTerms.SerialIn(row) : null) ?? line.Check()?.AsProblem();
            return (line, date is null ? dates.Unreadable(row, Date) : problem);
        }
    }

    private static DateGrain GrainOf(Period period) =>
        period switch
        {
            Period.Day => DateGrain.Day,
            Period.Week => DateGrain.Week,
            _ => DateGrain.Month,
        };

    private PaymentTerms? TermsIn(InputRow row)
    {
        if (!hasTerms)
        {
            return null;
        }
        if (row.Number(Input.PaymentDays) is { } days)
        {
            return PaymentTerms.Net(days);
        }

        return WrittenTerms.In(row[Input.PaymentTerms.Name].Text) is [var written] ? written.Terms : null;
    }
}
