using static System.FormattableString;

namespace PaymentFunctional.Paper;

/// <summary>A product, a term, and the price and cycle to hold where a claim holds one fixed.</summary>
public sealed record ClaimCase(ScenarioInputs Inputs, Policy Policy)
{
    public Scenario Scenario => PaperExample.Build(Inputs);

    internal bool MeansNetPrice { get; init; }

    internal PaymentRegime Regime => PaymentRegime.Of(Scenario, Policy.Regime);

    /// <summary>The best price and cycle at this term, if the product pays there.</summary>
    internal Plan? Joint =>
        Solver.SolutionOf(PaperExample.Build(Inputs with { AllowedPaymentDays = [Policy.PaymentDays] })).Plan;

    public override string ToString()
    {
        IEnumerable<string> inputs = Symbol.OfProduct.Select(symbol => Invariant($"{symbol}={Inputs[symbol.Input]}"));
        return string.Join(' ', inputs)
            + Invariant($" L={Policy.PaymentYears:G6} P={Policy.Price:G6} T={Policy.CycleYears:G6}");
    }

    internal Assumption? AssumptionAt(Policy policy, string name) =>
        Assumption.At(Scenario, policy).IfFail([]).FirstOrDefault(assumption => assumption.Name == name);
}
