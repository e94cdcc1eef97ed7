namespace PaymentFunctional.Jobs;

/// <summary>Reads a sales history, of periods or of order lines, and fits each product.</summary>
internal sealed class SalesReader(Outlet outlet, InputTable table, Controls controls)
{
    public static readonly Field Date = Dates.Field("date", "the day of the sale");

    private readonly HistoryReader histories = new(table, outlet) { NeedsIds = true };
    private readonly bool hasTerms = table.Has(Input.PaymentDays) || table.Has(Input.PaymentTerms);

    // The places of the numbers in a row, which are too slow to look up by name for every line.
    private readonly int price = table.PlaceOf(Input.Price.Name);
    private readonly int quantity = table.PlaceOf(Input.Quantity.Name);
    private readonly int amount = table.PlaceOf(LineFields.Amount.Name);
    private readonly int discount = table.PlaceOf(Input.Discount.Name);
    private readonly int unitCost = table.PlaceOf(Input.UnitCost.Name);

    public (History History, DemandFit Fit)[] FitPeriods(double periodDays)
    {
        Dates dates = new(outlet, table, [Date], areNeeded: false);
        Input[] needed = table.Has(Input.PaymentDays)
            ? [Input.Price, Input.Quantity, Input.PaymentDays]
            : [Input.Price, Input.Quantity];
        (History History, List<SalesPeriod> Records)[] products = histories.Grouped(
            [.. needed.Select(Fields.Of), .. controls.Fields],
            Read
        );
        histories.WarnOfOverlap<(DateOnly?, string)>(row =>
            dates.In(row, Date) is { } date ? (date, "") : (null, row.Content)
        );
        return
        [
            .. products
                .AsParallel()
                .AsOrdered()
                .Select(one => (one.History, DemandFit.Of(one.Records, periodDays).OrStop())),
        ];

        (SalesPeriod, Problem?) Read(InputRow row)
        {
            SalesPeriod period = new(row.NumberAt(price) ?? 0, row.NumberAt(quantity) ?? 0)
            {
                Date = dates.In(row, Date),
                PaymentDays = TermsIn(row)?.DaysWithoutDiscount ?? 0,
                UnitCost = row.NumberAt(unitCost),
                Controls = controls.In(row, out Problem? problem),
            };
            return (period, problem ?? WrittenTerms.SerialIn(row) ?? period.Check()?.AsProblem());
        }
    }

    public (History History, DemandFit Fit)[] FitLines(Period period)
    {
        bool hasAmount = table.Has(LineFields.Amount.Name);
        Field[] unpriced = hasAmount || table.Has(Input.Price) ? [] : [Fields.Of(Input.Price)];
        table.Require([Date, Fields.Of(Input.Quantity), .. unpriced]);

        // A table of products has today's price, which must not stand in for what the lines show was paid.
        bool takesPrice = !hasAmount || !table.IsJoined(Input.Price.Name) || table.IsJoined(LineFields.Amount.Name);
        bool isAdjusted = new[] { LineFields.DiscountAmount, LineFields.LineDiscount, LineFields.PackSize }.Any(field =>
            table.Has(field.Name)
        );
        Overlaps overlaps = new();
        Dates dates = new(outlet, table, [Date], areNeeded: true) { Grain = GrainOf(period) };
        IEnumerable<OrderLine> lines = histories
            .Read([Date, Fields.Of(Input.Quantity), .. controls.Fields], Read)
            .Select(one =>
            {
                if (one.IsUsable)
                {
                    overlaps.Add(one.Place, one.Record.Date);
                }

                return one.Record with
                {
                    Id = one.History.Id,
                    IsUnreadable = !one.IsUsable,
                };
            });
        Dictionary<string, DemandFit> fits = DemandFit
            .OfLines(lines, period, count => outlet.Progress(count, "products fitted"))
            .OrStop()
            .ToDictionary();
        if (fits.Values.Any(fit => fit.FarDates.Count > 0))
        {
            histories.Reject(FarDate);
        }

        WarnOfOverlap(overlaps.SharedDays(), dates);
        return [.. histories.All.Select(history => (history, fits[history.Id]))];

        Problem? FarDate(History history, InputRow row) =>
            dates.In(row, Date) is { } date && fits[history.Id].FarDates.Contains(date) && Read(row) is (_, null)
                ? new(Date.Name, Dates.Far)
                : null;

        (OrderLine, Problem?) Read(InputRow row)
        {
            DateOnly? date = dates.In(row, Date);
            OrderLine line = new("", date.GetValueOrDefault(), row.NumberAt(quantity) ?? 0)
            {
                Price = takesPrice ? row.NumberAt(price) : null,
                Amount = row.NumberAt(amount),
                Discount = row.NumberAt(discount) ?? 0,
                Terms = TermsIn(row),
                UnitCost = row.NumberAt(unitCost),
                Controls = controls.In(row, out Problem? problem),
            };
            problem ??= (hasTerms ? WrittenTerms.SerialIn(row) : null) ?? line.Check()?.AsProblem();
            line = isAdjusted && problem is null ? LineFields.Adjusted(line, row, out problem) : line;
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

    /// <summary>The minute tells two sales of one day apart, and outlasts a change of format or of time zone.</summary>
    private static string MinuteIn(string date) =>
        date.Split(':') is [_, [var tens, var ones, ..], ..] ? $"{tens}{ones}" : "";

    /// <summary>Only what the fit reads is compared, since a later export may show an order in another state.</summary>
    private void WarnOfOverlap(HashSet<DateOnly> sharedDays, Dates dates)
    {
        if (sharedDays.Count > 0)
        {
            histories.WarnOfOverlap(KeyOf);
        }

        (DateOnly, string, double?, double?)? KeyOf(InputRow row) =>
            dates.In(row, Date) is { } date && sharedDays.Contains(date)
                ? (
                    date,
                    MinuteIn(row[Date.Name].Text),
                    row.Number(Input.Quantity),
                    row.Number(Input.Price) ?? row.Number(LineFields.Amount.Name)
                )
                : null;
    }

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

        return row.Terms(Input.PaymentTerms);
    }
}
