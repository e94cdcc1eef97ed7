namespace PaymentFunctional.Jobs;

/// <summary>Whether the prices of a plan that was put to use have worked.</summary>
/// <param name="Plan">The products that plan or solve wrote.</param>
/// <param name="Lines">How to read the order lines.</param>
public sealed record ReviewJob(Source Plan, FitDemandJob Lines)
{
    private static readonly Field Price = Fields.Of(Input.Price);

    private static JobOption ViewOption { get; } =
        new("view", "products|summary", "The table to write. A workbook holds both.");

    private static JobOption PeriodOption { get; } =
        FitDemandJob.PeriodOption with
        {
            Description = "What to sum the order lines by; week if absent.",
            Rival = null,
        };

    private enum ReviewView
    {
        Products,
        Summary,
    }

    public static JobOption[] Options => [ViewOption, PeriodOption, FitDemandJob.ControlOption];

    private ReviewView? Asked { get; init; }

    public static ReviewJob From(Arguments given, Source plan) =>
        new(
            plan,
            new()
            {
                Period = given.Choice<Period>(PeriodOption) ?? Period.Week,
                ControlHeadings = given.Values(FitDemandJob.ControlOption),
            }
        )
        {
            Asked = given.Choice<ReviewView>(ViewOption),
        };

    /// <param name="reading">The order lines. It does not describe the plan.</param>
    /// <param name="outlet">Takes the review.</param>
    public Verdict Run(ReadOptions reading, Outlet outlet)
    {
        outlet.ProtectInput();
        return Answer(reading, outlet)(outlet);
    }

    /// <param name="reading">The order lines.</param>
    /// <param name="listener">Hears remarks and progress, and takes no results.</param>
    public Telling Answer(ReadOptions reading, Outlet listener)
    {
        using InputTable planned = OpenPlan(listener);
        PlanRows rows = new(planned, listener, odds: null);
        using InputTable lines = Lines.Open(reading with { Say = listener.Say });
        SalesReader reader = new(listener, lines, new(Lines.ControlHeadings, lines));
        (History History, DemandFit Fit)[] fits = reader.FitLines(Lines.Period.GetValueOrDefault(Period.Week));

        PlanReview review = rows.Located(
            PlanReview.Of(
                [.. rows.Valid.Select(AsInTheLines)],
                [.. rows.Valid.Select(product => product.Row.Number(Price.Name))],
                [.. fits.Select(one => one.Fit)],
                new() { Progress = round => listener.Progress(round, "rounds of the fit") }
            )
        );
        ReviewStory story = new(review, rows.Valid) { ChangesTerms = rows.Valid.Any(ChangesTerms) };
        string[] faults =
        [
            .. rows.All.Where(IsDamaged).Select(product => $"{planned.Name}, {product.Cause}"),
            .. fits.Select(one => one.History)
                .Where(history => history.LeftOut > 0)
                .Select(history => string.Join(": ", history.Notes.Take(2))),
        ];
        return outlet =>
        {
            Write(story, outlet);
            reader.Warnings.ForEach(warning => outlet.Say(Notice.Warning(warning)));
            if (faults is not [])
            {
                outlet.Say(Notice.Warning($"some rows are left out: {Display.Few(faults, 3)}"));
            }

            return faults is [] ? Verdict.Answered : Verdict.FoundSomething;
        };
    }

    private void Write(ReviewStory story, Outlet outlet)
    {
        View products = View.Of("products", story.ByProduct);
        View summary = View.Of("summary", story.Summary);
        View? asked = Asked switch
        {
            ReviewView.Products => products,
            ReviewView.Summary => summary,
            _ => null,
        };
        Presentation presentation = new(story.Blocks, [products, summary])
        {
            AfterBrief = products,
            Page = writer =>
                BriefPage.Write($"{Path.GetFileName(Plan.Name)}: did it work?", story.InFull(), outlet.MadeBy, writer),
        };
        if (!presentation.Write(outlet, asked))
        {
            outlet.Tell(story.Facts(), story.Warnings);
        }
    }

    /// <summary>A result file guards an id that looks like a formula, and the order lines do not.</summary>
    private static Scenario AsInTheLines(Product product) =>
        Scenario.Create(product.Scenario!.Inputs with { Id = product.Row[Fields.Id.Name].Key }).OrStop();

    private static bool ChangesTerms(Product product) =>
        product.Row.Number(Input.PaymentDays) is { } days
        && Math.Abs(days - product.Scenario!.PaymentDaysOf(product.Scenario.CurrentPaymentTerms.GetValueOrDefault()))
            >= 1;

    /// <summary>A row that was invalid when it was planned has no price, and is no fault now.</summary>
    private static bool IsDamaged(Product product) => product.Scenario is null && !product.Row[Price.Name].IsBlank;

    private InputTable OpenPlan(Outlet outlet)
    {
        InputTable table = new(
            new([Plan], [.. Fields.OfAPlansProduct, Price, Fields.Of(Input.PaymentDays)])
            {
                TakesFlags = false,
                IsResultFile = Fields.AreOfResults,
                Say = outlet.Say,
            }
        );
        bool isATrial = table.ColumnOf(TrialFile.Spell.Name) >= 0;
        if (table.HasColumn(Price.Name) && table.HasColumn(Input.CurrentPrice.Name) && !isATrial)
        {
            return table;
        }

        table.Dispose();
        throw new UsageException(
            $"{Plan.Name} is {(isATrial ? "a trial, and " : "")}not the products of a plan with today's prices; give first the plan's saved table or workbook, and then the order lines"
        );
    }
}
