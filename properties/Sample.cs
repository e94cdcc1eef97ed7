using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace PaymentFunctional.Properties;

/// <summary>
/// A product, and a seed for whatever else a property draws. It shrinks to fewer limits and fewer digits.
/// </summary>
internal sealed record Sample(ScenarioInputs Inputs, int Seed)
{
    public Scenario Scenario => Inputs.Build();

    public Printed Printed => new(Model);

    private ScenarioInputs Model => Printed.InModelForm(Inputs);

    public static Arbitrary<Sample> Of(Func<Random, ScenarioInputs> family) =>
        Arb.From(
            Gen.Choose(0, int.MaxValue - 1).Select(seed => new Sample(family(new Random(seed)), seed + 1)),
            Shrink
        );

    /// <summary>
    /// A term on one side of zero, short of a 100% discount, with a price and a cycle near or far from the best.
    /// </summary>
    public Policy AnyPolicy(Random random, Regime side)
    {
        ScenarioInputs model = Model;
        double? pace = side == Regime.Advance ? model.AdvanceSensitivity : model.CreditSensitivity + model.DefaultRisk;
        double natural = 1 / (0.05 + pace + model.InterestRate) ?? 1;
        double discount = side == Regime.Advance ? model.AdvanceDiscount ?? 0 : 0;
        double years = (int)side * Math.Min(3 * natural, 0.99 / discount) * random.LogBetween(0.003, 1);
        double price =
            (model.UnitCost + (random.LogBetween(0.2, 5) / model.PriceSensitivity) ?? 0) / (1 + (years * discount));
        return new(365 * years, price, 365 * Printed.Eq17(years, price) * random.LogBetween(0.2, 5));
    }

    public override string ToString() =>
        string.Join(
            ' ',
            Input.OfScenario.Where(input => Inputs[input] is not null).Select(input => $"{input}={Inputs[input]:R}")
        )
        + $" {Inputs.InterestBasis} menu=[{string.Join(' ', Inputs.AllowedPaymentDays ?? [])}]"
        + $" terms=[{string.Join("; ", Inputs.AllowedPaymentTerms ?? [])}] today=[{Inputs.CurrentPaymentTerms}]"
        + $" breaks=[{string.Join(' ', Inputs.QuantityBreaks ?? [])}]"
        + $" supplier terms=[{Inputs.SupplierPaymentTerms}] supplier={Inputs.Supplier}:{Inputs.SupplierOrderCost:R} seed={Seed}";

    private static IEnumerable<Sample> Shrink(Sample sample)
    {
        ScenarioInputs given = sample.Inputs;
        IEnumerable<ScenarioInputs> fewer = Input.Limits.Select(limit =>
            limit == Input.AllowedPaymentDays ? given with { AllowedPaymentDays = null } : given.With(limit, null)
        );
        IEnumerable<ScenarioInputs> rounder =
            from digits in Enumerable.Range(1, 4)
            from input in Input.OfScenario
            where given[input] is not null
            select given.With(input, Round(given[input] ?? 0, digits));
        return fewer
            .Concat(rounder)
            .Where(simpler => simpler != given && Scenario.Create(simpler).IsSuccess)
            .Select(simpler => sample with { Inputs = simpler });
    }

    private static double Round(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
