namespace PaymentFunctional.Web;

/// <summary>Asks for what a table of products lacks, plans it, and offers the plan's files.</summary>
/// <param name="visit">The request.</param>
/// <param name="reading">The table, without any flag.</param>
/// <param name="key">Changes whenever the table does.</param>
internal sealed class Planning(Visit visit, ReadOptions reading, string key)
{
    public const string Command = "plan";

    /// <summary>Three months' sales, which few plans tie up.</summary>
    private const double LongestCapOfSales = 0.25;

    /// <summary>A plan that reads every column that any plan does.</summary>
    public static PlanJob Widest { get; } = new() { Odds = new() };

    /// <summary>Returns a way to get the plan as a table.</summary>
    public Func<Source> Plan()
    {
        Survey survey = Advising.SurveyOf(visit, Command, Widest, reading, key);
        ReadOptions completed = reading with { Flags = [], Overrides = [] };
        Arguments options = Ask(new(visit, survey, completed), survey);
        PlanJob job = PlanJob.From(options);

        visit.Announce("Planning");
        Advising.ShowAndOffer(visit, Command, job, completed, options);
        return () => Source.InMemory("the plan", visit.Run(job, completed, Format.Csv).Bytes);
    }

    private static Arguments Ask(Form form, Survey survey)
    {
        if (survey.HasTodaysPrices)
        {
            form.AskWhetherCareful("products");
        }

        form.Ask(Figures.Elasticity);
        form.Ask(Figures.CreditLift);
        form.Ask(Figures.InterestRate);
        form.Ask(Figures.PriceChange);
        Slider? caps = CapSlider.UpTo(LongestCapOfSales * survey.YearlySales);
        form.AskOption(Figures.Cap with { Slider = caps }, restingAt: caps?.Max);
        form.Ask(Figures.BadDebt);
        form.Ask(Figures.OrderCost);
        form.Ask(Figures.HoldingRate);
        form.Ask(Figures.DeliveryCost);
        form.Ask(Figures.TodaysTerms);
        form.Ask(Figures.AllowedTerms);
        form.Ask(Figures.InterestBasis);
        return form.Finish();
    }
}
