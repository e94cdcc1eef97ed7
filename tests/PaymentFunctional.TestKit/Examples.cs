using LanguageExt;

namespace PaymentFunctional.TestKit;

public static class Examples
{
    /// <summary>Section 6 of the source paper, with λ = 0.05.</summary>
    public static ScenarioInputs PaperInputs =>
        new()
        {
            UnitCost = 10,
            OrderCost = 30,
            HoldingCost = 2,
            InterestRate = 0.02,
            MarketSize = 300,
            PriceSensitivity = 0.05,
            AdvanceSensitivity = 0.0153,
            CreditSensitivity = 0.2153,
            AdvanceDiscount = 0.1,
            DefaultRisk = 0.125,
        };

    /// <summary>The same, with neither advance nor credit on offer.</summary>
    public static ScenarioInputs CashOnly => PaperInputs with { AdvanceSensitivity = null, CreditSensitivity = null };

    /// <summary>An everyday product on cash terms.</summary>
    public static ScenarioInputs CashShop =>
        new()
        {
            UnitCost = 10,
            OrderCost = 50,
            HoldingRate = 0.25,
            CurrentPrice = 20,
            CurrentDemand = 1000,
            Elasticity = -2.5,
        };

    /// <summary>With no effect on sales and no cost of credit, every term of the menu earns the same.</summary>
    public static ScenarioInputs IndifferentTo(this ScenarioInputs inputs, params int[] menu) =>
        inputs with
        {
            InterestRate = 0,
            CreditLift30d = 0,
            BadDebt30d = 0,
            AdvanceLoss30d = 0,
            AllowedPaymentDays = [.. menu.Select(days => (double)days)],
        };

    /// <summary>The inputs that keep a scenario from being made.</summary>
    public static IEnumerable<Input> Faulty(ScenarioInputs inputs) =>
        Scenario.Create(inputs).Errors().Select(error => error.Input);

    public static Scenario Build(this ScenarioInputs inputs) => Scenario.Create(inputs).Value();

    public static Outcome Solve(this ScenarioInputs inputs) => Solver.Solve(inputs.Build());

    public static Plan Plan(this Outcome outcome) =>
        outcome is Outcome.Optimal optimal
            ? optimal.Plan
            : throw new InvalidOperationException($"Expected an optimum, not {outcome}.");

    public static T Value<T>(this Validation<InputError, T> validation) =>
        validation.Match(value => value, errors => throw new InvalidOperationException(string.Join("; ", errors)));

    public static InputError[] Errors<T>(this Validation<InputError, T> validation) =>
        validation.Match(_ => [], errors => errors.ToArray());

    /// <summary>Throws, naming both values, unless they agree to a relative tolerance or an absolute floor.</summary>
    public static void Close(double expected, double? actual, double relative, double floor = 0, string what = "value")
    {
        if (!(actual is { } value && Math.Abs(value - expected) <= Math.Max(relative * Math.Abs(expected), floor)))
        {
            throw new InvalidOperationException(
                $"{what}: expected {expected:R}, got {actual:R} (tolerance {relative} relative, {floor} absolute)."
            );
        }
    }
}
