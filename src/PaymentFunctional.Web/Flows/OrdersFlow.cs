namespace PaymentFunctional.Web;

/// <summary>From order lines and costs to a pooled fit, and from that to a plan.</summary>
internal static class OrdersFlow
{
    private const string Command = "fit demand";
    private const string FittedName = "fitted.csv";

    private static readonly Slot Lines = new(
        "orders",
        "Your order lines",
        "A year or more, each line with its date, product, quantity and price. "
            + "Exports of Shopify, Etsy, Xero, Odoo and QuickBooks are recognised."
    );

    private static readonly Slot Costs = new(
        "costs",
        "Your costs",
        "If the order lines have no costs: one row for each product, with what a unit costs you."
    );

    public static void Follow(Visit visit)
    {
        Tray lines = new(visit, Lines);
        if (lines.Open(Command) is not { } source)
        {
            return;
        }

        Tray costs = new(visit, Costs);
        string period = visit.Choose("period", "Sum the lines by", ["week", "month", "day"]);
        FitDemandJob job = new() { Period = Enum.Parse<Period>(period, ignoreCase: true), Pools = true };
        ReadOptions reading = ReadingForm.Ask(visit, source, hasDates: true) with { Mappings = lines.Mappings };
        if (JoinOf(costs) is { } join && NamesProducts(job, reading))
        {
            reading = reading with { Joins = [join] };
        }

        string key = $"{lines.KeyOf(reading)}\n{costs.UploadId}";
        lines.Show(key, () => job.Open(reading), job.Reads);
        RequireColumns(lines);
        if (costs.UploadId is null && lines.Sheet.Has(Input.UnitCost.Name))
        {
            visit.Reply.Sheets.Remove(costs.Sheet);
        }

        if (!lines.IsSettled || !costs.IsSettled)
        {
            return;
        }

        string fitKey = $"{key}\n{period}";
        Fitting fit = new(visit, job, reading, fitKey);
        Func<Source> plan = new Planning(visit, new([fit.As(FittedName)], []), fitKey).Plan();
        fit.Offer(Command, FittedName, "Fitted products", [$"--period {period}", "--pool"]);
        PriceFile.Offer(visit, plan);
    }

    private static void RequireColumns(Tray lines)
    {
        lines.Require(Fields.Id, none: "None: every line is of one product");
        lines.Require(FitDemandJob.Date);
        lines.Require(Fields.Of(Input.Quantity));
        if (!lines.Sheet.Has(Input.Amount.Name))
        {
            lines.Require(Fields.Of(Input.Price));
        }

        lines.Require(Fields.Of(Input.UnitCost));
    }

    /// <summary>Costs can be joined only once the lines' column of products is known.</summary>
    private static bool NamesProducts(FitDemandJob job, ReadOptions reading)
    {
        Dictionary<string, string> ofId = reading.Mappings.Where(pair => pair.Key == Fields.Id.Name).ToDictionary();
        using InputTable table = job.Open(reading with { Mappings = ofId });
        return table.HasColumn(Fields.Id.Name);
    }

    private static JoinRequest? JoinOf(Tray costs)
    {
        if (costs.Open(Command) is not { } source)
        {
            return null;
        }

        ReadOptions reading = new([source], [Fields.Id]) { Mappings = costs.Mappings };
        costs.Show(costs.KeyOf(reading), () => new(reading), reading.Fields);
        costs.Require(Fields.Id);
        return costs.HeadingOf(Fields.Id.Name) is { } heading ? new(source, [new(Fields.Id.Name, heading)]) : null;
    }
}
