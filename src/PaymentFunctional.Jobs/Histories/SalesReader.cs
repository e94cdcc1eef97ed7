namespace PaymentFunctional.Jobs;

/// <summary>Reads a sales history, of periods or of order lines, and fits each product.</summary>
internal sealed class SalesReader(Outlet outlet, InputTable table, Controls controls)
{
    public static readonly Field Date = Dates.Field("date", "the day of the sale");

    /// <summary>A column of totals must not be offered as the price alone.</summary>
    private static readonly Field PriceOrAmount = new(Input.Price.Name, FieldKind.Money)
    {
        Description = "the price of one unit",
        Example = Input.Price.Example,
        Alternative =
            $". If a column holds each line's total, {TableOptions.Column.Give(LineFields.Amount.Name, "HEADING")} instead",
    };

    /// <summary>What whatever is made of the fits must repeat.</summary>
    public List<Phrase> Warnings { get; } = [];

    public (History History, DemandFit Fit)[] FitPeriods(double periodDays)
    {
        HistoryReader histories = new(table, outlet) { NeedsIds = true, KeepsNames = true };
        Dates dates = new(outlet, table, [Date], areNeeded: false);

        // Places, since a name is too slow to look up for every row.
        int price = table.PlaceOf(Input.Price.Name);
        int quantity = table.PlaceOf(Input.Quantity.Name);
        int paymentDays = table.PlaceOf(Input.PaymentDays.Name);
        int unitCost = table.PlaceOf(Input.UnitCost.Name);
        bool hasWrittenTerms = table.Has(Input.PaymentTerms);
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
            PaymentTerms? written = hasWrittenTerms ? row.Terms(Input.PaymentTerms) : null;
            SalesPeriod period = new(row.NumberAt(price) ?? 0, row.NumberAt(quantity) ?? 0)
            {
                Date = dates.In(row, Date),
                PaymentDays = row.NumberAt(paymentDays) ?? written?.DaysWithoutDiscount ?? 0,
                UnitCost = row.NumberAt(unitCost),
                Controls = controls.In(row, out Problem? problem),
            };
            return (period, problem ?? WrittenTerms.SerialIn(row) ?? period.Check()?.AsProblem());
        }
    }

    public (History History, DemandFit Fit)[] FitLines(Period period)
    {
        bool hasTotals = FitDemandJob.Totals.Any(field => table.Has(field.Name));
        table.Require([
            Date,
            Fields.Of(Input.Quantity),
            .. hasTotals || table.Has(Input.Price) ? [] : new[] { PriceOrAmount },
        ]);
        Dates dates = new(outlet, table, [Date, LineFields.Due], areNeeded: true) { Grain = GrainOf(period) };
        LineReader reader = new(table, controls, dates);
        HistoryReader histories = new(table, outlet)
        {
            NeedsIds = true,
            KeepsNames = true,
            IsARemark = reader.IsARemark,
        };
        Overlaps overlaps = new();
        IEnumerable<SalesLine> lines = Judged(histories, reader, overlaps);
        lines = OrderFields.AreIn(table) ? Orders.Settled(lines, Warnings.Add) : lines;
        Dictionary<string, DemandFit> fits = DemandFit
            .OfOrderLines(
                lines.Select(one => one.IsNotChosen ? one.Line with { LeftOut = LeftOut.Unwanted } : one.Line),
                period,
                new() { Progress = count => outlet.Progress(count, "products fitted") }
            )
            .OrStop()
            .ToDictionary(fit => fit.Id!);
        if (fits.Values.Any(fit => fit.FarDates.Count > 0))
        {
            histories.Reject(FarDate);
        }

        WarnOfOverlap(histories, overlaps.SharedDays(), dates);
        return [.. histories.All.Select(history => (history, fits[history.Id]))];

        Problem? FarDate(History history, InputRow row) =>
            dates.In(row, Date) is { } date && fits[history.Id].FarDates.Contains(date) && reader.Read(row) is (_, null)
                ? new(Date.Name, Dates.Far)
                : null;
    }

    /// <summary>Every line of the file, with its id or else the reason to leave it out.</summary>
    private IEnumerable<SalesLine> Judged(HistoryReader histories, LineReader reader, Overlaps overlaps)
    {
        UnitsOfSale units = new(reader.HasUnits ? histories.Preview() : []);
        (long Count, string? First) unread = default;
        foreach (
            HistoryRow<SalesLine> row in histories.Read(
                [Date, Fields.Of(Input.Quantity), .. controls.Fields],
                reader.Read
            )
        )
        {
            SalesLine line = row.Record;
            string id = row.History?.Id ?? "";
            LeftOut? cause = row switch
            {
                { Exclusion: Exclusion.NotASale } => LeftOut.Unwanted,
                { Exclusion: Exclusion.Unmeasured } => LeftOut.NoQuantity,
                { Exclusion: Exclusion.OtherCurrency } => LeftOut.OtherCurrency,
                { Exclusion: null, History: null } => LeftOut.NoId,
                _ => units.IsAnother(id, line.Unit) ? LeftOut.OtherUnit : null,
            };
            if (row.IsUsable)
            {
                overlaps.Add(row.Place, line.Line.Date);
                unread = line.UnreadTerms is { } text
                    ? (unread.Count + 1, unread.First ?? $"{Display.Quoted(text)} on {row.Place}")
                    : unread;
            }

            yield return line with
            {
                Line = line.Line with
                {
                    Id = id,
                    LeftOut = cause,
                    IsUnreadable = row is { History: not null, IsUsable: false },
                },
                IsNotChosen = row.Exclusion == Exclusion.NotChosen,
            };
        }

        if (units.Warning is { } ofUnits)
        {
            outlet.Say(ofUnits);
        }

        if (unread.Count > 0)
        {
            outlet.Say(
                Notice.Warning(
                    $"the terms of {Display.Plural(unread.Count, "line")} cannot be read, such as {unread.First}, so those sales "
                        + $"count on the terms of the others; to say what they mean, {TableOptions.Recode.Give(Input.PaymentTerms.Name, "TEXT:net 30")}"
                )
            );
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
    private static void WarnOfOverlap(HistoryReader histories, HashSet<DateOnly> sharedDays, Dates dates)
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
                    row.Number(Input.Price)
                        ?? row.Number(LineFields.Amount.Name)
                        ?? row.Number(LineFields.GrossAmount.Name)
                )
                : null;
    }
}
