namespace PaymentFunctional;

/// <summary>How buyers answer to terms. It stands apart from a product, so that a draw can move it without a copy of the rest.</summary>
/// <param name="Advance">α1.</param>
/// <param name="Credit">α2.</param>
/// <param name="DefaultRisk">d2.</param>
internal readonly record struct TermResponse(double Advance, double Credit, double DefaultRisk)
{
    private const double MonthsPerYear = Year.Days / 30;

    public static TermResponse Of(Scenario scenario) =>
        new(
            scenario.AdvanceSensitivity.GetValueOrDefault(),
            scenario.CreditSensitivity.GetValueOrDefault(),
            scenario.DefaultRisk.GetValueOrDefault()
        );

    /// <summary>Whether an input is one of the three, in either form.</summary>
    public static bool Holds(Input input) => default(TermResponse).With(input, 0.5) != default;

    /// <summary>The yearly rate that compounds to this rise in 30 days.</summary>
    public static double RateOfRise(double rise) => MonthsPerYear * NearOne.LogOnePlus(rise);

    /// <summary>The same for a loss.</summary>
    public static double RateOfLoss(double loss) => 0 - RateOfRise(-loss);

    /// <summary>With another value for one input. Any that it does not hold changes nothing.</summary>
    public TermResponse With(Input input, double value) =>
        input switch
        {
            _ when input == Input.AdvanceSensitivity => this with { Advance = value },
            _ when input == Input.AdvanceLoss30d => this with { Advance = RateOfLoss(value) },
            _ when input == Input.CreditSensitivity => this with { Credit = value },
            _ when input == Input.CreditLift30d => this with { Credit = RateOfRise(value) },
            _ when input == Input.DefaultRisk => this with { DefaultRisk = value },
            _ when input == Input.BadDebt30d => this with { DefaultRisk = RateOfLoss(value) },
            _ => this,
        };
}
