namespace PaymentFunctional.Jobs;

/// <summary>A row, with its scenario and solution or else its errors.</summary>
internal sealed class Product(InputRow row, Scenario? scenario, IReadOnlyList<InputError> errors, Advice? advice)
    : Answer(scenario, advice)
{
    public const string FitStatusName = "fit_status";
    public const string FitNoteName = "fit_note";
    public const string FitWarningName = "fit_warning";
    public const string FitTestedName = "fit_tested";

    private static readonly Dictionary<string, Input> InputsByName = Input
        .OfScenario.Append(Input.SupplierOrderCost)
        .ToDictionary(input => input.Name);

    private Caution? cautions;
    private Replenishment? replenishment;

    public InputRow Row => row;

    public IReadOnlyList<InputError> Errors => errors;

    public bool BasisWasChosen => Given(Input.InterestBasis).Length > 0;

    public override IReadOnlyList<BindingLimit> BindingLimits => Advice?.BindingLimits ?? [];

    public override Caution Cautions =>
        cautions ??= Scenario is null
            ? Caution.None
            : PaymentFunctional.Cautions.Of(Scenario, Solution, BasisWasChosen)
                | PaymentFunctional.Cautions.Of(Odds, Scenario, Solution.Plan)
                | (
                    Solution.Plan is { } plan && plan.Policy.Price != Scenario.CurrentPrice && IsUntested
                        ? Caution.Untested
                        : Caution.None
                );

    public override IReadOnlyList<Input> Conflict => Scenario is null ? [] : LimitAnalysis.Conflict(Scenario);

    public override double? Gain => Advice?.Gain;

    public override double? GainFromTerms => Advice?.GainFromTerms;

    public override Replenishment? Replenishment => replenishment ??= Advice?.Replenishment;

    public override string Id => row.Id;

    public override string Name => row.Description;

    public override IEnumerable<(Input Input, Cell Value)> GivenInputs
    {
        get
        {
            foreach ((Field one, Cell value) in row.Filled)
            {
                if (InputsByName.TryGetValue(one.Name, out Input? input))
                {
                    yield return (input, value);
                }
            }
        }
    }

    public override long Line => row.Line;

    public override bool IsTested =>
        row.TextIn(FitTestedName).Trim().Equals(bool.TrueString, StringComparison.OrdinalIgnoreCase);

    public override bool IsUntested =>
        row.TextIn(FitStatusName).Length > 0 && row.Has(Input.PriceSensitivity) && !IsTested;

    public override double? TrialCost => Scenario is null ? null : PriceTrial.UsualCost([Scenario]);

    public override string? FitDoubt =>
        row.TextIn(FitStatusName) is { Length: > 0 } status && status != FitStatus.Fitted.Name()
            ? $"the fit was {status}: {row.TextIn(FitNoteName)}"
            : null;

    public override string? FitWarning => row.TextIn(FitWarningName) is { Length: > 0 } warning ? warning : null;

    public override string Given(Input input) => row[input.Name].Text;

    public override string Spell(PaymentTerms terms) => WrittenTerms.Spell(row, terms);

    public override double? Chargeable(double? price)
    {
        if (price is not { } exact || row.Has(Input.PriceStep))
        {
            return price;
        }

        AdvisedPrice advised = new(exact, Scenario?.CurrentPrice)
        {
            MaxChange = row.Number(Input.MaxPriceChange),
            MinPrice = row.Number(Input.MinPrice),
            MaxPrice = row.Number(Input.MaxPrice),
        };
        return advised.Chargeable();
    }

    protected override string WhyInvalid() => row.Explain(errors);
}
