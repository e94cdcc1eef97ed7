namespace PaymentFunctional;

/// <summary>One of the model's inputs, as given and as its everyday form implies.</summary>
internal readonly record struct Forms(Input Input, double? Given, double? Implied)
{
    public bool Overflows => Implied is { } implied && Input.Check(implied) is not null;

    public double? Value => Overflows ? null : Given ?? Implied;
}

/// <summary>Turns everyday forms into the model's inputs. A value out of its range counts as absent, so that it is reported only once.</summary>
internal sealed class ModelForms
{
    private const double MonthsPerYear = Year.Days / 30;

    public ModelForms(ScenarioInputs given)
    {
        Given = given;
        double? price = Usable(Input.CurrentPrice);
        double? elasticity = Usable(Input.Elasticity) is { } signed ? Math.Abs(signed) : null;
        Sensitivity = Both(Input.PriceSensitivity, elasticity / price);
        double? growth = (elasticity ?? (Sensitivity.Value * price)) is { } exponent ? Math.Exp(exponent) : null;
        Market = Both(Input.MarketSize, Usable(Input.CurrentDemand) * growth);
        Holding = Both(Input.HoldingCost, Usable(Input.HoldingRate) * Usable(Input.UnitCost));
        Advance = Both(Input.AdvanceSensitivity, 0 - YearlyLog(-Usable(Input.AdvanceLoss30d)));
        Credit = Both(Input.CreditSensitivity, YearlyLog(Usable(Input.CreditLift30d)));
        Risk = Both(Input.DefaultRisk, 0 - YearlyLog(-Usable(Input.BadDebt30d)));
    }

    public ScenarioInputs Given { get; }

    public Forms Sensitivity { get; }

    public Forms Market { get; }

    public Forms Holding { get; }

    public Forms Advance { get; }

    public Forms Credit { get; }

    public Forms Risk { get; }

    public double? Usable(Input input) => Given[input] is { } value && input.Check(value) is null ? value : null;

    /// <summary>For inputs that have passed every rule.</summary>
    public Scenario ToScenario() =>
        new()
        {
            UnitCost = Given.UnitCost!.Value,
            OrderCost = Given.OrderCost!.Value,
            HoldingCost = Holding.Value!.Value,
            MarketSize = Market.Value!.Value,
            PriceSensitivity = Sensitivity.Value!.Value,
            InterestRate = Given.InterestRate,
            AdvanceSensitivity = Advance.Value,
            CreditSensitivity = Credit.Value,
            AdvanceDiscount = Given.AdvanceDiscount ?? 0,
            DefaultRisk = Risk.Value,
            InterestBasis = Given.InterestBasis,
            CurrentPrice = Given.CurrentPrice,
            Limits = Limits.Of(Given),
            HasModerateScale = AreModerate(
                Given.UnitCost,
                Given.OrderCost,
                Holding.Value,
                Market.Value,
                Sensitivity.Value,
                Given.InterestRate,
                Advance.Value,
                Credit.Value,
                Risk.Value
            ),
        };

    private static bool AreModerate(params ReadOnlySpan<double?> values)
    {
        foreach (double? value in values)
        {
            if (value is not (null or 0 or (> 1e-30 and < 1e30)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The yearly rate that compounds to this change in 30 days.</summary>
    private static double? YearlyLog(double? change) => change is { } x ? MonthsPerYear * NearOne.LogOnePlus(x) : null;

    private Forms Both(Input input, double? implied) => new(input, Usable(input), implied);
}
