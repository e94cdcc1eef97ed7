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
            + "Exports of Shopify, Etsy, Xero, Odoo, QuickBooks, Amazon and Square are recognised. Several files are read as one."
    )
    {
        TakesSeveral = true,
    };

    private static readonly Slot Outcome = new(
        "trial",
        "Your trial, once it has run",
        "The trial's table that you saved here. Add the order lines of its weeks above, and the plan will rest on what it showed."
    );

    private static readonly Slot UsedPlan = new(
        "used",
        "The plan that you put to use",
        "The workbook that you saved here. The order lines above must reach from before its prices to some months after."
    );

    public static Slot Costs { get; } =
        new(
            "costs",
            "Your costs",
            "If the order lines have no costs: one row for each product, with what a unit costs you."
        );

    public static void Follow(Visit visit)
    {
        Tray lines = new(visit, Lines);
        if (lines.IsEmpty)
        {
            return;
        }

        string period = visit.Choose(FitDemandJob.PeriodOption.Name, "Sum the lines by", ["week", "month", "day"]);
        Arguments options = new() { { FitDemandJob.PeriodOption, period } };
        FitDemandJob job = FitDemandJob.From(options);
        ReadOptions plain = ReadingForm.Ask(visit, lines.Open(Command), hasDates: true);
        ReadOptions reading = lines.Read(plain, job.Open, job.Reads);
        RequireColumns(lines);
        if (visit.Request.Step == Step.Review)
        {
            Review(visit, lines, reading, options);
        }
        else
        {
            Plan(visit, lines, reading, options);
        }
    }

    private static void Plan(Visit visit, Tray lines, ReadOptions alone, Arguments options)
    {
        options.Add(FitDemandJob.PoolOption);
        FitDemandJob job = FitDemandJob.From(options);
        Tray costs = new(visit, Costs);
        Tray trial = new(visit, Outcome);
        Hide(trial, trial.IsEmpty && visit.Request.Step != Step.Trial);
        Hide(costs, costs.IsEmpty && lines.Sheet.Has(Input.UnitCost.Name));
        if (costs.IsEmpty || !lines.Sheet.Has(Fields.Id.Name))
        {
            lines.Require(
                Fields.Of(Input.UnitCost),
                otherwise: $"If the order lines have no costs, add a file of them below, under “{Costs.Title}”."
            );
        }

        CostsFile costsFile = new(visit, lines, costs, job);
        ReadOptions reading = costs.IsEmpty ? alone : costsFile.JoinedTo(alone, costs.Open(Command)[0]);
        if (!lines.IsSettled || !costs.IsSettled)
        {
            return;
        }

        if (!trial.IsEmpty)
        {
            job = job with { Trial = trial.Open(Command)[0] };
            options.Add(FitDemandJob.TrialOption, job.Trial.Name);
        }

        string key = $"{costsFile.KeyOf(reading)}\n{job.Period}\n{trial.Key}";
        Fitting fit = new(visit, lines, job, new(Command, reading, options), key, trial);
        Step step = trial.IsEmpty ? visit.Request.Step : Step.Plan;
        Advised advised = fit.Feed(FittedName, fitted => new Planning(visit, new([fitted], []), key).Show(step));
        fit.Offer(FittedName, "Fitted products");
        PriceFile.Offer(visit, advised);

        void Hide(Tray tray, bool isHidden) => visit.Reply.Sheets.RemoveAll(sheet => isHidden && sheet == tray.Sheet);
    }

    private static void Review(Visit visit, Tray lines, ReadOptions reading, Arguments options)
    {
        const string command = "review";
        Tray used = new(visit, UsedPlan);
        if (used.IsEmpty || !lines.IsSettled)
        {
            return;
        }

        ReviewJob job = ReviewJob.From(options, used.Open(command)[0]);
        Invocation run = new(command, reading, options) { Files = [job.Plan, .. reading.Sources] };
        PriceFile.Offer(
            visit,
            Advising.ShowAndOffer(visit, run, $"{lines.Key}\n{used.Key}", "Reviewing", listener =>
                job.Answer(reading, listener)
            )
        );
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
