using static System.FormattableString;

namespace PaymentFunctional.Jobs;

/// <summary>One term for the business, a schedule for each supplier, and every price.</summary>
public sealed record PlanJob : AnsweringJob
{
    public static Field Cap { get; } = Fields.Of(Input.MaxWorkingCapital);

    /// <summary>The same option, for the jobs that read a plan back.</summary>
    internal static JobOption SavedCapOption =>
        Cap.Option with
        {
            Description = "The cap that a saved plan was made under.",
        };

    private static JobOption ViewOption { get; } =
        new(
            "view",
            "products|suppliers|terms|summary|bridge",
            "The table to write. A workbook holds them all, and a .html file is the plan's report."
        );

    public static JobOption[] Options => [Cap.Option, ViewOption, .. OddsOptions.Options];

    public double? MaxWorkingCapital { get; init; }

    /// <summary>The table to write. Without one, a person gets the decision in words, and a program the products.</summary>
    public PlanView? View { get; init; }

    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    /// <summary>Whether the answer holds all that any format needs, so that writing it never plans.</summary>
    public bool PlansAhead { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfAPlansProduct, .. OddsOptions.FieldsFor(Odds)];

    public static PlanJob From(Arguments given) =>
        new()
        {
            View = given.Choice<PlanView>(ViewOption),
            MaxWorkingCapital = given.Number(Cap),
            Odds = OddsOptions.From(given),
        };

    private protected override Telling Answer(InputTable table, Outlet listener)
    {
        long drafts = 0;
        void Drafted(int _) => listener.Progress(++drafts, "drafts of the plan");
        string currency = table.FindCurrency();
        PlanOutput output = new(table, Story(table, listener, Drafted) with { Currency = currency }, Drafted);
        if (PlansAhead)
        {
            output.PlanAhead();
        }

        return outlet => output.Write(outlet, View);
    }

    internal PlanStory Story(InputTable table, Outlet outlet, Action<int>? drafted = null)
    {
        PlanRows rows = new(table, outlet, Odds);
        Product[] valid = rows.Valid;
        (BusinessPlan plan, CarefulPlan? careful, PlanOptions options) = Planned(rows, outlet, drafted);
        PlanOdds? odds = careful?.Odds
            ?? (Odds is null ? null : PlanOdds.Of(plan, rows.Uncertainties, options).OrStop());
        PlanLines lines = new(plan, odds, careful);
        IEnumerable<Caution> cautions = plan.Products.Select(
            (one, at) => one.Cautions | Cautions.Of(odds?.Products[at], one.Scenario, one.Plan)
        );
        bool turnsOnHalfInterest = valid.Any(product => !product.BasisWasChosen) && plan.TurnsOnInterestBasis();
        double? trialCost = valid.Any(product => product.IsUntested) ? PriceTrial.UsualCost(rows.Scenarios) : null;
        string[] warnings =
        [
            .. PlanWarnings.Of(plan, valid, odds, careful?.MinChance, cautions, turnsOnHalfInterest),
            .. PlanWarnings.Untested(plan, valid, trialCost),
        ];
        return new(plan, lines.Of(rows.All), warnings) { Odds = odds, Careful = careful };
    }

    internal (BusinessPlan Plan, CarefulPlan? Careful, PlanOptions Options) Planned(
        PlanRows rows,
        Outlet outlet,
        Action<int>? drafted = null
    )
    {
        PlanOptions options = new()
        {
            MaxWorkingCapital = MaxWorkingCapital,
            Progress = drafted,
            Weighed = count => outlet.Progress(count, Invariant($"of {rows.Valid.Length:N0} products weighed")),
        };
        CarefulPlan? careful = Odds?.MinChance is { } least
            ? rows.Located(CarefulPlan.Of(rows.Scenarios, rows.Uncertainties, least, options))
            : null;
        BusinessPlan plan = careful?.Plan ?? rows.Located(Planner.Plan(rows.Scenarios, options));
        return (plan.WithProgress(options.Progress), careful, options);
    }
}
