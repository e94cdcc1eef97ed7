namespace PaymentFunctional.Web;

/// <summary>Asks for what a table of products lacks, plans it, and offers the plan's files.</summary>
/// <param name="visit">The request.</param>
/// <param name="reading">The table, without any flag.</param>
/// <param name="key">Changes whenever the table does.</param>
internal sealed class Planning(Visit visit, ReadOptions reading, string key)
{
    public const string Command = "plan";
    public const string TrialCommand = "trial";

    /// <summary>Three months' sales, which few plans tie up.</summary>
    private const double LongestCapOfSales = 0.25;

    /// <summary>A plan that reads every column that any plan does.</summary>
    public static PlanJob Widest { get; } = new() { Odds = new() };

    /// <summary>Whether the prices may include tax, which the example's do not.</summary>
    public bool AsksAboutTax { get; init; } = true;

    /// <summary>Shows the plan, or a trial of it, and offers its files.</summary>
    public Advised Show(Step step)
    {
        Survey survey = Advising.SurveyOf(visit, Command, Widest, reading, key);
        ReadOptions completed = reading with { Flags = [], Overrides = [], Scales = [] };
        Form form = new(visit, survey, completed);
        Ask(form, survey);
        Arguments options = form.Finish();
        if (step == Step.Trial)
        {
            TrialForm.Ask(visit, options);
            TrialJob trial = TrialJob.From(options);
            return Advising.ShowAndOffer(
                visit,
                new(TrialCommand, completed, options),
                key,
                "Designing the trial",
                listener => trial.Answer(completed, listener)
            );
        }

        PlanJob plan = PlanJob.From(options) with { PlansAhead = true };
        return Advising.ShowAndOffer(visit, new(Command, completed, options), key, "Planning", listener =>
            plan.Answer(completed, listener)
        );
    }

    private void Ask(Form form, Survey survey)
    {
        if (survey.HasTodaysPrices)
        {
            form.AskWhetherCareful("products", PageLimits.CarefulProducts);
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
        form.AskAboutDiscounts();
        form.Ask(Figures.PriceStep);
        form.Ask(Figures.InterestBasis);
        if (AsksAboutTax)
        {
            form.Ask(Figures.IncludedTax);
        }
    }
}
