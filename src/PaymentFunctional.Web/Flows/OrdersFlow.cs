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
            + "Exports of Shopify, Etsy, Xero, Odoo, QuickBooks, Amazon and Square are recognised."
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
        string period = visit.Choose(FitDemandJob.PeriodOption, "Sum the lines by", ["week", "month", "day"]);
        Arguments options = new() { { FitDemandJob.PeriodOption, period }, FitDemandJob.PoolOption };
        FitDemandJob job = FitDemandJob.From(options);
        ReadOptions reading = ReadingForm.Ask(visit, source, hasDates: true) with { Mappings = lines.Mappings };
        lines.Show(lines.KeyOf(reading), () => job.Open(reading), job.Reads);
        CostsFile costsFile = new(lines, costs, job);
        if (costs.Open(Command) is { } ofCosts)
        {
            reading = costsFile.JoinedTo(reading, ofCosts);
        }
        else if (lines.Sheet.Has(Input.UnitCost.Name))
        {
            visit.Reply.Sheets.Remove(costs.Sheet);
        }

        RequireColumns(lines);
        if (costs.UploadId is null || !lines.Sheet.Has(Fields.Id.Name))
        {
            lines.Require(Fields.Of(Input.UnitCost));
        }

        if (!lines.IsSettled || !costs.IsSettled)
        {
            return;
        }

        string fitKey = $"{costsFile.KeyOf(reading)}\n{period}";
        Fitting fit = new(visit, job, reading, fitKey);
        Func<Source> plan = new Planning(visit, new([fit.As(FittedName)], []), fitKey).Plan();
        fit.Offer(Command, FittedName, "Fitted products", options);
        PriceFile.Offer(visit, plan);
    }

    private static void RequireColumns(Tray lines)
    {
        lines.Require(Fields.Id, none: "None: every line is of one product");
        lines.Require(FitDemandJob.Date);
        lines.Require(Fields.Of(Input.Quantity));
        if (!FitDemandJob.Totals.Any(field => lines.Sheet.Has(field.Name)))
        {
            lines.Require(Fields.Of(Input.Price));
        }
    }
}
