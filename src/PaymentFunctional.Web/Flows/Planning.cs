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

    /// <summary>Whether the page has a start for an input that a product cannot do without.</summary>
    public static bool Guesses(Input input) =>
        new[] { Figures.Elasticity, Figures.OrderCost, Figures.HoldingRate, Figures.InterestRate, Figures.BadDebt }.Any(
            figure => figure.Name == input.Name
        );

    /// <summary>Returns a way to get the plan as a table.</summary>
    public Func<Source> Plan()
    {
        Survey survey = Survey.Kept(visit, Widest, reading, key, Command);
        ReadOptions completed = reading with { Flags = [], Overrides = [] };
        Form form = new(visit, survey, completed);
        OddsOptions? odds = Ask(form, survey);
        KeepTodaysDemand(completed, survey);
        PlanJob job = new() { MaxWorkingCapital = form.Number(Figures.Cap), Odds = odds };

        visit.Announce("Planning");
        Advising.ShowAndOffer(visit, Command, job, completed, form.Flags);
        return () => Shelf.InMemory("the plan", visit.Run(job, completed, Format.Csv).Bytes);
    }

    /// <summary>
    /// Returns null if the plan is to have no odds. Without today's prices, it has no gain to give them of.
    /// </summary>
    private static OddsOptions? Ask(Form form, Survey survey)
    {
        bool hasToday = survey.Has(Input.CurrentPrice.Name);
        if (hasToday)
        {
            form.AskWhetherCareful("products");
            form.Ask(Figures.Elasticity);
        }

        form.Ask(Figures.CreditLift);
        form.Ask(Figures.InterestRate);
        if (hasToday)
        {
            form.Ask(Figures.PriceChange);
        }

        Slider? caps = CapSlider.UpTo(LongestCapOfSales * survey.YearlySales);
        form.AskOption(Figures.Cap with { Slider = caps }, restingAt: caps?.Max);
        form.Ask(Figures.BadDebt);
        form.Ask(Figures.OrderCost);
        form.Ask(Figures.HoldingRate);
        if (survey.Has(Input.Supplier.Name))
        {
            form.Ask(Figures.DeliveryCost);
        }

        form.Ask(Figures.TodaysTerms);
        form.Ask(Figures.AllowedTerms);
        form.Ask(Figures.InterestBasis);
        return form.AskOdds();
    }

    /// <summary>A fit gives both the market's size and today's demand, which agree only at its own estimates.</summary>
    private static void KeepTodaysDemand(ReadOptions reading, Survey survey)
    {
        bool hasBoth = survey.Has(Input.MarketSize.Name) && survey.Has(Input.CurrentDemand.Name);
        Figure[] ofDemand = [Figures.Elasticity, Figures.CreditLift];
        if (
            hasBoth
            && ofDemand.Any(figure =>
                reading.Overrides.ContainsKey(figure.Name) || reading.Flags.ContainsKey(figure.Name)
            )
        )
        {
            reading.Overrides[Input.MarketSize.Name] = "";
        }
    }
}
